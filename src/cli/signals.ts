import {constants} from 'node:os'

/** Those on which a command tidies up before it ends. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/** How long a slow reader gets to take the rest of the output. */
const LINGER_MILLISECONDS = 500

/** Has the command end soon, with the code that a shell gives for `signal`. */
export function exitBy(signal: NodeJS.Signals): void {
  process.exitCode = 128 + constants.signals[signal]
  setTimeout(() => process.exit(), LINGER_MILLISECONDS).unref()
}
