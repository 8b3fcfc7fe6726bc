// Game master: rolls dice, and keeps track of turns and hit points.

define({
  *run() {
    yield startDisplay((state) => [...fightLines(state.fight), '', ...HELP])
    while (true) {
      const typed = yield waitForInput('Dice or a command:')
      try {
        yield obey(lowercase(typed).trim())
      } catch (error) {
        // `try` catches what a routine throws. Anything but a Mistake is a
        // bug, and should show.
        if (!(error instanceof Mistake)) throw error
        yield log(color('orange', error.message))
      }
    }
  },

  Mistake: class extends Error {},

  obey(typed) {
    const [word, ...rest] = typed.split(/\s+/)
    const commands = {
      '': () => passTurn(),
      next: () => passTurn(),
      add: () => addFighter(),
      hit: () => changeHitPoints('hit', rest.join(' ')),
      heal: () => changeHitPoints('heal', rest.join(' ')),
      remove: () => removeFighter(),
      clear: () => clearFight(),
      undo: () => undoLast(),
    }
    if (hasKey(word, commands)) return commands[word]()
    if (/^\d+$/.test(typed))
      throw new Mistake(`Do you mean d${typed}, or hit ${typed}?`)
    if (/\d|%/.test(typed)) return rollAloud(typed.replace(/^roll\s+/, ''))
    throw new Mistake(
      `"${word}" is not a command. Try add, or dice such as 2d6+3.`,
    )
  },

  *rollAloud(notation) {
    const {total, working} = roll(notation)
    if (working !== notation)
      yield log(`${notation}: ${color('gray', working)} = ${bold(total)}`)
    return total
  },

  *addFighter() {
    yield startDisplay(() => [
      bold('Who joins the fight?'),
      'Give numbers, or dice to roll.',
    ])
    const answers = yield form(
      {
        Name: lineInput('', undefined, {check: nameProblem}),
        'Hit points': lineInput('2d8', undefined, {check: diceProblem}),
        Initiative: lineInput('d20', undefined, {check: diceProblem}),
      },
      {submit: 'Add', cancel: 'Cancel'},
    )
    if (answers === undefined) return

    const {fight} = yield getState()
    const name = freeName(answers.Name.trim(), fight)
    const maxHp = Math.max(1, roll(answers['Hit points']).total)
    const initiative = roll(answers.Initiative).total
    yield perform(join({name, hp: maxHp, maxHp, initiative}))
    yield log(`${name} joins with initiative ${initiative}.`)
  },

  // A field's check gives what is wrong, or nothing.
  nameProblem(name) {
    if (name.trim() === '') return 'A fighter needs a name.'
  },

  diceProblem(notation) {
    try {
      parseDice(notation)
    } catch (error) {
      return error.message
    }
  },

  *changeHitPoints(verb, notation) {
    if (notation === '')
      throw new Mistake(`Say how much, as in ${verb} 5 or ${verb} 2d6.`)
    const fighters = yield presentFighters()
    const amount = Math.max(0, yield rollAloud(notation))
    const name = yield chooseName(`Whom to ${verb} for ${amount}?`, fighters)
    if (name === undefined) return
    const {fight} = yield perform(
      addHp(name, verb === 'hit' ? -amount : amount),
    )
    const {hp, maxHp} = fight.fighters.find(hasEntry('name', name))
    yield log(
      hp === 0
        ? `${name} is down.`
        : `${name} has ${hp} of ${maxHp} hit points.`,
    )
  },

  *removeFighter() {
    const name = yield chooseName('Who leaves?', yield presentFighters())
    if (name !== undefined) yield perform(leave(name))
  },

  *passTurn() {
    const fighters = yield presentFighters()
    if (!fighters.some(isStanding))
      throw new Mistake('Everyone is down. Heal someone, or clear.')
    yield perform(nextTurn())
  },

  *clearFight() {
    yield perform(clear())
    yield log('The table is clear. Type undo to get the fight back.')
  },

  *undoLast() {
    const {past} = yield getState()
    if (isEmpty(past)) throw new Mistake('There is nothing to undo.')
    yield perform(undo())
    yield log('Undone.')
  },

  *presentFighters() {
    const {fight} = yield getState()
    if (isEmpty(fight.fighters))
      throw new Mistake('Nobody is fighting yet. Type add.')
    return fight.fighters
  },

  *chooseName(question, fighters) {
    const chosen = yield choose(question, fighters, {
      label: ({name, hp, maxHp}) => `${name} (${hp}/${maxHp})`,
      cancel: 'Nobody',
    })
    return chosen?.name
  },

  fightLines({fighters, round, turn}) {
    if (isEmpty(fighters))
      return [bold('Game master'), 'Roll some dice, or add a fighter.']
    return [
      bold(round === 0 ? 'Press Enter to begin the fight' : `Round ${round}`),
      ...fighters.map((fighter) => fighterLine(fighter, fighter.name === turn)),
    ]
  },

  // Text is padded first and coloured last, since colours add to its
  // length.
  fighterLine({name, initiative, hp, maxHp}, isActive) {
    const shortName = name.replace(/^(.{11}).{2,}(.{2})$/u, '$1…$2')
    const who = `${isActive ? '>' : ' '}${String(initiative).padStart(3)} ${shortName.padEnd(14)}`
    if (hp === 0) return color('gray', `${who} down`)
    const filled = Math.ceil((10 * hp) / maxHp)
    const bar =
      color(filled > 5 ? 'cyan' : 'orange', '■'.repeat(filled)) +
      '·'.repeat(10 - filled)
    return `${isActive ? color('yellow', bold(who)) : who} ${bar} ${hp}/${maxHp}`
  },

  HELP: [
    ['2d6+3  4d6kh3  2d20kl1', 'roll dice'],
    ['add  remove  clear', 'who fights'],
    ['hit 1d8+2  heal 5', 'hit points'],
    ['Enter', 'next turn'],
    ['undo', 'take it back'],
  ].map(
    ([keys, meaning]) =>
      color('blue', keys.padEnd(24)) + color('gray', meaning),
  ),
})
