define({
  // A simulated game, with one answer for each character.
  bowl(answers, names = ['Ada']) {
    const game = simulate(run, {state: {names, rolls: []}})
    for (const answer of answers.replaceAll(' ', '')) game.type(`${answer}\n`)
    return game
  },

  NINE_MISSED_FRAMES: '--'.repeat(9),

  'test a spare adds the next ball, and a strike the next two'() {
    assert(runningTotals([[7, 3], [10], [4, 2]]), equals, [20, 36, 42])
  },

  'test a frame has no total until its bonus is known'() {
    assert(runningTotals([[3, 4], [10], [10]]), equals, [7])
  },

  'test ten pins with the second ball are a spare'() {
    assert(marksOf([0, 10]), equals, ['-', '/'])
    assert(marksOf([10, 0, 10]), equals, ['X', '-', '/'])
  },

  'test whole games'() {
    bowl('X'.repeat(12)).assertDisplay(contains, 'Ada scores 300.')
    bowl('X 7/ 9- X -8 8/ -6 X X X81').assertDisplay(
      contains,
      'Ada scores 167.',
    )
  },

  'test the tenth frame has a third ball only if it is earned'() {
    bowl(NINE_MISSED_FRAMES + '5/X').assertDisplay(contains, 'Ada scores 20.')
    bowl(NINE_MISSED_FRAMES + '54 1').assertDisplay(
      contains,
      'The game is over.',
    )
  },

  'test impossible rolls are refused'() {
    bowl('7 4')
      .assertDisplay(contains, 'from 0 to 3')
      .assertState(hasEntry, 'rolls', [7])
    bowl('/').assertDisplay(contains, 'Only a second ball')
    bowl('- X').assertDisplay(contains, 'Only a first ball')
    bowl(NINE_MISSED_FRAMES + 'X 6 5').assertDisplay(contains, 'from 0 to 4')
  },

  'test players take turns, and U takes a roll back'() {
    bowl('X 34 5', ['Ada', 'Bo'])
      .assertDisplay(contains, 'Ada: X 5 = 0. Bo: 34 = 7')
      .type('u\nu\n')
      .assertDisplay(contains, 'Bo, frame 1. Pins standing: 7.')
  },

  'test the best score wins'() {
    const players = [
      [4, 4],
      [9, 0],
    ].map((frame, n) => ({name: `P${n}`, frames: [frame]}))
    assert(result(players), is, 'P1 wins with 9.')
  },

  'test a game starts with names, and a new one can be called off'() {
    simulate(run)
      .type('Ada\n7\nn\n')
      .receive(keyDown('Escape'))
      .assertState(equals, {names: ['Ada'], rolls: [7]})
  },
})
