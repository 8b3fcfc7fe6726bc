// The rules, as plain functions. A frame is an array of its
// rolls, such as [7, 2], and a player is {name, frames}.

define({
  PINS: 10,
  FRAMES: 10,

  // Deals out the rolls to the players, in their turns.
  playersOf({names, rolls}) {
    const players = names.map((name) => ({name, frames: []}))
    for (const pins of rolls) {
      const {frames} = whoIsUp(players)
      const index = nextFrame(frames)
      frames[index] = [...(frames[index] ?? []), pins]
    }
    return players
  },

  // The first of those who are furthest behind. At the end, nobody.
  whoIsUp(players) {
    const frame = Math.min(
      FRAMES - 1,
      ...players.map(({frames}) => nextFrame(frames)),
    )
    return players.find(({frames}) => nextFrame(frames) === frame)
  },

  // Frames count from 0, so this is also how many are finished.
  nextFrame(frames) {
    return count(frames.filter(isFinished))
  },

  // In the last frame, a strike or a spare earns a third ball.
  isFinished(frame, index) {
    if (index === FRAMES - 1)
      return count(frame) === (earnsBonus(frame) ? 3 : 2)
    return frame[0] === PINS || count(frame) === 2
  },

  earnsBonus(frame) {
    return sum(frame.slice(0, 2)) >= PINS
  },

  // When all the pins are down, a fresh rack is set up.
  rackAfter(rolls) {
    const fresh = {standing: PINS, isFresh: true}
    const knock = ({standing}, pins) =>
      pins === standing ? fresh : {standing: standing - pins, isFresh: false}
    return rolls.reduce(knock, fresh)
  },

  rackOf({frames}) {
    return rackAfter(frames[nextFrame(frames)] ?? [])
  },

  // The total after each frame, as far as it is known. A strike
  // and its two bonus balls are three balls. So are a spare and
  // its one, which lets the same rule score both.
  runningTotals(frames) {
    const totals = []
    for (const [index, frame] of frames.entries()) {
      const needed = earnsBonus(frame) ? 3 : 2
      const balls = frames.slice(index).flat().slice(0, needed)
      if (count(balls) < needed) break
      totals.push((lastOf(totals) ?? 0) + sum(balls))
    }
    return totals
  },

  scoreOf({frames}) {
    return lastOf(runningTotals(frames)) ?? 0
  },

  sum(numbers) {
    return numbers.reduce((total, n) => total + n, 0)
  },
})
