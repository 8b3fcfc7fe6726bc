import {expect, test} from 'vitest'
import {DEFAULT_SETTINGS, readSettings} from '../../src/ide/editor/settings'
import stored from './fixtures/settings-1.json'

test('settings of version 1 are read', () => {
  expect(readSettings(stored)).toEqual({textSize: 18, suggests: false, vim: true})
})

test.each([undefined, null, 'text', {...stored, version: 2}, {version: 1, textSize: 1e9, vim: 1}])(
  'the defaults stand in for %j',
  (value) => expect(readSettings(value)).toEqual(DEFAULT_SETTINGS),
)
