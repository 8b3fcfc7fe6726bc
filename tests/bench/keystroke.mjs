// Key press to verdict, beside the floor; and to the last test, beside doing everything again.
import {program} from './program.mjs'
import {alternate, compare, quantile} from './statistics.mjs'
import {prepare, typeAndDelete} from './typing.mjs'

const ROUNDS = 5
const PAIRS = 8

export const pick = (samples, from) =>
  Object.fromEntries(
    Object.entries(samples).map(([side, rounds]) => [
      side,
      rounds.map((pairs) => pairs.flatMap(from)),
    ]),
  )

export async function* keystrokeRows({openVerse, openFloor, baseline}) {
  for (const lines of [100, 1000, 10_000]) {
    const verse = await prepare(await openVerse(), lines)
    const floor = await prepare(await openFloor(), lines)
    const measure = async (key, verdict) => {
      const sides = {
        ours: () => typeAndDelete(verse, PAIRS, key, verdict),
        beside: () => typeAndDelete(floor, PAIRS, key, 'failed'),
      }
      await alternate(1, sides)
      return alternate(ROUNDS, sides)
    }

    const digit = await measure('2', 'failed')
    yield compare(`to red, ${lines} lines`, {
      ...pick(digit, ({there}) => there.verdict),
      atMost: 1.25,
    })
    yield compare(`to green, ${lines} lines`, {
      ...pick(digit, ({back}) => back.verdict),
      atMost: 1.25,
    })
    yield compare(`95th percentile, ${lines} lines`, {
      ...pick(digit, ({there, back}) => [there.verdict, back.verdict]),
      of: (samples) => quantile(samples, 0.95),
      atMost: 1.5,
    })

    if (lines === 10_000) {
      const error = await measure('x', 'broken')
      yield compare('to a syntax error', {...pick(error, ({there}) => there.verdict), atMost: 1.5})
      yield compare('to its mending', {...pick(error, ({back}) => back.verdict), atMost: 1.5})

      // With this pause, each key comes while the run for coverage and values is under way.
      verse.pause = floor.pause = 130
      const slow = await measure('2', 'failed')
      yield compare('to either, during an inspection', {
        ...pick(slow, ({there, back}) => [there.verdict, back.verdict]),
        atMost: 1.25,
      })

      let edit = 0
      const wholeFile = () =>
        baseline('wholeFile', program(lines).replace('1', `1 + 0 * ${edit++}`))
      await alternate(3, {wholeFile})
      yield compare('until every test has run', {
        ours: pick(digit, ({there, back}) => [there.all, back.all]).ours,
        ...(await alternate(ROUNDS, {beside: wholeFile})),
        atMost: 0.25,
      })
    }
    await Promise.all([verse, floor].map(({page}) => page.context().close()))
  }
}
