import {HostedRun, type RunListener} from './hosted-run'
import {PAGE} from './page-monitor'
import {openSandbox} from './sandbox'

/** A run in an exported app. */
export class AppRun extends HostedRun {
  constructor(listener: RunListener) {
    super(openSandbox('play', import('./inside/app-worker?script')), PAGE, listener)
  }
}
