/** The smallest one stretch of `before` to replace to get `after`, and what takes its place. */
export function changedRange(
  before: string,
  after: string,
): {from: number; to: number; insert: string} {
  const most = Math.min(before.length, after.length)
  let from = 0
  while (from < most && before.charCodeAt(from) === after.charCodeAt(from)) from++
  let to = before.length
  const growth = after.length - before.length
  const lowest = Math.max(from, from - growth)
  while (to > lowest && before.charCodeAt(to - 1) === after.charCodeAt(to - 1 + growth)) to--
  return {from, to, insert: after.slice(from, to + growth)}
}
