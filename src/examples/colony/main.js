// Colony: mark the jobs, and your colonists dig, gather and build.

const MILLISECONDS_PER_TICK = 250

define({
  ARROWS: {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  },

  *run() {
    // The colony is the saved state. The rest matters only while playing.
    let cursor = [7, 5]
    let notice = ''
    let nextTick = 0
    let colony = yield getState()
    yield startDisplay((state) => screenOf(state, cursor, notice))

    while (!isWon(colony)) {
      // Waiting up to a deadline lets time pass however fast keys come.
      const key = yield isEmpty(colony.jobs)
        ? waitForChar()
        : waitForChar(Math.max(0, nextTick - performance.now()) / 1000)
      if (key === undefined) {
        nextTick = performance.now() + MILLISECONDS_PER_TICK
        colony = yield perform(tick())
      } else if (hasKey(key, ARROWS)) {
        const next = moved(cursor, ARROWS[key])
        if (tileAt(next, colony.map) !== undefined) cursor = next
        notice = ''
      } else {
        const order = orderFor(lowercase(key), cursor, colony)
        notice = order.refusal ?? ''
        if (order.change) colony = yield perform(order.change)
      }
    }

    yield celebrate()
    yield perform(startOver())
    yield retry(run)
  },

  // What a key asks for: a `change` to perform, or a `refusal` to show.
  orderFor(key, at, colony) {
    const tile = tileAt(at, colony.map)
    const building = get(key, {h: 'hut', b: 'beacon'})
    if (building)
      return tile === JOBS[building].on
        ? {change: mark(building, at)}
        : {refusal: `A ${building} needs open ground.`}
    if (key !== ' ' && key !== 'enter')
      return {refusal: 'Use the arrows, Space, H or B.'}
    if (jobAt(at, colony)) return {change: unmark(at)}
    const kind = TILES[tile].job
    return kind
      ? {change: mark(kind, at)}
      : {refusal: 'Nothing to dig or gather here.'}
  },

  *celebrate() {
    yield startDisplay((colony) => [
      ...mapLines(colony),
      '',
      color('yellow', bold('The beacon is lit. Ships are coming!')),
      'Press N for a new colony.',
    ])
    for (const frequency of [392, 523, 659, 784]) yield tone(frequency, 0.15)
    let key = ''
    while (key !== 'n') key = lowercase(yield waitForChar())
  },

  screenOf(colony, cursor, notice) {
    const stock = Object.entries(colony.stock).map(
      ([name, amount]) => `${name} ${bold(amount)}`,
    )
    return [
      color('yellow', 'Have your colonists (@) build a beacon.'),
      stock.join('   '),
      ...mapLines(colony, cursor),
      notice ? color('orange', notice) : describePlace(cursor, colony),
      '',
      keyLine('Arrows', 'move the cursor'),
      keyLine('Space', 'dig, gather, or unmark'),
      keyLine('H', `hut: ${listOf(JOBS.hut.costs)}, +1 @`),
      keyLine('B', `beacon: ${listOf(JOBS.beacon.costs)}`),
    ]
  },

  keyLine(key, meaning) {
    return color('blue', key.padEnd(7)) + color('gray', meaning)
  },

  mapLines(colony, cursor) {
    return colony.map.map((row, y) =>
      [...row].map((_tile, x) => cellOf([x, y], colony, cursor)).join(''),
    )
  },

  // A cell is two characters wide, which makes it about square.
  cellOf(at, colony, cursor) {
    const job = jobAt(at, colony)
    const tile = TILES[(job && JOBS[job.kind].builds) ?? tileAt(at, colony.map)]
    const {glyph, ink} = colony.colonists.some(isAt(at))
      ? {glyph: '@ ', ink: 'white'}
      : tile
    if (cursor && isAt(at)(cursor))
      return highlight('white', color('black', glyph))
    return highlight(
      job ? '#39499c' : (tile.paper ?? '#17231b'),
      color(ink, glyph),
    )
  },

  describePlace(at, colony) {
    const {name, job: kind} = TILES[tileAt(at, colony.map)]
    const job = jobAt(at, colony)
    if (job) return `${JOBS[job.kind].title}: ${statusOf(job, colony)}`
    return kind ? `${name}: gives ${listOf(JOBS[kind].gives)}` : name
  },

  statusOf(job, colony) {
    const missing = missingFor(job, colony.stock)
    if (!isEmpty(missing)) return `lacks ${listOf(missing)}`
    if (!routeToWork(firstOf(colony.colonists), [job], colony.map))
      return 'needs a way to it'
    return `${Math.round((100 * job.done) / JOBS[job.kind].ticks)}% done`
  },

  listOf(amounts) {
    return Object.entries(amounts)
      .map(([name, amount]) => `${amount} ${name}`)
      .join(', ')
  },
})
