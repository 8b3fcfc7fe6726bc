define({
  // A test can start from any state, so there is no need to walk there.
  gameWith(changes) {
    return simulate(run, {
      state: {...NEW_GAME, team: [newMonster('Sootnose', 3)], ...changes},
    })
  },

  'test water beats fire, and fire is weak against water'() {
    const [frog, fox] = [newMonster('Puddlehop', 4), newMonster('Sootnose', 4)]
    assert(damageOf(frog, 'water', fox, 0.5), is, 9)
    assert(damageOf(fox, 'fire', frog, 0.5), is, 3)
    assert(damageOf(fox, 'plain', frog, 0.5), is, 6)
  },

  'test the guardian and a second of a kind cannot be caught'() {
    const fox = newMonster('Sootnose', 1)
    assert(isCatchable(fox, []))
    assert(isCatchable(fox, [fox]), is, false)
    assert(isCatchable(GUARDIAN, []), is, false)
  },

  'test you choose a companion, and walk until a tree is in the way'() {
    simulate(run)
      .type('pud\n')
      .assertDisplay(contains, 'Puddlehop  level 3')
      .receive(keyDown('ArrowLeft'))
      .receive(keyDown('ArrowLeft'))
      .assertState(hasEntry, 'at', [1, 3])
      .receive(pointerDown(100, 30))
      .assertState(hasEntry, 'at', [2, 3])
  },

  'test monsters hide in the tall grass'() {
    const game = gameWith({at: [2, 7]})
    for (const step of range(1, 60))
      game.receive(keyDown(step % 2 ? 'ArrowRight' : 'ArrowLeft'))
    game.assertDisplay(contains, 'blocks your way')
  },

  'test the well heals'() {
    gameWith({team: [hurt(9, newMonster('Sootnose', 3))]})
      .receive(keyDown('ArrowUp'))
      .assertDisplay(contains, '22/22 HP')
  },

  'test a tired monster is easy to catch'() {
    gameWith({foe: {kind: 'Mothwick', level: 50, hp: 1}})
      .type('throw\n')
      .assertDisplay(contains, 'You caught Mothwick!')
      .type('\n')
      .assertState(({team, foe}) => count(team) === 2 && foe === null)
  },

  'test you can send in another, and flee'() {
    gameWith({
      team: [newMonster('Sootnose', 3), newMonster('Mothwick', 3)],
      foe: GUARDIAN,
    })
      .type('send\n')
      .assertDisplay(contains, 'Mothwick steps in.')
      .type('flee\n')
      .assertState(hasEntry, 'foe', null)
  },

  'test winning a battle gains a level'() {
    gameWith({foe: {kind: 'Burrbelly', level: 2, hp: 1}})
      .type('\n\n')
      .assertDisplay(contains, 'Sootnose   level 4')
  },

  'test the next steps in, and a beaten team wakes up at home'() {
    const team = [newMonster('Sootnose', 1), newMonster('Mothwick', 1)]
    gameWith({
      at: [15, 2],
      team: team.map((monster) => hurt(10, monster)),
      foe: GUARDIAN,
    })
      .type('\n')
      .assertDisplay(contains, 'What will Mothwick do?')
      .type('\n\n')
      .assertState(equals, {...NEW_GAME, team: reverse(team)})
  },

  'test calming the guardian wins the game'() {
    gameWith({at: [15, 2], team: [newMonster('Sootnose', 90)]})
      .receive(keyDown('ArrowUp'))
      .type('\n\n')
      .assertDisplay(contains, 'You have won!')
      .receive(choice('Start a new game'))
      .assertState(equals, NEW_GAME)
  },
})
