// The axes, labels and description that line charts and bar charts share.
import type {Dictionary} from '../runtime/values'

export interface ChartOptions {
  title?: unknown
  labels?: unknown[]
  colors?: string[]
}

export interface Chart {
  title?: string
  series: {name: string; values: number[]; color: string}[]
  labels: string[]
}

export interface ChartFrame {
  xOf(index: number): number
  yOf(value: number): number
  /** The width that each label has. */
  slot: number
  /** The whole picture. */
  around(shapes: Dictionary[]): Dictionary
}

const WIDTH = 400
const HEIGHT = 200
const SIZE = 10
/** Pictures have a font in which every character is this wide. */
const CHARACTER = 0.6 * SIZE
const MOST_LABEL_CHARACTERS = 14
/** A series that is longer is described by its ends. */
const MOST_DESCRIBED = 8

export function frameFor(chart: Chart, kind: string): ChartFrame {
  const {title, series} = chart
  const ticks = ticksFor(series.flatMap(({values}) => values))
  const [low, high] = [ticks[0]!, ticks.at(-1)!]
  const names = series.filter(({name}) => name)
  const top = 8 + (title ? 16 : 0) + (names.length > 0 ? 14 : 0)
  const bottom = HEIGHT - 20
  const left = 8 + CHARACTER * Math.max(...ticks.map((tick) => short(tick).length))
  const slot = (WIDTH - 8 - left) / Math.max(1, chart.labels.length)
  const xOf = (index: number) => left + (index + 0.5) * slot
  const yOf = (value: number) =>
    bottom - ((value / 2 - low / 2) / (high / 2 - low / 2)) * (bottom - top)

  const labels = chart.labels.map((label) =>
    label.length > MOST_LABEL_CHARACTERS ? `${label.slice(0, MOST_LABEL_CHARACTERS - 1)}…` : label,
  )
  const widest = labels.reduce((most, label) => Math.max(most, label.length), 0)
  const stride = Math.ceil(((widest + 1) * CHARACTER) / slot)
  let legendEnd = left
  const frame = [
    ...(title ? [{...words(left, 7, title), fill: 'white', bold: true}] : []),
    ...names.map(({name, color}) => {
      const x = legendEnd
      legendEnd += (name.length + 4) * CHARACTER
      return {...words(x, top - 14, `■ ${name}`), fill: color}
    }),
    ...ticks.flatMap((tick) => [
      {
        shape: 'line',
        points: [
          [left, yOf(tick)],
          [WIDTH - 8, yOf(tick)],
        ],
        stroke: tick === 0 ? 'gray' : '#2c303d',
        thickness: 0.75,
      },
      {...words(left - 5, yOf(tick), short(tick)), align: 'right'},
    ]),
    ...labels.flatMap((label, index) =>
      index % stride === 0 ? [{...words(xOf(index), bottom + 11, label), align: 'center'}] : [],
    ),
  ]

  const description = `${kind}${title ? ` of ${title}` : ''}. ${series.map((each) => described(each, chart.labels)).join(' ')}`
  const around = (shapes: Dictionary[]) => ({
    shape: 'picture',
    width: WIDTH,
    height: HEIGHT,
    description,
    shapes: [...frame, ...shapes],
  })
  return {xOf, yOf, slot, around}
}

function words(x: number, y: number, text: string): Dictionary {
  return {shape: 'text', x, y, text, size: SIZE, fill: 'gray'}
}

/** Round numbers that span the values and zero. */
function ticksFor(values: number[]): number[] {
  const low = values.reduce((least, value) => Math.min(least, value), 0)
  const high = values.reduce((most, value) => Math.max(most, value), 0)
  const rough = high / 5 - low / 5 || 0.2
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.floor(low / step)
  const last = Math.max(first + 1, Math.ceil(high / step))
  return Array.from({length: last - first + 1}, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  )
}

function short(value: number): string {
  const unit = [[1e9, 'B'] as const, [1e6, 'M'] as const, [1e3, 'k'] as const].find(
    ([size]) => Math.abs(value) >= size,
  )
  return unit && Math.abs(value) < 1e12
    ? `${Number((value / unit[0]).toPrecision(4))}${unit[1]}`
    : String(value)
}

function described({name, values}: Chart['series'][number], labels: string[]): string {
  const point = (index: number) => `${labels[index]}: ${Number(values[index]!.toPrecision(6))}`
  const points =
    values.length > MOST_DESCRIBED
      ? [point(0), '…', point(values.length - 1)]
      : values.map((_, index) => point(index))
  return `${name ? `${name}, ` : ''}${points.join(', ') || 'no data'}.`
}
