// Bowling: a score sheet that knows all the rules of ten-pin.
// Only the rolls are kept. rules.js works out all the rest.

define({
  MOST_PLAYERS: 4,

  // The state is saved, so a game goes on after a reload.
  getStateType() {
    return {names: isArrayOf(isString), rolls: isArrayOf(isNumber)}
  },

  started: action('names'),
  rolled: action('pins'),
  undone: action(),

  reducer(state, {type, names, pins}) {
    if (type === started) return {names, rolls: []}
    if (type === rolled) return {...state, rolls: [...state.rolls, pins]}
    if (type === undone) return {...state, rolls: state.rolls.slice(0, -1)}
    return state
  },

  *run() {
    if (isEmpty((yield getState()).names)) yield newGame([])
    let notice = ''
    yield startDisplay((state) => [scoreSheet(state), color('orange', notice)])

    while (true) {
      const game = yield getState()
      const players = playersOf(game)
      const answer = lowercase(yield waitForInput(question(players))).trim()
      notice = ''
      if (answer === 'u') yield perform(undone())
      else if (answer === 'n') yield newGame(game.names)
      else {
        const {pins, problem} = readRoll(answer, whoIsUp(players))
        if (problem) notice = problem
        else yield perform(rolled(pins))
      }
    }
  },

  // A form that is cancelled gives undefined, and the old game stays.
  *newGame(oldNames) {
    yield startDisplay(() => [
      bold('Who is bowling?'),
      'Leave the other places empty.',
    ])
    const place = (n) => [`Player ${n}`, lineInput(oldNames[n - 1])]
    const fields = Object.fromEntries(range(1, MOST_PLAYERS).map(place))
    const cancel = isEmpty(oldNames) ? undefined : 'Back'
    const answers = yield form(fields, {submit: 'Bowl', cancel})
    if (!answers) return
    const names = Object.values(answers)
      .map((name) => name.trim())
      .filter(not(isEmpty))
    yield perform(started(isEmpty(names) ? ['Player 1'] : names))
  },

  question(players) {
    const player = whoIsUp(players)
    if (!player) return `${result(players)}\nU undo, N new game`
    const frame = nextFrame(player.frames) + 1
    const {standing} = rackOf(player)
    return [
      `${bold(player.name)}, frame ${frame}. Pins standing: ${standing}.`,
      'How many fell?',
      color('gray', 'X strike, / spare, U undo, N new game'),
    ].join('\n')
  },

  // Gives either {pins} or {problem}.
  readRoll(answer, player) {
    if (!player) return {problem: 'The game is over.'}
    const {standing, isFresh} = rackOf(player)
    if (answer === 'x' && !isFresh) {
      return {problem: 'Only a first ball can be a strike.'}
    }
    if (answer === '/' && isFresh) {
      return {problem: 'Only a second ball can be a spare.'}
    }
    if (answer === 'x' || answer === '/') return {pins: standing}
    if (answer === '-') return {pins: 0}
    const pins = Number(answer)
    if (/^\d+$/.test(answer) && pins <= standing) return {pins}
    return {problem: `Type a number from 0 to ${standing}.`}
  },
})
