import {readFileSync} from 'node:fs'
import {expect} from 'vitest'
import {Compiler} from '../../../src/compiler/compiler'
import {appFileOf} from '../../../src/player/export'
import {TransferError} from '../../../src/storage/transfer/transfer-error'

/** The project that every fixture holds. */
export const GREETER = {
  name: 'Greeter',
  files: [
    {name: 'main.js', text: "define({displayText: () => greet('Zoë')})\n"},
    {name: 'lib/greet.js', text: 'define({greet: (name) => `<b>Hello, ${name}</b> 👋`})\n'},
  ],
}

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

export const projectOf = (text, name = 'Test') => ({name, files: [{name: 'main.js', text}]})

export function appOf(source, appId = 'test') {
  const {build, problem} = new Compiler().compile(source.files)
  if (problem) throw new Error(`The program does not compile: ${problem.message}`)
  return appFileOf(source, build, appId)
}

/** The message with which `action` is refused. */
export async function refusalOf(action) {
  const error = await Promise.resolve()
    .then(action)
    .catch((thrown) => thrown)
  expect(error).toBeInstanceOf(TransferError)
  return error.message
}
