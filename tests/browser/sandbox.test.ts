import {createServer} from 'node:http'
import {expect} from 'vitest'
import {test} from './support/test'

const APIS = [
  'document',
  'parent',
  'localStorage',
  'indexedDB',
  'caches',
  'fetch',
  'XMLHttpRequest',
  'WebSocket',
  'importScripts',
  'Worker',
  'BroadcastChannel',
  'postMessage',
  'close',
]

test('a program finds no page, storage or network, even on the real global object', async ({
  verse,
}) => {
  await verse.run(`const found = () => ${JSON.stringify(APIS)}.filter(
      (name) => globalThis[name] || Function('return this')()[name])
    define({'test alone'() { assert(found(), equals, []) }, *run() { yield log(found()) }})`)
  await expect.poll(verse.logText).toBe('[]')
  expect(await verse.verdict()).toBe('passed')
})

test("the frame's policy blocks what a program cannot be kept from trying", async ({verse}) => {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    response.writeHead(200, {'access-control-allow-origin': '*', 'content-type': 'text/javascript'})
    response.end()
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${server.address().port}`

  await verse.run(`define({*run() {
    let outcome
    Function('return import("${url}/sandbox")')().then(() => outcome = 'loaded', () => outcome = 'blocked')
    while (!outcome) yield wait(0.01)
    yield log(outcome)
  }})`)
  await expect.poll(verse.logText).toBe('blocked')
  await verse.page.evaluate((address) => fetch(address).then(() => {}), `${url}/page`)
  server.close()
  expect(requests).toEqual(['/page'])
  expect(await verse.page.locator('iframe').first().getAttribute('sandbox')).toBe('allow-scripts')
})

test('what a program does to the built-in classes goes with its text', async ({verse}) => {
  const usesIt = "define({'test it'() { assert([1, 2].second(), is, 2) }})"
  await verse.paste(`Array.prototype.second = function () { return this[1] }\n${usesIt}`)
  expect(await verse.verdict()).toBe('passed')
  await verse.paste(usesIt)
  expect(await verse.verdict()).toBe('failed')

  await verse.paste('Array.prototype.map = Array.prototype.filter = Map.prototype.get = null')
  await verse.verdict()
  await verse.paste("define({'test it'() { assert([1].map(String), equals, ['1']) }})")
  expect(await verse.results()).toBe('All 1 tests passed')
})
