import {compileOrFail} from '../compile'
import {readProject} from '../files/project'
import {StateKeeper} from '../play/state-keeper'
import {readEvaluatePrint} from '../repl/loop'
import {VerseEvaluator} from '../repl/verse/verse-evaluator'

export async function repl(path: string, options: {run?: boolean; state?: string}): Promise<void> {
  const project = readProject(path)
  const build = await compileOrFail(project)
  const keeper = options.state === undefined ? undefined : new StateKeeper(options.state)
  const {folder} = project
  await readEvaluatePrint(new VerseEvaluator({build, folder, keeper, startsRun: options.run}))
}
