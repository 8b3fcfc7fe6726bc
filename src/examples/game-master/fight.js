// The fight is the state, so it is still there next week. Dice are rolled
// before an action is made, which keeps the reducer pure.

const UNDO_STEPS = 30

define({
  // `turn` is the name of whoever acts. Round 0 is before the fight begins.
  NO_FIGHT: {fighters: [], round: 0, turn: null},

  getStateType() {
    const fighter = {
      name: isString,
      hp: isNumber,
      maxHp: isNumber,
      initiative: isNumber,
    }
    const fight = {
      fighters: isArrayOf(fighter),
      round: isNumber,
      turn: isNullOr(isString),
    }
    return {fight, past: isArrayOf(fight)}
  },

  join: action('fighter'),
  leave: action('name'),
  addHp: action('name', 'amount'),
  nextTurn: action(),
  clear: action(),
  undo: action(),

  // States never change, so undo only has to remember the earlier ones.
  reducer(state, event) {
    if (event.type === undo)
      return {fight: lastOf(state.past), past: state.past.slice(0, -1)}
    const fight = fightAfter(event, state.fight)
    if (equals(fight, state.fight)) return state
    return {fight, past: [...state.past, state.fight].slice(-UNDO_STEPS)}
  },

  fightAfter({type, fighter, name, amount}, fight) {
    switch (type) {
      case join:
        return withFighter(fighter, fight)
      case leave:
        return withoutFighter(name, fight)
      case addHp:
        return withHpAdded(name, amount, fight)
      case nextTurn:
        return withNextTurn(fight)
      case clear:
        return NO_FIGHT
      default:
        return fight
    }
  },

  // Of two with the same initiative, the one who joined first goes first.
  withFighter(fighter, fight) {
    const fighters = [...fight.fighters, fighter]
    return {
      ...fight,
      fighters: fighters.toSorted((a, b) => b.initiative - a.initiative),
    }
  },

  freeName(wanted, {fighters}) {
    let name = wanted
    for (let n = 2; fighters.some(hasEntry('name', name)); n++)
      name = `${wanted} ${n}`
    return name
  },

  withoutFighter(name, fight) {
    const {round, turn} = fight.turn === name ? withNextTurn(fight) : fight
    const fighters = fight.fighters.filter(not(hasEntry('name', name)))
    return isEmpty(fighters)
      ? NO_FIGHT
      : {fighters, round, turn: turn === name ? null : turn}
  },

  withHpAdded(name, amount, fight) {
    const changed = (one) => ({
      ...one,
      hp: Math.max(0, Math.min(one.maxHp, one.hp + amount)),
    })
    const fighters = fight.fighters.map((one) =>
      one.name === name ? changed(one) : one,
    )
    return {...fight, fighters}
  },

  withNextTurn(fight) {
    const {fighters, round, turn} = fight
    const active = fighters.findIndex(hasEntry('name', turn))
    const later =
      turn === null ? undefined : fighters.slice(active + 1).find(isStanding)
    if (later) return {...fight, turn: later.name}
    const first = fighters.find(isStanding)
    return first ? {...fight, round: round + 1, turn: first.name} : fight
  },

  isStanding(fighter) {
    return fighter.hp > 0
  },
})
