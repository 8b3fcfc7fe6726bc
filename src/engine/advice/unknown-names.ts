import type {Read} from '../../compiler/build'
import {nearest} from '../../runtime/nearest'
import type {Problem} from '../../runtime/problem'
import {markerOf, type Placed} from '../layout'
import type {Meanings} from './meanings'

export type Advice = Pick<Problem, 'hint' | 'fix'>

interface Elsewhere {
  names: RegExp
  hint: string
  /** An effect that does the same with the same argument. */
  effect?: string
}

/** What people know from web pages and other languages, and what Verse has in its place. */
const ELSEWHERE: Elsewhere[] = [
  {
    names: /^(setTimeout|sleep)$/,
    hint: 'Programs have no timers. To pause, a routine yields wait with the seconds: yield wait(1)',
  },
  {
    names: /^setInterval$/,
    hint: 'Programs have no timers. To repeat, put yield wait(1) in a loop in a routine.',
  },
  {
    names: /^requestAnimationFrame$/,
    hint: 'For the next frame, a routine has: yield waitForEvent()',
  },
  {
    names: /^alert$/,
    hint: "Programs have no pop-ups. In a routine, try: yield output('Hello')",
    effect: 'output',
  },
  {
    names: /^prompt$/,
    hint: "Programs have no pop-ups. In a routine, try: const name = yield waitForInput('Name?')",
    effect: 'waitForInput',
  },
  {
    names: /^confirm$/,
    hint: "Programs have no pop-ups. In a routine, try: (yield waitForChar()) === 'y'",
  },
  {
    names: /^(document|window|navigator|location)$/,
    hint: 'Programs have no DOM. To show something, return it from displayText(), or try: yield log(value)',
  },
  {
    names: /^(localStorage|sessionStorage|indexedDB)$/,
    hint: 'Programs have no storage of their own. Verse saves the state: see getStateType and perform.',
  },
  {
    names: /^print$/,
    hint: "In a routine, try: yield log('Hello'). Anywhere else, use console.log.",
    effect: 'log',
  },
  {names: /^(fetch|XMLHttpRequest|WebSocket)$/, hint: 'Programs have no network.'},
  {
    names: /^require$/,
    hint: 'Programs have no modules. Every definition is visible everywhere by its name.',
  },
]

/** What to try for a name that means nothing. Nothing if it may just be waiting to be written. */
export function adviceOnUnknown(
  read: Read,
  placed: Placed,
  meanings: Meanings,
): Advice | undefined {
  const {name, from, to, call, similarLocals = []} = read
  const marker = markerOf(placed)

  const elsewhere = ELSEWHERE.find(({names}) => names.test(name))
  if (elsewhere) {
    const {hint, effect} = elsewhere
    const [word, ...rest] = call?.toYield ?? []
    if (!effect || !word) return {hint}
    const patches = [{from: word.from, to, insert: word.insert + effect}, ...rest]
    return {hint, fix: marker.fix(`Use ${effect}`, patches)}
  }

  const file = meanings.fileWith(name)
  if (file !== undefined) {
    return {
      hint: `${name} belongs to ${file}. To share it between files, move it into define({…}).`,
    }
  }

  const visible = name.replace(/\p{Cf}/gu, '')
  const names = [...similarLocals, ...meanings.namesIn(placed.file)]
  const guesses =
    visible !== name && names.includes(visible) ? [visible] : nearest(name, names).slice(0, 3)
  const [guess, rival] = guesses
  if (guess === undefined) return undefined
  return {
    hint:
      guess === visible
        ? 'The name has an invisible character in it.'
        : `Did you mean ${guesses.join(' or ')}?`,
    fix: rival ? undefined : marker.fix(`Change it to ${guess}`, [{from, to, insert: guess}]),
  }
}
