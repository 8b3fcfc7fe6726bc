import type {Site} from '../runtime/trace'
import {sitesIn} from './factory'

/** Thrown into guarded code to end it. Every later guard throws it again, so `catch` cannot help. */
export class Stop extends Error {
  constructor(
    readonly reason: 'timeout' | 'superseded',
    readonly site?: Site,
  ) {
    super('The code was stopped.')
  }
}

export interface GuardHost {
  /** Real time, in milliseconds. */
  now(): number
  /** Whether a newer edit is waiting. This may be slow, so it is asked only now and then. */
  isSuperseded(): boolean
}

interface Suspect {
  site: Site
  depth: number
  rank: number
}

/** A unit of fuel is this many turns of a loop, or calls. */
const TURNS_PER_FUEL = 32
const MOST_FUEL = 2048
/** One question takes at most this share of a refill, so that quick code seldom has to ask. */
const SHARES = 32
/** At the same depth, any loop is blamed before a function. */
const CALL_RANK = Infinity
const POLL_MILLISECONDS = 25
/** The last part of the time, in which the guard notes which loops are turning. */
const WATCH_SHARE = 0.05

/** Ends code that runs unasked when its time is up. Compiled loops and functions ask it now and then. */
export class Guard {
  stop?: Stop
  /** Where code has been seen turning at full speed. */
  readonly hotSites = new Set<Site>()

  /** What is left to hand out until the next look at the clock. */
  private fuel = 0
  private lastLoop: Site = 0
  private refill = 0
  private lastLook = 0
  private nextPoll = 0
  private watchFrom = Infinity
  private deadline = Infinity
  private readonly suspects = new Map<string, Suspect>()

  constructor(private readonly host: GuardHost) {}

  start(milliseconds: number): void {
    this.lastLook = this.host.now()
    this.deadline = this.lastLook + milliseconds
    this.watchFrom = this.deadline - milliseconds * WATCH_SHARE
    this.nextPoll = this.lastLook + POLL_MILLISECONDS
    this.fuel = this.refill = 1
    this.stop = undefined
    this.suspects.clear()
  }

  /** For code that goes on under RUN, where there is no limit. */
  release(): void {
    this.start(0)
    this.watchFrom = this.deadline = Infinity
  }

  /** Returns how many more turns the loop may take before it asks again. */
  readonly loop = neverInlined((site: Site, rank: number): number => {
    if (this.fuel <= 0) this.check(site, rank)
    // A loop with another inside it asks on every turn, or it could miss its turn to be blamed.
    const isInnermost = site === this.lastLoop
    this.lastLoop = site
    if (isInnermost) return this.freeTurns()
    this.fuel--
    return 0
  })

  /** The same for the calls of a unit's functions. */
  readonly call = neverInlined((site: Site): number => {
    if (this.fuel <= 0) this.check(site, CALL_RANK)
    return this.freeTurns()
  })

  private freeTurns(): number {
    const share = Math.ceil(Math.min(this.fuel + 1, this.refill) / SHARES) | 0
    this.fuel -= share
    return share * TURNS_PER_FUEL - 1
  }

  private check(site: Site, rank: number): void {
    this.fuel = 0
    if (this.stop) throw this.stop
    const now = this.host.now()
    if (now >= this.nextPoll) {
      if (this.host.isSuperseded()) throw (this.stop = new Stop('superseded', site))
      this.nextPoll = this.host.now() + POLL_MILLISECONDS
    }

    if (now < this.watchFrom) {
      // Quick turns earn more fuel. Slow ones get little, or they would overshoot the deadline.
      this.refill = now - this.lastLook < 2 ? Math.min(MOST_FUEL, this.refill * 2) : 1
      this.fuel = this.refill
      this.lastLook = now
      if (this.refill === MOST_FUEL) this.hotSites.add(site)
      return
    }
    this.suspect(site, rank)
    if (now >= this.deadline) throw (this.stop = new Stop('timeout', this.culprit()))
  }

  private suspect(site: Site, rank: number): void {
    const key = `${site} ${rank}`
    if (this.suspects.has(key)) return
    this.suspects.set(key, {site, rank, depth: sitesIn(new Error().stack ?? '').length})
  }

  /** An endless loop may contain and call honest ones, so the outermost that still turns is to blame. */
  private culprit(): Site | undefined {
    return [...this.suspects.values()].toSorted((a, b) => a.depth - b.depth || a.rank - b.rank)[0]
      ?.site
  }
}

/** V8 does not inline through a proxy. With the guard inlined, a tight loop takes twice as long. */
function neverInlined<Fn extends object>(fn: Fn): Fn {
  return new Proxy(fn, {})
}
