import {builtin, type Builtin, type Entry} from '../runtime/builtin'
import type {Context} from '../runtime/world'

export const debugEntry: Entry = {
  usage: 'debug(value)',
  signature: '<T>(value: T): T',
  summary:
    'Gives the value back, and shows it beside the line in the editor whenever a test or `displayText` gets here.',
  example: 'debug(2 + 3) * 10',
  gives: '50',
}

export function debugIn(context: Context): Builtin {
  return builtin(debugEntry, (value) => {
    context.trace.onValue?.(value)
    return value
  })
}
