/** Returns a number from 0 up to 1, as `Math.random` does. */
export type Random = () => number

/** Mulberry32. Users' tests depend on the numbers that a seed gives, so they must never change. */
export function seededRandom(seed: number): Random {
  let state = seed | 0
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

export function seedFrom(random: Random): number {
  return Math.floor(random() * 2 ** 32)
}
