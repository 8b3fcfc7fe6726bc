// The page's record of a folder against the real server and real files.
import {chmodSync, readdirSync, readFileSync, renameSync, rmSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {FolderClient} from '../../src/storage/folder/client'
import {FolderRecord} from '../../src/storage/folder/folder-record'
import {folderWith} from '../cli/support'
import {serveFolder} from '../support/served-folder'

async function opened(files) {
  const folder = folderWith(files)
  const {origin, token} = await serveFolder(folder.path)
  const client = new FolderClient(origin, token)
  let waiting
  const record = new FolderRecord(await client.read(), client, {
    post: (_, write) => (waiting = write),
  })
  const events = []
  record.onEvent = (event) => events.push(event)
  const texts = () => Object.fromEntries(record.value.files.map(({name, text}) => [name, text]))

  /** A text of `undefined` deletes its file. */
  function edit(changes) {
    const entries = Object.entries({...texts(), ...changes}).filter(
      ([, text]) => text !== undefined,
    )
    record.set({...record.value, files: entries.map(([name, text]) => ({name, text}))})
  }
  /** As in the outbox, a write that fails goes on waiting. */
  async function save(changes = {}) {
    edit(changes)
    for (let write; write !== waiting;) await (write = waiting)()
  }
  const at = (name) => join(folder.path, name)
  return {
    ...folder,
    client,
    record,
    events,
    texts,
    edit,
    save,
    at,
    names: () => readdirSync(folder.path),
  }
}

test('files that are added, renamed and removed on disk show in the order in which they load', async () => {
  const {record, texts, write, at} = await opened({'a.js': 'a', 'b.js': 'b', 'notes.txt': ''})
  for (const name of ['main.ts', 'lib/c.js', 'node_modules/d.js', '.git/e.js', 'f.d.ts'])
    write(name, 'new')
  renameSync(at('a.js'), at('z.js'))
  rmSync(at('b.js'))
  await record.catchUp()
  expect(Object.entries(texts())).toEqual([
    ['main.ts', 'new'],
    ['lib/c.js', 'new'],
    ['z.js', 'a'],
  ])
})

test('a file that is renamed in the page keeps its bytes and permissions', async () => {
  const bytes = Buffer.from('\ufefflet a\r\n', 'utf16le')
  const {save, at, names} = await opened({'a.js': bytes, 'b.js': 'b'})
  chmodSync(at('a.js'), 0o640)
  await save({'a.js': undefined, 'b.js': undefined, 'lib/c.ts': 'let a\n'})
  expect(names()).toEqual(['lib'])
  expect(readFileSync(at('lib/c.ts'))).toEqual(bytes)
  expect(statSync(at('lib/c.ts')).mode & 0o777).toBe(0o640)
})

test('a file keeps its format through being emptied, and says so when it cannot', async () => {
  const {save, at, read, events} = await opened({'a.js': Buffer.from('// é\r\n', 'latin1')})
  await save({'a.js': ''})
  await save({'a.js': '// ü\n'})
  expect(readFileSync(at('a.js'), 'latin1')).toBe('// ü\r\n')
  await save({'a.js': '// ü →\n'})
  expect(read('a.js')).toBe('// ü →\r\n')
  expect(events).toEqual([{type: 'converted', name: 'a.js'}])
})

test('changes to different lines on disk and in the page are merged', async () => {
  const {save, write, read, texts} = await opened({'a.js': 'one\ntwo\n'})
  write('a.js', 'one\ntheirs\n')
  await save({'a.js': 'mine\ntwo\n'})
  expect([read('a.js'), texts()['a.js']]).toEqual(['mine\ntheirs\n', 'mine\ntheirs\n'])
})

test('where they clash the disk wins, and what the page had is saved beside the file', async () => {
  const files = {'a.js': 'a', 'b.js': 'b', 'c.js': 'c', 'a.js.conflict-1': 'earlier'}
  const {client, save, write, read, texts, at} = await opened(files)
  for (const name of ['a.js', 'c.js', 'd.js']) write(name, 'theirs')
  rmSync(at('b.js'))
  await save({'a.js': 'my a', 'b.js': 'my b', 'c.js': undefined, 'd.js': 'my d'})
  expect(texts()).toEqual({'a.js': 'theirs', 'c.js': 'theirs', 'd.js': 'theirs'})
  const kept = ['a.js', 'a.js.conflict-1', 'a.js.conflict-2', 'b.js.conflict-1', 'd.js.conflict-1']
  expect(kept.map(read)).toEqual(['theirs', 'earlier', 'my a', 'my b', 'my d'])
  expect(await client.setAside({name: 'a.js', text: 'my a'})).toBe('a.js.conflict-2')
})

test('a write whose answer was lost does not clash with the next', async () => {
  const {client, save, read, names} = await opened({'a.js': 'a'})
  client.write = async (changes) => {
    delete client.write
    await client.write(changes)
    throw new Error('lost')
  }
  await expect(save({'a.js': 'ab'})).rejects.toThrow('lost')
  await save({'a.js': 'abc'})
  expect([names(), read('a.js')]).toEqual([['a.js'], 'abc'])
})

test('a read-only file holds up only itself and deletions, and is written once it can be', async () => {
  const {save, read, at, names} = await opened({'a.js': 'a', 'b.js': 'b', 'c.js': 'c'})
  chmodSync(at('a.js'), 0o444)
  await expect(save({'a.js': 'a c', 'b.js': 'B', 'c.js': undefined})).rejects.toThrow(
    'a.js is read-only',
  )
  expect(names().map(read)).toEqual(['a', 'B', 'c'])
  chmodSync(at('a.js'), 0o644)
  await save()
  expect(names().map(read)).toEqual(['a c', 'B'])
})

test('a file that cannot be read is reported, and never overwritten', async () => {
  const {save, read, events} = await opened({'a.js': 'a', 'b.js': '\0\0'})
  await expect(save({'b.js': 'new'})).rejects.toThrow('b.js is a binary file')
  await save({'b.js': undefined})
  expect(events).toEqual([{type: 'problems', problems: ['b.js is a binary file, not text.']}])
  expect(read('b.js')).toBe('\0\0')
})

test('a folder that has lost its last file stays empty until something is typed', async () => {
  const {record, save, texts, at, names, read} = await opened({'a.js': 'a'})
  rmSync(at('a.js'))
  await record.catchUp()
  await save()
  expect([texts(), names()]).toEqual([{'main.js': ''}, []])
  await save({'main.js': 'b'})
  expect(read('main.js')).toBe('b')
})
