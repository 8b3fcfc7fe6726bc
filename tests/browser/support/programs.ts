import {expect} from 'vitest'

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

export async function withCoins(verse, keys) {
  await verse.run(JAR)
  await verse.page.keyboard.type(keys)
  await expect.poll(verse.displayText).toBe(`Coins: ${keys.length}`)
  await verse.saved()
}
