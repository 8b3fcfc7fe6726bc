define({
  // A round in which the rabbit of one bed has just come out.
  raidOn(bed) {
    const game = simulate(run).type('\n')
    let isOut = false
    while (!isOut) {
      game.wait(0.25).evaluate(function* () {
        isOut = (yield getState()).poses[bed] === 'sniffing'
      })
    }
    return game
  },

  'test keys and places name their beds'() {
    assert(['1', '9', '0'].map(bedOfKey), equals, [0, 8, undefined])
    assert([bedAt(0, 0), bedAt(120, 75), bedAt(-1, 0)], equals, [
      0,
      4,
      undefined,
    ])
  },

  'test rabbits steal faster towards the end'() {
    assert([ROUND_SECONDS, 0].map(secondsToSteal), equals, [2, 1])
  },

  'test a key shoos a rabbit'() {
    raidOn(4)
      .type('5')
      .assertState(has('poses', hasEntry(4, 'startled')))
  },

  'test so does a tap'() {
    raidOn(4).receive(pointerDown(120, 75)).assertDisplay(contains, 'Score 1 ')
  },

  'test so does the bell'() {
    raidOn(4)
      .launch('Ring the bell')
      .assertDisplay(contains, 'All is quiet')
      .assertState(has('poses', hasEntry(4, 'startled')))
  },

  'test a rabbit that is left alone eats the carrot'() {
    simulate(function* () {
      yield spawnService('score', scorekeeper())
      yield raid(0, yield bindService('score'))
    })
      .wait(2)
      .assertState(has('poses', hasEntry(0, 'eating')))
  },

  'test hits in a row are worth more, until an empty bed is shooed'() {
    function* hit() {
      const score = yield bindService('score')
      yield score.hit()
    }
    simulate(run)
      .type('\n')
      .evaluate(hit)
      .evaluate(hit)
      .type('1')
      .evaluate(hit)
      .assertState(hasEntry('score', 1 + 2 + 1))
  },

  'test a round ends on time, and the next keeps only the best score'() {
    raidOn(0)
      .type('1')
      .wait(ROUND_SECONDS)
      .assertDisplay(contains, 'Time is up. You scored 1.')
      .assertState(hasEntry('poses', allHidden()))
      .receive(choice('Play again'))
      .assertDisplay(contains, 'Score 0   Best 1   Time 30')
      .launch('Forget the best score')
      .assertState(hasEntry('best', 0))
      .assertLog(is, '')
  },
})
