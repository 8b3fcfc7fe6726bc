import {once} from 'node:events'
import {chownSync, existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {connect, createServer} from 'node:net'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {failed, fine, folderWith} from './support'

const SOCKET = '.run/verse/daemon.sock'
const TALLY = `#!/usr/bin/env vrsctl
(def entries '())
(defn add (n)
  (log "adding" n)
  (reduce (set entries (push entries n)) 0 +))
(spawn_srv :tally :interface '(add))`
const HELLO = {type: 'hello', version: 1}
const OPEN = {type: 'open', folder: '.'}

const linesOf = (...messages) => messages.map((each) => `${JSON.stringify(each)}\n`).join('')

/** A folder whose usual socket, which is inside it, has a daemon. */
async function withDaemon(files = {}, args = [], options = {}) {
  const folder = folderWith(files)
  const daemon = folder.start(['daemon', ...args], options)
  await expect.poll(() => daemon.stdout).toContain('listening')
  const evaluate = async (code) => (await folder.verse(['lyric', '-c', code])).stdout.trim()

  /** A client of the test's own making. It reads nothing until `heard` is called. */
  function visit(text) {
    const socket = connect(join(folder.path, SOCKET)).on('error', () => {})
    onTestFinished(() => void socket.destroy())
    socket.write(text)
    return {socket, heard: async () => (await socket.setEncoding('utf8').toArray()).join('')}
  }
  return {...folder, daemon, evaluate, visit}
}

/** Something other than a daemon, at the socket `other`. */
async function withStranger(onConnection) {
  const folder = folderWith()
  const server = createServer(onConnection).listen(join(folder.path, 'other'))
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return folder
}

test('a service that one command starts answers the next, and then logs to the daemon', async () => {
  const {verse, daemon} = await withDaemon({'tally.ll': TALLY})
  expect(await verse(['lyric', 'tally.ll'])).toEqual(fine(''))
  expect(await verse(['lyric', '-b', 'tally', '-c', '(def mine (add 2))'])).toEqual(fine('2\n'))
  expect(
    await Promise.all([
      verse(['lyric', '--bind', ':tally', '--command', '(list (add 3) (err? (try mine)))']),
      verse(['lyric', '--local', '-c', '(ls_srv)']),
    ]),
  ).toEqual([fine('(5 true)\n'), fine('()\n')])
  await expect.poll(() => daemon.stdout).toMatch(/\nadding 2\nadding 3\n$/)
})

test('-s prints the next update, and with -f each one until the daemon stops', async () => {
  const {verse, start, evaluate, daemon, path} = await withDaemon()
  await evaluate('(def n 0) (spawn (fn () (loop (sleep 5 :ms) (publish :n (set n (+ n 1))))))')
  const follower = start(['lyric', '-s', 'n', '-f'])
  expect(await verse(['lyric', '-s', 'n'])).toEqual(fine(expect.stringMatching(/^\d+\n$/)))
  await expect.poll(() => follower.stdout).toMatch(/^(\d+\n){3}/)

  daemon.child.kill('SIGTERM')
  const {stdout, ...ending} = await follower.ended
  const numbers = stdout.trim().split('\n').map(Number)
  expect(numbers).toEqual(numbers.map((_, index) => numbers[0] + index))
  expect(ending).toEqual({stderr: 'verse: The daemon has been stopped.\n', code: 1})
  expect((await daemon.ended).code).toBe(143)
  expect(readdirSync(join(path, '.run/verse'))).toEqual([])
})

test("programs and paths start from the client's folder, also once it has left", async () => {
  const files = {
    'in/data.ll': ':inner',
    'in/where.ll': `(defn where () (list (exec "pwd" "-P") (fread "data.ll") (try (prompt))))
      (spawn_srv :place :interface '(where))`,
  }
  const {verse, path} = await withDaemon(files, ['--allow-exec'])
  await verse(['lyric', 'where.ll'], {cwd: 'in'})
  expect((await verse(['lyric', '-b', 'place', '-c', '(where)'])).stdout).toContain(
    `((:ok "${realpathSync(path)}/in") :inner <error "There is no one to ask`,
  )
})

test('a client cannot allow what the daemon does not', async () => {
  const {verse} = await withDaemon()
  const call = ['lyric', '-c', '(exec "true")']
  expect(await Promise.all([verse(call), verse([...call, '--allow-exec'])])).toEqual([
    failed(/verse daemon --allow-exec/),
    failed(/started without --allow-exec.*--local/, 2),
  ])
})

test('only its user can open the socket, and of several that start on a stale one, one runs', async () => {
  const {start, verse, daemon, path, evaluate} = await withDaemon()
  const modeOf = (name) => statSync(join(path, name)).mode & 0o777
  expect([modeOf(SOCKET), modeOf('.run/verse')]).toEqual([0o600, 0o700])
  expect(await verse(['daemon'])).toEqual(failed(/already running/))

  daemon.child.kill('SIGKILL')
  await daemon.ended
  expect(existsSync(join(path, SOCKET))).toBe(true)
  expect(await evaluate('(self)')).toBe('<pid 2>')
  const rivals = [1, 2, 3].map(() => start(['daemon']))
  const said = ({stdout, stderr}) => /listening|already running/.exec(stdout + stderr)?.[0]
  await expect
    .poll(() => rivals.map(said).toSorted())
    .toEqual(['already running', 'already running', 'listening'])
  expect(readdirSync(join(path, '.run/verse'))).toEqual(['daemon.sock'])
})

test('a path that cannot be a socket is refused, and a file there is left alone', async () => {
  const {verse, read, path} = folderWith({notes: 'mine'})
  const sockets = ['notes', 'no/folder', 'é'.repeat(60)]
  expect(await Promise.all(sockets.map((socket) => verse(['daemon', '-S', socket])))).toEqual([
    failed(/notes is not a socket/),
    failed(/no such folder/, 2),
    failed(/too long for a socket: it has 122 bytes/, 2),
  ])
  expect([read('notes'), readdirSync(path)]).toEqual(['mine', ['notes']])
})

test.runIf(process.getuid?.() === 0)(
  'a socket of another user is not even connected to',
  async () => {
    let connections = 0
    const {verse, path} = await withStranger(() => connections++)
    chownSync(join(path, 'other'), 12_345, 12_345)
    expect(
      await Promise.all([
        verse(['lyric', '-S', 'other', '-c', '1']),
        verse(['daemon', '-S', 'other']),
      ]),
    ).toEqual([failed(/another user/), failed(/another user/)])
    expect(connections).toBe(0)
  },
)

test('a client tells of a daemon with another version of the protocol', async () => {
  const {verse} = await withStranger((socket) =>
    socket.resume().end(linesOf({...HELLO, version: 2})),
  )
  expect(await verse(['lyric', '-S', 'other', '-c', '1'])).toEqual(failed(/version 2.* is 1/))
})

test('version 1 of the protocol is understood, and what breaks it ends only that connection', async () => {
  const {visit, evaluate} = await withDaemon()
  const wait = {type: 'evaluate', code: '(recv)'}
  for (const [text, reason] of [
    ['\0\xff rubbish\n', /no message of Verse's/],
    ['x'.repeat(5000), /too long/],
    [linesOf({...HELLO, version: 2}), /version 2/],
    [linesOf(OPEN), /no message of Verse's/],
    [linesOf(HELLO, OPEN, {type: 'evaluate', code: 5}), /no message of Verse's/],
    [linesOf(HELLO, wait), /out of turn/],
    [linesOf(HELLO, OPEN, ...Array(100).fill(wait)), /out of turn/],
  ]) {
    expect(await visit(text).heard()).toMatch(reason)
  }

  const {socket} = visit(linesOf(HELLO, OPEN, {type: 'evaluate', code: '(log 1) (len (ps))'}))
  let heard = ''
  socket.on('data', (bytes) => (heard += bytes))
  await expect
    .poll(() => heard)
    .toBe(
      linesOf(
        {...HELLO, allowsExec: false},
        {type: 'print', text: '1'},
        {type: 'result', text: '2'},
      ),
    )
  expect(await evaluate('(+ 1 2)')).toBe('3')
})

test('a client that spins, floods or never reads stalls no other, and its process goes with it', async () => {
  const {start, visit, evaluate, daemon} = await withDaemon()
  const spinner = start(['lyric', '-c', '(register :spinner) (loop)'])
  const code = '(register :deaf) (loop (log "a line"))'
  const deaf = visit(linesOf(HELLO, OPEN, {type: 'evaluate', code}))
  const flooder = visit(linesOf(HELLO)).socket
  const flood = () => flooder.write(linesOf({type: 'interrupt'}).repeat(10_000))
  flooder.on('drain', flood)
  flood()
  await expect.poll(() => evaluate('(len (ls_srv))')).toBe('2')
  spinner.child.kill('SIGKILL')
  deaf.socket.destroy()
  await expect.poll(() => evaluate('(list (ls_srv) (len (ps)))')).toBe('(() 2)')
  expect(daemon.stdout).not.toContain('a line')
})

test('a follower that never reads is let go, and the publisher goes on', async () => {
  const {visit, evaluate} = await withDaemon()
  const code = '(register :deaf) (subscribe :big) (loop (dbg (recv)))'
  const deaf = visit(linesOf(HELLO, {...OPEN, isFollower: true}, {type: 'evaluate', code}))
  const flood = `(def text "${'x'.repeat(50_000)}")
    (defn until (is_done) (if (is_done) :done (begin (publish :big text) (until is_done))))
    (until (fn () (find_srv :deaf)))
    (until (fn () (not? (find_srv :deaf))))`
  expect(await evaluate(flood)).toBe(':done')
  expect((await deaf.heard()).slice(-200)).toContain('behind its output')
})

test('when the memory runs out, all are told, and the daemon goes on afresh', async () => {
  const env = {NODE_OPTIONS: '--max-old-space-size=48'}
  const {verse, daemon, evaluate} = await withDaemon({}, [], {env})
  const news = /ran out of memory\. The daemon has lost all its processes/
  const code = '(defn grow (kept) (grow (list kept kept))) (grow 1)'
  expect(await verse(['lyric', '-c', code])).toEqual(failed(news))
  expect(await evaluate('(self)')).toBe('<pid 2>')
  expect(daemon.stderr).toMatch(news)
})
