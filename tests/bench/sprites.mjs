// The frame rate of 2,000 moving sprites, beside a canvas loop that is written by hand.
import {alternate, compare} from './statistics.mjs'

const SECONDS = 2
const SET_UP = `
  const rows = ['..rrrr..', '.rrrrrr.', 'rrwrrwrr', 'rrrrrrrr', 'rrrrrrrr', 'rrwwwwrr', '.rrrrrr.', '..rrrr..']
  const palette = {r: '#ff6b6b', w: '#ffffff'}
  const balls = Array.from({length: 2000}, (_, n) => ({x: (n * 37) % 400, y: (n * 53) % 300, speed: 1 + (n % 3)}))
  const move = () => { for (const ball of balls) ball.x = (ball.x + ball.speed) % 400 }`

const PROGRAM = `define({*run() { ${SET_UP}
  yield startDisplay(() => picture({width: 400, height: 300, description: 'Balls'}, balls.map(({x, y}) => sprite(x, y, rows, palette))))
  while (true) { yield waitForFrame(); move() }
}})`

const BY_HAND = `${SET_UP}
  const art = Object.assign(document.createElement('canvas'), {width: 8, height: 8})
  const pen = art.getContext('2d')
  rows.forEach((row, y) => [...row].forEach((pixel, x) => { pen.fillStyle = palette[pixel] ?? '#0000'; pen.fillRect(x, y, 1, 1) }))
  const canvas = Object.assign(document.createElement('canvas'), size)
  document.body.replaceChildren(canvas)
  const context = canvas.getContext('2d')
  requestAnimationFrame(function draw() {
    if (!canvas.isConnected) return
    move()
    context.reset()
    context.scale(size.width / 400, size.width / 400)
    context.imageSmoothingEnabled = false
    for (const {x, y} of balls) context.drawImage(art, x, y)
    requestAnimationFrame(draw)
  })`

export async function* spriteRows({openVerse, openFloor}) {
  const verse = await openVerse()
  const {page: floor} = await openFloor()
  await verse.paste(PROGRAM)
  let size
  const samples = await alternate(5, {
    async ours() {
      await verse.run()
      const canvas = verse.page.getByRole('img', {name: 'Balls'})
      await canvas.waitFor()
      const rate = await frameRate(verse.page)
      size = await canvas.evaluate(({width, height}) => ({width, height}))
      await verse.button('STOP').click()
      return rate
    },
    async beside() {
      await floor.evaluate(`{ const size = ${JSON.stringify(size)}; ${BY_HAND} }`)
      const rate = await frameRate(floor)
      await floor.evaluate(() => document.body.replaceChildren())
      return rate
    },
  })
  yield compare('2,000 moving sprites', {...samples, unit: 'frames/s', atLeast: 0.8})
  await Promise.all([verse.page, floor].map((page) => page.context().close()))
}

/** Both sides reset their canvas once for each new frame. The first second is for warming up. */
function frameRate(page) {
  return page.evaluate(async (seconds) => {
    const pause = (time) => new Promise((resolve) => setTimeout(resolve, time * 1000))
    const {prototype} = CanvasRenderingContext2D
    const {reset} = prototype
    await pause(1)
    let frames = 0
    const start = performance.now()
    prototype.reset = function () {
      frames++
      reset.call(this)
    }
    await pause(seconds)
    prototype.reset = reset
    return (1000 * frames) / (performance.now() - start)
  }, SECONDS)
}
