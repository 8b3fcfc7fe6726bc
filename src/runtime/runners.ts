import type {Effect, Payloads} from './effects'
import {animationFrame, FRAME_MILLISECONDS} from './events'
import type {Process} from './process'
import {processRunners} from './processes/runners'
import {askHost} from './requests'
import {typeInto} from './typing'
import type {Prompt, Wait} from './wait'

const KEYS = ['keyDown']

type Runners = {[Type in keyof Payloads]: (payload: Payloads[Type], process: Process) => void}

const runners: Runners = {
  ...processRunners,

  log(message, {world}) {
    world.log(message)
  },

  wait(seconds, process) {
    if (seconds > 0)
      process.waiting = {kind: 'time', until: process.scheduler.startOfWait + seconds * 1000}
  },

  waitForChar(seconds, process) {
    process.waiting = {
      kind: 'key',
      until: seconds === undefined ? undefined : process.scheduler.startOfWait + seconds * 1000,
      events: KEYS,
      onEvent: (event) => ('key' in event ? {value: event.key} : undefined),
    }
  },

  waitForInput(label, process) {
    process.scheduler.stage.lineUp(process)
    const prompt: Prompt = {label, typed: ''}
    process.waiting = {
      kind: 'line',
      prompt,
      events: ['keyDown', 'line'],
      onEvent(event) {
        if (event.eventType === 'line') return {value: event.text}
        if (event.eventType !== 'keyDown') return undefined
        if (event.key === 'Enter') return {value: prompt.typed}
        prompt.typed = typeInto(prompt.typed, event.key)
        return undefined
      },
    }
  },

  waitForEvent(events, process) {
    process.waiting = events.includes('animationFrame')
      ? {...nextFrame(process, animationFrame), events}
      : {kind: 'input', events}
  },

  waitForFrame(_, process) {
    const {controls} = process.scheduler.stage
    controls.isWatched = controls.isListening = true
    process.waiting = {
      ...nextFrame(process, (frames) => controls.read(frames)),
      events: ['animationFrame'],
      onEvent: (event) =>
        'elapsedFrames' in event ? {value: controls.read(event.elapsedFrames)} : undefined,
    }
  },

  tone(tone, {world}) {
    world.sound?.(tone)
  },

  form(start, process) {
    const {stage} = process.scheduler
    stage.lineUp(process)
    process.call(start(++stage.forms))
  },

  choose(start, process) {
    process.scheduler.stage.lineUp(process)
    process.call(start())
  },

  ask(wait, process) {
    process.waiting = wait
  },

  retry(routine, process) {
    process.exit({to: process.begin(routine), wholeStack: false})
  },

  jump(routine, process) {
    process.exit({to: process.begin(routine), wholeStack: true})
  },

  startDisplay(view, process) {
    process.scheduler.stage.show(process, view)
  },

  output(message, process) {
    process.scheduler.stage.lineUp(process)
    process.waiting = {
      kind: 'space',
      view: () => message,
      events: KEYS,
      onEvent: (event) =>
        event.eventType === 'keyDown' && event.key === ' ' ? {value: undefined} : undefined,
    }
  },

  getState(_, process) {
    process.resume(process.world.store.read())
  },

  perform(action, process) {
    process.resume(process.world.store.perform(action))
  },

  pause(_, {scheduler}) {
    scheduler.longTurns++
  },

  ownProcess(_, process) {
    process.resume(process)
  },

  request: askHost,
}

export function carryOut<Type extends keyof Payloads>(
  {type, payload}: Effect<Type>,
  process: Process,
): void {
  // Looking a runner up by name takes a fifth of the time of these, which programs yield by the million.
  if (type === 'send') runners.send(payload as Payloads['send'], process)
  else if (type === 'recv') runners.recv(payload as Payloads['recv'], process)
  else if (type === 'perform') runners.perform(payload, process)
  else runners[type](payload, process)
}

function nextFrame(process: Process, result: (elapsedFrames: number) => unknown): Wait {
  // A frame that was already due when a key got in ahead of it is still owed.
  const {overtakenDeadline: owed} = process
  const lastFrame = owed === undefined ? frameAt(process.scheduler.startOfWait) : frameAt(owed) - 1
  return {
    kind: 'event',
    until: (lastFrame + 1) * FRAME_MILLISECONDS,
    onTime() {
      // Frames that were missed are counted in this one, not delivered in a burst.
      const frame = frameAt(process.world.clock.now())
      process.scheduler.lastDeadline = frame * FRAME_MILLISECONDS
      return result(frame - lastFrame)
    },
  }
}

function frameAt(time: number): number {
  // The margin keeps a time that is exactly on a frame from rounding into the one before.
  return Math.floor(time / FRAME_MILLISECONDS + 1e-4)
}
