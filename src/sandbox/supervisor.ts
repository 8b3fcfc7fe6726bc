// A trusted worker. It compiles each edit, has a sandbox check it, and tells the page the outcome.
import {Compiler} from '../compiler/compiler'
import {Prober} from '../compiler/prober'
import {compileEntry} from '../compiler/repl-entry'
import type {CheckEvent} from '../engine/check-events'
import {Tally} from '../engine/report'
import type {Problem} from '../runtime/problem'
import {Afterthought} from './afterthought'
import {BuildPatcher} from './build-patch'
import {lyricScriptFor} from './lyric-script'
import type {FromSupervisor, ToSupervisor} from './messages'
import {nextTask} from './next-task'
import {Watchdog, type Job} from './watchdog'

/** After the first failure of a check, further ones reach the page in batches. */
const BATCH_MILLISECONDS = 100
/** In a longer text, explaining a syntax error would hold up the verdict. */
const QUICK_CHARACTERS = 30_000

const NO_LYRIC = {
  message: 'Lyric, which .ll files need, could not be fetched.',
  hint: 'Your code is not affected. Check the connection, and reload the page.',
}

const compiler = new Compiler()
const prober = new Prober()
const afterthought = new Afterthought()
const tally = new Tally()
const patcher = new BuildPatcher()
const watchdog = new Watchdog(onEvent, () => send({type: 'replace sandbox'}))

let latest: Extract<ToSupervisor, {type: 'edit'}> | undefined
let isShownFailed = false
let batch: ReturnType<typeof setTimeout> | undefined

onmessage = async ({data}: MessageEvent<ToSupervisor>) => {
  if (data.type === 'sandbox') return watchdog.attach(data.ports)
  if (data.type === 'saved state') return watchdog.setSavedState(data.text)
  if (data.type === 'entry') return send({type: 'entry', compilation: compileEntry(data.source)})

  latest = data
  afterthought.cancel()
  const lyricScript = await lyricScriptFor(data.files).catch(() => null)
  // Of the edits that queued up during a long compile, only the last matters.
  await nextTask()
  if (latest !== data) return
  if (lyricScript === null) return reportBroken(data.edit, NO_LYRIC, true)
  const compilation = compiler.compile(data.files, lyricScript)
  if ('build' in compilation) return watchdog.check({edit: data.edit, build: compilation.build})

  const {problem, explain} = compilation
  const conclude = () => reportBroken(data.edit, explain?.() ?? problem, true)
  if (data.files.every(({text}) => text.length < QUICK_CHARACTERS)) return conclude()
  reportBroken(data.edit, problem, false)
  await afterthought.start(conclude)
}

function reportBroken(edit: number, problem: Problem, isFinal: boolean): void {
  tally.add({type: 'broken', problem})
  report(edit, isFinal)
}

async function inspect({edit, build}: Job): Promise<void> {
  if (edit !== latest?.edit) return
  const {files} = latest
  await afterthought.start(async (mayGoOn) => {
    const probed = await prober.probe(build, files, mayGoOn)
    if (probed) watchdog.inspect({edit, build: probed})
  })
}

function onEvent(event: CheckEvent, {edit, build}: Job): void {
  // Even when the text has since been broken, this is the last one that loaded and should run.
  if (event.type === 'loaded') {
    const {hasRun, hasDisplay} = event
    send({type: 'loaded', edit, patch: patcher.patchFor(build), hasRun, hasDisplay})
  }
  if (event.type === 'preview') send({type: 'preview', preview: event})
  if (event.type === 'insight') send({type: 'insight', edit, files: event.files})

  tally.add(event)
  if (event.type === 'finished' && tally.isLoaded) void inspect({edit, build})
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
