/** Longer than the time between the repeats of a held key, which is 30 to 90 ms on most systems. */
const HOLD_MILLISECONDS = 120
/** Keys that are closer than this came in one burst, as from a paste or a script. */
const BURST_MILLISECONDS = 10

/** A terminal never says that a key was let go, so a key counts as held for as long as it repeats. */
export class HeldKeys {
  private readonly held = new Map<string, {since: number; timer: NodeJS.Timeout}>()

  constructor(private readonly onRelease: (key: string) => void) {}

  /** Call this before the program is told of the press. */
  press(key: string): void {
    const earlier = this.held.get(key)
    const since = performance.now()
    clearTimeout(earlier?.timer)
    if (earlier && since - earlier.since < BURST_MILLISECONDS) this.onRelease(key)
    const timer = setTimeout(() => {
      this.held.delete(key)
      this.onRelease(key)
    }, HOLD_MILLISECONDS).unref()
    this.held.set(key, {since, timer})
  }
}
