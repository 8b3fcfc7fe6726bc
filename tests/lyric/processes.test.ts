import {describe, expect, test} from 'vitest'
import {repl, textOf, valueOf} from '../support/lyric'

describe('processes', () => {
  test('a child and its parent do not see each other’s changes', () => {
    const text = `
      (def me (self))
      (def colour :red)
      (def tick (let ((n 0)) (fn () (set n (+ n 1)))))
      (defn start (local)
        (def child (spawn (fn () (recv) (send me (list colour local (tick) (tick))) (set colour :green))))
        (set local :changed)
        child)
      (def child (start :first))
      (set colour :blue)
      (tick)
      (send child :go)
      (list (recv) colour (tick))`
    expect(valueOf(text)).toBe('((:red :first 1 2) :blue 2)')
  })

  test('nor do they share a lambda that eval has put into code', () => {
    const text = `
      (def me (self))
      (defn counter () (let ((n 0)) (fn () (set n (+ n 1)))))
      (def tick (eval (list 'fn '() (list (counter)))))
      (def later (let ((own (counter))) (fiber (fn () (eval (list 'begin '(yield) (list own)))))))
      (resume later)
      (spawn (fn () (send me (list (tick) (resume later)))))
      (list (recv) (tick) (resume later))`
    expect(valueOf(text)).toBe('((1 1) 1 1)')
  })

  test('a lambda in a message has the variables that it had when it was sent', () => {
    const text = `
      (def me (self))
      (def child (spawn (fn () (def f (recv)) (recv) (send me (f)))))
      (def secret 1)
      (send child (fn () (set secret (+ secret 10))))
      (set secret 2)
      (send child :go)
      (list (recv) secret)`
    expect(valueOf(text)).toBe('(11 2)')
  })

  test.each(['(twice)', '(eval (read "(twice)"))', '(run (read "(twice)"))'])(
    'a lambda in a message has its own copy of what %s reaches',
    (body) => {
      const text = `
        (def tick (let ((n 0)) (fn () (set n (+ n 1)))))
        (defn twice () (tick) (tick))
        (def run eval)
        (send (self) (fn () ${body}))
        (list (tick) ((recv)) (tick))`
      expect(valueOf(text)).toBe('(1 2 2)')
    },
  )

  test('recv takes the oldest message that fits, and leaves the others in order', () => {
    const text = `(map '((:a 1) (:b 2) (:a 3) (:b 4)) (fn (m) (send (self) m)))
      (list (recv '(:b n)) (ls_msgs))`
    expect(valueOf(text)).toBe('((:b 2) ((:a 1) (:a 3) (:b 4)))')
  })

  test('a process can sleep for a year, again and again', () => {
    const {game} = repl()
    game.lyric('(defn age () (sleep (duration :years 1)) (log "Happy birthday") (age)) (spawn age)')
    expect(game.pass(2.5 * 365 * 86_400).log).toEqual(['Happy birthday', 'Happy birthday'])
  })

  test('an endless loop stalls no other process, timer or entry', () => {
    const {game} = repl('', {tick: 1, neverRests: true})
    game.lyric('(def busy (spawn (fn () (loop)))) (spawn (fn () (sleep 1) (log :woke)))')
    game.spin(1.5)
    const result = game.lyric('(kill busy)')
    game.spin(0.5)
    expect([game.log, textOf(result)]).toEqual([[':woke'], ':ok'])
  })

  test('a crash ends only its process, and is logged', () => {
    const say = repl()
    say('(spawn (fn () (+ 1 nil)))')
    expect(say.game.log[0]).toBe('Process 3 crashed: + needs an integer, but got nil.')
    expect(say('(ps)')).toBe('(<pid 1> <pid 2>)')
  })

  test('prompt and select wait for the player', () => {
    const {game} = repl()
    const result = game.lyric(`(list (prompt "Name?") (select '(:tea (:title "Cocoa" :price 3))))`)
    expect(game.frame.prompt.label).toBe('Name?')
    game.enter('Ada').press('ArrowDown', 'Enter')
    expect(textOf(result)).toBe('("Ada" (:title "Cocoa" :price 3))')
  })
})

