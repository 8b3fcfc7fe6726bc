import {brokenReport, type Report} from '../../engine/report'
import {EXIT, Failure} from '../failure'
import {readProject, refuseAsOutput, type DiskProject} from '../files/project'
import {watchCode} from '../files/watch'
import {writeAtomically} from '../files/write'
import {jsonOf, junitOf, textOf} from '../testing/reports'
import {Tester} from '../testing/tester'
import {Paint} from '../text/paint'

interface TestOptions {
  watch?: boolean
  json?: boolean
  junit?: string
}

const CLEAR_SCREEN = '\x1b[H\x1b[2J'

export async function test(path: string, options: TestOptions): Promise<void> {
  const project = readProject(path)
  if (options.junit !== undefined) refuseAsOutput(options.junit)
  const tester = new Tester(project)
  if (options.watch) return watch(path, project, tester, options)
  const report = await tester.test(project.files)
  tester.close()
  process.exitCode = report.verdict === 'passed' ? 0 : EXIT.failed
  publish(report, project, options)
}

function watch(path: string, project: DiskProject, tester: Tester, options: TestOptions): void {
  const isOnScreen = process.stdout.isTTY && !options.json
  let last: string | undefined

  async function testIfChanged(): Promise<void> {
    const found = orFailure(() => readProject(path).files)
    const now = JSON.stringify(found instanceof Failure ? found.message : found)
    if (now === last) return
    last = now
    const report =
      found instanceof Failure ? brokenReport({message: found.message}) : await tester.test(found)
    if (now !== last) return
    if (isOnScreen) process.stdout.write(CLEAR_SCREEN)
    orFailure(() => publish(report, project, options))?.print()
    if (isOnScreen) console.log('Watching for changes. Ctrl+C ends it.')
  }

  watchCode(path, testIfChanged)
  void testIfChanged()
}

function publish(report: Report, {name, folder}: DiskProject, {json, junit}: TestOptions): void {
  try {
    // First, so that the file is there for whoever acts on the output.
    if (junit !== undefined) writeAtomically(junit, junitOf(report, name, folder))
  } finally {
    console.log(json ? jsonOf(report, folder) : textOf(report, new Paint(process.stdout), folder))
  }
}

/** A watch outlives whatever is wrong with the files just now. */
function orFailure<Result>(action: () => Result): Result | Failure {
  try {
    return action()
  } catch (error) {
    if (error instanceof Failure) return error
    throw error
  }
}
