// A recording as calls on a simulator.
import type {ReplEntry} from '../../compiler/build'
import type {Simulation} from '../../library/simulation'
import {charactersOf} from '../../runtime/characters'
import {
  animationFrame,
  FRAME_MILLISECONDS,
  keyDown,
  NAMED_KEYS,
  type InputEvent,
} from '../../runtime/events'
import {aimed} from '../play/aim'
import type {Errand} from '../play/errands'
import type {Step} from '../play/recording'
import type {Program} from '../program'

export type Call =
  | {method: 'type'; text: string}
  | {method: 'wait'; seconds: number}
  | {method: 'receive'; event: InputEvent}
  | {method: 'evaluate'; entry: ReplEntry}
  | {method: 'evaluateLyric'; text: string}
  | {method: 'launch'; title: string; nth: number}

export function makeCall(simulation: Simulation, program: Program, call: Call): void {
  if (call.method === 'type') simulation.type(call.text)
  else if (call.method === 'wait') simulation.wait(call.seconds)
  else if (call.method === 'evaluate') simulation.evaluate(program.routineOf(call.entry))
  else if (call.method === 'evaluateLyric') simulation.evaluateLyric(call.text)
  else if (call.method === 'launch') simulation.launch(call.title, call.nth)
  else simulation.receive(call.event)
}

/**
 * Takes `simulation` through the same keys and timers in the same order, and notes how. Its timers
 * are never late, so it is asked when they are due. If it crashes, the calls end with the one that did it.
 * @param isExact Whether to keep the frames that were missed and the pauses between keys.
 */
export function scriptOf(
  steps: Step[],
  simulation: Simulation,
  program: Program,
  isExact: boolean,
): Call[] {
  const calls: Call[] = []
  const startTime = steps[0]!.time
  /** `.type` lets each key go at once, which would not be what happened. */
  const holdsKeys = steps.some(
    ({event, wasAwaited}) => event?.eventType === 'keyUp' || (event && !wasAwaited),
  )
  /** The simulation's time at the end of the last call. */
  let written = 0

  function add(call: Call): void {
    writeTime()
    const last = calls.at(-1)
    if (call.method === 'type' && last?.method === 'type' && areApart(last.text, call.text))
      last.text += call.text
    else if (isExact || !last || !isOutdoneBy(last, call)) calls.push(call)
    else calls[calls.length - 1] = call
    try {
      makeCall(simulation, program, call)
    } finally {
      written = simulation.time
    }
  }

  /** Rounds up to a whole millisecond, unless another timer is due by then. */
  function writeTime(): void {
    const exact = simulation.time - written
    if (exact < 1e-6) return
    const rounded = Math.ceil(exact - 1e-5)
    const fits = written + rounded + 1e-3 < simulation.scheduler.nextDeadline
    calls.push({method: 'wait', seconds: (fits ? rounded : exact) / 1000})
    if (fits) simulation.wait((rounded - exact) / 1000)
    written = simulation.time
  }

  function wake({time, deadline = time}: Step): void {
    const {scheduler} = simulation
    const isFrame = scheduler.nextTimer?.kind === 'event'
    const frames = isFrame ? 1 + Math.floor((time - deadline) / FRAME_MILLISECONDS + 1e-4) : 1
    if (isExact && frames > 1) return add({method: 'receive', event: animationFrame(frames)})
    for (let left = frames; left > 0 && scheduler.nextDeadline < Infinity; left--) {
      simulation.wait(Math.max(1e-9, (scheduler.nextDeadline - simulation.time) / 1000))
    }
  }

  function catchUpWith({time}: Step): void {
    const until = Math.min(time - startTime, simulation.scheduler.nextDeadline - 2)
    if (isExact) simulation.wait((until - simulation.time) / 1000)
  }

  /** A slip in the REPL would fail the test, so it is left out. */
  function runErrand(step: Step, errand: Errand): void {
    catchUpWith(step)
    if (step.hasFailed) return
    if (errand.type === 'evaluate') {
      const {entry} = errand
      add(
        'lyric' in entry
          ? {method: 'evaluateLyric', text: entry.lyric}
          : {method: 'evaluate', entry},
      )
    }
    if (errand.type === 'launch') add({method: 'launch', title: errand.title, nth: errand.nth})
  }

  function input(step: Step): void {
    const event = aimed(step, simulation.scheduler.waiting)
    catchUpWith(step)
    if (!event || !simulation.scheduler.wants(event)) return
    if (event.eventType === 'keyDown' && !holdsKeys) return add(callFor(event.key))
    if (event.eventType !== 'line') return add({method: 'receive', event})
    // The field started with the keys that were typed ahead, and they may have been edited since.
    const typed = () => simulation.scheduler.waiting?.prompt?.typed ?? ''
    while (!event.text.startsWith(typed())) add(callFor('Backspace'))
    add({method: 'type', text: `${event.text.slice(typed().length)}\n`})
  }

  try {
    for (const step of steps.slice(1)) {
      if (step.event) input(step)
      else if (step.errand) runErrand(step, step.errand)
      else wake(step)
    }
  } catch {
    // Whoever runs the script meets the crash again.
  }
  writeTime()
  return calls
}

function callFor(key: string): Call {
  if (key === 'Enter') return {method: 'type', text: '\n'}
  return NAMED_KEYS.includes(key)
    ? {method: 'receive', event: keyDown(key)}
    : {method: 'type', text: key}
}

/** Each key in a field is an event, and only the last is worth reading. */
function isOutdoneBy(earlier: Call, later: Call): boolean {
  const fieldOf = (call: Call) =>
    call.method === 'receive' && call.event.eventType === 'formFieldChange'
      ? call.event.label
      : undefined
  return fieldOf(earlier) !== undefined && fieldOf(earlier) === fieldOf(later)
}

/** A letter and an accent that were two keys would be typed as one. */
function areApart(before: string, after: string): boolean {
  const [end, start] = [before.slice(-16), after.slice(0, 16)]
  return charactersOf(end + start).length === charactersOf(end).length + charactersOf(start).length
}
