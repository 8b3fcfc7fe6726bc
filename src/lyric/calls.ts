import {isFunction, VerseError} from '../runtime/for-languages'
import {callForeign, fromJavaScript} from './javascript'
import type {Machine, Resume} from './machine'
import {mustMatch} from './pattern'
import {printBriefly} from './printer'
import {Scope} from './scope'
import {Builtin, Foreign, Form, isCall, Keyword, Lambda, List, type Value} from './values'

export function evaluateCall(form: List, scope: Scope | undefined, machine: Machine): void {
  const head = form.items[0]!
  if (isCall(head)) {
    machine.then(afterHead, form, scope)
    return machine.evaluate(head, scope)
  }
  const callee = machine.atom(head, scope)
  if (callee instanceof Form) callee.run(form, scope, machine)
  // `(:ok value)` is data, with its items evaluated.
  else collect(form, scope, head instanceof Keyword ? AS_LIST : callee, [], machine)
}

/** Gives the call with each argument evaluated, and does not make it. */
export function evaluateArguments(form: List, scope: Scope | undefined, machine: Machine): void {
  collect(form, scope, AS_LIST, [], machine)
}

/** @param scope That of the call, which built-ins such as `eval` look at. */
export function apply(
  callee: Value,
  args: Value[],
  scope: Scope | undefined,
  machine: Machine,
): void {
  if (callee instanceof Builtin) {
    machine.scope = scope
    const value = callee.run(args, machine)
    if (value !== undefined) machine.give(value)
  } else if (callee instanceof Lambda) {
    machine.sequence(callee.form, callee.bodyStart, scopeOfCall(callee, args))
  } else if (callee instanceof Foreign && isFunction(callee.value)) {
    machine.perform(callForeign(callee.value, args, machine.bindings), fromJavaScript)
  } else if (callee instanceof Form) {
    throw new VerseError(`${callee.name} is a form, so it cannot be passed around as a function.`)
  } else {
    throw new VerseError(
      `${printBriefly(callee)} is not a function.`,
      "For a list, use list or a quote: '(1 2 3)",
    )
  }
}

/** In the place of a callee, it has `collect` make a list. */
const AS_LIST = List.of([])

/** Evaluates the arguments that are not in `args` yet, and then makes the call. */
function collect(
  form: List,
  scope: Scope | undefined,
  callee: Value,
  args: Value[],
  machine: Machine,
): void {
  while (args.length + 1 < form.length) {
    const item = form.items[args.length + 1]!
    if (isCall(item)) {
      machine.then(afterArgument, form, scope, 0, callee, args)
      return machine.evaluate(item, scope)
    }
    args.push(machine.atom(item, scope))
  }
  if (callee === AS_LIST) machine.give(List.of([form.items[0]!, ...args]))
  else apply(callee, args, scope, machine)
}

const afterHead: Resume = (callee, {form, scope}, machine) =>
  collect(form, scope, callee, [], machine)

const afterArgument: Resume = (value, {form, scope, subject, values}, machine) => {
  values!.push(value)
  collect(form, scope, subject, values!, machine)
}

function scopeOfCall(lambda: Lambda, args: Value[]): Scope {
  const {parameters, scope, name = 'This lambda'} = lambda
  if (args.length !== parameters.length) {
    const wanted = `${parameters.length} ${parameters.length === 1 ? 'argument' : 'arguments'}`
    throw new VerseError(
      `${name} takes ${wanted}, ${printBriefly(List.of([...parameters]))}, but got ${args.length}.`,
    )
  }
  return lambda.hasPatterns
    ? mustMatch(List.of([...parameters]), List.of(args), scope)
    : new Scope(parameters, args, scope)
}
