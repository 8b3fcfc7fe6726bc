// Dice notation is terms joined by + or -. A term is a number, or dice:
// 4d6kh3 rolls four six-sided dice and keeps the highest three. kl keeps
// the lowest, and d% has a hundred sides.

const MOST_DICE = 100
const LARGEST_NUMBER = 1_000_000

define({
  // A test passes its own `rollDie`, to decide how the dice fall.
  roll(notation, rollDie = randomFace) {
    const terms = parseDice(notation).map((term) => rollTerm(term, rollDie))
    const working = terms.map(({sign, shown}) => `${sign} ${shown}`).join(' ')
    return {
      total: sum(terms.map(({sign, value}) => (sign === '-' ? -value : value))),
      working: working.replace(/^\+ /, ''),
    }
  },

  parseDice(notation) {
    const typed = lowercase(notation).trim()
    if (typed === '') throw new Mistake('Type a number, or dice such as 2d6+3.')
    const signed = /^[+-]/.test(typed) ? typed : `+${typed}`
    return signed
      .match(/[+-][^+-]*/g)
      .map((part) => parseTerm(part[0], part.slice(1).trim()))
  },

  parseTerm(sign, term) {
    if (term === '')
      throw new Mistake(`A number or dice must follow the ${sign}.`)
    if (/^\d+$/.test(term)) return {sign, number: numberFrom(term)}

    const match = /^(\d*)d(\d+|%)(?:k([hl]?)(\d*))?$/.exec(term)
    if (!match)
      throw new Mistake(`"${term}" is not dice. Try d20, 2d6+3 or 4d6kh3.`)
    const [, howMany, faces, end, howManyKept] = match
    const dice = numberFrom(howMany || '1')
    const sides = faces === '%' ? 100 : numberFrom(faces)
    const keep = end === undefined ? dice : numberFrom(howManyKept || '1')

    if (dice < 1 || dice > MOST_DICE)
      throw new Mistake(`${term}: roll 1 to ${MOST_DICE} dice.`)
    if (sides < 2) throw new Mistake(`${term}: a die needs at least 2 sides.`)
    if (keep < 1 || keep > dice)
      throw new Mistake(`${term}: you cannot keep ${keep} of ${dice}.`)
    return {sign, dice, sides, keep, keepsLowest: end === 'l'}
  },

  numberFrom(digits) {
    if (Number(digits) > LARGEST_NUMBER)
      throw new Mistake(`${digits} is more than a million.`)
    return Number(digits)
  },

  rollTerm({sign, number, dice, sides, keep, keepsLowest}, rollDie) {
    if (number !== undefined)
      return {sign, value: number, shown: String(number)}
    const faces = range(1, dice).map(() => rollDie(sides))
    const bestFirst = faces.toSorted((a, b) => (keepsLowest ? a - b : b - a))
    const kept = bestFirst.slice(0, keep)
    const dropped =
      keep < dice ? `, not ${bestFirst.slice(keep).join(' ')}` : ''
    return {sign, value: sum(kept), shown: `[${kept.join(' ')}${dropped}]`}
  },

  randomFace(sides) {
    return 1 + Math.floor(Math.random() * sides)
  },

  sum(numbers) {
    return numbers.reduce((total, n) => total + n, 0)
  },
})
