import {compileOrFail} from '../compile'
import {readProject} from '../files/project'
import {StateKeeper} from '../play/state-keeper'
import {readEvaluatePrint} from '../repl/loop'
import {VerseEvaluator} from '../repl/verse/verse-evaluator'

interface Options {
  run?: boolean
  state?: string
  allowExec?: boolean
}

export async function repl(
  path: string,
  {run: startsRun, state, allowExec}: Options,
): Promise<void> {
  const project = readProject(path)
  const build = await compileOrFail(project)
  const keeper = state === undefined ? undefined : new StateKeeper(state)
  const {folder} = project
  await readEvaluatePrint(new VerseEvaluator({build, folder, keeper, startsRun, allowExec}))
}
