import {insertion} from '../../runtime/marker'
import {nearest} from '../../runtime/nearest'
import type {Diagnosis, Scene} from './scene'

const KEYWORDS = ['yield', 'return', 'const', 'let', 'function', 'else', 'throw']

/** Two words in a row, of which the first was meant as a keyword or as the inside of a text. */
export function strayWord({stuckAt}: Scene): Diagnosis | undefined {
  const first = stuckAt?.previous
  if (!stuckAt || !first || stuckAt.indent !== undefined) return undefined

  const isInWord = stuckAt.type === 'IdentifierName' && stuckAt.from === first.to
  if (isInWord && first.type === 'StringLiteral' && /\p{L}'$/u.test(first.value)) {
    const from = first.to - 1
    return {
      from,
      to: first.to,
      message: 'This apostrophe ends the text that it stands in.',
      hint: "Write it as \\' or put the text in double quotes.",
      fix: {label: 'Put a \\ before it', patches: [insertion(from, '\\')]},
    }
  }

  const isWord = first.type === 'IdentifierName' && !KEYWORDS.includes(first.value)
  const isStart = first.indent !== undefined || /^[{=(;]$/.test(first.previous?.value ?? '')
  const [insert] =
    isWord && isStart && stuckAt.type !== 'Punctuator' ? nearest(first.value, KEYWORDS) : []
  if (insert === undefined) return undefined
  const {from, to, value} = first
  return {
    from,
    to,
    message: `${value} is not a word of JavaScript.`,
    hint: `Did you mean ${insert}?`,
    fix: {label: `Change it to ${insert}`, patches: [{from, to, insert}]},
  }
}
