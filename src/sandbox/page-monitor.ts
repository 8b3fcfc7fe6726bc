import type {Monitor} from './hosted-run'

/** A hidden tab has no refreshes, but its program should go on. */
const HIDDEN_REFRESH_MILLISECONDS = 100

export const PAGE: Monitor = {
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
