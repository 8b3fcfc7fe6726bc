// Rabbits: shoo nine thieves off your carrots, each a process of its own.

define({
  *run() {
    yield perform(newRound())
    yield spawnService('launcher', {getItems: launcherItems})
    yield startDisplay(screenOf)
    yield choose('Rabbits are after your carrots!', ['Start'])
    do {
      yield round()
    } while (yield wantsAnother())
  },

  // In mid-round, the STATE tab shows what each process is waiting for.
  *round() {
    yield perform(newRound())
    const scorer = yield spawnService('score', scorekeeper())
    const rabbits = []
    for (const bed of BEDS) rabbits.push(yield spawn(rabbit(bed)))
    const player = yield spawn(gardener(rabbits))
    yield spawn(timer(yield self()))

    yield recv('time is up')
    for (const pid of [player, ...rabbits, scorer]) yield kill(pid)
  },

  // One rabbit's life, from top to bottom. It knows nothing of the others.
  *rabbit(bed) {
    const score = yield bindService('score')
    yield subscribe('bell')
    try {
      while (true) {
        yield hide(bed, score)
        yield raid(bed, score)
      }
    } finally {
      yield perform(pose(bed, 'hidden'))
    }
  },

  // It comes out only after some quiet. To shoo an empty bed is a miss.
  *hide(bed, score) {
    yield perform(pose(bed, 'hidden'))
    while (true) {
      const noise = yield recv(isAnything, 1 + Math.random() * 10)
      if (noise === undefined) return
      if (noise === 'shoo') yield score.miss()
    }
  },

  *raid(bed, score) {
    const {secondsLeft} = yield perform(pose(bed, 'sniffing'))
    const noise = yield recv(isAnything, secondsToSteal(secondsLeft))
    yield perform(pose(bed, noise ? 'startled' : 'eating'))
    yield noise ? score.hit() : score.miss()
    yield wait(0.5)
  },

  *gardener(rabbits) {
    while (true) {
      const event = yield waitForEvent('keyDown', 'pointerDown')
      const bed = event.key ? bedOfKey(event.key) : bedAt(event.x, event.y)
      if (bed !== undefined) yield send(rabbits[bed], 'shoo')
    }
  },

  *timer(owner) {
    while ((yield getState()).secondsLeft > 0) {
      yield wait(1)
      yield perform(addSeconds(-1))
    }
    yield send(owner, 'time is up')
  },

  // A service takes one call at a time, so its variables need no guarding.
  scorekeeper() {
    let streak = 0
    return {
      *hit() {
        streak = Math.min(streak + 1, MOST_POINTS)
        yield perform(addPoints(streak))
        yield tone(440 + 80 * streak, 0.08)
      },
      *miss() {
        streak = 0
        yield tone(140, 0.15)
      },
    }
  },

  *wantsAnother() {
    const {score} = yield getState()
    // A last, late tap must not answer the question.
    yield wait(1)
    const options = {'Play again': true, 'Go indoors': false}
    return yield choose(`Time is up. You scored ${score}.`, options)
  },

  // What the launch bar (Ctrl+K) offers while the game runs.
  launcherItems() {
    return [
      {
        title: 'Ring the bell',
        subtitle: 'Every rabbit hears it',
        run: publish('bell'),
      },
      {title: 'Forget the best score', run: perform(forgetBest())},
    ]
  },
})
