import {Field, isDate, type FieldRules, type Option} from '../runtime/asking/field'
import {fillIn, type FormButtons} from '../runtime/asking/form'
import {pickFrom} from '../runtime/asking/menu'
import {aFunction, anything, checked, kind, misuse, optional} from '../runtime/builtin'
import type {Builtin, Entry, Kind} from '../runtime/builtin'
import {equals} from '../runtime/difference'
import {Effect} from '../runtime/effects'
import {asText, brief, describe} from '../runtime/format'
import {LIMITS, withCommas} from '../runtime/limits'
import {plainText} from '../runtime/styled-text'
import {isPlainObject, type AnyFunction, type Dictionary} from '../runtime/values'

const aReceiver = optional(aFunction)
const aFieldText = optional(
  kind<string | number>(
    'text to start with',
    (value) => typeof value === 'string' || typeof value === 'number',
  ),
)
const someFields = kind<Dictionary>('an object of fields by label', isPlainObject)
const someOptions = kind<unknown[] | Dictionary>(
  'at least one option, in an array or as an object of values by label',
  (value) => (Array.isArray(value) || isPlainObject(value)) && Object.keys(value).length > 0,
)

/** @param types The `typeof` of each setting that there is. */
function settings<Settings>(
  example: string,
  types: Record<string, string>,
): Kind<Settings | undefined> {
  const fits = ([key, value]: [string, unknown]) =>
    Object.hasOwn(types, key) && (value === undefined || typeof value === types[key])
  return optional(
    kind(
      `settings such as ${example}`,
      (value) => isPlainObject(value) && Object.entries(value).every(fits),
    ),
  )
}

const someRules = settings<FieldRules>("{check: (value) => value === '' && 'Type something.'}", {
  check: 'function',
})

interface MenuSettings {
  label?: AnyFunction
  cancel?: string
}

const TEXT_FIELD =
  '(value?: string | number, receive?: Receiver<string>, rules?: Rules<string>): Field<string>'

const formEntry: Entry = {
  usage: 'form(fields, {submit, cancel}?)',
  signature:
    '<Fields extends Record<string, Field>>(fields: Fields, buttons?: {submit?: string; cancel?: string}): Effect<Answers<Fields> | undefined>',
  summary:
    'Shows labelled fields under the display, and on Enter or the button gives their values by label. `submit` names the button. `cancel` names a second one, which like Escape gives `undefined`.',
  example: 'const answers = yield form({Name: lineInput(), Age: numberInput(9)})',
}

const choiceEntry: Entry = {
  usage: 'choiceInput(options, value?, receive?)',
  signature: '<T>(options: Options<T>, value?: T, receive?: Receiver<T>): Field<T>',
  summary: 'A field for one of some options, which are given as to `choose`.',
  example: "choiceInput(['Small', 'Large'], 'Large')",
}

