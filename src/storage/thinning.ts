/** What thinning needs to know of a version. */
export interface Outline {
  at: number
  reason: string
  characters: number
}

export const HISTORY_BUDGET = {versions: 100, characters: 20_000_000}

const HOUR = 3_600_000
const DAY = 24 * HOUR

/** This many of the newest versions are kept for each reason, so green runs never crowd out a rescue. */
const NEWEST_PER_REASON = 10

/** The versions to keep: the newest, then one an hour for a day, one a day for a month, one a week. */
export function thin<Version extends Outline>(versions: Version[], now: number): Version[] {
  const seenByReason = new Map<string, number>()
  const periods = new Set<string>()
  const kept: Version[] = []
  let characters = 0

  for (const version of versions.toSorted((a, b) => b.at - a.at)) {
    const rank = seenByReason.get(version.reason) ?? 0
    seenByReason.set(version.reason, rank + 1)
    const period = periodOf(version.at, now)
    const isWanted = rank < NEWEST_PER_REASON || !periods.has(period)
    const isAffordable =
      kept.length < HISTORY_BUDGET.versions &&
      characters + version.characters <= HISTORY_BUDGET.characters
    if (!isWanted || (!isAffordable && kept.length > 0)) continue
    periods.add(period)
    kept.push(version)
    characters += version.characters
  }
  return kept
}

function periodOf(at: number, now: number): string {
  const age = now - at
  const length = age < DAY ? HOUR : age < 30 * DAY ? DAY : 7 * DAY
  return `${length} ${Math.floor(at / length)}`
}
