// Both ends of a call. They are routines of Verse's own, so they replay like any other.
import {Effect, isYieldable, NEXT_TURN, type Payloads} from '../effects'
import {EffectError} from '../errors'
import {brief} from '../format'
import type {Process} from '../process'
import {isFunction, isPromise, ownValue, type Dictionary, type Routine} from '../values'
import type {Context} from '../world'
import {copy} from './copy'
import type {Offer} from './directory'
import {SKIP, type Picker} from './mailbox'
import {opened, Reply, Request, type Result} from './messages'

/** What it takes to start a service, in any language. */
export interface Serving {
  name: string
  offers: Offer[]
  overwrite: boolean
  /** Gives what to send back for the content of a request. */
  answer(content: unknown, context: Context): Routine
}

/** How long a service gets to start, beside processes that never rest. */
const PATIENCE_TURNS = 1000

const pickRequest: Picker = (message) => (message instanceof Request ? message : SKIP)

/** Answers one request after another. Other messages are left for the handlers to take. */
export function* serviceLoop({answer}: Serving, context: Context): Routine {
  const next = new Effect('recv', {pick: pickRequest, about: 'a call'})
  for (;;) {
    const request = (yield next) as Request
    let result: Result
    try {
      result = {value: yield answer(request.content, context)}
    } catch (error) {
      result = {error}
    }
    yield new Effect('reply', new Reply(request, result))
  }
}

/** Binds a service once it is there. If the others come to rest without starting it, that fails. */
export function* seeking(binding: Payloads['bindService'], process: Process): Routine {
  const {scheduler} = process
  const {services, seekers} = scheduler.directory
  const isHopeful = () => !services.has(binding.name) && scheduler.readyCount > 0
  seekers.add(process)
  try {
    for (let turns = 0; turns < PATIENCE_TURNS && isHopeful(); turns++) yield NEXT_TURN
    return yield new Effect('bindService', binding)
  } finally {
    seekers.delete(process)
  }
}

export function servingOf(name: string, handlers: Dictionary, overwrite: boolean): Serving {
  const names = Object.keys(handlers).filter((key) => isFunction(handlers[key]))
  return {
    name,
    overwrite,
    offers: names.map((key) => ({name: key, parameters: []})),
    *answer(content, context) {
      const [key, ...args] = [opened(content)].flat()
      const handler = ownValue(handlers, String(key))
      if (!isFunction(handler)) throw noSuchOffer(name, key, names)
      try {
        const result = context.latest(handler).apply(handlers, args)
        if (isPromise(result))
          throw new EffectError(
            `The handler ${brief(key)} is async.`,
            'To wait, make it a routine.',
          )
        return copy(isYieldable(result) ? yield result : result)
      } catch (error) {
        throw copy(error)
      }
    },
  }
}

export function noSuchOffer(service: string, asked: unknown, offered: string[]): EffectError {
  return new EffectError(
    `The service ${brief(service)} has no function ${brief(asked)}. It has: ${offered.join(', ') || 'none'}.`,
  )
}

/** Calls go to whoever has the name by then, so they reach a service that has been started again. */
export function stubsOf(service: string, offers: Offer[]): Dictionary {
  const stubOf =
    (name: string) =>
    (...args: unknown[]) =>
      new Effect('call', {to: service, content: [name, ...args], read: opened})
  return Object.fromEntries(
    offers.map(({name}) => [name, Object.defineProperty(stubOf(name), 'name', {value: name})]),
  )
}
