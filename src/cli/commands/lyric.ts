import {EXIT, Failure} from '../failure'
import {readScript, readScriptFromInput} from '../files/project'
import {runBatch, type Script} from '../lyric/batch'
import {Workplace, type WorkplaceOptions} from '../lyric/workplace'

interface Options extends WorkplaceOptions {
  command?: string
  subscribe?: string
  follow?: boolean
}

export async function lyric(file: string | undefined, options: Options): Promise<void> {
  const {command, subscribe: topic, follow: follows} = options
  if (file !== undefined && command !== undefined)
    throw new Failure('Give a file or --command, but not both.', EXIT.wrongCall)
  if (follows && topic === undefined)
    throw new Failure('--follow needs a topic. Try: --subscribe TOPIC --follow', EXIT.wrongCall)

  const script = await scriptOf(file, command)
  const workplace = new Workplace(options)
  if (script || topic !== undefined) return runBatch({script, topic, follows}, workplace)
  const [{readEvaluatePrint}, {LyricEvaluator}] = await Promise.all([
    import('../repl/loop'),
    import('../lyric/lyric-evaluator'),
  ])
  await readEvaluatePrint(new LyricEvaluator(workplace))
}

async function scriptOf(file?: string, command?: string): Promise<Script | undefined> {
  if (command !== undefined) return {name: '<command>', text: command, printsValue: true}
  if (file === '-') return readScriptFromInput()
  return file === undefined ? undefined : readScript(file)
}
