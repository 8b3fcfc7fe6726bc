// Between the braces of `define({…})`, the rules are those of an object and not of statements.
import {insertion} from '../../runtime/marker'
import {isOneOf, type Diagnosis, type Scene, type Token} from './scene'

export function misshapenDefinition({stuckAt}: Scene): Diagnosis | undefined {
  const open = stuckAt?.within
  if (!stuckAt || !open) return undefined
  const isDefine =
    open.value === '{' && open.previous?.value === '(' && open.previous.previous?.value === 'define'
  if (!isDefine) return undefined

  const first = firstOfMember(stuckAt, open)
  return (
    (first.next && [first, first.next].includes(stuckAt)
      ? statement(first, first.next)
      : undefined) ??
    semicolon(stuckAt) ??
    missingComma(first, stuckAt)
  )
}

function firstOfMember(token: Token, open: Token): Token {
  let first = token
  while (
    first.previous !== open &&
    !(first.previous!.value === ',' && first.previous!.within === open)
  ) {
    first = first.previous!
  }
  return first
}

function statement(first: Token, second: Token): Diagnosis | undefined {
  const {from, to, value} = first
  if (value === 'function') {
    const star = second.value === '*' ? '*' : ''
    const name = star ? second.next : second
    if (name?.type !== 'IdentifierName') return undefined
    return {
      from,
      to,
      message: 'Inside define({…}), a function is written without the word function.',
      hint: `Try: ${star}${name.value}() { … },`,
      fix: {label: 'Remove “function”', patches: [{from, to: name.from, insert: star}]},
    }
  }
  if (second.value === '=' && first.type === 'IdentifierName') return assignment(first, first)
  if (isOneOf(first, 'const', 'let', 'var') && second.next?.value === '=') {
    return assignment(first, second)
  }
  if (!/^(const|let|var|class|return|yield|if|for|while)$/.test(value)) return undefined
  return {
    from,
    to,
    message: `Only definitions can stand directly inside define({…}), and ${value} does not start one.`,
    hint: 'Move it into a function, or above define.',
  }
}

function assignment(first: Token, name: Token): Diagnosis {
  const words = first === name ? '=' : `${first.value} and =`
  const span = {from: first.from, to: name.next!.to}
  return {
    ...span,
    message: `Inside define({…}), a value is named with a colon, not with ${words}.`,
    hint: `Try: ${name.value}: …,`,
    fix: {label: 'Use a colon', patches: [{...span, insert: `${name.value}:`}]},
  }
}

function semicolon({from, to, value}: Token): Diagnosis | undefined {
  if (value !== ';') return undefined
  return {
    from,
    to,
    message: 'Definitions are separated by commas, not semicolons.',
    fix: {label: 'Change it to a comma', patches: [{from, to, insert: ','}]},
  }
}

function missingComma(first: Token, stuckAt: Token): Diagnosis | undefined {
  // After `size: 3`, the parser reads `*run()` as a multiplication, and stops only at its brace.
  const star = stuckAt.value === '{' ? stuckAt.previous?.within?.previous?.previous : undefined
  const next = star?.value === '*' && star.indent !== undefined ? star : stuckAt
  const last = next.previous!
  const startsDefinition = next.value === '*' || /^(IdentifierName|StringLiteral)$/.test(next.type)
  const isApart = next.indent !== undefined || last.value === '}'
  // A lone word is the start of a definition that is still being typed.
  if (!startsDefinition || !isApart || next === first || last === first) return undefined
  return {
    from: last.from,
    to: last.to,
    message: `A comma is missing after this definition, before ${(next.value === '*' && next.next ? next.next : next).value}.`,
    hint: 'Each definition in define({…}) ends with a comma.',
    fix: {label: 'Add the comma', patches: [insertion(last.to, ',')]},
  }
}
