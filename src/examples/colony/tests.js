define({
  // A colony of one row, with a colonist at its left end.
  strip(row, jobs, stock = {}) {
    return {
      map: [row],
      colonists: [[0, 0]],
      jobs: Object.entries(jobs).map(([x, kind]) => ({
        kind,
        at: [Number(x), 0],
        done: 0,
      })),
      stock: {...NEW_COLONY.stock, ...stock},
    }
  },

  afterTicks(ticks, colony) {
    return range(1, ticks).reduce((sofar) => afterTick(sofar), colony)
  },

  'test a colonist walks to a tree and fells it'() {
    const colony = afterTicks(2 + JOBS.fell.ticks, strip('...T', {3: 'fell'}))
    assert(colony, equals, {
      ...strip('....', {}, {wood: 2}),
      colonists: [[2, 0]],
    })
  },

  'test gold is reached only through a tunnel'() {
    const walledIn = strip('.#$', {2: 'mine'})
    assert(afterTick(walledIn), equals, walledIn)
    assert(describePlace([2, 0], walledIn), is, 'Mining: needs a way to it')
    assert(
      afterTicks(20, strip('.#$', {1: 'dig', 2: 'mine'})).stock.gold,
      is,
      1,
    )
  },

  'test a route goes round water'() {
    const {steps} = routeToWork([0, 0], [{at: [2, 0]}], ['.~T', '...'])
    assert(steps.join(' '), is, '0,1 1,1 2,1')
  },

  'test a hut waits for its materials'() {
    const colony = afterTicks(20, strip('..', {1: 'hut'}, {wood: 3, food: 2}))
    assert(describePlace([1, 0], colony), is, 'Hut: lacks 1 wood')
  },

  'test a hut is paid for once, and brings a colonist'() {
    const colony = afterTicks(
      30,
      strip('...', {1: 'hut', 2: 'hut'}, JOBS.hut.costs),
    )
    assert(colony.map, equals, ['.H.'])
    assert(count(colony.colonists), is, 2)
    assert(colony.stock, equals, NEW_COLONY.stock)
  },

  'test a marked job is done as time passes'() {
    simulate(run)
      .receive(keyDown('ArrowUp'))
      .assertDisplay(contains, 'Tree: gives 2 wood')
      .type(' ')
      .wait(2)
      .assertDisplay(contains, 'wood 2')
  },

  'test time passes while the cursor moves'() {
    const game = simulate(run).receive(keyDown('ArrowUp')).type(' ')
    for (let i = 0; i < 10; i++) game.receive(keyDown('ArrowLeft')).wait(0.2)
    game.assertDisplay(contains, 'wood 2')
  },

  'test marking twice leaves no job'() {
    simulate(run)
      .receive(keyDown('ArrowUp'))
      .type('  ')
      .assertState(equals, NEW_COLONY)
  },

  'test an order that makes no sense is explained'() {
    simulate(run)
      .type(' ')
      .assertDisplay(contains, 'Nothing to dig')
      .receive(keyDown('ArrowUp'))
      .type('h')
      .assertDisplay(contains, 'A hut needs open ground')
  },

  'test the beacon wins the game'() {
    simulate(run, {
      state: {...NEW_COLONY, stock: {...JOBS.beacon.costs, food: 0}},
    })
      .type('b')
      .wait(7)
      .assertDisplay(contains, 'The beacon is lit')
      .type('n')
      .assertState(equals, NEW_COLONY)
  },
})