export const forms: Builtin[] = [
  checked(
    {
      usage: 'choose(prompt, options, {label, cancel}?)',
      signature:
        '<T>(prompt: unknown, options: Options<T>, settings?: {label?: (item: T) => unknown; cancel?: string}): Effect<T | undefined>',
      summary:
        'Shows a menu for the arrows, typing and the pointer, and gives what was chosen. The options are an array, or an object of values by label. `label(item)` names the items of an array. `cancel` names a last option, which like Escape gives `undefined`.',
      example: "const drink = yield choose('What will it be?', ['Tea', 'Coffee'])",
    },
    [
      anything,
      someOptions,
      settings<MenuSettings>("{label: get('name'), cancel: 'Back'}", {
        label: 'function',
        cancel: 'string',
      }),
    ],
    (prompt, options, {label, cancel} = {}) => {
      const all = optionsOf(options, label)
      return new Effect('choose', () => pickFrom(asText(prompt), all, cancel))
    },
  ),
  checked(
    formEntry,
    [
      someFields,
      settings<FormButtons>("{submit: 'Save', cancel: 'Back'}", {
        submit: 'string',
        cancel: 'string',
      }),
    ],
    (fields, buttons = {}) => {
      atMost(formEntry, LIMITS.formFields, 'fields', Object.keys(fields))
      for (const [label, field] of Object.entries(fields)) {
        if (!(field instanceof Field))
          throw misuse(
            formEntry,
            `needs a field such as lineInput() for ${brief(label)}, but got ${describe(field)}`,
          )
      }
      return new Effect('form', (number) =>
        fillIn(fields as Record<string, Field>, buttons, number),
      )
    },
  ),
  textField('line', {
    usage: "lineInput(value = '', receive?, {check}?)",
    signature: TEXT_FIELD,
    summary: 'A field for one line of text.',
    example: "lineInput('Ada', (name) => log(`Hello, ${name}`))",
  }),
  textField('text', {
    usage: "textInput(value = '', receive?, {check}?)",
    signature: TEXT_FIELD,
    summary: 'A field for several lines. Enter in it starts a new one.',
    example: "textInput('Dear diary,')",
  }),
  checked(
    {
      usage: 'numberInput(value?, receive?, {min, max, check}?)',
      signature:
        '(value?: number, receive?: Receiver<number>, rules?: Rules<number> & {min?: number; max?: number}): Field<number>',
      summary:
        'A field for a number, typed as `1,234.5` or `1234,5`. While it cannot be read the field says why, and the form is not submitted.',
      example: 'numberInput(12, undefined, {min: 1})',
    },
    [
      optional(kind<number>('a number to start with', Number.isFinite)),
      aReceiver,
      settings<FieldRules>('{min: 0, max: 100}', {min: 'number', max: 'number', check: 'function'}),
    ],
    (value, receive, rules) => new Field('number', String(value ?? ''), receive, rules),
  ),
  checked(
    {
      usage: "dateInput(value = '', receive?, {check}?)",
      signature:
        '(value?: string, receive?: Receiver<string>, rules?: Rules<string>): Field<string>',
      summary: "A field for a date. Its value is text such as `'2030-12-31'`, or `''` for none.",
      example: "dateInput('2030-12-31')",
    },
    [
      optional(
        kind<string>(
          "a date such as '2030-12-31'",
          (value) => value === '' || (typeof value === 'string' && isDate(value)),
        ),
      ),
      aReceiver,
      someRules,
    ],
    (value = '', receive, rules) => new Field('date', value, receive, rules),
  ),
  checked(
    {
      usage: 'checkboxInput(value = false, receive?)',
      signature: '(value?: boolean, receive?: Receiver<boolean>): Field<boolean>',
      summary: 'A field for `true` or `false`.',
      example: 'checkboxInput(true)',
    },
    [optional(kind<boolean>('true or false', (value) => typeof value === 'boolean')), aReceiver],
    (value = false, receive) => new Field('checkbox', value, receive),
  ),
  checked(choiceEntry, [someOptions, anything, aReceiver], (given, value, receive) => {
    const options = optionsOf(given).map((option) => ({...option, label: plainText(option.label)}))
    atMost(choiceEntry, LIMITS.fieldOptions, 'options', options)
    const chosen =
      value === undefined ? options[0] : options.find((option) => equals(option.value, value))
    if (!chosen)
      throw misuse(choiceEntry, `needs one of its options as the value, but got ${describe(value)}`)
    return new Field('choice', chosen.label, receive, {options})
  }),
]

function textField(fieldKind: 'line' | 'text', entry: Entry): Builtin {
  return checked(
    entry,
    [aFieldText, aReceiver, someRules],
    (value = '', receive, rules) => new Field(fieldKind, plainText(String(value)), receive, rules),
  )
}

function optionsOf(given: unknown[] | Dictionary, labelOf: AnyFunction = asText): Option[] {
  const entries = Array.isArray(given)
    ? given.map((value) => [asText(labelOf(value)), value] as const)
    : Object.entries(given)
  const most = LIMITS.labelCharacters
  return entries.map(([label, value]) => ({
    label: label.length > most ? `${label.slice(0, most)}…` : label,
    value,
  }))
}

function atMost(entry: Entry, limit: number, things: string, items: unknown[]): void {
  if (items.length > limit)
    throw misuse(
      entry,
      `takes at most ${withCommas(limit)} ${things}, but got ${withCommas(items.length)}`,
    )
}
