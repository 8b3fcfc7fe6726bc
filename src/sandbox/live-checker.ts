import type {Build, SourceFile} from '../compiler/build'
import type {EntryCompilation} from '../compiler/repl-entry'
import type {Preview} from '../engine/check-events'
import type {FileInsight} from '../engine/insight'
import {brokenReport, type Report} from '../engine/report'
import {BuildPatcher} from './build-patch'
import type {FromSupervisor, ToSupervisor} from './messages'
import {openSandbox, type Sandbox} from './sandbox'

/** A text that has loaded in the sandbox, and so is fit to run. */
export interface Loaded {
  build: Build
  hasRun: boolean
  hasDisplay: boolean
}

export interface CheckListener {
  /** `isCurrent` is false if the text has been edited since. */
  onLoaded(loaded: Loaded, isCurrent: boolean): void
  onPreview(preview: Preview): void
  /** Always about the current text. `isFinal` once every test has run on it. */
  onReport(report: Report, isFinal: boolean): void
  /** Always about the current text, and some time after its final report. */
  onInsight(files: FileInsight[]): void
}

const NO_COMPILER = {
  message: 'The compiler could not be loaded.',
  hint: 'Your code is not affected. Check the connection; the next edit tries again.',
}

/** The page's end of the path of a keystroke. */
export class LiveChecker {
  private supervisor?: Worker
  private sandbox?: Sandbox
  private patcher = new BuildPatcher()
  private savedState?: string
  private edit = 0
  private readonly compiling: ((compilation: EntryCompilation) => void)[] = []

  constructor(private readonly listener: CheckListener) {}

  /** @param savedState The state that the program's type is held against. */
  check(files: SourceFile[], savedState: string | undefined): void {
    if (!this.supervisor) this.start()
    if (savedState !== this.savedState) this.send({type: 'saved state', text: savedState})
    this.savedState = savedState
    this.send({type: 'edit', edit: ++this.edit, files})
  }

  /** For the REPL. The compiler is too large to load twice. */
  compileEntry(source: string): Promise<EntryCompilation> {
    if (!this.supervisor) this.start()
    this.send({type: 'entry', source})
    return new Promise((resolve) => this.compiling.push(resolve))
  }

  close(): void {
    for (const resolve of this.compiling.splice(0))
      resolve({problem: NO_COMPILER, isUnfinished: false})
    this.supervisor?.terminate()
    this.sandbox?.close()
    this.supervisor = this.sandbox = this.savedState = undefined
  }

  private start(): void {
    this.patcher = new BuildPatcher()
    this.supervisor = new Worker(new URL('./supervisor.ts', import.meta.url), {type: 'module'})
    this.supervisor.onmessage = ({data}: MessageEvent<FromSupervisor>) => this.hear(data)
    this.supervisor.onerror = () => {
      this.close()
      this.listener.onReport(brokenReport(NO_COMPILER), true)
    }
    this.replaceSandbox()
  }

  private replaceSandbox(): void {
    this.sandbox?.close()
    this.sandbox = openSandbox('check', import('./inside/worker?script'))
    const {ports} = this.sandbox
    this.send({type: 'sandbox', ports}, [ports.worker, ports.interrupt])
  }

  private hear(message: FromSupervisor): void {
    switch (message.type) {
      case 'loaded': {
        const {patch, hasRun, hasDisplay, edit} = message
        const build = this.patcher.buildFrom(patch)
        return this.listener.onLoaded({build, hasRun, hasDisplay}, edit === this.edit)
      }
      case 'preview':
        return this.listener.onPreview(message.preview)
      case 'report':
        if (message.edit === this.edit) this.listener.onReport(message.report, message.isFinal)
        return
      case 'insight':
        if (message.edit === this.edit) this.listener.onInsight(message.files)
        return
      case 'entry':
        return this.compiling.shift()?.(message.compilation)
      case 'replace sandbox':
        return this.replaceSandbox()
    }
  }

  private send(message: ToSupervisor, transfer: Transferable[] = []): void {
    this.supervisor?.postMessage(message, transfer)
  }
}
