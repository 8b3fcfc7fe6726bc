import type {Problem} from '../../runtime/problem'
import {EXIT} from '../failure'
import {Paint} from '../text/paint'
import {problemText} from '../text/problem-text'
import type {Desk} from './desk'

/** @param folder Goes before the file names in the problem. */
export function report(problem: Problem, desk: Desk, folder?: string): void {
  desk.tell(problemText(problem, new Paint(process.stderr), folder))
  if (!desk.isAttended) process.exitCode ??= EXIT.failed
}
