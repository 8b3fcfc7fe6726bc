// The first of the team is the one who fights.

define({
  *battle(game) {
    let news = [
      `${game.foe.kind} blocks your way!`,
      color('gray', 'Water > fire > leaf > water.'),
    ]
    yield startDisplay(({team, foe}) => [
      battlePicture(firstOf(team), foe),
      ...news,
    ])

    while (game.foe.hp > 0 && game.team.some(isAwake)) {
      const plan = yield choose(
        `What will ${firstOf(game.team).kind} do?`,
        plansFor(game),
      )
      if (plan.flees) return yield perform(endBattle())
      if (plan.throwsNet && Math.random() < catchChance(game.foe)) {
        news = [`You caught ${game.foe.kind}!`]
        return yield finish('cheer', recruit(game.foe))
      }

      news = []
      if (plan.throwsNet) news.push('It slips out. Tire it first!')
      if (plan.sendsIn) {
        game = yield perform(sendIn(plan.sendsIn))
        news.push(`${plan.sendsIn} steps in.`)
      }
      if (plan.element) {
        const damage = damageOf(
          firstOf(game.team),
          plan.element,
          game.foe,
          Math.random(),
        )
        game = yield perform(hurtFoe(damage))
        news.push(`Your ${lowercase(MOVES[plan.element])} does ${damage}.`)
      }
      if (isAwake(game.foe)) {
        const fighter = firstOf(game.team)
        const damage = damageOf(
          game.foe,
          SPECIES[game.foe.kind].element,
          fighter,
          Math.random(),
        )
        game = yield perform(hurtFighter(damage))
        news.push(`${game.foe.kind} strikes back for ${damage}.`)
        if (damage >= fighter.hp)
          news.push(color('orange', `Your ${fighter.kind} is worn out.`))
      }
      yield playTune('hit')
    }

    if (isAwake(game.foe)) {
      news.push('You carry your team back to the well.')
      return yield finish('lose', goHome())
    }
    const winner = firstOf(game.team)
    news.push(`${game.foe.kind} gives up.`)
    if (learnsFrom(game.foe, winner))
      news.push(`Your ${winner.kind} is level ${winner.level + 1}!`)
    yield finish('cheer', win())
  },

  *finish(tune, outcome) {
    yield playTune(tune)
    yield choose('', ['Go on'])
    yield perform(outcome)
  },

  // The menu's labels, each with a plain value that says what the player
  // wants.
  plansFor({team, foe}) {
    const {element} = SPECIES[firstOf(team).kind]
    const plans = {
      [`${MOVES[element]} (${element})`]: {element},
      [MOVES.plain]: {element: 'plain'},
    }
    if (isCatchable(foe, team))
      plans[`Throw a net (${Math.round(100 * catchChance(foe))}%)`] = {
        throwsNet: true,
      }
    for (const {kind, hp} of restOf(team).filter(isAwake))
      plans[`Send in ${kind} (${hp} HP)`] = {sendsIn: kind}
    return {...plans, Flee: {flees: true}}
  },
})
