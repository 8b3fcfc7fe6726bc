import {aFunction, builtin, kind, need, type Builtin, type Entry} from '../runtime/builtin'
import {LABEL, callText} from '../runtime/format'
import type {AnyFunction} from '../runtime/values'

const aKeyName = kind<string>(
  'names for the keys, as text other than "type"',
  (value) => typeof value === 'string' && value !== 'type',
)

const PIPELINE = '(value: unknown, ...fns: ((value: Any) => unknown)[]): Any'

const actionEntry: Entry = {
  usage: 'action(...names)',
  signature: '<Name extends string>(...names: Name[]): ActionCreator<Name>',
  summary:
    'Makes an action creator. Its actions have the arguments under these names, and the creator itself as `type`.',
  example: "action('x', 'y')(3, 4).y",
  gives: '4',
}

export const flow: Builtin[] = [
  pipeline({
    usage: 'doWith(value, ...fns)',
    signature: PIPELINE,
    summary: 'Passes the value through each function in turn.',
    example: "doWith('drawer', reverse, uppercase)",
    gives: "'REWARD'",
  }),
  pipeline({
    usage: '_(value, ...fns)',
    signature: PIPELINE,
    summary: 'Short for `doWith`.',
    example: '_(range(1, 4), restOf, count)',
    gives: '3',
  }),
  builtin(actionEntry, (...args) => {
    const names = args.map((name) => need(actionEntry, aKeyName, name))
    const creator: AnyFunction = (...values) => ({
      type: creator,
      ...Object.fromEntries(names.map((name, index) => [name, values[index]])),
    })
    return Object.assign(creator, {[LABEL]: () => callText('action', names)})
  }),
]

function pipeline(entry: Entry): Builtin {
  return builtin(entry, (value, ...fns) =>
    fns.reduce((result, fn) => need(entry, aFunction, fn)(result), value),
  )
}
