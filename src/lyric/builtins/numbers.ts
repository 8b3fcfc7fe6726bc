import {LIMITS, VerseError, withCommas} from '../../runtime/for-languages'
import {integerOf, Keyword, type Builtin, type Entry, type Value} from '../values'
import {anInteger, anything, aPositive, builtin, misuse} from './define'

type Integer = number | bigint
/** The same sum on both kinds. JavaScript has one operator for them, but TypeScript no type for it. */
type Operation = [(a: number, b: number) => number, (a: bigint, b: bigint) => bigint]

const TOO_LARGE = 10n ** BigInt(LIMITS.lyricDigits)

const SECONDS_IN: Record<string, number> = {
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: 86_400,
  weeks: 604_800,
  years: 31_536_000,
}

const durationEntry: Entry = {
  usage: '(duration UNIT COUNT MORE…)',
  summary:
    'Adds up `:seconds`, `:minutes`, `:hours`, `:days`, `:weeks` and `:years` of 365 days, as seconds.',
  example: '(duration :hours 1 :minutes 30)',
  gives: '5400',
}

export const numbers: Builtin[] = [
  arithmetic(
    {usage: '(+ N…)', summary: 'Adds. Integers never overflow.', example: '(+ 1 2 3)', gives: '6'},
    0,
    [(a, b) => a + b, (a, b) => a + b],
  ),
  arithmetic(
    {
      usage: '(- N MORE…)',
      summary: 'Subtracts from the first, or negates the only one.',
      example: '(- 10 3)',
      gives: '7',
    },
    0,
    [(a, b) => a - b, (a, b) => a - b],
  ),
  arithmetic({usage: '(* N…)', summary: 'Multiplies.', example: '(* 2 3 4)', gives: '24'}, 1, [
    (a, b) => a * b,
    (a, b) => a * b,
  ]),
  arithmetic(
    {
      usage: '(/ N DIVISOR MORE…)',
      summary: 'Divides, and drops what is left over.',
      example: '(/ -7 2)',
      gives: '-3',
    },
    1,
    [(a, b) => (a - (a % divisor(b))) / b, (a, b) => a / divisor(b)],
  ),
  arithmetic(
    {
      usage: '(mod N DIVISOR)',
      summary: "Gives what is left over, with the divisor's sign.",
      example: '(mod -1 12)',
      gives: '11',
    },
    0,
    [
      (a, b) => (a % divisor(b)) + (a % b !== 0 && a < 0 !== b < 0 ? b : 0),
      (a, b) => ((a % divisor(b)) + b) % b,
    ],
  ),
  ordering(
    {
      usage: '(< A B MORE…)',
      summary: 'Whether each integer is less than the next.',
      example: '(< 1 2 3)',
      gives: 'true',
    },
    (a, b) => a < b,
  ),
  ordering(
    {
      usage: '(> A B MORE…)',
      summary: 'Whether each is greater than the next.',
      example: '(> 1 2)',
      gives: 'false',
    },
    (a, b) => a > b,
  ),
  ordering(
    {
      usage: '(<= A B MORE…)',
      summary: 'Whether each is at most the next.',
      example: '(<= 2 2)',
      gives: 'true',
    },
    (a, b) => a <= b,
  ),
  ordering(
    {
      usage: '(>= A B MORE…)',
      summary: 'Whether each is at least the next.',
      example: '(>= 1 2)',
      gives: 'false',
    },
    (a, b) => a >= b,
  ),
  builtin(
    {
      usage: '(random LIMIT)',
      summary: 'Gives an integer from 0 up to the limit, which is left out.',
      example: '(random 1)',
      gives: '0',
    },
    [aPositive],
    ([limit], {bindings}) => {
      const {ambient, trace} = bindings.session.context
      trace.seed = ambient.seed
      return Math.floor(ambient.random() * limit)
    },
  ),
  builtin<Value[]>(durationEntry, [anything], (args) => {
    let seconds = 0n
    for (let index = 0; index < args.length; index += 2) {
      const [unit = null, count = null] = args.slice(index)
      const name = unit instanceof Keyword ? unit.name.replace(/s?$/, 's') : ''
      if (!Object.hasOwn(SECONDS_IN, name))
        throw misuse(durationEntry, 'a unit such as :minutes', unit)
      if (!anInteger.fits(count)) throw misuse(durationEntry, 'an integer', count)
      seconds += BigInt(count) * BigInt(SECONDS_IN[name]!)
    }
    return integerOf(seconds)
  }),
]

/** @param start Stands before an argument that is alone. */
function arithmetic(entry: Entry, start: number, [quick, exact]: Operation): Builtin {
  function combine(a: Integer, b: Integer): Integer {
    const result = typeof a === 'number' && typeof b === 'number' ? quick(a, b) : NaN
    // Adding zero turns JavaScript's -0 into 0.
    if (Number.isSafeInteger(result)) return result + 0
    const large = exact(BigInt(a), BigInt(b))
    if (-TOO_LARGE < large && large < TOO_LARGE) return integerOf(large)
    throw new VerseError(
      `This integer would have more than ${withCommas(LIMITS.lyricDigits)} digits, which is the limit.`,
    )
  }
  return builtin<Integer[]>(entry, [anInteger], (args) =>
    args.length === 2
      ? combine(args[0]!, args[1]!)
      : (args.length < 2 ? [start, ...args] : args).reduce(combine),
  )
}

function ordering(entry: Entry, holds: (a: Integer, b: Integer) => boolean): Builtin {
  return builtin<Integer[]>(entry, [anInteger], (args) =>
    args.every((n, index) => index === 0 || holds(args[index - 1]!, n)),
  )
}

function divisor<Kind extends Integer>(value: Kind): Kind {
  if (!value) throw new VerseError('This divides by zero.')
  return value
}
