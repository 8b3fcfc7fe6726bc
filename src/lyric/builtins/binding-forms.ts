import type {Machine, Resume} from '../machine'
import {mustMatch} from '../pattern'
import type {Scope} from '../scope'
import {Lambda, List, Name, type Entry, type Form, type Value} from '../values'
import {assign, define} from '../variables'
import {form, misuse} from './define'

const setEntry: Entry = {
  usage: '(set NAME VALUE)',
  summary: 'Gives a variable a new value, and gives that.',
  example: '(begin (def lives 3) (set lives 2))',
  gives: '2',
}

const defnEntry: Entry = {
  usage: '(defn NAME (PARAMETER…) FORM…)',
  summary: 'Defines a function. A string before its other forms is what `help` shows.',
  example: '(begin (defn twice (n) "Doubles n." (* 2 n)) (twice 4))',
  gives: '8',
}

const letEntry: Entry = {
  usage: '(let ((PATTERN VALUE)…) FORM…)',
  summary: 'Evaluates all the values, and then the forms in a new scope that binds them.',
  example: '(let ((width 3) (height 4)) (* width height))',
  gives: '12',
}

export const bindingForms: Form[] = [
  form(
    {
      usage: '(def PATTERN VALUE)',
      summary:
        'Binds the names of a pattern in the current scope, and gives the value. If that does not fit, it is an error and binds nothing.',
      example: "(begin (def (_ y) '(1 2)) y)",
      gives: '2',
    },
    (written, scope, machine) => {
      machine.then(afterDef, written, scope)
      machine.evaluate(written.items[2]!, scope)
    },
  ),
  form(setEntry, (written, scope, machine) => {
    if (!(written.items[1] instanceof Name)) throw misuse(setEntry, 'a name', written.items[1]!)
    machine.then(afterSet, written, scope)
    machine.evaluate(written.items[2]!, scope)
  }),
  form(defnEntry, (written, scope, machine) => {
    const [, name = null, second] = written.items
    if (!(name instanceof Name)) throw misuse(defnEntry, 'a name', name)
    // Other Lisps have the doc string before the parameters.
    const isDocFirst = typeof second === 'string'
    const doc = isDocFirst ? second : written.length > 4 ? written.items[3] : undefined
    const lambda = new Lambda(
      parametersIn(written, isDocFirst ? 3 : 2, defnEntry),
      written,
      typeof doc === 'string' ? 4 : 3,
      scope,
    )
    lambda.name = name.name
    if (typeof doc === 'string') lambda.doc = doc
    define(name, lambda, scope, machine.bindings)
    machine.give(lambda)
  }),
  lambdaForm({
    usage: '(lambda (PARAMETER…) FORM…)',
    summary:
      'Makes a function, which gives the value of its last form. A parameter can be a pattern.',
    example: '((lambda (n) (+ n 1)) 6)',
    gives: '7',
  }),
  lambdaForm({
    usage: '(fn (PARAMETER…) FORM…)',
    summary: 'Another name for `lambda`.',
    example: '((fn () :hello))',
    gives: ':hello',
  }),
  form(letEntry, (written, scope, machine) => {
    const pairs = written.items[1]!
    const isPair = (item: Value) => item instanceof List && item.length === 2
    if (!(pairs instanceof List) || !pairs.slice().every(isPair))
      throw misuse(letEntry, 'a list of (PATTERN VALUE) pairs', pairs)
    nextOfLet(written, scope, [], machine)
  }),
]

function lambdaForm(entry: Entry): Form {
  return form(entry, (written, scope, machine) =>
    machine.give(new Lambda(parametersIn(written, 1, entry), written, 2, scope)),
  )
}

function parametersIn(written: List, index: number, entry: Entry): readonly Value[] {
  const parameters = written.at(index) ?? null
  if (!(parameters instanceof List)) throw misuse(entry, 'a list of parameters', parameters)
  return parameters.slice()
}

const afterDef: Resume = (value, {form: written, scope}, machine) => {
  const {names, values} = mustMatch(written.items[1]!, value)
  names.forEach((name, index) => define(name as Name, values[index]!, scope, machine.bindings))
  machine.give(value)
}

const afterSet: Resume = (value, {form: written, scope}, machine) => {
  assign(written.items[1] as Name, value, scope, machine.bindings)
  machine.give(value)
}

function nextOfLet(
  written: List,
  scope: Scope | undefined,
  values: Value[],
  machine: Machine,
): void {
  const pairs = written.items[1] as List
  const pair = pairs.at(values.length) as List | undefined
  if (pair) {
    machine.then(afterLetValue, written, scope, 0, null, values)
    return machine.evaluate(pair.items[1]!, scope)
  }
  const patterns = pairs.slice().map((each) => (each as List).items[0]!)
  machine.sequence(written, 2, mustMatch(List.of(patterns), List.of(values), scope))
}

const afterLetValue: Resume = (value, {form: written, scope, values}, machine) => {
  values!.push(value)
  nextOfLet(written, scope, values!, machine)
}
