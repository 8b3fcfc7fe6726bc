// `verse lyric` with something to do, in place of a REPL.
import {NONE_CAN_COME} from '../../runtime/stuck'
import {Failure} from '../failure'
import {converse} from '../repl/converse'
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
  const desk = new PipeDesk(process)
  return converse(desk, workplace, async (audience, isOver) => {
    /** Resolves to whether all went well. */
    async function run({text: code, name, printsValue}: Script, shell: Shell): Promise<boolean> {
      const {text, problem} = await shell.evaluate(code, name)
      if (isOver()) return false
      // Laying out a problem takes tables that would slow every start.
      if (problem) (await import('../repl/report')).report(problem, desk)
      else if (printsValue && text !== undefined) audience.print([text])
      await shell.close()
      return !problem
    }

    async function watch(subscriber: Shell): Promise<void> {
      const code = follows ? `(loop (dbg ${NEXT_UPDATE}))` : NEXT_UPDATE
      const {text, problem} = await subscriber.evaluate(code)
      if (!problem) return audience.print([text!])
      if (problem.message !== NONE_CAN_COME) throw new Failure(problem.message)
      if (follows && script) return
      throw new Failure(`Nothing is left that could publish to ${topic}. ${workplace.isolation}`)
    }

    await workplace.enter(audience)
    const shell = await workplace.openShell()
    if (topic === undefined) {
      if (await run(script!, shell)) await workplace.settle()
      return
    }
    const subscriber = await workplace.openSubscriber(topic)
    // The script goes first, or its own runtime would find that nothing could publish.
    const running = script ? run(script, shell) : true
    const watching = watch(subscriber)
    // If the script fails, that is the cause, and no one waits for this.
    watching.catch(() => {})
    if (await running) await watching
  })
}
