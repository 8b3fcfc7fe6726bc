import type {Clock} from '../../runtime/world'

/** How long a busy program runs before edits, STOP and the screen get their turn. */
const SLICE_MILLISECONDS = 8
const MOST_STEPS_UNTIMED = 64

/** Returns a test of whether a slice that starts now is over, for use between two effects. */
export function startSlice(clock: Clock, milliseconds = SLICE_MILLISECONDS): () => boolean {
  let lastLook = clock.now()
  const end = lastLook + milliseconds
  let stride = 1
  let stepsLeft = 1

  // Reading the clock costs as much as an effect, so quick effects share one reading.
  return () => {
    if (--stepsLeft > 0) return false
    const now = clock.now()
    stride = now - lastLook < 0.5 ? Math.min(stride * 2, MOST_STEPS_UNTIMED) : 1
    stepsLeft = now >= end ? 0 : stride
    lastLook = now
    return now >= end
  }
}
