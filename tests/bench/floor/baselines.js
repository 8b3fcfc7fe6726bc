// What Verse is measured beside, in a worker as Verse's own programs are. Each returns milliseconds.
import {transform} from '@babel/standalone'
import {applyMiddleware, legacy_createStore as createStore} from 'redux'
import createSagaMiddleware from 'redux-saga'
import {put} from 'redux-saga/effects'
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
    const context = {trace: new Trace(), ambient, definition() {}, latest: (fn) => fn}
    const builtins = [...Object.values(library).flat(), simulateIn(context)]
    for (const {name, value} of builtins) globalThis[name] = value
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
