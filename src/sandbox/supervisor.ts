// A trusted worker. It compiles each edit, has a sandbox check it, and tells the page the outcome.
import {Compiler} from '../compiler/compiler'
import type {CheckEvent} from '../engine/check-events'
import {Tally} from '../engine/report'
import {BuildPatcher} from './build-patch'
import type {FromSupervisor, ToSupervisor} from './messages'
import {nextTask} from './next-task'
import {Watchdog, type Job} from './watchdog'

/** After the first failure of a check, further ones reach the page in batches. */
const BATCH_MILLISECONDS = 100

const compiler = new Compiler()
const tally = new Tally()
const patcher = new BuildPatcher()
const watchdog = new Watchdog(onEvent, () => send({type: 'replace sandbox'}))

let latest: Extract<ToSupervisor, {type: 'edit'}> | undefined
let isShownFailed = false
let batch: ReturnType<typeof setTimeout> | undefined

onmessage = async ({data}: MessageEvent<ToSupervisor>) => {
  if (data.type === 'sandbox') return watchdog.attach(data.ports)
  if (data.type === 'saved state') return watchdog.setSavedState(data.text)

  latest = data
  // Of the edits that queued up during a long compile, only the last matters.
  await nextTask()
  if (latest !== data) return
  const compilation = compiler.compile(data.files)
  if ('build' in compilation) return watchdog.check({edit: data.edit, build: compilation.build})
  tally.add({type: 'broken', problem: compilation.problem})
  report(data.edit, true)
}

function onEvent(event: CheckEvent, {edit, build}: Job): void {
  // Even when the text has since been broken, this is the last one that loaded and should run.
  if (event.type === 'loaded') {
    const {hasRun, hasDisplay} = event
    send({type: 'loaded', edit, patch: patcher.patchFor(build), hasRun, hasDisplay})
  }
  if (event.type === 'preview') send({type: 'preview', preview: event})

  tally.add(event)
  if (event.type === 'early verdict' || event.type === 'finished') {
    report(edit, event.type === 'finished')
  } else if (event.type === 'result' && event.problem) {
    if (!isShownFailed) report(edit, false)
    else batch ??= setTimeout(() => report(edit, false), BATCH_MILLISECONDS)
  }
}

function report(edit: number, isFinal: boolean): void {
  clearTimeout(batch)
  batch = undefined
  if (edit !== latest?.edit) return
  const {report: current} = tally
  isShownFailed = current.verdict === 'failed'
  send({type: 'report', edit, report: current, isFinal})
}

function send(message: FromSupervisor): void {
  postMessage(message)
}
