import type {Build} from '../../compiler/build'
import type {Frame} from '../../engine/play/events'
import type {Problem} from '../../runtime/problem'
import {STUCK} from '../../runtime/stuck'
import {HostedRun} from '../../sandbox/hosted-run'
import {Failure} from '../failure'
import {reachOutside} from '../outside/outside'
import {openSandbox} from '../sandbox'
import {SIGNALS} from '../signals'
import type {Stage} from './stage'
import type {StateKeeper} from './state-keeper'

/** Empty for a program that finished. */
export interface Ending {
  crash?: Problem
  signal?: NodeJS.Signals
  failure?: Failure
}

/** Plays a program to its end. By then its state is saved, and the stage is as it was found. */
export async function perform(
  build: Build,
  stage: Stage,
  {keeper, allowExec}: {keeper?: StateKeeper; allowExec?: boolean},
): Promise<Ending> {
  const ending: Ending = {}
  let onEnd: () => void
  const ended = new Promise<void>((resolve) => (onEnd = resolve))
  function end(how: Ending): void {
    // A save may yet fail after the run has ended, but the first failure is the cause.
    Object.assign(ending, {...how, ...ending})
    onEnd()
  }
  const fail = (message: string) => end({failure: new Failure(message)})

  async function conclude({phase, display, problem, script}: Frame): Promise<void> {
    if (phase === 'crashed') return end({crash: problem})
    if (script?.problem) return fail(script.problem)
    if (phase === 'stopped' && keeper?.found) return end({failure: await keeper.misfitIn(run)})
    // Only a program with nothing but `displayText` finishes with a display.
    if (display.length > 0) stage.print(display)
    end({})
  }

  const sandbox = openSandbox('play')
  let isOver = false
  const run = new HostedRun(
    sandbox,
    {refresh: (draw) => stage.refresh(draw), isHidden: () => false},
    {
      onLines: (lines) => stage.print(lines),
      onRequest: (request, signal) =>
        reachOutside(request, signal, {allowExec, command: 'verse run', folder: '.'}),
      onState: (event) => keeper?.take(event),
      onView(view) {
        if (isOver) return
        isOver = view.frame.phase !== 'running' && view.frame.phase !== 'title'
        if (isOver) void conclude(view.frame)
        else if (view.frame.waitingFor === 'message') fail(STUCK)
        // Here nothing could ever call on them.
        else if (view.frame.waitingFor === 'service') end({})
        else stage.show(view)
      },
    },
  )

  const onSignal = (signal: NodeJS.Signals) => end({signal})
  const tidy = () => {
    keeper?.flush()
    stage.close()
  }
  for (const signal of SIGNALS) process.on(signal, onSignal)
  // For a reader that goes away, and for a fault of Verse's own.
  process.on('exit', tidy)
  void sandbox.died.then(fail)
  if (keeper) keeper.onFailure = (failure) => end({failure})

  const options = {...stage.options, showsTitle: true, streamsLog: true, insistsOnState: true}
  run.start(build, keeper?.found?.savedState, {...options, takesRequests: true})
  stage.open(run, (signal) => (signal ? end({signal}) : fail('The input was ended.')))
  await ended

  if (keeper) await run.stop()
  else run.close()
  tidy()
  process.off('exit', tidy)
  for (const signal of SIGNALS) process.off(signal, onSignal)
  return ending
}
