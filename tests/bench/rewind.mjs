// What recording costs, and how soon an edit or the state is on the screen.
import {pick} from './keystroke.mjs'
import {stalls} from './page.mjs'
import {program} from './program.mjs'
import {alternate, compare} from './statistics.mjs'
import {prepare, typeAndDelete} from './typing.mjs'

/** The first test fails when a digit is typed after `return 1`, which is inside the waiting routine. */
const GAME = `define({
  getStateType: () => ({score: isNumber, at: isNumber}),
  reducer: (state, points) => ({score: state.score + points, at: Date.now()}),
  *run(moves = 0) {
    const level = () => {
      return 1
    }
    yield startDisplay(({score}) => [\`Level \${level()}\`, \`Moves \${moves}\`, \`Score \${score > 0}\`])
    while (true) {
      yield waitForChar()
      moves++
      yield perform(Math.ceil(Math.random() * 6))
    }
  },
  'test level'() { simulate(run).assertDisplay(startsWith, 'Level 1\\n') },
})
`

const RECORDS = `define({
  getStateType: () => defaultingTo(range(1, 1e5).map((id) => ({id, name: 'Record ' + id})), isArray),
  reducer: (records, id) => [...records, {id, name: 'New'}],
  *run() { for (let n = 0; ; n++) { yield perform(n); yield wait(0.1) } },
})`

export async function* rewindRows({openVerse, openFloor, baseline}) {
  const playing = (records) => () => baseline('play', {text: GAME, keys: 90_000, records})
  const sides = {ours: playing(true), beside: playing(false)}
  await alternate(1, sides)
  yield compare('a run that is recorded, beside one that is not', {
    ...(await alternate(9, sides)),
    atMost: 1.1,
  })

  const verse = await openVerse()
  const text = GAME + program(100)
  await verse.run(text)
  await verse.page.keyboard.type('a'.repeat(1000))
  await verse.display.getByText('Moves 1000').waitFor()
  await verse.moveAfter('return 1')
  verse.changesScreen = true
  const floor = await prepare(await openFloor(), 100)
  const idle = await openVerse()
  await idle.paste(text)
  await idle.moveAfter('return 1')
  const typing = {
    idle: () => typeAndDelete(idle, 8),
    ours: () => typeAndDelete(verse, 8),
    beside: () => typeAndDelete(floor, 8),
  }
  await alternate(1, typing)
  const samples = await alternate(5, typing)
  const verdicts = pick(samples, ({there, back}) => [there.verdict, back.verdict])
  yield compare('edit to new screen after 1,000 events', {
    ours: pick(samples, ({there, back}) => [there.screen, back.screen]).ours,
    beside: verdicts.beside,
    atMost: 3,
  })
  yield compare('its verdict, beside that with no run', {
    ours: verdicts.ours,
    beside: verdicts.idle,
    atMost: 1.1,
  })
  await Promise.all([floor, idle].map(({page}) => page.context().close()))

  const {page} = verse
  await verse.button('Reset state').click()
  await verse.run(RECORDS)
  await page.getByText('5 events').waitFor()
  yield await stalls('the STATE tab with 100,000 records', verse, async () => {
    await page.getByRole('tab', {name: 'STATE'}).click()
    for (const name of [/^50000 …/, /^51200 …/, /^51234:/])
      await page.getByRole('treeitem', {name}).click()
    await page.getByRole('treeitem', {name: 'id: 51235'}).waitFor()
  })
  await page.context().close()
}
