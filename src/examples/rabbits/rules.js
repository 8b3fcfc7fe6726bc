// The state is what the screen shows. The rest lives in the processes.

define({
  BEDS: range(0, 8),
  ROUND_SECONDS: 30,
  // Each hit in a row is worth one point more, up to this.
  MOST_POINTS: 5,

  getStateType() {
    const isPose = isOneOf('hidden', 'sniffing', 'startled', 'eating')
    return {
      poses: defaultingTo(allHidden(), isArrayOf(isPose)),
      secondsLeft: defaultingTo(ROUND_SECONDS, isNumber),
      score: isNumber,
      best: isNumber,
    }
  },

  newRound: action(),
  pose: action('bed', 'name'),
  addSeconds: action('seconds'),
  addPoints: action('points'),
  forgetBest: action(),

  reducer(state, {type, bed, name, seconds, points}) {
    switch (type) {
      case newRound:
        return {
          ...state,
          poses: allHidden(),
          secondsLeft: ROUND_SECONDS,
          score: 0,
        }
      case pose:
        return {...state, poses: state.poses.with(bed, name)}
      case addSeconds:
        return {...state, secondsLeft: state.secondsLeft + seconds}
      case addPoints: {
        const score = state.score + points
        return {...state, score, best: Math.max(score, state.best)}
      }
      case forgetBest:
        return {...state, best: 0}
      default:
        return state
    }
  },

  allHidden() {
    return BEDS.map(() => 'hidden')
  },

  // Rabbits grow bolder as the round goes on.
  secondsToSteal(secondsLeft) {
    return 1 + secondsLeft / ROUND_SECONDS
  },

  bedOfKey(key) {
    return BEDS.find((bed) => keyOf(bed) === key)
  },

  keyOf(bed) {
    return String(bed + 1)
  },
})
