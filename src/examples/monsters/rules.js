// Luck comes in as an argument from 0 to 1, so that every rule is pure and
// easy to test.

define({
  // # tree, ^ rock, ~ water, " tall grass, : path, W the well, G the
  // guardian
  WORLD: [
    '###########^^^^^^^',
    '#....""""#"""^^G^^',
    '#.W..""""#"""^^:^^',
    '#.:...""..""""":"^',
    '#.:::::...""""":"^',
    '#.....:~~.#"""":"#',
    '#"""..:~~~.....:.#',
    '#""""".:::""":::.#',
    '#"""""~~.."""..""#',
    '#."""~~~~#"""..""#',
    '#####~~~~#########',
  ],
  HOME: [2, 3],

  SPECIES: {
    Sootnose: {element: 'fire'},
    Puddlehop: {element: 'water'},
    Burrbelly: {element: 'leaf'},
    Mothwick: {element: 'fire'},
    'Old Thunderwool': {element: 'plain'},
  },
  STARTERS: ['Sootnose', 'Puddlehop', 'Burrbelly'],
  WILD_KINDS: [...STARTERS, 'Mothwick'],
  GUARDIAN: newMonster('Old Thunderwool', 12),
  MOVES: {fire: 'Spark spit', water: 'Drench', leaf: 'Bramble', plain: 'Shove'},
  BEATS: {water: 'fire', fire: 'leaf', leaf: 'water'},

  NEW_GAME: {at: HOME, team: [], foe: null, hasWon: false},

  getStateType() {
    const monster = {kind: isIn(SPECIES), level: isNumber, hp: isNumber}
    return {
      at: defaultingTo(HOME, isArrayOf(isNumber)),
      team: isArrayOf(monster),
      foe: isNullOr(monster),
      hasWon: isBoolean,
    }
  },

  walk: action('at'),
  rest: action(),
  meet: action('monster'),
  recruit: action('monster'),
  sendIn: action('kind'),
  hurtFoe: action('damage'),
  hurtFighter: action('damage'),
  win: action(),
  endBattle: action(),
  goHome: action(),
  startOver: action(),

  reducer(game, {type, at, monster, kind, damage}) {
    const {team, foe} = game
    switch (type) {
      case walk:
        return {...game, at}
      case rest:
        return {...game, team: team.map(healed)}
      case meet:
        return {...game, foe: monster}
      case recruit:
        return {...game, team: [...team, monster], foe: null}
      case sendIn:
        return {...game, team: ledBy(hasEntry('kind', kind), team)}
      case hurtFoe:
        return {...game, foe: hurt(damage, foe)}
      case hurtFighter:
        return {
          ...game,
          team: ledBy(isAwake, team.with(0, hurt(damage, firstOf(team)))),
        }
      case win:
        return afterWin(game)
      case endBattle:
        return {...game, foe: null}
      case goHome:
        return {...NEW_GAME, team: team.map(healed)}
      case startOver:
        return NEW_GAME
      default:
        return game
    }
  },

  afterWin({at, team, foe}) {
    const [winner, ...others] = team
    const grown = learnsFrom(foe, winner)
      ? newMonster(winner.kind, winner.level + 1)
      : winner
    return {
      at,
      team: [grown, ...others],
      foe: null,
      hasWon: foe.kind === GUARDIAN.kind,
    }
  },

  // Nothing is learnt from a much weaker foe.
  learnsFrom(foe, winner) {
    return foe.level >= winner.level - 2
  },

  ledBy(isLeader, team) {
    const leader = team.find(isLeader) ?? firstOf(team)
    return [leader, ...team.filter((other) => other !== leader)]
  },

  newMonster(kind, level) {
    return {kind, level, hp: fullHp(level)}
  },

  // The farther east, the stronger.
  wildMonster([x], luck) {
    return newMonster(
      WILD_KINDS[Math.floor(luck * count(WILD_KINDS))],
      1 + Math.floor(x / 3),
    )
  },

  fullHp(level) {
    return 10 + 4 * level
  },

  healed({kind, level}) {
    return newMonster(kind, level)
  },

  hurt(damage, monster) {
    return {...monster, hp: Math.max(0, monster.hp - damage)}
  },

  isAwake(monster) {
    return monster.hp > 0
  },

  damageOf(attacker, element, defender, luck) {
    const defence = SPECIES[defender.kind].element
    const effect =
      BEATS[element] === defence ? 1.5 : BEATS[defence] === element ? 0.5 : 1
    return Math.round((2 + attacker.level) * effect * (0.8 + 0.4 * luck))
  },

  // A team has one of each kind.
  isCatchable({kind}, team) {
    return contains(kind, WILD_KINDS) && !team.some(hasEntry('kind', kind))
  },

  catchChance({hp, level}) {
    return 1 - (0.8 * hp) / fullHp(level)
  },

  tileAt([x, y]) {
    return WORLD[y]?.[x]
  },

  isWalkable(tile) {
    return contains(tile, ['.', ':', '"'])
  },
})
