// A sheet as rows under headings.
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { bodyRows } from '../../import/table/body-rows'
import { findStart } from '../../import/table/find-header'
import { hasChoiceWord } from '../../import/headings'
import { isMonth, whenOfEach } from '../../import/times'
import { timesWithin } from '../../import/times-within'
import { shareOf } from '../../import/view'
import type { Known, SheetView } from '../../import/view'
import { withPlainHeadings } from './plain-headings'
import { says } from '../vocabulary'
import { describeColumn } from './table-column'
import type { TableColumn } from './table-column'

const SAMPLED_ROWS = 200

export interface RecordTable {
  view: SheetView
  headerRow: number | null
  body: number[]
  columns: TableColumn[]
  /** Whether a day stands alone in a row, above the rows that belong to it. */
  hasDayRows: boolean
  /** The names in the other sheets. */
  known: Known
  /** What its dates were read by. */
  context: DateContext
  notices: string[]
}

/** The share of the rows in which no name stands twice among these columns, as none does among choices. */
export function shareWithoutRepeats({ view, body }: RecordTable, columns: TableColumn[]): number {
  return shareOf(body.slice(0, SAMPLED_ROWS), (row) => {
    const names = columns.map(({ index }) => view.cell(row, index)).filter(Boolean)
    return new Set(names).size === names.length
  })
}

/** The share of the rows that differ from all before them in these columns together, as a given and a family name do. */
export function varietyOf({ view, body }: RecordTable, columns: TableColumn[]): number {
  const texts = body
    .slice(0, SAMPLED_ROWS)
    .map((row) => view.key(columns.map(({ index }) => view.cell(row, index)).join(' ')))
    .filter(Boolean)
  return new Set(texts).size / (texts.length || 1)
}

/** The text of a row that holds only one, in a wider table. */
export function loneText(view: SheetView, row: number): string {
  const others = view.filledBesideRemark(row)
  const texts = new Set(
    (others.length ? others : view.filled(row)).map((column) => view.dateText(row, column)),
  )
  return texts.size === 1 && view.columns.length > 2 ? [...texts][0] : ''
}

/** Times over times are data: a heading that is a time stands over ticks. */
function isData(view: SheetView, row: number, context: DateContext): boolean {
  const below = view.rows.filter((other) => other > row).slice(0, 20)
  const columns = view.filled(row).slice(0, 20)
  const reader = new DateReader(
    columns.map((column) => view.dateText(row, column)),
    context,
  )
  return columns.some((column) => {
    const when = reader.when(view.dateText(row, column))
    const isMoment = when?.from !== undefined || /^\d/.test(when?.day ?? '')
    const times = isMoment && describeColumn(view, column, below, context).times
    return (
      !!times &&
      times.every(
        ([other]) => !other.day === !when!.day && (other.from === undefined) === (when!.from === undefined),
      )
    )
  })
}

export function recordTable(
  view: SheetView,
  given: number | null | undefined,
  known: Known,
  context: DateContext,
): RecordTable {
  const found = withPlainHeadings(view, findStart(view, known), context)
  const start =
    typeof given === 'number'
      ? { ...found, row: given, isHeader: true }
      : { ...found, isHeader: given !== null && found.isHeader && !isData(view, found.row, context) }
  const headerRow = start.isHeader ? start.row : null
  const notices: string[] = []
  const body = bodyRows(view, start, (text) => known.names.has(view.key(text)), notices)
  const rows = body.slice(0, SAMPLED_ROWS)
  const days = new DateReader(rows.map((row) => loneText(view, row)).filter(Boolean), context)
  const isDayRow = (row: number): boolean => !!days.day(loneText(view, row))
  const hasDayRows =
    rows.length > 0 &&
    isDayRow(rows[0]) &&
    rows.some((row) => !isDayRow(row) && !days.day(view.dateText(row, view.filled(rows[0])[0])))
  const sample = hasDayRows ? rows.filter((row) => !isDayRow(row)) : rows
  const itemIn = (index: number): string => view.dateText(headerRow, index).replace(/^[^[]*\[(.+)\]$/s, '$1')
  const headings = new DateReader(view.columns.map(itemIn), context)
  // A poll of whole days has "June 2027" over "Tue 29" and the days after it.
  const monthRow =
    view.rows.filter((row) => row < start.row && view.filled(row).at(-1) !== view.columns[0]).at(-1) ?? null
  const months = view.columns.filter(
    (index) => index !== view.columns[0] && isMonth(view.cell(monthRow, index)),
  )
  const dayUnderMonth = (index: number): When | null => {
    const month = months.filter((other) => other <= index).at(-1)
    return month === undefined
      ? null
      : headings.when(`${view.cell(headerRow, index)} ${view.cell(monthRow, month)}`)
  }
  // Beside headings that take several rows, a column may have its own in an upper one.
  const top = headerRow === found.row ? (found.top ?? null) : null
  const groupOf = (index: number): string =>
    view.dateText(
      top,
      view.columns.filter((other) => other <= index && view.cell(top, other)).at(-1) ?? index,
    )
  const headingOf = (index: number): string => {
    const own = view.cell(headerRow, index)
    const isRank = /^(?:I{1,3}|IV|VI?|\d)$/.test(own) && hasChoiceWord(groupOf(index))
    return isRank ? `${groupOf(index)} ${own}` : own || view.cell(top, index)
  }
  const underDay = (index: number): When | null => {
    const hours = top === null ? null : headings.when(view.dateText(headerRow, index))
    const day = hours && !hours.day && headings.day(groupOf(index))
    return day ? { ...hours, day } : null
  }
  const columns = view.columns
    .filter((index) => view.cell(headerRow, index) || body.some((row) => view.cell(row, index)))
    .map((index) => ({
      ...describeColumn(view, index, sample, context, headingOf(index)),
      group: top === null ? '' : groupOf(index),
      isNamedTime: !!view.sheet.facts?.[headerRow ?? -1]?.[index]?.isNamedTime,
      headsDays: (headings.list(view.dateText(headerRow, index)) ?? []).filter(({ day }) => day).length > 1,
      headingTime:
        dayUnderMonth(index) ??
        underDay(index) ??
        headings.when(view.dateText(headerRow, index)) ??
        headings.when(itemIn(index)),
    }))
  // Only over a grid's cells may a time stand among other words.
  const cells = columns.filter(({ texts, times }, at) => at && !times && shareOf(texts, view.isValue) > 0.2)
  const within = cells.some(({ headingTime }) => !headingTime?.day)
    ? timesWithin(
        cells.map(({ heading }) => heading),
        context,
      )
    : null
  whenOfEach(within ?? [], context).forEach((when, at) => {
    if (when && !cells[at].headingTime?.day) cells[at].headingTime = when
  })
  // "Weekday" alone is the heading of a column of days.
  const [workdays, weekend] = (['workdays', 'weekend'] as const).map((days) =>
    columns.find(({ heading }) => says(heading, days)),
  )
  if (workdays && weekend) {
    workdays.headingTime = { day: 'Mon', lastDay: 'Fri' }
    weekend.headingTime = { day: 'Sat', lastDay: 'Sun' }
  }
  return { view, headerRow, body, columns, hasDayRows, known, context, notices }
}
