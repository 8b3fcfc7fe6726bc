import type {Problem} from '../../runtime/problem'
import {markerOf, type Layout, type Placed} from '../layout'
import {isTestName} from '../test-name'
import type {Meanings} from './meanings'

const ALMOST_TEST = /^(?:test(?=[\p{Lu}\p{N}_])|Test(?=[\p{Lu}\p{N}_ ])|TEST[ _])[_ ]*(.+)/u

/** For a test that cannot fail, and a function that looks like a test and never runs. */
export function adviceOnTest(
  placed: Placed,
  layout: Layout,
  meanings: Meanings,
): Problem | undefined {
  const {role, name, facts} = placed.unit
  if (role !== 'function' || !facts.key) return undefined

  if (isTestName(name)) {
    if (facts.canFail || meanings.isDynamic || canFail(placed, meanings)) return undefined
    return {
      message: 'This test asserts nothing, so only a crash can make it fail.',
      hint: facts.reads.some((read) => read.name === 'simulate')
        ? "Say what you expect, as in: .assertLog(contains, 'Hello')"
        : 'Say what you expect, as in: assert(1 + 1, is, 2)',
      ...markerOf(placed).mark(facts.key),
    }
  }

  const subject = ALMOST_TEST.exec(name)?.[1]
  if (subject === undefined || meanings.isDynamic || meanings.isLoose(name)) return undefined
  if (!facts.canFail || layout.units.some(({unit}) => unit.uses.includes(name))) return undefined
  const words = subject.replace(/(?<=\p{Ll})(?=\p{Lu})|_+/gu, ' ').toLowerCase()
  const insert = `'test ${words.replace(/['\\]/g, '\\$&')}'`
  const marker = markerOf(placed)
  return {
    message: `${name} is not a test, so it never runs.`,
    hint: `The first word of a test's name is test: ${insert}() { … }`,
    ...marker.mark(facts.key),
    fix: marker.fix('Make it a test', [{...facts.key, insert}]),
  }
}

/** Whether anything that `start` can reach asserts or throws. What cannot be followed might. */
function canFail(start: Placed, meanings: Meanings): boolean {
  const reached = new Set([start])
  for (const {unit, file} of reached) {
    if (unit.facts.canFail) return true
    for (const name of [...unit.uses, ...unit.facts.ownProperties]) {
      const placed = meanings.placedAs(name, file)
      if (placed) reached.add(placed)
      else if (meanings.isComputed(name)) return true
    }
  }
  return false
}
