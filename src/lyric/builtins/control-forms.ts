import {endTry, type Machine, type Resume} from '../machine'
import {match} from '../pattern'
import type {Scope} from '../scope'
import {isCall, isTrue, type Entry, type Form, type List} from '../values'
import {form, misuse} from './define'

const condEntry: Entry = {
  usage: '(cond (TEST FORM…)…)',
  summary:
    'Evaluates the forms after the first test that is true. With no such test it gives `nil`.',
  example: '(cond ((< 5 3) :small) (true :large))',
  gives: ':large',
}

const matchEntry: Entry = {
  usage: '(match VALUE (PATTERN FORM…)…)',
  summary:
    'Evaluates the forms after the first pattern that fits, in a scope with what that binds. With no such pattern it gives `nil`.',
  example: "(match '(:move 3) ((:stop) 0) ((:move steps) steps))",
  gives: '3',
}

export const controlForms: Form[] = [
  form(
    {
      usage: '(quote FORM)',
      summary: "Gives the form itself. `'x` is short for it.",
      example: "'(a b)",
      gives: '(a b)',
    },
    (written, _, machine) => machine.give(written.items[1]!),
  ),
  form(
    {
      usage: '(begin FORM…)',
      summary: 'Evaluates the forms in order, in the current scope, and gives the last.',
      example: '(begin 1 2)',
      gives: '2',
    },
    (written, scope, machine) => machine.sequence(written, 1, scope),
  ),
  form(
    {
      usage: '(if TEST THEN [ELSE])',
      summary:
        'Evaluates one branch, or gives `nil`. `nil`, `false`, `0`, `""` and `()` are false, and all else is true.',
      example: '(if 0 :some :none)',
      gives: ':none',
    },
    (written, scope, machine) => {
      machine.then(afterTest, written, scope)
      machine.evaluate(written.items[1]!, scope)
    },
  ),
  form(condEntry, (written, scope, machine) => tryClause(written, 1, scope, machine)),
  form(matchEntry, (written, scope, machine) => {
    machine.then(afterSubject, written, scope)
    machine.evaluate(written.items[1]!, scope)
  }),
  shortCircuit(false, {
    usage: '(and FORM…)',
    summary: 'Gives the first value that is false, or the last.',
    example: '(and 1 nil 3)',
    gives: 'nil',
  }),
  shortCircuit(true, {
    usage: '(or FORM…)',
    summary: 'Gives the first value that is true, or the last.',
    example: '(or nil 2 3)',
    gives: '2',
  }),
  form(
    {
      usage: '(loop FORM…)',
      summary:
        'Evaluates the forms again and again, until an error or the end of its process. For a loop that ends, use a tail call.',
      example: '(begin (def n 0) (try (loop (set n (+ n 1)) (assert (< n 3)))) n)',
      gives: '3',
    },
    (written, scope, machine) => machine.then(again, written, scope),
  ),
  form(
    {
      usage: '(try FORM…)',
      summary: 'Gives the value of the last form, or the error that came first, as a value.',
      example: '(try (error "oops"))',
      gives: '<error "oops">',
    },
    (written, scope, machine) => {
      machine.then(endTry, written, scope)
      machine.sequence(written, 1, scope)
    },
  ),
  form(
    {
      usage: '(deftest NAME FORM…)',
      summary:
        'At the top level of a file, makes a test with this string as its name. It does nothing when it is evaluated.',
      example: '(deftest "adding" (assert (eq? (+ 1 1) 2)))',
      gives: 'nil',
    },
    (_, __, machine) => machine.give(null),
  ),
]

const afterTest: Resume = (value, {form: written, scope}, machine) =>
  machine.evaluate(written.at(isTrue(value) ? 2 : 3) ?? null, scope)

const again: Resume = (_, {form: written, scope}, machine) => {
  machine.then(again, written, scope)
  machine.sequence(written, 1, scope)
}

function tryClause(written: List, index: number, scope: Scope | undefined, machine: Machine): void {
  const clause = written.at(index)
  if (clause === undefined) return machine.give(null)
  if (!isCall(clause)) throw misuse(condEntry, 'clauses such as (TEST FORM)', clause)
  machine.then(afterClauseTest, written, scope, index)
  machine.evaluate(clause.items[0]!, scope)
}

const afterClauseTest: Resume = (value, {form: written, index, scope}, machine) => {
  const clause = written.items[index] as List
  if (!isTrue(value)) tryClause(written, index + 1, scope, machine)
  else if (clause.length > 1) machine.sequence(clause, 1, scope)
}

const afterSubject: Resume = (value, {form: written, scope}, machine) => {
  for (const clause of written.slice(2)) {
    if (!isCall(clause)) throw misuse(matchEntry, 'clauses such as (PATTERN FORM)', clause)
    const bound = match(clause.items[0]!, value, scope)
    if (bound) return machine.sequence(clause, 1, bound)
  }
  machine.give(null)
}

function shortCircuit(stopsAt: boolean, entry: Entry): Form {
  function next(written: List, index: number, scope: Scope | undefined, machine: Machine): void {
    if (index + 1 < written.length) machine.then(after, written, scope, index + 1)
    machine.evaluate(index < written.length ? written.items[index]! : !stopsAt, scope)
  }
  const after: Resume = (value, {form: written, index, scope}, machine) => {
    if (isTrue(value) !== stopsAt) next(written, index, scope, machine)
  }
  return form(entry, (written, scope, machine) => next(written, 1, scope, machine))
}
