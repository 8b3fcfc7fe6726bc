// What Verse is measured beside, in a worker as Verse's own programs are. Each returns milliseconds.
import {transform} from '@babel/standalone'
import {applyMiddleware, legacy_createStore as createStore} from 'redux'
import createSagaMiddleware, {channel, runSaga} from 'redux-saga'
import {put, spawn, take} from 'redux-saga/effects'
import {Compiler} from '../../../src/compiler/compiler'
import {Play} from '../../../src/engine/play/play'
import {library} from '../../../src/library'
import {simulateIn} from '../../../src/library/simulate'
import {keyDown} from '../../../src/runtime/events'
import {Trace} from '../../../src/runtime/trace'

const evaluate = (code) => new Function(`return ${code}`)()

function timed(action) {
  const start = performance.now()
  action()
  return performance.now() - start
}

const baselines = {
  /** Babel with no plugins, then the text as plain JavaScript with Verse's library as globals. */
  wholeFile(text) {
    const ambient = {clock: {origin: 0, now: () => 0}, random: Math.random}
    const context = {
      trace: new Trace(),
      ambient,
      definition() {},
      latest: (fn) => fn,
      afterLyric: (routine) => routine,
    }
    const builtins = [...Object.values(library).flat(), simulateIn(context)]
    // A worker's own `self` cannot be assigned to.
    for (const {name, value} of builtins)
      Object.defineProperty(globalThis, name, {value, writable: true})
    return timed(() => {
      const definitions = {}
      new Function('define', transform(text, {}).code)((more) => Object.assign(definitions, more))
      Object.assign(globalThis, definitions)
      for (const name in definitions) if (name.startsWith('test ')) definitions[name]()
    })
  },

  saga({reducer, start, count}) {
    const sagas = createSagaMiddleware()
    createStore(evaluate(reducer), start, applyMiddleware(sagas))
    return timed(() =>
      sagas.run(function* () {
        for (let n = 0; n < count; n++) yield put({type: 'add', n})
      }),
    )
  },

  /** The ring of processes.mjs, and the same figures. A task's mailbox is a channel. */
  sagaRing({size, laps}) {
    function* member(mailbox, next) {
      for (;;) yield put(next, (yield take(mailbox)) + 1)
    }
    return runSaga({}, function* () {
      const start = performance.now()
      const own = channel()
      let first = own
      for (let n = 1; n < size; n++) {
        const mailbox = channel()
        yield spawn(member, mailbox, first)
        first = mailbox
      }
      const spawned = performance.now()
      let hops = 0
      for (let lap = 0; lap < laps; lap++) {
        yield put(first, hops + 1)
        hops = yield take(own)
      }
      return {spawning: spawned - start, passing: performance.now() - spawned, hops}
    }).result()
  },

  /** Verse's own run, given keys as fast as it takes them. Each one gets a frame. */
  play({text, keys, records}) {
    const {build} = new Compiler().compile([{name: 'main.js', text}])
    const clock = {origin: performance.timeOrigin, now: () => performance.now()}
    const play = new Play(
      build,
      undefined,
      {clock, random: Math.random, setAlarm() {}, emit() {}},
      {records},
    )
    play.start()
    return timed(() => {
      for (let n = 0; n < keys; n++) {
        play.shown()
        play.receive(keyDown('a'))
      }
    })
  },

  /** `code` is a function body, and what it returns. */
  plain: (code) => new Function(`'use strict'; ${code}`)(),
}

onmessage = ({data: [name, input]}) => postMessage(baselines[name](input))
