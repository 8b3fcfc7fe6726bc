// What a program offers in the launch bar. `docs/processes.md` describes the service.
import {Effect, isYieldable} from '../effects'
import {EffectError} from '../errors'
import {asText, brief, describe} from '../format'
import {plainText} from '../styled-text'
import {isFunction, isObject} from '../values'
import {Parcel} from './messages'

export const LAUNCHER = 'launcher'

export interface LauncherItem {
  title: string
  subtitle?: string
  /** Counts from 1 among the items of this title. */
  nth: number
}

type Launchable = LauncherItem & {run: unknown}

/** Of a title or a subtitle. The bar has room for fewer. */
const MOST_CHARACTERS = 200

const HINT = "Try: getItems: () => [{title: 'Say hello', run: log('Hello')}]"

export function* listItems(): Generator<unknown, Launchable[]> {
  const name = yield new Effect('bindService', {
    name: LAUNCHER,
    bind: ({offers}) => offers.find((offer) => offer.name === 'get_items')?.name ?? 'getItems',
  })
  const read = (reply: unknown) => (reply instanceof Parcel ? reply.openAsItems() : reply)
  const items = yield new Effect('call', {to: LAUNCHER, content: [name], read})
  if (!Array.isArray(items)) {
    throw new EffectError(`The launcher must give an array, but gave ${describe(items)}.`, HINT)
  }
  const counts = new Map<string, number>()
  return items.map((item: unknown) => {
    if (!isObject(item) || typeof item.title !== 'string' || !isRunnable(item.run)) {
      throw new EffectError(
        `An item of the launcher needs a title and something to run, but this is ${brief(item)}.`,
        HINT,
      )
    }
    const title = shown(item.title)
    counts.set(title, (counts.get(title) ?? 0) + 1)
    const subtitle = item.subtitle === undefined ? undefined : shown(item.subtitle)
    return {title, subtitle, nth: counts.get(title)!, run: item.run}
  })
}

/** Starts the item in a process of its own. */
export function* launch(title: string, nth: number): Generator<unknown, void> {
  const items = yield* listItems()
  const item = items.find((each) => each.title === shown(title) && each.nth === nth)
  if (!item) throw new EffectError(`The launcher has no item ${brief(title)}.`)
  yield new Effect('spawn', running(item.run))
}

function shown(text: unknown): string {
  return plainText(asText(text)).slice(0, MOST_CHARACTERS)
}

function isRunnable(value: unknown): boolean {
  return isFunction(value) || isYieldable(value)
}

function* running(run: unknown): Generator<unknown, void> {
  const result = isFunction(run) ? run() : run
  if (isYieldable(result)) yield result
}
