import { formatNumber } from '../../text/wording'
import { PARAMETER_FACTS } from '../plan'
import { MEASURE_TITLES, decimalsOf, formatEstimate, seriesLabel } from '../tables'
import type { Series, SweepTable } from '../tables'
import { roundTicks, spread } from './axes'
import { drawErrorBar, drawLine, drawMarker } from './looks'
import type { Palette, Point } from './looks'
import { shape } from './shapes'
import type { Shape } from './shapes'

export interface Canvas {
  width: number
  height: number
  palette: Palette
}

export const FONT_SIZE = 12
/** Text cannot be measured here, so this errs on the wide side. */
export const LETTER_WIDTH = 6.8
export const LINE_HEIGHT = 20
const KEY_WIDTH = 26
/** Series stand this far apart at each value, so that their error bars do not hide one another. */
const DODGE = 6

function label(text: string, [x, y]: Point, fill: string, anchor = 'start'): Shape {
  return shape('text', { x, y: y + FONT_SIZE / 3, fill, 'text-anchor': anchor }, text)
}

/** Beside the plot where there is room, else above it. */
function drawLegend(
  series: Series[],
  { width, palette }: Canvas,
): { keys: Shape[]; top: number; right: number } {
  const widths = series.map((one) => KEY_WIDTH + 28 + seriesLabel(one).length * LETTER_WIDTH)
  const isBeside = width >= 640
  const right = isBeside ? width - Math.max(...widths) : width
  let [x, y] = [isBeside ? right + 16 : 0, LINE_HEIGHT / 2]
  const keys = series.flatMap((one, index) => {
    if (index && (isBeside || x + widths[index] > width)) [x, y] = [isBeside ? x : 0, y + LINE_HEIGHT]
    const ends = [x, x + KEY_WIDTH].map((end): Point => [end, y])
    const key = [
      drawLine(one.name, ends, palette),
      drawMarker(one.name, [x + KEY_WIDTH / 2, y], palette),
      label(seriesLabel(one), [x + KEY_WIDTH + 6, y], palette.ink),
    ]
    if (!isBeside) x += widths[index]
    return key
  })
  return { keys, top: isBeside ? 10 : y + LINE_HEIGHT, right }
}

/** No measure can be negative, though the interval of a small sample can reach below 0. */
function intervalsOf({ estimates }: Series): ([low: number, high: number] | null)[] {
  return estimates.map(
    (cell) => cell && [Math.max(0, cell.mean - (cell.margin ?? 0)), cell.mean + (cell.margin ?? 0)],
  )
}

/** The means of a table as lines, with their confidence intervals as error bars. */
export function drawChart(table: SweepTable, canvas: Canvas): Shape {
  const { width, height, palette } = canvas
  const { title, phrase } = PARAMETER_FACTS[table.parameter]
  const series = table.series.filter(({ estimates }) => estimates.some(Boolean))
  const { keys, top, right } = drawLegend(series.length ? series : table.series, canvas)
  const bottom = height - 2 * LINE_HEIGHT

  const ends = series.flatMap(intervalsOf).flatMap((interval) => interval ?? [])
  const [low, high] = ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, 1]
  const ticks = roundTicks(low, high, (bottom - top) / 32, table.measure === 'seconds' ? 0.001 : 1)
  const yOf = (figure: number): number =>
    bottom - ((figure - ticks[0]) / (ticks.at(-1)! - ticks[0])) * (bottom - top)
  const left = 30 + Math.max(...ticks.map((tick) => formatNumber(tick).length)) * LETTER_WIDTH

  const [first, span] = [left + 32, right - left - 64]
  const labelWidth = 8 + Math.max(...table.values.map((value) => String(value).length)) * LETTER_WIDTH
  const { places, isToScale } = spread(table.values, labelWidth / span)
  const slot = span / Math.max(1, places.length - 1)
  const labelEvery = Math.ceil(labelWidth / slot)
  const dodge = Math.min(DODGE, slot / (2 * series.length))

  const middle = (top + bottom) / 2
  const axes = [
    ...ticks.flatMap((tick) => [
      shape('line', { x1: left, x2: right, y1: yOf(tick), y2: yOf(tick), stroke: palette.grid }),
      label(formatNumber(tick), [left - 8, yOf(tick)], palette.softInk, 'end'),
    ]),
    ...table.values.flatMap((value, row) =>
      row % labelEvery
        ? []
        : label(String(value), [first + places[row] * span, bottom + 13], palette.softInk, 'middle'),
    ),
    label(
      isToScale ? title : `${title}, not to scale`,
      [(left + right) / 2, height - 8],
      palette.ink,
      'middle',
    ),
    shape('g', { transform: `rotate(-90 8 ${middle})` }, [
      label(MEASURE_TITLES[table.measure], [8, middle], palette.ink, 'middle'),
    ]),
  ]

  const plots = series.map((one, index) => {
    const intervals = intervalsOf(one)
    const marks = one.estimates.flatMap((cell, row) => {
      if (!cell) return []
      const x = first + places[row] * span + (index - (series.length - 1) / 2) * dodge
      const [from, to] = intervals[row]!
      const tip = `${seriesLabel(one)}, ${phrase(table.values[row])}: ${formatEstimate(cell, decimalsOf(table.measure))}`
      const bar = cell.margin ? [drawErrorBar(one.name, x, [yOf(from), yOf(to)], palette)] : []
      return { point: [x, yOf(cell.mean)] as Point, tip, bar }
    })
    const points = marks.map(({ point }) => point)
    return shape('g', { 'data-series': one.name }, [
      drawLine(one.name, points, palette),
      ...marks.flatMap(({ point, tip, bar }) => [...bar, drawMarker(one.name, point, palette, tip)]),
    ])
  })

  const frame = { width, height, viewBox: `0 0 ${width} ${height}`, 'font-size': FONT_SIZE }
  return shape('svg', frame, [...axes, ...plots, ...keys])
}
