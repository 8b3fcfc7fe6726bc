import {HostedRun, type RunListener} from './hosted-run'
import {PAGE} from './page-monitor'
import {openSandbox} from './sandbox'

/** A run in the IDE. */
export class LiveRun extends HostedRun {
  constructor(listener: RunListener) {
    super(openSandbox('play', import('./inside/worker?script')), PAGE, listener)
  }
}
