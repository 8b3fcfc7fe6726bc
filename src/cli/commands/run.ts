import {constants} from 'node:os'
import {compileOrFail} from '../compile'
import {EXIT} from '../failure'
import {readProject} from '../files/project'
import {perform} from '../play/perform'
import {PipeStage} from '../play/pipe-stage'
import type {Stage} from '../play/stage'
import {StateKeeper} from '../play/state-keeper'
import {TerminalStage} from '../play/terminal-stage'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'

/** After a signal, how long a slow reader gets to take the rest of the log. */
const LINGER_MILLISECONDS = 500

export async function run(path: string, {state}: {state?: string}): Promise<void> {
  const project = readProject(path)
  const build = compileOrFail(project)
  const keeper = state === undefined ? undefined : new StateKeeper(state)
  const {crash, signal, failure} = await perform(build, stageFor(project.folder), keeper)

  if (crash) {
    console.error(problemText(crash, new Paint(process.stderr), project.folder))
    process.exitCode = EXIT.failed
  }
  if (signal) {
    process.exitCode = 128 + constants.signals[signal]
    setTimeout(() => process.exit(), LINGER_MILLISECONDS).unref()
  }
  if (failure) throw failure
}

function stageFor(folder: string): Stage {
  const {stdin, stdout, env} = process
  return stdin.isTTY && stdout.isTTY && env.TERM !== 'dumb'
    ? new TerminalStage(stdin, stdout, new Paint(stdout), folder)
    : new PipeStage(process, folder)
}
