import {spawn, type ChildProcess} from 'node:child_process'
import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {resolve} from 'node:path'
import {megabytes} from '../../runtime/limits'
import {Failure, fileFailure} from '../failure'

const MOST_OUTPUT_BYTES = 10_000_000
/** Of standard error, whose end says most. */
const MOST_COMPLAINT_CHARACTERS = 2000
/** How long a program gets to tidy up before it is killed. */
const GRACE_MILLISECONDS = 400
/** In a process group of its own, a program can be ended with all that it has started. */
const HAS_GROUPS = process.platform !== 'win32'

const running = new Set<ChildProcess>()
process.on('exit', () => running.forEach((child) => send(child, 'SIGKILL')))

/** Gives the standard output of a program. `signal` ends it. */
export async function exec(
  program: string,
  args: string[],
  folder: string,
  signal: AbortSignal,
): Promise<string> {
  const child = await start(program, args, folder)
  const output: Buffer[] = []
  let bytes = 0
  let complaint = ''
  let timer: NodeJS.Timeout | undefined

  function stop(): void {
    if (timer) return
    send(child, 'SIGTERM')
    timer = setTimeout(() => {
      send(child, 'SIGKILL')
      // What has left the group may still hold the pipes.
      child.stdout!.destroy()
      child.stderr!.destroy()
    }, GRACE_MILLISECONDS)
  }

  running.add(child)
  signal.addEventListener('abort', stop)
  if (signal.aborted) stop()
  child.stdout!.on('data', (chunk: Buffer) => {
    bytes += chunk.length
    if (bytes > MOST_OUTPUT_BYTES) stop()
    else output.push(chunk)
  })
  child.stderr!.setEncoding('utf8').on('data', (text: string) => {
    complaint = (complaint + text).slice(-MOST_COMPLAINT_CHARACTERS)
  })
  const [status, endedBy] = await once(child, 'close')
  signal.removeEventListener('abort', stop)
  // A child of it may have ignored the first signal.
  if (timer) send(child, 'SIGKILL')
  clearTimeout(timer)
  running.delete(child)

  if (bytes > MOST_OUTPUT_BYTES) {
    const limit = megabytes(MOST_OUTPUT_BYTES)
    throw new Failure(`${program} was stopped: it wrote more than ${limit}, which is the limit.`)
  }
  if (status === 0) return Buffer.concat(output).toString()
  const how = endedBy ? `was ended by ${endedBy}` : `failed with status ${status}`
  throw new Failure(`${program} ${how}${complaint.trim() ? `: ${complaint.trim()}` : '.'}`)
}

async function start(program: string, args: string[], folder: string): Promise<ChildProcess> {
  const refusal = (reason: string) => new Failure(`Cannot run "${program}": ${reason}.`)
  if (program === '') throw refusal('a program needs a name')
  if ([program, ...args].some((text) => text.includes('\0')))
    throw refusal('no program can be given the character \\u{0}')
  try {
    const child = spawn(program, args, {
      cwd: folder,
      env: {...process.env, PWD: resolve(folder)},
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_GROUPS,
    })
    await once(child, 'spawn')
    return child
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
      throw fileFailure(error, `run "${program}"`)
    if (!existsSync(folder)) throw refusal(`the folder ${folder} is gone`)
    const advice = /\s/.test(program) ? '. Give each argument as a string of its own' : ''
    throw refusal(`there is no such program${advice}`)
  }
}

function send(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(HAS_GROUPS ? -child.pid! : child.pid!, signal)
  } catch {
    // It has ended by itself.
  }
}
