import {existsSync, readdirSync} from 'node:fs'
import {expect, test} from 'vitest'
import {failed, fine, folderWith, isRunning} from './support'

test('code comes from -c, a file in any encoding or a pipe, and only -c prints its value', async () => {
  const script = '#!/usr/bin/env vrsctl\r\n(log "é\\u{1b}[2J")\r\n42'
  const {verse} = folderWith({script: Buffer.from(`\ufeff${script}`, 'utf16le')})
  expect(
    await Promise.all([
      verse(['lyric', '-c', '(def n 6) (list (* n 7) "a")']),
      verse(['lyric', 'script']),
      verse(['lyric', '-'], {input: script}),
    ]),
  ).toEqual([fine('(42 "a")\n'), fine('é␛[2J\n'), fine('é␛[2J\n')])
})

test('an error has its file, line and column, and ends the script with all that it has spawned', async () => {
  const {verse} = folderWith({'in/a.ll': '(spawn (fn () (loop)))\n  (+ 1 nope)\n(log "never")'})
  expect(
    await Promise.all([verse(['lyric', 'in/a.ll']), verse(['lyric', '-c', '(a (b)'])]),
  ).toEqual([
    failed(/^nope is not defined[^]*\n {2}at in\/a\.ll:2:8\n/),
    failed(/never closed[^]*at <command>:1:1\n/),
  ])
})

test.for([
  [['a.ll', '-c', '1'], /not both/],
  [['-f'], /needs a topic/],
  [['-c', '1', '-c', '2'], /only once/],
  [['missing.ll'], /no such file/],
  [['-S', 'x'.repeat(110), '-c', '1'], /too long for a socket/],
])('%j is a wrong call', async ([args, pattern]) => {
  expect(await folderWith().verse(['lyric', ...args])).toEqual(failed(pattern, 2))
})

test('its own runtime lets sleepers finish, tells of a crash, and waits for no idle service', async () => {
  const input = `(spawn_srv :maths :interface '(+))
(spawn (fn () (error "Oh")))
(spawn (fn () (sleep 20 :ms) (bind_srv :maths) (log (+ 1 2))))`
  expect(await folderWith().verse(['lyric', '-'], {input})).toEqual({
    stdout: '3\n',
    stderr: 'Process 4 crashed at line 2, column 15 of <stdin>: Oh\n',
    code: 0,
  })
})

test('with no daemon, what needs one says so', async () => {
  const {verse} = folderWith()
  const calls = [
    ['-c', '(recv)'],
    ['-s', 'news'],
    ['-b', 'a" (b', '-c', '1'],
    ['-S', 'none', '-c', '1'],
  ]
  expect(await Promise.all(calls.map((args) => verse(['lyric', ...args])))).toEqual([
    failed(/none can come/),
    failed(/publish to news\. No daemon is running/),
    failed(/no service named .a\\?" \(b.*No daemon is running/),
    {stdout: '1\n', stderr: expect.stringMatching(/^No daemon is running at none/), code: 0},
  ])
})

test('a script can publish to the topic that is followed', async () => {
  const {verse} = folderWith({'a.ll': `(publish :n 1) (sleep 1 :ms) (publish :n '("two"))`})
  expect(await verse(['lyric', '-s', ':n', '-f', 'a.ll'])).toEqual(fine('1\n("two")\n'))
})

test('questions take lines from a pipe', async () => {
  const menu = `(select '(:tea (:title "Coffee")))`
  const code = `(list (prompt "Name?") ${menu} ${menu} (err? (try ${menu})) (err? (try (prompt))))`
  expect(await folderWith().verse(['lyric', '-c', code], {input: 'Ada\r\n1\ncof\n9\n'})).toEqual(
    fine('("Ada" :tea (:title "Coffee") true true)\n'),
  )
})

test('with a pipe and no script it is a REPL, which prints each value and goes on after an error', async () => {
  const input = '(def a\n  2)\n(nope)\n(* a 21)\n'
  expect(await folderWith().verse(['lyric'], {input})).toEqual({
    stdout: '2\n42\n',
    stderr: expect.stringContaining('nope is not defined'),
    code: 1,
  })
})

test('without --allow-exec nothing reaches outside, and the error says what to do', async () => {
  const calls = '(exec "touch" "made") (open_url "x:") (fread "a.ll") (fdump "made" 1)'
  const {verse, path} = folderWith({'a.ll': '(log (exec "echo" "hi"))'})
  const [all, refused, allowed] = await Promise.all([
    verse(['lyric', '-c', `(map '(${calls}) (fn (form) (try (eval form))))`]),
    verse(['run', 'a.ll']),
    verse(['run', 'a.ll', '--allow-exec']),
  ])
  expect(all.stdout.match(/verse lyric --allow-exec/g)).toHaveLength(4)
  expect(existsSync(`${path}/made`)).toBe(false)
  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('verse run --allow-exec'),
  })
  expect(allowed).toEqual(fine('(:ok "hi")\n'))
})

