// The score sheet is a picture, so it fits a screen of any size.

const BOX = 12
const FRAME_WIDTH = 3 * BOX
const ROW_HEIGHT = 54

define({
  scoreSheet(game) {
    const players = playersOf(game)
    const size = {
      width: FRAMES * FRAME_WIDTH + 2,
      height: 14 + count(players) * ROW_HEIGHT,
    }
    const numbers = range(1, FRAMES).map((n) =>
      text((n - 0.5) * FRAME_WIDTH + 1, 6, n, {
        size: 9,
        align: 'center',
        fill: 'gray',
      }),
    )
    const rows = players.map((player, index) =>
      group(
        {x: 1, y: 12 + index * ROW_HEIGHT},
        playerRow(player, player === whoIsUp(players)),
      ),
    )
    const description = players.map(inWords).join('. ')
    return picture({...size, description}, numbers, rows)
  },

  playerRow(player, isUp) {
    const {name, frames} = player
    const totals = runningTotals(frames)
    const style = {size: 11, bold: true, fill: isUp ? 'yellow' : 'white'}
    return [
      text(0, 10, [...name].slice(0, 40).join(''), style),
      text(FRAMES * FRAME_WIDTH, 10, scoreOf(player), {
        ...style,
        align: 'right',
      }),
      range(0, FRAMES - 1).map((index) =>
        group(
          {x: index * FRAME_WIDTH, y: 18},
          isUp &&
            index === nextFrame(frames) &&
            rectangle(0, 0, FRAME_WIDTH, 34, '#343a55'),
          frameBox(
            marksOf(frames[index] ?? []),
            totals[index],
            index === FRAMES - 1 ? 3 : 2,
          ),
        ),
      ),
    ]
  },

  frameBox(marks, total, balls) {
    const outline = {stroke: 'gray', thickness: 0.6}
    const ballBox = (ball) => {
      const x = FRAME_WIDTH - (balls - ball) * BOX
      const mark = marks[ball] ?? ''
      const fill = {X: 'orange', '/': 'cyan'}[mark] ?? 'white'
      return [
        rectangle(x, 0, BOX, 14, outline),
        text(x + BOX / 2, 7.5, mark, {size: 11, align: 'center', fill}),
      ]
    }
    return [
      rectangle(0, 0, FRAME_WIDTH, 34, outline),
      range(0, balls - 1).map(ballBox),
      text(FRAME_WIDTH / 2, 25, total ?? '', {
        size: 13,
        align: 'center',
        fill: 'white',
      }),
    ]
  },

  marksOf(frame) {
    return frame.map((pins, ball) => {
      const {standing, isFresh} = rackAfter(frame.slice(0, ball))
      if (pins === standing) return isFresh ? 'X' : '/'
      return pins === 0 ? '-' : String(pins)
    })
  },

  // Screen readers and tests get this in place of the picture.
  inWords(player) {
    const marks = player.frames.map((frame) => marksOf(frame).join(''))
    return [`${player.name}:`, ...marks, `= ${scoreOf(player)}`].join(' ')
  },

  result(players) {
    const best = Math.max(...players.map(scoreOf))
    const names = players
      .filter((player) => scoreOf(player) === best)
      .map(get('name'))
    if (count(players) === 1) return `${names[0]} scores ${best}.`
    return `${names.join(' and ')} ${count(names) > 1 ? 'tie' : 'wins'} with ${best}.`
  },
})
