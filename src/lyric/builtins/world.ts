// Time, the screen and the state, by the same effects as in JavaScript.
import {Effect, pickFrom} from '../../runtime/for-languages'
import {isolated} from '../isolate'
import {fromJavaScript, toJavaScript} from '../javascript'
import type {Machine} from '../machine'
import {print, textOf} from '../printer'
import {Keyword, List, valueByKey, type Builtin, type Value} from '../values'
import {aCount, anything, aString, builtin, kind, optional} from './define'
import {asOk} from './processes'

const TITLE = new Keyword('title')
const inMilliseconds = kind<Keyword>(
  ':ms',
  (value) => value instanceof Keyword && value.name === 'ms',
)
const someItems = kind<List>(
  'a list that has items',
  (value) => value instanceof List && value.length > 0,
)

export const world: Builtin[] = [
  builtin(
    {
      usage: '(sleep SECONDS [:ms])',
      summary: 'Waits for so many seconds, or with `:ms` milliseconds.',
      example: '(sleep (duration :days 1))',
      gives: ':ok',
    },
    [aCount, optional(inMilliseconds)],
    ([count, unit], machine) =>
      machine.perform(new Effect('wait', unit ? count / 1000 : count), asOk),
  ),
  builtin<Value[]>(
    {
      usage: '(log X…)',
      summary: 'Adds a line to the log, with the values as `str` has them and spaces between.',
      example: '(log "Level" 2)',
      gives: ':ok',
    },
    [anything],
    (parts, machine) => machine.perform(logging(parts.map(textOf).join(' '), machine), asOk),
  ),
  builtin<Value[]>(
    {
      usage: '(dbg X MORE…)',
      summary:
        'Logs how the values print, and gives the last. In a test, that shows under the test.',
      example: '(+ 1 (dbg 2))',
      gives: '3',
    },
    [anything],
    (parts, machine) => {
      const line = parts.map((part) => print(part)).join(' ')
      const {terminal, session} = machine.bindings
      if (terminal !== undefined)
        return machine.perform(logging(line, machine), () => parts.at(-1)!)
      session.context.ambient.print(line)
      return parts.at(-1)!
    },
  ),
  builtin(
    {
      usage: '(prompt [QUESTION])',
      summary: 'Asks for a line, and gives it.',
      example: '(prompt "Your name?")',
    },
    [optional(aString)],
    ([prompt = ''], machine) => {
      const {terminal: shell} = machine.bindings
      machine.perform(
        shell === undefined
          ? new Effect('waitForInput', prompt)
          : new Effect('request', {type: 'ask', prompt, shell}),
        String,
      )
    },
  ),
  builtin(
    {
      usage: '(select LIST [QUESTION])',
      summary:
        'Shows a menu, and gives the item that is chosen. One with a `:title` shows as that.',
      example: '(select \'("Tea" (:title "Coffee" :price 3)))',
    },
    [someItems, optional(aString)],
    ([list, prompt = ''], machine) => {
      const labels = list
        .slice()
        .map((item) => textOf((item instanceof List && valueByKey(item, TITLE)) || item))
      const {terminal: shell} = machine.bindings
      const effect =
        shell === undefined
          ? new Effect('choose', () =>
              pickFrom(
                prompt,
                labels.map((label, value) => ({label, value})),
              ),
            )
          : new Effect('request', {type: 'select', prompt, labels, shell})
      machine.perform(effect, (index) => list.at(Number(index)) ?? null)
    },
  ),
  builtin(
    {
      usage: '(perform ACTION)',
      summary: "Sends a value through the program's `reducer`, and gives the new state.",
      example: '(perform (object :type "add" :amount 5))',
    },
    [anything],
    ([action], machine) =>
      machine.perform(
        new Effect('perform', toJavaScript(isolated(action, machine.bindings), machine.bindings)),
        fromJavaScript,
      ),
  ),
  builtin(
    {usage: '(get_state)', summary: "Gives the program's state.", example: '(get_state)'},
    [],
    (_, machine) => machine.perform(new Effect('getState', undefined), fromJavaScript),
  ),
]

function logging(text: string, {bindings: {terminal: shell}}: Machine): Effect {
  return shell === undefined
    ? new Effect('log', text)
    : new Effect('request', {type: 'print', text, shell})
}
