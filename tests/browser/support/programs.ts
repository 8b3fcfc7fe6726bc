export const JAR = `define({
  getStateType() {
    return {coins: isNumber}
  },
  reducer: (state) => ({...state, coins: state.coins + 1}),
  view: (state) => ['Coins: ' + state.coins],
  *run() {
    yield startDisplay(view)
    yield perform(yield waitForChar())
    yield retry(run)
  },
})`
