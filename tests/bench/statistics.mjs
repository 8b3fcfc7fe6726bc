export function quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b)
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))]
}

export const median = (samples) => quantile(samples, 0.5)

/** Takes turns between the sides, so that a busy machine slows both. Each turn gives some samples. */
export async function alternate(rounds, sides) {
  const samples = Object.fromEntries(Object.keys(sides).map((side) => [side, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [side, measure] of Object.entries(sides))
      samples[side].push([await measure()].flat())
  }
  return samples
}

/**
 * A row of the report. `ours` and `beside` each hold a list of samples for every round, and the
 * spread is that of the ratio from round to round. A row with no target is only reported.
 */
export function compare(what, {ours, beside, unit = 'ms', of = median, atMost, atLeast}) {
  const ratio = of(ours.flat()) / of(beside.flat())
  const byRound = ours.map((samples, round) => of(samples) / of(beside[round]))
  const figure = (rounds) => `${Number(of(rounds.flat()).toPrecision(3))} ${unit}`
  const range = [Math.min(...byRound), Math.max(...byRound)].map((end) => end.toFixed(2))
  return {
    what,
    ours: figure(ours),
    beside: figure(beside),
    ratio: ratio.toFixed(2),
    spread: ours.length > 1 ? range.join('–') : '',
    target: atMost ? `≤ ${atMost}` : atLeast ? `≥ ${atLeast}` : '',
    holds: atMost ? ratio <= atMost : ratio >= (atLeast ?? 0),
  }
}
