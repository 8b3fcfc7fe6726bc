import {accessSync, constants, readFileSync, statSync} from 'node:fs'
import {dirname} from 'node:path'
import {fileOf, stateIn} from '../../engine/play/state-file'
import {decodeState, encodeState} from '../../runtime/state/codec'
import type {HostedRun, StateEvent} from '../../sandbox/hosted-run'
import {decodeUnicode} from '../../storage/transfer/decode-text'
import {encodeLike} from '../../storage/transfer/encode-text'
import {TransferError} from '../../storage/transfer/transfer-error'
import {EXIT, Failure, fileFailure} from '../failure'
import {refuseAsOutput} from '../files/project'
import {writeAtomically} from '../files/write'

const PAUSE_MILLISECONDS = 200
/** Writing may take at most about a fifth of the time. */
const PAUSE_FACTOR = 4

/** The file of `--state`: read before a run, and kept up with it. */
export class StateKeeper {
  /** What the file held, and the same as the text that a run starts from. Unset if there was none. */
  readonly found?: {file: string; savedState: string}
  onFailure?: (failure: Failure) => void

  /** The file as it was found, whose encoding and line ends are kept. */
  private readonly model?: Uint8Array
  private unwritten?: string
  private pause?: NodeJS.Timeout

  constructor(private readonly path: string) {
    refuseAsOutput(path)
    this.model = readIfThere(path)
    if (!this.model) return
    try {
      const file = decodeUnicode(this.model, path)
      if (file.trim() === '') throw new Error('the file is empty')
      this.found = {file, savedState: encodeState(stateIn(file))}
    } catch (error) {
      if (error instanceof TransferError) throw new Failure(error.message)
      throw this.refusal((error as Error).message)
    }
  }

  /** Why a run has stopped before it began. */
  async misfitIn(run: HostedRun): Promise<Failure> {
    const {message = 'it does not fit'} = await run.ask({type: 'import', file: this.found!.file})
    return this.refusal(message)
  }

  take(event: StateEvent): void {
    if (event.type === 'state unsaveable') this.onFailure?.(this.unsaved(event.reason))
    if (event.type !== 'state') return
    this.unwritten = event.text
    if (!this.pause) this.flush()
  }

  flush(): void {
    const {unwritten, path, model} = this
    clearTimeout(this.pause)
    this.pause = this.unwritten = undefined
    if (unwritten === undefined) return
    const started = performance.now()
    try {
      const file = fileOf(decodeState(unwritten))
      writeAtomically(path, (model && encodeLike(model, file)?.bytes) ?? file)
    } catch (error) {
      this.onFailure?.(error instanceof Failure ? error : this.unsaved((error as Error).message))
    }
    const pause = Math.max(PAUSE_MILLISECONDS, (performance.now() - started) * PAUSE_FACTOR)
    this.pause = setTimeout(() => this.flush(), pause).unref()
  }

  private refusal(reason: string): Failure {
    return new Failure(`Cannot use the state in ${this.path}: ${sentence(reason)}`)
  }

  private unsaved(reason: string): Failure {
    return new Failure(`Cannot save the state in ${this.path}: ${sentence(reason)}`)
  }
}

/** A file that could never be written is refused now, and not after the first move. */
function readIfThere(path: string): Uint8Array | undefined {
  let doing = `write ${path}`
  try {
    if (path === '') throw new Failure('--state needs the name of a file.', EXIT.wrongCall)
    const stats = statSync(path, {throwIfNoEntry: false})
    accessSync(stats ? path : dirname(path), constants.W_OK)
    doing = `read ${path}`
    if (stats && !stats.isFile()) throw new Failure(`Cannot ${doing}: it is not a file.`)
    return stats && readFileSync(path)
  } catch (error) {
    throw fileFailure(error, doing)
  }
}

function sentence(reason: string): string {
  return reason.replace(/\s+/g, ' ').replace(/\.?$/, '.')
}
