import {compileOrFail} from '../compile'
import {EXIT} from '../failure'
import {readProject} from '../files/project'
import {perform} from '../play/perform'
import {PipeStage} from '../play/pipe-stage'
import type {Stage} from '../play/stage'
import {StateKeeper} from '../play/state-keeper'
import {isTerminal} from '../play/terminal/raw-keyboard'
import {TerminalStage} from '../play/terminal-stage'
import {exitBy} from '../signals'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'

export async function run(
  path: string,
  {state, allowExec}: {state?: string; allowExec?: boolean},
): Promise<void> {
  const project = readProject(path)
  const build = await compileOrFail(project)
  const keeper = state === undefined ? undefined : new StateKeeper(state)
  const {crash, signal, failure} = await perform(build, stageFor(project.folder), {
    keeper,
    allowExec,
  })

  if (crash) {
    console.error(problemText(crash, new Paint(process.stderr), project.folder))
    process.exitCode = EXIT.failed
  }
  if (signal) exitBy(signal)
  if (failure) throw failure
}

function stageFor(folder: string): Stage {
  const {stdin, stdout} = process
  return isTerminal(process)
    ? new TerminalStage(stdin, stdout, new Paint(stdout), folder)
    : new PipeStage(process, folder)
}
