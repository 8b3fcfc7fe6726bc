import {expect, test} from 'vitest'
import {show} from '../support/engine'

/** A test for each row: an expression, and the text or the error that `displayText` shows for it. */
export function testRows(rows) {
  for (const [expression, shown] of rows) {
    test(`${expression} gives ${shown}`, async () => {
      expect(await show(expression)).toBe(`${shown}`)
    })
  }
}
