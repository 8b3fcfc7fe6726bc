// Turtle: type Lyric to draw stars and trees, with a pen in JavaScript.

// JavaScript has the fractions and the picture. Lyric can read and
// evaluate what you type: see turtle.ll.

const INKS = [
  'white',
  'red',
  'orange',
  'yellow',
  'green',
  'blue',
  'pink',
  'brown',
]
const MOST_STROKES = 5000

define({
  *run() {
    let sheet = blankSheet()
    const change = (step) => (amount) => {
      sheet = step(sheet, amount)
    }
    yield startDisplay(() => screenOf(sheet))
    // In Lyric, (bind_srv :pen) makes a function of each of these.
    yield serve('pen', {
      forward: change(drawn),
      skip: change(moved),
      turn: change(turned),
      ink: change(inked),
      clear: change(blankSheet),
      where: () => ({
        x: Math.round(sheet.x),
        y: Math.round(sheet.y),
        heading: sheet.heading,
      }),
    })
  },

  // The heading is in degrees, clockwise from straight up.
  blankSheet() {
    return {x: 0, y: 0, heading: 0, ink: 'white', strokes: []}
  },

  moved(sheet, steps) {
    const radians = (sheet.heading * Math.PI) / 180
    return {
      ...sheet,
      x: sheet.x + Math.sin(radians) * checked(steps),
      y: sheet.y - Math.cos(radians) * steps,
    }
  },

  drawn(sheet, steps) {
    if (sheet.strokes.length >= MOST_STROKES) {
      throw new Error('The sheet is full. Try (clear).')
    }
    const next = moved(sheet, steps)
    const ends = [sheet, next].map(({x, y}) => [x, y])
    return {...next, strokes: [...sheet.strokes, {ends, ink: sheet.ink}]}
  },

  turned(sheet, degrees) {
    const heading = (sheet.heading + checked(degrees)) % 360
    return {...sheet, heading: (heading + 360) % 360}
  },

  // The keyword :red arrives as the string 'red'.
  inked(sheet, ink) {
    if (INKS.includes(ink)) return {...sheet, ink}
    throw new Error(`The inks are :${INKS.join(' :')}.`)
  },

  // An error that is thrown here is raised in the Lyric that called.
  checked(amount) {
    if (isNumber(amount)) return amount
    throw new Error('The turtle needs a number, as in (forward 50).')
  },
})
