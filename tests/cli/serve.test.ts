import {chmodSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {FolderClient} from '../../src/storage/folder/client'
import {folderWith} from './support'

async function addressOf(command) {
  await expect.poll(() => command.stdout).toContain('Ctrl+C')
  return new URL(/http:\S+/.exec(command.stdout)[0])
}

test('verse serves the page, opens it if asked, and says where projects are kept', async () => {
  const opener = '#!/bin/sh\necho "$1" > opened\n'
  const folder = folderWith({'xdg-open': opener, open: opener, opened: ''})
  for (const name of ['xdg-open', 'open']) chmodSync(join(folder.path, name), 0o755)
  const command = folder.start(['--port', '0', '--open'], {env: {PATH: folder.path}})
  const address = await addressOf(command)
  expect(command.stdout).toContain('Browser storage belongs to the address')
  expect(await (await fetch(address)).text()).toContain('<title>Verse</title>')
  await expect.poll(() => folder.read('opened')).toBe(`${address}\n`)
})

test('verse edit starts a project in an empty folder, and serves it at the printed address', async () => {
  const folder = folderWith()
  const address = await addressOf(folder.start(['edit', '.', '--port', '0']))
  expect(await (await fetch(address)).text()).toContain('<title>Verse</title>')
  const {files} = await new FolderClient(address.origin, address.searchParams.get('token')).read()
  expect(files).toEqual([{name: 'main.js', text: folder.read('main.js')}])
  expect(files[0].text).toContain('Welcome to Verse')
})

test.for([
  ['nowhere', 'verse: Cannot open nowhere: there is no such file or folder.\n'],
  ['a.js', 'verse: a.js is a file. Give verse edit the folder that it is in.\n'],
])('verse edit %s is a wrong call', async ([path, stderr]) => {
  expect(await folderWith({'a.js': ''}).verse(['edit', path])).toEqual({
    stdout: '',
    stderr,
    code: 2,
  })
})