test('exec uses no shell, and a failure has its cause', async () => {
  const {verse, program} = folderWith()
  program('fail', 'echo "It broke" >&2; exit 3')
  const input = `(dbg (exec "printf" "%s|" "a b" "$HOME; *"))
(dbg (try (exec "fail")))
(dbg (try (exec "ls -l")))
(dbg (try (exec "yes")))
(dbg (try (exec "echo" "\\u{0}")))`
  const {stdout} = await verse(['lyric', '-', '--allow-exec'], {input})
  expect(stdout.trim().split('\n')).toEqual([
    '(:ok "a b|$HOME; *|")',
    '<error "fail failed with status 3: It broke">',
    expect.stringMatching(/no such program\. Give each argument/),
    expect.stringMatching(/more than 10 MB/),
    expect.stringMatching(/no program can be given/),
  ])
})

test('a program blocks only its process, and ends with that or the runtime, as do its children', async () => {
  const {start, program, read, path} = folderWith()
  program('linger', `trap '' TERM; sleep 600 & echo $! > new$1; mv new$1 $1; wait`)
  const code = `(def first (spawn (fn () (exec "linger" "a")))) (spawn (fn () (exec "linger" "b")))
    (prompt) (kill first)`
  const {child, ended} = start(['lyric', '--allow-exec', '-c', code])
  await expect.poll(() => readdirSync(path)).toEqual(expect.arrayContaining(['a', 'b']))
  child.stdin.write('\n')
  await expect.poll(() => isRunning(read('a'))).toBe(false)
  expect(isRunning(read('b'))).toBe(true)
  child.kill('SIGTERM')
  expect((await ended).code).toBe(143)
  await expect.poll(() => isRunning(read('b'))).toBe(false)
})

test('open_url hands over URLs only, and fdump writes what fread reads', async () => {
  const {verse, program, read} = folderWith({'bad.ll': '\n(1'})
  for (const name of ['xdg-open', 'open']) program(name, 'echo "$@" >> opened')
  const input = `(dbg (open_url "https://example.com/a b"))
(dbg (try (open_url "bad.ll")))
(fdump "a.ll" '(:name "é\\n"))
(dbg (fread "a.ll"))
(dbg (try (fdump "a.ll" (fiber (fn () 1)))))
(dbg (try (fread "bad.ll")))
(dbg (try (fread "/dev/null")))`
  const {stdout} = await verse(['lyric', '-', '--allow-exec'], {input})
  expect(stdout.trim().split('\n')).toEqual([
    '(:ok "")',
    expect.stringMatching(/needs a URL/),
    '(:name "é\\n")',
    expect.stringMatching(/^<error .*fdump/),
    expect.stringMatching(/Cannot read bad\.ll\. The bracket at line 2, column 1/),
    expect.stringMatching(/not a plain file/),
  ])
  expect([read('opened'), read('a.ll')]).toEqual([
    'https://example.com/a%20b\n',
    '(:name "é\\n")\n',
  ])
})

test.for(['its own runtime', 'the daemon'])(
  'the REPL completes, recalls, asks and is interrupted, in %s',
  async (place) => {
    const {onTerminal, start, read} = folderWith()
    if (place === 'the daemon') {
      const daemon = start(['daemon'])
      await expect.poll(() => daemon.stdout).toContain('listening')
    }
    const {type, screen, ended} = onTerminal(['lyric'])
    for (const [keys, ending] of [
      ['', 'vrs>'],
      ['(def answer (* 6\r7))\r(list answ\t)\r', '... 7))\n42\nvrs> (list answer)\n(42)\nvrs>'],
      ['(log "spinning") (loop)\r', '\nspinning'],
      ['\x03', 'stopped before it gave a value.\nvrs>'],
      ['(select (list answer :b) "Pick:")\r', '\n1. 42\n2. :b\nPick:'],
      ['7\r1\r', 'only one option has: 1\n42\nvrs>'],
      ['(spawn (fn () (sleep 1 :ms) (log (prompt "Name?"))))\r', '\nName?'],
      ['Ada\r', 'Name? Ada\nAda\nvrs>'],
      ['(prompt "Sure?")\r', '\nSure?'],
      ['\x03', 'stopped before it gave a value.\nvrs>'],
      ['\x1b[A', 'vrs> (prompt "Sure?")'],
    ]) {
      type(keys)
      await expect.poll(() => screen().slice(-ending.length)).toBe(ending)
    }
    type('\x15\x04')
    expect(await ended).toEqual({code: 0, isAsItWas: true})
    expect(JSON.parse(read('.state/verse/lyric-history.json')).entries[0]).toBe(
      '(def answer (* 6\n7))',
    )
  },
)
