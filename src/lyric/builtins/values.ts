import {AssertionFailure, VerseError} from '../../runtime/for-languages'
import {evaluateArguments} from '../calls'
import {print, printAtMost, printBriefly, textOf} from '../printer'
import {QUOTE} from '../reader'
import {Builtin, Form, isCall, isEqual, isTrue, Keyword, Lambda, List, Name} from '../values'
import {sizeOf, type Value} from '../values'
import type {Machine, Resume} from '../machine'
import type {Scope} from '../scope'
import {namesIn} from '../variables'
import {anything, builtin, form, kind} from './define'

const SHOWN_CHARACTERS = 600

export const values: (Builtin | Form)[] = [
  builtin<Value[]>(
    {
      usage: '(eq? A B MORE…)',
      summary: 'Whether the values are equal, all the way down. A lambda equals only itself.',
      example: "(eq? '(1 :a) (list 1 :a))",
      gives: 'true',
    },
    [anything],
    (args, machine) => {
      machine.charge(Math.min(sizeOf(args[0]!), sizeOf(args[1]!)))
      return args.every((value, index) => index === 0 || isEqual(args[0]!, value))
    },
  ),
  builtin(
    {usage: '(not? X)', summary: 'Whether a value is false.', example: '(not? "")', gives: 'true'},
    [anything],
    ([value]) => !isTrue(value),
  ),
  builtin(
    {
      usage: '(keyword? X)',
      summary: 'Whether it is a keyword.',
      example: '(keyword? :a)',
      gives: 'true',
    },
    [anything],
    ([value]) => value instanceof Keyword,
  ),
  builtin(
    {usage: '(list? X)', summary: 'Whether it is a list.', example: '(list? nil)', gives: 'false'},
    [anything],
    ([value]) => value instanceof List,
  ),
  builtin(
    {
      usage: '(err? X)',
      summary: 'Whether it is an error.',
      example: '(err? (try (/ 1 0)))',
      gives: 'true',
    },
    [anything],
    ([value]) => value instanceof Error,
  ),
  builtin(
    {
      usage: '(ok? X)',
      summary: 'Whether it is anything but an error.',
      example: '(ok? (try nil))',
      gives: 'true',
    },
    [anything],
    ([value]) => !(value instanceof Error),
  ),
  builtin<Value[]>(
    {
      usage: '(error MESSAGE MORE…)',
      summary: 'Raises an error with this message, or raises an error again.',
      example: '(try (error "no way"))',
      gives: '<error "no way">',
    },
    [anything],
    (parts) => {
      throw parts.length === 1 && parts[0] instanceof Error
        ? parts[0]
        : new VerseError(parts.map(textOf).join(' '))
    },
  ),
  builtin(
    {
      usage: '(error_message ERROR)',
      summary: 'Gives the message of an error, as a string.',
      example: '(error_message (try (error "no way")))',
      gives: '"no way"',
    },
    [kind<Error>('an error', (value) => value instanceof Error)],
    ([error]) => String(error.message),
  ),
  builtin(
    {
      usage: '(ref)',
      summary: 'Makes a value that equals no other.',
      example: '(eq? (ref) (ref))',
      gives: 'false',
    },
    [],
    (_, {bindings}) => bindings.session.newRef(),
  ),
  builtin(
    {
      usage: '(eval FORM)',
      summary: 'Evaluates a value as code, in the current scope.',
      example: "(eval '(* 6 7))",
      gives: '42',
    },
    [anything],
    ([code], machine) => machine.evaluate(code, machine.scope),
  ),
  form(
    {
      usage: '(assert TEST [MESSAGE])',
      summary:
        'Raises an error unless the test is true. For `eq?` and any other call, that shows the arguments.',
      example: '(assert (eq? (len "ab") 2))',
      gives: 'true',
    },
    (written, scope, machine) => {
      const test = written.items[1]!
      const callee =
        isCall(test) && test.items[0] instanceof Name ? machine.atom(test.items[0], scope) : null
      if (callee === null || callee instanceof Form)
        return judge(written, test, test, scope, machine)
      machine.then(afterAssertedArguments, written, scope, 0, callee)
      evaluateArguments(test as List, scope, machine)
    },
  ),
  builtin(
    {
      usage: '(help F)',
      summary: 'Gives a string that says how a function or a form is used.',
      example: '(help not?)',
      gives: '"(not? X) - Whether a value is false."',
    },
    [anything],
    ([given], machine) => helpOn(machine.atom(given, machine.scope)),
  ),
  builtin(
    {
      usage: '(ls_env)',
      summary: 'Lists the symbols that are bound here, the built-ins last.',
      example: "(contains? (ls_env) 'map)",
      gives: 'true',
    },
    [],
    (_, {scope, bindings}) => List.of(namesIn(scope, bindings)),
  ),
]

const afterAssertedArguments: Resume = (evaluated, {form: written, scope, subject}, machine) => {
  const shown = evaluated as List
  const call = List.of([subject, ...shown.slice(1).map((value) => List.of([QUOTE, value]))])
  judge(written, call, shown, scope, machine)
}

/** @param shown What the message has for the test. */
function judge(
  written: List,
  test: Value,
  shown: Value,
  scope: Scope | undefined,
  machine: Machine,
): void {
  machine.then(afterAsserted, written, scope, 0, shown)
  machine.evaluate(test, scope)
}

const afterAsserted: Resume = (value, {form: written, scope, subject}, machine) => {
  if (value instanceof Error)
    throw new AssertionFailure(
      `Tried to assert that\n  ${printBriefly(subject)}\nbut that gave ${printAtMost(value, SHOWN_CHARACTERS)}`,
    )
  if (isTrue(value)) return machine.give(true)
  machine.then(fail, written, scope, 0, subject)
  machine.evaluate(written.at(2) ?? null, scope)
}

const fail: Resume = (note, {subject}) => {
  const ending = note === null ? '' : `\n${textOf(note)}`
  throw new AssertionFailure(
    `Tried to assert that\n  ${printAtMost(subject, SHOWN_CHARACTERS)}${ending}`,
  )
}

function helpOn(value: Value): string {
  if (value instanceof Builtin || value instanceof Form)
    return `${value.entry.usage} - ${value.entry.summary}`
  if (!(value instanceof Lambda)) return `${printBriefly(value)} is not a function.`
  const usage = print(List.of([Name.of(value.name ?? 'lambda'), ...value.parameters]))
  return value.doc === undefined ? usage : `${usage} - ${value.doc}`
}
