// Each rule takes a colony and gives a new one. None of them knows of keys
// or clocks.

define({
  NEW_COLONY: {
    map: ISLAND,
    colonists: [
      [8, 5],
      [9, 6],
    ],
    jobs: [],
    stock: {wood: 0, food: 0, stone: 0, gold: 0},
  },

  getStateType() {
    const place = isArrayOf(isNumber)
    return defaultingTo(NEW_COLONY, {
      map: isArrayOf(isString),
      colonists: isArrayOf(place),
      jobs: isArrayOf({kind: isIn(JOBS), at: place, done: isNumber}),
      stock: isObjectOf(isNumber),
    })
  },

  mark: action('kind', 'at'),
  unmark: action('at'),
  tick: action(),
  startOver: action(),

  reducer(colony, {type, kind, at}) {
    switch (type) {
      case mark:
        return withJob({kind, at, done: 0}, colony)
      case unmark:
        return withoutJob(at, colony)
      case tick:
        return afterTick(colony)
      case startOver:
        return NEW_COLONY
      default:
        return colony
    }
  },

  jobAt(at, {jobs}) {
    const isHere = isAt(at)
    return jobs.find((job) => isHere(job.at))
  },

  withJob(job, colony) {
    return {...colony, jobs: [...withoutJob(job.at, colony).jobs, job]}
  },

  withoutJob(at, colony) {
    return {...colony, jobs: colony.jobs.filter(not(hasEntry('at', at)))}
  },

  // Each colonist in turn takes the nearest job that nobody has taken, and
  // walks or works.
  afterTick(before) {
    let colony = before
    const taken = []
    for (const [index, place] of before.colonists.entries()) {
      const isFree = (job) =>
        !taken.some(isAt(job.at)) && isEmpty(missingFor(job, colony.stock))
      const route = routeToWork(place, colony.jobs.filter(isFree), colony.map)
      if (route === null) continue
      taken.push(route.job.at)
      colony = isEmpty(route.steps)
        ? afterWork(route.job, colony)
        : {
            ...colony,
            colonists: colony.colonists.with(index, firstOf(route.steps)),
          }
    }
    return colony
  },

  // A building is paid for when it is finished, so unmarking it wastes
  // nothing.
  afterWork(job, colony) {
    const {ticks, gives = {}, costs = {}, builds = '.'} = JOBS[job.kind]
    if (job.done + 1 < ticks)
      return withJob({...job, done: job.done + 1}, colony)
    const stock = {...colony.stock}
    for (const name in stock)
      stock[name] += (gives[name] ?? 0) - (costs[name] ?? 0)
    return {
      ...withoutJob(job.at, colony),
      map: withTile(job.at, builds, colony.map),
      colonists:
        job.kind === 'hut' ? [...colony.colonists, job.at] : colony.colonists,
      stock,
    }
  },

  missingFor(job, stock) {
    const costs = Object.entries(JOBS[job.kind].costs ?? {})
    const shortfalls = costs.map(([name, amount]) => [
      name,
      amount - stock[name],
    ])
    return Object.fromEntries(shortfalls.filter(([, amount]) => amount > 0))
  },

  isWon({map}) {
    return map.some(contains(JOBS.beacon.builds))
  },
})
