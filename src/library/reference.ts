// What the manual, the DOCS tab, completion and hover help are all made from.
import type {Entry} from '../runtime/builtin'
import {library} from '.'
import {debugEntry} from './debug'
import {methodEntries, simulateEntry} from './simulate'

export {nameOf} from '../runtime/builtin'
export type {Entry}

export const defineEntry: Entry = {
  usage: 'define(definitions)',
  signature: '(definitions: Definitions): void',
  summary: 'Makes each property visible everywhere by its bare name.',
  example: 'define({double(n) { return n * 2 }})',
}

/** Every entry, by its heading. The usage of a simulator's method starts with a dot. */
export const reference: Record<string, Entry[]> = {
  Programs: [defineEntry, debugEntry],
  ...library,
  Simulating: [simulateEntry, ...Object.values(methodEntries)],
}

/** What holds for all the entries under a heading. */
export const referenceNotes: Record<string, string> = {
  Effects:
    'An effect does nothing until a routine yields it. A routine can also yield another routine, called or not, to run it and get its return value.',
  Processes:
    'These are effects too. Processes take turns, one effect each, and all end when `run` does.',
  'Menus and forms':
    '`choose` and `form` are effects. A field calls its `receive` with its value at the start and on every change, and an effect that `receive` returns is carried out. If `check(value)` gives text, the field shows that as its problem and the form is not submitted.',
  Pictures:
    "Shapes are plain values, such as `{shape: 'circle', x: 1, y: 2, radius: 3}`. A style is a colour, or `{fill, stroke, thickness}`. Lists of shapes can be nested, and `false`, `null` and `undefined` in them draw nothing.",
  Simulating: 'Each method returns the simulator, so calls can be chained.',
}
