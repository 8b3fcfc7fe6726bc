// `verse lyric` with something to do, in place of a REPL.
import {NONE_CAN_COME} from '../../runtime/stuck'
import {Failure} from '../failure'
import {converse} from '../repl/converse'
import type {Listener} from '../repl/evaluator'
import {PipeDesk} from '../repl/pipe-desk'
import type {Shell} from './runtime'
import type {Workplace} from './workplace'

const NEXT_UPDATE = "(get (recv '(:topic_updated _ _)) 2)"

export interface Script {
  text: string
  /** What errors call it. */
  name: string
  printsValue?: boolean
}

export interface Batch {
  script?: Script
  topic?: string
  follows?: boolean
}

export function runBatch({script, topic, follows}: Batch, workplace: Workplace): Promise<void> {
  async function watch(subscriber: Shell, listener: Listener): Promise<void> {
    const code = follows ? `(loop (dbg ${NEXT_UPDATE}))` : NEXT_UPDATE
    const {text, problem} = await subscriber.evaluate(code)
    if (!problem) return listener.print([text!])
    if (problem.message !== NONE_CAN_COME) throw new Failure(problem.message)
    if (follows && script) return
    throw new Failure(`Nothing is left that could publish to ${topic}. ${workplace.isolation}`)
  }

  return converse(new PipeDesk(process), workplace, async (listener) => {
    await workplace.enter(listener)
    const shell = await workplace.openShell()
    if (topic === undefined) {
      if (await run(script!, shell, listener)) await workplace.settle()
      return
    }
    const subscriber = await workplace.openSubscriber(topic)
    // The script goes first, or its own runtime would find that nothing could publish.
    const running = script ? run(script, shell, listener) : true
    const watching = watch(subscriber, listener)
    // If the script fails, that is the cause, and no one waits for this.
    watching.catch(() => {})
    if (await running) await watching
  })
}

/** Resolves to whether all went well. */
async function run(script: Script, shell: Shell, listener: Listener): Promise<boolean> {
  const {text, problem} = await shell.evaluate(script.text, script.name)
  if (problem) listener.report(problem)
  else if (script.printsValue && text !== undefined) listener.print([text])
  await shell.close()
  return !problem
}