describe('services', () => {
  const TALLY = `
    (def entries '())
    (defn add (n)
      (def total (reduce (set entries (push entries n)) 0 +))
      (publish :total total)
      total)
    (defn broken () (error "out of order"))
    (spawn_srv :tally :interface '(add broken))`

  test('one keeps its own state, publishes, and answers another shell', () => {
    const say = repl()
    say(TALLY)
    expect(say('(subscribe :total) (bind_srv :tally)', 2)).toBe('((:add n) (:broken))')
    expect(say('(add 2) (list (add 3) (recv))', 2)).toBe('(5 (:topic_updated :total 2))')
    expect(say('entries')).toBe('()')
  })

  test('its error reaches the caller, and it lives on', () => {
    const say = repl()
    say(`${TALLY} (bind_srv :tally)`)
    expect(say('(list (try (broken)) (err? (try (add))) (add 1))')).toBe(
      '(<error "out of order"> true 1)',
    )
  })

  test('it outlives the shell that started it, and gives way when it is started again', () => {
    const say = repl()
    say(`${TALLY} (bind_srv :tally) (add 5)`)
    say.game.errand({type: 'close', shell: 1})
    expect(say('(bind_srv :tally) (add 1)', 2)).toBe('6')
    say(TALLY, 3)
    expect(say('(add 1)', 2)).toBe('1')
  })

  test('one that would offer its own stubs is refused, and the old one goes on', () => {
    const say = repl()
    say(`${TALLY} (bind_srv :tally) (add 5)`)
    expect(say("(spawn_srv :tally :interface '(add))")).toContain('bind_srv has replaced it')
    expect(say('(add 1)')).toBe('6')
  })

  test('a name that is taken needs :overwrite', () => {
    const say = repl()
    say('(register :desk)')
    expect(say('(register :desk)', 2)).toContain('is taken by process 2')
    expect(
      say("(defn ring (n) n) (register :desk :interface '(ring) :overwrite) (ls_srv)", 2),
    ).toBe('((:name :desk :pid <pid 3> :interface ((:ring n))))')
  })

  test('a loop of one’s own can answer a call, which fails if that ends first', () => {
    const text = `(def p (spawn (fn () (def (r from n) (recv)) (send from (list r (* n 2))) (recv))))
      (list (call p 4) (err? (try (call p 5))))`
    expect(valueOf(text)).toBe('(8 true)')
  })

  test('binding one that nobody starts is an error', () => {
    expect(valueOf('(bind_srv :ghost)')).toBe('error: There is no service named "ghost".')
  })
})

describe('outside the runtime', () => {
  test.each(['(exec "ls")', '(open_url "https://example.com")', '(fread "a")', '(fdump "a" 1)'])(
    '%s says why it cannot be done where no host takes requests',
    (text) => expect(valueOf(text)).toContain('reaches outside the runtime'),
  )

  test('exec blocks only its own process, until the host answers', () => {
    const say = repl('', {takesRequests: true})
    const result = say.game.lyric('(list (exec "echo" "a b" "; c") (try (exec "false")))')
    expect(say.game.requests[0].request).toMatchObject({
      type: 'exec',
      program: 'echo',
      args: ['a b', '; c'],
    })
    expect(say('(+ 1 1)', 2)).toBe('2')
    say.game.reply(1, {text: 'said\n'}).reply(2, {error: 'It failed.'})
    expect(textOf(result)).toBe('((:ok "said") <error "It failed.">)')
    expect(say.game.dropped).toEqual([])
  })

  test('the host is told when a process that waits for it is killed or interrupted', () => {
    const say = repl('', {takesRequests: true})
    say('(def child (spawn (fn () (exec "a")))) (exec "b")')
    say('(kill child)')
    expect(say.game.dropped.toSorted()).toEqual([1, 2])
  })

  test('a process prints ahead of its terminal, but only so far', () => {
    const {game} = repl('', {takesRequests: true})
    game.lyric('(loop (log "x"))', 1, {hasTerminal: true})
    const ahead = game.requests.length
    expect(ahead).toBeGreaterThan(100)
    game.reply(1, {text: ''})
    expect(game.requests).toHaveLength(ahead)
    game.reply(ahead, {text: ''})
    expect(game.requests).toHaveLength(2 * ahead)
  })

  test('a crash goes to the terminal that its process was started from', () => {
    const {game} = repl('', {takesRequests: true})
    game.lyric('(spawn (fn () (error "Oh")))', 7, {hasTerminal: true})
    expect([game.requests[0].request, game.log]).toEqual([
      {type: 'crash', shell: 7, text: expect.stringMatching(/^Process 3 crashed.*: Oh$/)},
      [],
    ])
  })
})
