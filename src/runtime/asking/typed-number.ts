export type NumberReading = {value: number} | {problem: string}

const GROUPED = /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/

/** Reads a number as people type it: `1,234.5`, `1234,5`, `1.234,5` or `1 234`. It never guesses between two meanings. */
export function readNumber(typed: string): NumberReading {
  const text = typed.normalize('NFKC').trim().replace('−', '-')
  if (text === '') return {problem: 'Type a number.'}
  const notANumber = {problem: `“${text}” is not a number. Type one such as 1234.5.`}
  if (/^[-+]?\d+(\.\d+)?e[-+]?\d+$/i.test(text))
    return Number.isFinite(Number(text)) ? {value: Number(text)} : notANumber

  const [, sign, digits] = /^([-+]?)([\d., '’]*\d[.,]?)$/.exec(text) ?? []
  if (digits === undefined) return notANumber
  // Nobody writes 250,000 for 250, or in English 1.234 for 1234. The other two could be either.
  if (/^[1-9]\d{0,2}(,(?!000)\d{3}|\.000)$/.test(digits)) {
    const [whole, part] = [Number(digits.replace(/[.,]/, '')), Number(digits.replace(',', '.'))]
    return {
      problem: `“${text}” could be ${sign}${whole} or ${sign}${part}. Type it as one of those.`,
    }
  }

  const marks: string[] = digits.match(/[.,]/g) ?? []
  const last = marks.at(-1)
  const isDecimal =
    last !== undefined &&
    marks.indexOf(last) === marks.length - 1 &&
    !/^[1-9]\d{0,2},000$/.test(digits)
  const point = isDecimal ? digits.lastIndexOf(last) : digits.length
  const whole = digits.slice(0, point).replace(/\D/g, '_')
  const fraction = digits.slice(point + 1)
  const value = Number(`${sign}0${whole.replaceAll('_', '')}.${fraction}`)
  return (!whole.includes('_') || GROUPED.test(whole)) && Number.isFinite(value)
    ? {value}
    : notANumber
}
