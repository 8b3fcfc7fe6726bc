import {HostedRun, type Monitor, type RunListener} from './hosted-run'
import {openSandbox} from './sandbox'

export {STARTING, type RunView, type StateEvent} from './hosted-run'

/** A hidden tab has no refreshes, but its program should go on. */
const HIDDEN_REFRESH_MILLISECONDS = 100

const PAGE: Monitor = {
  refresh(draw) {
    const drawOnce = () => {
      cancelAnimationFrame(refresh)
      clearTimeout(fallback)
      draw()
    }
    const refresh = requestAnimationFrame(drawOnce)
    const fallback = setTimeout(drawOnce, HIDDEN_REFRESH_MILLISECONDS)
  },
  isHidden: () => document.hidden,
}

/** A run in the page. */
export class LiveRun extends HostedRun {
  constructor(listener: RunListener) {
    super(openSandbox('play'), PAGE, listener)
  }
}
