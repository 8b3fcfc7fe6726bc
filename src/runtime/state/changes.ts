import {brief, pathStep} from '../format'
import {isPlainObject} from '../values'
import {changedSpan} from './array-change'

const MOST_CHANGES = 6
const MOST_DEPTH = 8

/** The first few differences between two frozen states, in words. Shared parts are not looked at. */
export function changesBetween(before: unknown, after: unknown): string[] {
  const changes: string[] = []
  const isFull = () => changes.length > MOST_CHANGES
  const added = (path: string, value: unknown) => changes.push(`${path} added: ${brief(value)}`)
  const removed = (path: string, value: unknown) => changes.push(`${path} removed: ${brief(value)}`)

  function compare(old: unknown, next: unknown, path: string, depth: number): void {
    if (Object.is(old, next) || isFull()) return
    if (depth < MOST_DEPTH && Array.isArray(old) && Array.isArray(next)) {
      const {from, to, knownTo} = changedSpan(next, old)
      for (let index = from; index < Math.max(to, knownTo) && !isFull(); index++) {
        const at = path + pathStep(index)
        if (index >= knownTo) added(at, next[index])
        else if (index >= to) removed(at, old[index])
        else compare(old[index], next[index], at, depth + 1)
      }
    } else if (depth < MOST_DEPTH && isPlainObject(old) && isPlainObject(next)) {
      for (const key in next) {
        if (isFull()) return
        if (!Object.hasOwn(old, key)) added(path + pathStep(key), next[key])
        else if (old[key] !== next[key])
          compare(old[key], next[key], path + pathStep(key), depth + 1)
      }
      for (const key in old)
        if (!isFull() && !Object.hasOwn(next, key)) removed(path + pathStep(key), old[key])
    } else {
      changes.push(`${path}: ${brief(old)} → ${brief(next)}`)
    }
  }

  compare(before, after, 'state', 0)
  return isFull() ? changes.with(-1, '…') : changes
}
