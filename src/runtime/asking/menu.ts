import {Effect} from '../effects'
import type {InputEvent} from '../events'
import {plainText} from '../styled-text'
import {typeInto} from '../typing'
import type {Routine} from '../values'
import type {Option} from './field'

/** A menu as a host shows it. */
export interface MenuView {
  prompt: string
  /** What has been typed to narrow it down. */
  typed: string
  /** The options that match, or of very many those around the selected one. */
  options: MenuOption[]
  selected: number
  /** How many match. */
  total: number
}

export interface MenuOption {
  label: string
  /** Counts from 1 among the options that read the same. */
  nth: number
}

const PAGE = 100
const EVENTS = ['keyDown', 'choice']

/** The routine behind `choose`. */
export function* pickFrom(prompt: string, given: Option[], cancel?: string): Routine {
  const counts = new Map<string, number>()
  const offered = cancel === undefined ? given : [...given, {label: cancel, value: undefined}]
  const all = offered.map(({label, value}) => {
    const plain = plainText(label)
    counts.set(plain, (counts.get(plain) ?? 0) + 1)
    return {label, value, plain, nth: counts.get(plain)!}
  })
  let typed = ''
  let matches = all
  let selected = 0

  for (;;) {
    const first = selected - (selected % PAGE)
    const options = matches.slice(first, first + PAGE).map(({label, nth}) => ({label, nth}))
    const menu = {prompt, typed, options, selected: selected - first, total: matches.length}
    const event = (yield new Effect('ask', {
      kind: 'menu',
      menu,
      choices: counts,
      events: EVENTS,
    })) as InputEvent

    if (event.eventType === 'choice') {
      const chosen = all.find(({plain, nth}) => plain === event.label && nth === event.nth)
      if (chosen) return chosen.value
    }
    if (event.eventType !== 'keyDown') continue
    const {key} = event
    if (key === 'Enter' && matches.length > 0) return matches[selected]!.value
    if (key === 'Escape' && typed === '' && cancel !== undefined) return undefined
    const move = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0
    selected = (selected + move + matches.length) % matches.length || 0

    const next = key === 'Escape' ? '' : typeInto(typed, key).trimStart()
    if (next === typed) continue
    typed = next
    matches = matching(all, typed)
    selected = 0
  }
}

/** Whole matches come first, and then those that start with what was typed. Case and accents do not count. */
function matching<Item extends {plain: string}>(items: Item[], typed: string): Item[] {
  const simple = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
  const wanted = simple(typed)
  const rank = (text: string) =>
    text === wanted ? 0 : text.startsWith(wanted) ? 1 : text.includes(wanted) ? 2 : 3
  const ranks = items.map(({plain}) => rank(simple(plain)))
  return [0, 1, 2].flatMap((own) => items.filter((_, index) => ranks[index] === own))
}
