import {readdirSync, realpathSync, symlinkSync} from 'node:fs'
import {request} from 'node:http'
import {basename, join} from 'node:path'
import {text} from 'node:stream/consumers'
import {expect, onTestFinished, test} from 'vitest'
import {CodeFiles} from '../../src/cli/server/code-files'
import {listen} from '../../src/cli/server/listen'
import {FolderClient} from '../../src/storage/folder/client'
import {folderWith} from './support'
import {serveFolder} from '../support/served-folder'

/** Unlike `fetch`, this sends the path and the headers as they are given. */
function ask(port, path, {headers, body} = {}) {
  return new Promise((resolve, reject) => {
    const options = {host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET'}
    const answer = async (response) =>
      resolve({status: response.statusCode, text: await text(response)})
    request(options, answer).on('error', reject).end(body)
  })
}

test('the folder opens only to the token, at the own host, from the own origin', async () => {
  const folder = folderWith({'a.js': 'secret'})
  const {port, origin, server} = await serveFolder(folder.path)
  expect(server.address().address).toBe('127.0.0.1')

  const change = JSON.stringify([{name: 'a.js', before: 'secret', after: 'changed'}])
  const routes = [
    [''],
    ['api/contents'],
    ['api/events'],
    ['api/changes', change],
    ['api/aside', '{}'],
  ]
  const refused = [
    [''],
    ['token=kez'],
    ['token=keys'],
    ['token=key', {host: `other.test:${port}`}],
    ['token=key', {origin: 'http://other.test'}],
    ['token=key', {origin: `http://127.0.0.1:${port + 1}`}],
    ['token=key', {origin: 'null'}],
  ]
  for (const [route, body] of routes) {
    for (const [query, headers] of refused) {
      const {status} = await ask(port, `/edit/${route}?${query}`, {headers, body})
      expect([route, query, headers, status]).toEqual([route, query, headers, 403])
    }
  }
  expect(folder.read('a.js')).toBe('secret')

  const send = (body) => ask(port, '/edit/api/changes?token=key', {headers: {origin}, body})
  for (const body of ['{', '[{"name": 1}]']) expect((await send(body)).status).toBe(400)
  await send(change)
  expect(folder.read('a.js')).toBe('changed')
})

test('nothing outside the folder is read or written, through .. or a symbolic link', async () => {
  const outside = folderWith({'secret.js': 'secret'})
  const folder = folderWith({'a.js': 'a', '.git/config': ''})
  const link = (name, target) => symlinkSync(join(outside.path, target), join(folder.path, name))
  link('file.js', 'secret.js')
  link('nothing.js', 'new.js')
  link('out', '.')
  link('a.js.conflict-1', 'aside.js')
  const {origin, token} = await serveFolder(folder.path)
  const client = new FolderClient(origin, token)

  const {files, problems} = await client.read()
  expect(files).toEqual([{name: 'a.js', text: 'a'}])
  expect(problems).toContain('file.js leads out of the folder.')

  const up = `../${basename(outside.path)}/new.js`
  const names = [
    up,
    up.replaceAll('/', '\\'),
    join(outside.path, 'new.js'),
    'file.js',
    'nothing.js',
  ]
  for (const name of [...names, 'out/new.js', 'out/deep/new.js', '.git/hook.js', 'package.json']) {
    const renaming = [
      {name, after: 'a'},
      {name: 'a.js', before: 'a'},
    ]
    for (const changes of [[{name, after: 'new'}], renaming]) {
      expect((await client.write(changes)).failure).toContain(name)
    }
    await expect(client.setAside({name, text: 'new'})).rejects.toThrow(name)
  }
  await expect(client.setAside({name: 'a.js', text: 'new'})).rejects.toThrow('a.js')
  expect((await client.write([{name: 'out/secret.js', before: 'secret'}])).isStale).toBe(true)
  expect(readdirSync(outside.path).map(outside.read)).toEqual(['secret'])
  expect(folder.read('a.js')).toBe('a')
})

test('a save by another editor between the read and the write is not overwritten', () => {
  const folder = folderWith({'a.js': 'a'})
  const files = new CodeFiles(realpathSync(folder.path))
  for (const name of ['a.js', 'new.js']) {
    files.read(name)
    folder.write(name, 'theirs')
    expect(() => files.write(name, 'mine')).toThrow(`${name} has just changed`)
  }
  expect(readdirSync(folder.path).map(folder.read)).toEqual(['theirs', 'theirs'])
})

test('a busy default port gives way to a later one, and a busy chosen port is refused', async () => {
  const {port} = await serveFolder(folderWith().path)
  const next = await listen(() => {}, undefined, port)
  onTestFinished(() => void next.server.close())
  expect(next.port).toBeGreaterThan(port)
  await expect(listen(() => {}, port)).rejects.toThrow(`Port ${port} is in use`)
})
