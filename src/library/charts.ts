import {checked, kind, optional, type Builtin} from '../runtime/builtin'
import {aColor} from '../runtime/colors'
import {asText} from '../runtime/format'
import {isPlainObject, type Dictionary} from '../runtime/values'
import {frameFor, type Chart, type ChartOptions} from './chart-frame'

const COLORS = ['blue', 'orange', 'green', 'pink', 'purple', 'cyan', 'yellow', 'brown']

const areNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every(Number.isFinite)

const someData = kind<number[] | Record<string, number> | Record<string, number[]>>(
  'finite numbers: an array of them, an object of them by label, or an object of arrays by series',
  (value) =>
    areNumbers(value) ||
    (isPlainObject(value) &&
      (areNumbers(Object.values(value)) || Object.values(value).every(areNumbers))),
)

const someOptions = optional(
  kind<ChartOptions>(
    'options such as {title, labels, colors}, where the last two are arrays',
    (value) =>
      isPlainObject(value) &&
      Object.keys(value).every((key) => ['title', 'labels', 'colors'].includes(key)) &&
      Array.isArray(value.labels ?? []) &&
      Array.isArray(value.colors ?? []) &&
      ((value.colors ?? []) as unknown[]).every(aColor.fits),
  ),
)

export const charts: Builtin[] = [
  checked(
    {
      usage: 'lineChart(data, {title, labels, colors}?)',
      signature: '(data: ChartData, options?: ChartOptions): Picture',
      summary:
        'A picture of numbers as lines. The data is an array, an object of numbers by label, or an object of arrays, one for each line.',
      example:
        "lineChart({Oslo: [-3, 5, 17, 6], Rome: [8, 14, 26, 18]}, {labels: ['Jan', 'Apr', 'Jul', 'Oct']})",
    },
    [someData, someOptions],
    (data, options) => lineChart(chartOf(data, options)),
  ),
  checked(
    {
      usage: 'barChart(data, {title, labels, colors}?)',
      signature: '(data: ChartData, options?: ChartOptions): Picture',
      summary: 'The same as bars.',
      example: "barChart({Tea: 12, Coffee: 19, Cocoa: 4}, {title: 'Cups'})",
    },
    [someData, someOptions],
    (data, options) => barChart(chartOf(data, options)),
  ),
]

function chartOf(
  data: number[] | Dictionary,
  {title, labels, colors = []}: ChartOptions = {},
): Chart {
  const isOneSeries = areNumbers(Object.values(data))
  const named = isOneSeries ? [['', Object.values(data)]] : Object.entries(data)
  const series = (named as [string, number[]][]).map(([name, values], index) => ({
    name,
    values,
    color: colors[index] ?? COLORS[index % COLORS.length]!,
  }))
  const length = Math.max(0, ...series.map(({values}) => values.length))
  const given = labels ?? (isOneSeries && !Array.isArray(data) ? Object.keys(data) : undefined)
  return {
    title: title === undefined ? undefined : asText(title),
    series,
    labels: Array.from({length}, (_, index) => asText(given ? (given[index] ?? '') : index + 1)),
  }
}

function lineChart(chart: Chart): Dictionary {
  const {xOf, yOf, around} = frameFor(chart, 'Line chart')
  return around(
    chart.series.map(({values, color}) => {
      const points = values.map((value, index) => [xOf(index), yOf(value)])
      const [x, y] = points[0] ?? []
      return points.length === 1
        ? {shape: 'circle', x, y, radius: 2.5, fill: color}
        : {shape: 'line', points, stroke: color, thickness: 1.75}
    }),
  )
}

function barChart(chart: Chart): Dictionary {
  const {xOf, yOf, slot, around} = frameFor(chart, 'Bar chart')
  const width = (0.75 * slot) / chart.series.length
  return around(
    chart.series.flatMap(({values, color}, place) =>
      values.map((value, index) => ({
        shape: 'rectangle',
        x: xOf(index) + (place - chart.series.length / 2) * width,
        y: Math.min(yOf(0), yOf(value)),
        width,
        height: Math.abs(yOf(value) - yOf(0)),
        fill: color,
      })),
    ),
  )
}
