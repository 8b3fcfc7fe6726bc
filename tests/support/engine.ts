// Verse programs in; verdicts, lines and logs out. This is the real compiler and engine, with no browser.
import {Compiler} from '../../src/compiler/compiler'
import {needsLyric} from '../../src/compiler/lyric-files'
import {Prober} from '../../src/compiler/prober'
import {compileEntry} from '../../src/compiler/repl-entry'
import {Checker} from '../../src/engine/checker'
import {Play} from '../../src/engine/play/play'
import {Playback} from '../../src/engine/play/playback'
import {brokenReport, Tally} from '../../src/engine/report'
import {installLyric} from '../../src/engine/lyric'
import lyricScript from '../../src/lyric/index?script'
import {keyDown} from '../../src/runtime/events'
import {seededRandom} from '../../src/runtime/random'

export const NOON = Date.UTC(2030, 0, 1, 12)

function filesOf(source) {
  const texts = typeof source === 'string' ? {'main.js': source} : source
  return Object.entries(texts).map(([name, text]) => ({name, text}))
}

function compileWith(compiler, source) {
  const files = filesOf(source)
  return compiler.compile(files, needsLyric(files) ? lyricScript : undefined)
}

/** Checks one text after another, as the page does while someone types. */
export function typist({savedState, inspects = false, ...host} = {}) {
  const compiler = new Compiler()
  const prober = new Prober()
  const tally = new Tally()
  let events
  const checker = new Checker({
    clock: {origin: NOON, now: () => 0},
    random: seededRandom(5),
    now: () => performance.now(),
    isSuperseded: () => false,
    nextTurn: () => new Promise((resolve) => setImmediate(resolve, true)),
    rest: async () => true,
    emit: (event) => {
      events.push(event)
      tally.add(event)
    },
    ...host,
  })
  checker.setSavedState(savedState)

  return async (source, stuck?) => {
    events = []
    const {build, problem, explain} = compileWith(compiler, source)
    if (problem) return {...brokenReport(explain?.() ?? problem), events}
    await checker.check(build, stuck)
    if (inspects)
      await checker.inspect(await prober.probe(build, filesOf(source), async () => true))
    const [preview, insight] = ['preview', 'insight'].map((kind) =>
      events.find(({type}) => type === kind),
    )
    return {...tally.report, preview, insight: insight?.files, events}
  }
}

/** The report on a program, with its `preview`. A program of several files is an object of texts. */
export function check(source, options?) {
  return typist(options)(source)
}

/** What `displayText` shows for an expression, or the message of its error. */
export async function show(expression, definitions = '') {
  const {preview, problem} = await check(
    `define({displayText() { return ${expression} }, ${definitions}})`,
  )
  return (problem ?? preview.problem)?.message ?? preview.lines.join('\n')
}

/** The problem of a test with this body, or `undefined` if it passes. The body starts on line 1. */
export async function failureOf(body, definitions = '') {
  const report = await check(`define({'test it'() { ${body} },\n${definitions}})`)
  if (report.problem) throw new Error(`The program does not load: ${report.problem.message}`)
  return report.results[0]?.problem
}

/** RUN, with a clock that moves only in `pass`, and by `tick` milliseconds at each look. */
export function run(
  source,
  savedState?,
  {tick = 0, seed = 5, test, isIdle, neverRests, takesRequests} = {},
) {
  const compiler = new Compiler()
  const compile = (text) => {
    const {build, problem} = compileWith(compiler, text)
    if (problem) throw new Error(`The program does not compile: ${problem.message}`)
    return build
  }
  let time = 0
  let alarm
  const results = []
  let isDrawDue = false

  const game = {
    log: [],
    frame: undefined,
    savedState,
    unsaveable: undefined,
    stateEvents: 0,
    tones: [],
    press: (...keys) => act(() => keys.forEach((key) => play.receive(keyDown(key)))),
    send: (event) => act(() => play.receive(event)),
    enter: (text) => act(() => play.receive({eventType: 'line', text})),
    command: (type, at?) => act(() => play.command({type, at})),
    /** Gives an object that gets the result, once there is one. */
    errand(errand) {
      const result = {}
      act(() => play.beginErrand(results.push(result) - 1, errand))
      return result
    },
    evaluate(source, shell = 1) {
      const {entry, problem} = compileEntry(source)
      return entry ? game.errand({type: 'evaluate', shell, entry}) : {problem}
    },
    lyric(text, shell = 1, more = {}) {
      installLyric(lyricScript)
      return game.errand({type: 'evaluate', shell, entry: {lyric: text, ...more}})
    },
    /** With `takesRequests`: each is `{id, request}`. */
    requests: [],
    /** The ids of those that no process waits for any more. */
    dropped: [],
    reply: (id, answer) => act(() => play.answerRequest(id, answer)),
    ask: (type, fields?) => play.answer({type, toggled: [], ...fields}),
    /** Lets a replay that takes several slices come to its end. */
    settle() {
      while (alarm.time === 0) act(alarm.wake)
      return game
    },
    /** Like `pass`, for a run with `neverRests` and a `tick`. */
    spin(seconds) {
      for (const end = time + seconds * 1000; time < end && alarm.time === 0;) act(alarm.wake)
      return game
    },
    stop: () => act(() => play.stop()).pass(0),
    edit: (text) => act(() => play.edit(compile(text))),
    /** Every alarm rings `lateness` milliseconds late, as real timers do. */
    pass(seconds, lateness = 0) {
      const end = time + seconds * 1000
      while (alarm.time + lateness <= end) {
        time = Math.max(time, alarm.time + lateness)
        act(alarm.wake)
      }
      time = Math.max(time, end)
      return game
    },
  }

  const host = {
    clock: {origin: NOON, now: () => (time += tick)},
    random: seededRandom(seed),
    setAlarm: (at, wake) => (alarm = {time: at, wake}),
    emit(event) {
      isDrawDue ||= event.type === 'frame' || event.type === 'log'
      if (event.type.startsWith('state')) game.stateEvents++
      if (event.type === 'errand done')
        Object.assign(results[event.id], {isDone: true}, event.result)
      if (event.type === 'request') game.requests.push(event)
      if (event.type === 'request dropped') game.dropped.push(event.id)
      if (event.type === 'tones') game.tones.push(event.tones)
      if (event.type === 'frame') game.frame = event.frame
      if (event.type === 'log') game.log = [...(event.isFresh ? [] : game.log), ...event.lines]
      if (event.type === 'state')
        game.savedState = (event.isAppended ? game.savedState : '') + event.text
      if (event.type === 'state unsaveable') game.unsaveable = event.reason
    },
  }
  const play = test
    ? new Playback(compile(source), savedState, host, test)
    : new Play(compile(source), savedState, host, {records: !takesRequests, isIdle, takesRequests})

  function act(action) {
    action()
    while (isDrawDue) {
      isDrawDue = false
      play.shown?.()
      if (neverRests) break
    }
    return game
  }

  return act(() => play.start())
}

/** A test, opened on the timeline. */
export const playback = (source, test) => run(source, undefined, {test})
