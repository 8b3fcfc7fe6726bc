// The land and its jobs are plain data. Draw another island, or change a
// price.

define({
  ISLAND: [
    '~~~..T.T....#######',
    '~~..T.TT.*...###$##',
    '~..T..T......######',
    '~.*.........#######',
    '~....T.T...####$###',
    '~~.........########',
    '~~~..*......####$##',
    '~~.....~~...#######',
    '~..TT..~~~...######',
    '~.T.T*..~..*..###$#',
    '~~..TT.......######',
    '~~~~...*..T.#######',
  ],

  TILES: {
    '.': {name: 'Open ground', glyph: '. ', ink: '#587a5e', isOpen: true},
    '~': {name: 'Water', glyph: '~ ', ink: 'blue', paper: '#14284a'},
    T: {name: 'Tree', glyph: '/\\', ink: 'green', job: 'fell'},
    '*': {name: 'Berries', glyph: '%%', ink: 'pink', job: 'pick'},
    '#': {name: 'Rock', glyph: '##', ink: 'gray', paper: '#2a2d38', job: 'dig'},
    $: {
      name: 'Gold',
      glyph: '$$',
      ink: 'yellow',
      paper: '#2a2d38',
      job: 'mine',
    },
    // Colonists walk through buildings, so nobody can be walled in.
    H: {name: 'Hut', glyph: '[]', ink: 'orange', isOpen: true},
    B: {
      name: 'Beacon',
      glyph: '<>',
      ink: 'yellow',
      paper: '#8a4a12',
      isOpen: true,
    },
  },

  JOBS: {
    fell: {title: 'Felling', ticks: 4, gives: {wood: 2}},
    pick: {title: 'Picking', ticks: 3, gives: {food: 1}},
    dig: {title: 'Digging', ticks: 6, gives: {stone: 1}},
    mine: {title: 'Mining', ticks: 10, gives: {gold: 1}},
    hut: {
      title: 'Hut',
      ticks: 12,
      on: '.',
      builds: 'H',
      costs: {wood: 4, food: 2},
    },
    beacon: {
      title: 'Beacon',
      ticks: 24,
      on: '.',
      builds: 'B',
      costs: {wood: 8, stone: 9, gold: 3},
    },
  },

  // A place is [x, y]. Off the map, its tile is `undefined`.
  tileAt([x, y], map) {
    return map[y]?.[x]
  },

  withTile([x, y], tile, map) {
    return map.with(y, map[y].slice(0, x) + tile + map[y].slice(x + 1))
  },

  isAt([x, y]) {
    return (place) => place[0] === x && place[1] === y
  },

  moved([x, y], [right, down]) {
    return [x + right, y + down]
  },

  // Spreads out from `start` a step at a time, so the first job that it
  // meets is the nearest. Gives that job, and the steps to a place beside
  // it.
  routeToWork(start, jobs, map) {
    const jobsByPlace = new Map(jobs.map((job) => [String(job.at), job]))
    const seen = new Set([String(start)])
    const queue = [{place: start, steps: []}]
    for (const {place, steps} of queue) {
      for (const next of Object.values(ARROWS).map((way) =>
        moved(place, way),
      )) {
        const key = String(next)
        if (jobsByPlace.has(key)) return {job: jobsByPlace.get(key), steps}
        if (seen.has(key) || !TILES[tileAt(next, map)]?.isOpen) continue
        seen.add(key)
        queue.push({place: next, steps: [...steps, next]})
      }
    }
    return null
  },
})
