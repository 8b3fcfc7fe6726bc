import {expect, test} from 'vitest'
import {thin} from '../../src/storage/thinning'

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE
const NOW = 700 * DAY

const every = (step, count, reason = 'green', characters = 1) =>
  Array.from({length: count}, (_, n) => ({at: NOW - 1 - n * step, reason, characters}))

test('of a busy day, the newest ten are kept and then one an hour', () => {
  expect(thin(every(MINUTE, 24 * 60), NOW)).toHaveLength(10 + 23)
})

test('a run of green versions does not crowd out the one before a deletion', () => {
  const rescue = {at: NOW - 30 * MINUTE, reason: 'deletion', characters: 1}
  expect(thin([...every(1000, 500), rescue], NOW)).toContain(rescue)
})

test('years of versions come down to the newest hundred that are wanted', () => {
  const versions = every(DAY, 690)
  const kept = thin(versions, NOW)
  expect(kept).toHaveLength(100)
  expect(kept.slice(0, 30)).toEqual(versions.slice(0, 30))
})

test('large versions are held to the budget, but the newest is always kept', () => {
  expect(thin(every(MINUTE, 10, 'green', 4_500_000), NOW)).toHaveLength(4)
  expect(thin(every(MINUTE, 10, 'green', 30_000_000), NOW)).toEqual(
    every(MINUTE, 1, 'green', 30_000_000),
  )
})
