define({
  loadedDie(...faces) {
    return () => faces.shift()
  },

  // A step that tests share, through `.do`.
  adding(name, hitPoints, initiative) {
    return (table) =>
      table
        .type(`add\n${name}`)
        .receive(formFieldChange('Hit points', hitPoints))
        .receive(formFieldChange('Initiative', initiative))
        .receive(formSubmission())
  },

  ambush() {
    return simulate(run)
      .do(adding('Wolf', '8', '5'))
      .do(adding('Mira', '20', '17'))
  },

  'test dice and numbers add up'() {
    assert(roll('2d6 + 3', loadedDie(5, 2)), equals, {
      total: 10,
      working: '[5 2] + 3',
    })
    assert(roll('D%-d4', loadedDie(70, 3)).total, is, 67)
  },

  'test the highest or the lowest dice are kept'() {
    assert(roll('4d6kh3', loadedDie(3, 1, 6, 4)), equals, {
      total: 13,
      working: '[6 4 3, not 1]',
    })
    assert(roll('2d20kl1', loadedDie(18, 7)).total, is, 7)
  },

  'test a die shows all its faces and no others'() {
    assert(
      new Set(range(1, 200).map(() => randomFace(4))),
      equals,
      new Set([1, 2, 3, 4]),
    )
  },

  'test bad notation is explained'() {
    const explanations = {
      '2d': '"2d" is not dice',
      '2d6+': 'must follow the +',
      '0d6': 'roll 1 to 100 dice',
      d1: 'at least 2 sides',
      '2d6kh3': 'cannot keep 3 of 2',
      d9999999: 'more than a million',
      20: 'Do you mean d20',
      dance: 'not a command',
      'hit 3': 'Nobody is fighting',
      undo: 'nothing to undo',
    }
    for (const [typed, explanation] of Object.entries(explanations))
      simulate(run).type(`${typed}\n`).assertLog(contains, explanation)
  },

  'test a fighter with bad dice does not join'() {
    assert(diceProblem('lots'), contains, '"lots" is not dice')
    simulate(run)
      .do(adding('Wolf', 'lots', '5'))
      .assertForm(hasEntry, 'Name', 'Wolf')
      .assertState(hasEntry, 'fight', NO_FIGHT)
  },

  'test turns go by initiative, round after round'() {
    ambush()
      .type('\n')
      .assertDisplay(contains, 'Round 1\n> 17 Mira')
      .type('\n')
      .assertDisplay(contains, '>  5 Wolf')
      .type('\n')
      .assertDisplay(contains, 'Round 2\n> 17 Mira')
  },

  'test who is down misses turns, and healing stops at the maximum'() {
    ambush()
      .type('\nhit 50\nwolf\n\n')
      .assertLog(contains, 'Wolf is down.')
      .assertDisplay(contains, 'Round 2')
      .type('heal 50\nwolf\n')
      .assertLog(contains, 'Wolf has 8 of 8')
  },

  'test the turn passes on when its owner leaves'() {
    ambush()
      .type('\nremove\nmira\n')
      .assertDisplay(contains, 'Round 1\n>  5 Wolf')
  },

  'test a second wolf gets a number'() {
    ambush()
      .do(adding('Wolf', '8', '3'))
      .assertDisplay(contains, '3 Wolf 2')
  },

  'test undo brings a cleared fight back'() {
    ambush()
      .type('clear\n')
      .assertDisplay(not(contains), 'Mira')
      .type('undo\n')
      .assertDisplay(contains, 'Mira')
  },
})
