// The names that a program has without declaring them.
import {reference} from '../../../../library/reference'
import type {Help} from './help'

const entries = Object.values(reference)
  .flat()
  .map(({usage, summary, example, gives}): Help => ({
    name: /\w+/.exec(usage)![0],
    kind: usage.startsWith('.') ? 'simulator' : 'built-in',
    usage,
    summary,
    example: gives === undefined ? example : `${example} // ${gives}`,
  }))

export const builtIns = entries.filter(({kind}) => kind === 'built-in')
export const simulatorMethods = entries.filter(({kind}) => kind === 'simulator')

function plain(kind: Help['kind'], names: string[]): Help[] {
  return names.map((name) => ({name, kind, usage: name}))
}

const words = (text: string) => text.trim().split(/\s+/)

export const keywords = plain(
  'keyword',
  words(`break case catch class const continue default delete else extends false finally for function
    if instanceof let new null return switch this throw true try typeof undefined while yield`),
)

export const typeKeywords = plain(
  'keyword',
  words('any boolean never null number object string undefined unknown void'),
)

const GLOBALS = words(`Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object
  Promise RegExp Set String Symbol console globalThis isFinite isNaN parseFloat parseInt
  structuredClone`)

export const globals = plain('JavaScript', GLOBALS)

/** What every function has, and the methods that wrap a text in HTML. */
const NOISE =
  words(`name prototype constructor anchor big blink bold fixed fontcolor fontsize italics
  link small strike sub substr sup trimLeft trimRight`)

function propertiesOf(...objects: object[]): Help[] {
  const names = new Set(objects.flatMap((object) => Object.getOwnPropertyNames(object)))
  return plain(
    'JavaScript',
    [...names].filter((name) => !NOISE.includes(name) && !name.startsWith('$')),
  )
}

export const listAndTextMethods = propertiesOf(Array.prototype, String.prototype)

/** As in `Math.floor`. */
export function membersOfGlobal(name: string): Help[] | undefined {
  if (name === 'console') return plain('JavaScript', ['log'])
  if (!GLOBALS.includes(name)) return undefined
  const members = propertiesOf(Object(Reflect.get(globalThis, name)))
  return members.filter((member) => member.name !== 'length')
}
