// What comes along with code that is pasted from a document or a web page.
import type {Patch} from '../../runtime/marker'
import type {Diagnosis, Scene} from './scene'

const SINGLE = /['‘’‚´]/
const CURLY = /[‘’‚´“”„]/
const INVISIBLE = /[\p{Cf}\p{Cc}]/u
const LOOKALIKES: Record<string, string> = {'–': '-', '—': '-', '−': '-', '×': '*', '…': '...'}

export function strayCharacter(scene: Scene): Diagnosis | undefined {
  const token = scene.stuckAt
  if (!token) return undefined
  const {from, to, value, type} = token
  if (type === 'StringLiteral') return unendedString(scene)
  if (type !== 'Invalid') return undefined
  if (CURLY.test(value)) return curlyQuotes({from, to}, straightened(scene))

  const everywhere = (fits: (character: string) => boolean, insert: string): Patch[] =>
    scene.tokens
      .filter((stray) => stray.type === 'Invalid' && fits(stray.value))
      .map((stray) => ({from: stray.from, to: stray.to, insert}))
  if (INVISIBLE.test(value)) {
    const code = value.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    return {
      from,
      to,
      message: `There is an invisible character here (U+${code}).`,
      hint: 'These come along with text that is pasted from a web page or a document.',
      fix: {
        label: 'Remove the invisible characters',
        patches: everywhere((stray) => INVISIBLE.test(stray), ''),
      },
    }
  }
  const plain = LOOKALIKES[value]
  if (plain === undefined) return undefined
  return {
    from,
    to,
    message: `Code needs ${plain} where this has ${value}, which only looks like it.`,
    fix: {label: `Change it to ${plain}`, patches: everywhere((stray) => stray === value, plain)},
  }
}

function unendedString({stuckAt}: Scene): Diagnosis | undefined {
  const {from, to, value} = stuckAt!
  const quote = value[0]!
  if (value.length > 1 && value.endsWith(quote)) return undefined
  const curly = value.search(quote === "'" ? /[‘’´][^‘’´\p{L}]*$/u : /[“”][^“”\p{L}]*$/u)
  if (curly >= 0) {
    const span = {from: from + curly, to: from + curly + 1}
    return curlyQuotes(span, [{...span, insert: quote}])
  }
  return {
    from,
    to,
    message: `This text has no closing ${quote} on its line.`,
    hint: `End it with ${quote}. For text of several lines, put \` at both ends.`,
  }
}

function curlyQuotes({from, to}: Pick<Patch, 'from' | 'to'>, patches: Patch[]): Diagnosis {
  return {
    from,
    to,
    message: `This is a curly quote, and code needs straight ones: ' or ".`,
    hint: 'Word processors, phones and web pages often curl them.',
    fix: patches.length > 0 ? {label: 'Straighten the quotes', patches} : undefined,
  }
}

/** Curly quotes in proper strings and in comments are left alone, and so are apostrophes. */
function straightened({text, tokens}: Scene): Patch[] {
  const patches: Patch[] = []
  let done = 0
  for (const {type, value, from, to} of tokens) {
    if (from < done || type !== 'Invalid' || !CURLY.test(value)) continue
    const isSingle = SINGLE.test(value)
    const quoted = isSingle ? /(.*?)['‘’´](?![\p{L}\p{N}])/uy : /(.*?)["“”]/y
    quoted.lastIndex = to
    const inside = quoted.exec(text)?.[1]
    if (inside === undefined) continue
    done = quoted.lastIndex
    const quote = isSingle ? "'" : '"'
    const insert =
      quote + inside.replace(new RegExp(`(?<!\\\\)${quote}`, 'g'), `\\${quote}`) + quote
    patches.push({from, to: done, insert})
  }
  return patches
}
