// Monsters: catch a team in the tall grass, and take it up the mountain.

define({
  ARROWS: {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  },
  TUNES: {
    meet: [330, 440, 330],
    hit: [160],
    cheer: [523, 659, 784],
    heal: [440, 554, 659, 880],
    lose: [294, 247, 196],
  },

  // All progress is in the state, so RUN goes on where you were, even in a
  // battle.
  *run() {
    const game = yield getState()
    if (isEmpty(game.team)) yield chooseCompanion()
    else if (game.hasWon) yield celebrate()
    else if (game.foe) yield battle(game)
    else yield explore(game)
    yield retry(run)
  },

  *chooseCompanion() {
    yield startDisplay(() => [
      paradeOf(STARTERS),
      `${GUARDIAN.kind} has brought a storm.`,
      'Gather a team, and calm it down.',
    ])
    const kind = yield choose('Who comes along?', STARTERS, {
      label: (starter) => `${starter} (${SPECIES[starter].element})`,
    })
    yield perform(recruit(newMonster(kind, 3)))
  },

  *explore(game) {
    let news = 'Monsters hide in the tall grass.'
    yield startDisplay((state) => [
      mapPicture(state.at),
      news,
      color('gray', 'Arrows or taps walk. The well heals.'),
      ...state.team.map(teamLine),
    ])
    while (game.foe === null) {
      const way = wayOf(yield waitForEvent('keyDown', 'pointerDown'), game.at)
      if (way === undefined) continue
      const place = [game.at[0] + way[0], game.at[1] + way[1]]
      const tile = tileAt(place)
      if (tile === 'W') {
        game = yield perform(rest())
        news = color('cyan', 'Your team drinks, and is well again.')
        yield playTune('heal')
      } else if (tile === 'G') {
        game = yield perform(meet(GUARDIAN))
      } else if (isWalkable(tile)) {
        game = yield perform(walk(place))
        if (tile === '"' && Math.random() < 0.2)
          game = yield perform(meet(wildMonster(place, Math.random())))
      }
    }
    yield playTune('meet')
  },

  // A tap is a step towards the finger.
  wayOf(event, [x, y]) {
    if (event.eventType === 'keyDown') return get(event.key, ARROWS)
    const right = Math.floor(event.x / TILE_SIZE) - x
    const down = Math.floor(event.y / TILE_SIZE) - y
    if (right === 0 && down === 0) return undefined
    return Math.abs(right) > Math.abs(down)
      ? [Math.sign(right), 0]
      : [0, Math.sign(down)]
  },

  *celebrate() {
    yield startDisplay(({team}) => [
      paradeOf([...team.map(get('kind')), GUARDIAN.kind]),
      color('yellow', bold('The storm clears. You have won!')),
    ])
    const options = {
      'Keep exploring': goHome(),
      'Start a new game': startOver(),
    }
    yield perform(yield choose('What now?', options))
  },

  *playTune(name) {
    for (const frequency of TUNES[name]) yield tone(frequency, 0.09)
  },
})
