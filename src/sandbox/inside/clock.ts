import type {Clock} from '../../runtime/world'

const dateNow = Date.now

export const elapsed = performance.now.bind(performance)

/** Real time. `performance.now` may stand still while the computer sleeps, so this catches up. */
export function realClock(): Clock {
  const origin = dateNow()
  let offset = -elapsed()
  return {
    origin,
    now() {
      const time = elapsed() + offset
      const lost = dateNow() - origin - time
      if (lost < 1000) return time
      offset += lost
      return time + lost
    },
  }
}
