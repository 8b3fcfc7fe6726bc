import {appFileOf} from '../../player/export'
import {readProject, refuseAsOutput} from '../files/project'
import {writeAtomically} from '../files/write'
import {Tester} from '../testing/tester'
import {Paint} from '../text/paint'
import {notLoading} from '../text/problem-text'

export async function build(path: string, {output}: {output: string}): Promise<void> {
  const project = readProject(path)
  refuseAsOutput(output)
  const tester = new Tester(project)
  const outcome = await tester.test(project.files)
  tester.close()
  if (!outcome.build) throw notLoading(outcome.problem!, project.folder)

  // By name, so that a build on any computer goes on from the state that the last one saved.
  const app = appFileOf(project, outcome.build, `built:${project.name}`)
  writeAtomically(output, await app.text())
  console.log(`Wrote ${new Paint(process.stdout).line(output)} (${Math.ceil(app.size / 1000)} kB).`)
}
