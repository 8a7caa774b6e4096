// A sheet as rows under headings, with what a sample of each column looks like.
import { remembered } from '../../../text/remembered'
import { readCellValue, readNumber } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import type { PartOfDay } from '../../dates/languages'
import type { When } from '../../dates/when'
import { partsOfDay } from '../../dates/words'
import { bodyRows } from '../../import/table/body-rows'
import { findStart } from '../../import/table/find-header'
import { hasChoiceWord, isEmailHeading, isRemarksHeading, isUnlimited } from '../../import/headings'
import { isMonth, whenOfEach } from '../../import/times'
import { timesWithin } from '../../import/times-within'
import { shareOf } from '../../import/view'
import type { Known, SheetView } from '../../import/view'
import { withPlainHeadings } from './plain-headings'
import { says, speaksOf, wordsOf } from '../vocabulary'

const SAMPLED_ROWS = 200
const COMPACT_DATE = /^20\d\d[01]\d[0-3]\d$/
/** A few odd cells do not change what a column is. */
export const MOST = 0.7

export interface TableColumn {
  index: number
  heading: string
  /** The heading in the row above its own, if there are several such rows. */
  group: string
  /** The day or time that the heading names, if it is one. */
  headingTime: When | null
  /** Whether the heading lists several days, as "MWF 9:00" does. */
  headsDays?: boolean
  /** The part of the day that a longer heading names, as in "PM exam". */
  headingPart?: PartOfDay
  /** Whether the heading is a name that stands for `headingTime`, as "Early" does. */
  isNamedTime: boolean
  /** Whether its cells are such names. */
  namesTimes: boolean
  /** Some of its cells, without the empty ones. */
  texts: string[]
  /** The share of those that differ from all before them. */
  variety: number
  /** The share of the rows in which it holds anything. */
  fullness: number
  /** Null unless its cells are mostly numbers. */
  numbers: number[] | null
  isTicks: boolean
  /** The days and times in each cell that has any. Null unless most have. */
  times: When[][] | null
}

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

export function partsOf(text: string): string[] {
  return text
    .split(/[;,|\n]/)
    .map((part) => part.trim())
    .filter(Boolean)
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

export function isEmail({ heading, texts }: TableColumn): boolean {
  return isEmailHeading(heading) || shareOf(texts, (text) => text.includes('@')) > MOST
}

/** Under "Period", 1-2 and 3-4 are lessons, where 9-12 and 1-4 would be hours. */
function countsLessons({ heading, texts }: TableColumn): boolean {
  const starts = texts.map((text) => Number(/^(\d\d?)(?: ?(?:->|[-–→]) ?\d\d?)?$/.exec(text)?.[1]))
  return (
    says(heading, 'lesson') &&
    shareOf(starts, Number.isInteger) >= MOST &&
    (starts.some((start) => start > 2 && start < 8) || !starts.some((start) => start >= 8))
  )
}

/** Bare numbers are hours, unless they count sessions. */
export const hasClockTimes = (column: TableColumn): boolean =>
  column.numbers
    ? !speaksOf(column.heading, 'session')
    : !countsLessons(column) && shareOf(column.times ?? [], ([{ from }]) => from !== undefined) >= MOST

/** The days of "not Tuesdays". Empty for any other text. */
export function exceptionIn(text: string): string {
  const words = text.split(' ')
  const count = [2, 1].find((length) =>
    (['except', 'away'] as const).some((concept) => says(words.slice(0, length).join(' '), concept)),
  )
  return count ? words.slice(count).join(' ') : ''
}

/** Microsoft Forms ends each answer with a semicolon. */
export const withoutLastSeparator = (text: string): string => text.replace(/[;,]$/, '')

export const isUndecided = remembered((text) => /^\?+$/.test(text) || says(text, 'undecided'))

/** The part of a cell that could be days or times. Empty for "no", "TBC" and "always". */
const timePartOf = remembered((text) =>
  readCellValue(withoutLastSeparator(text)) === 0 || isUndecided(text) || says(text, 'always')
    ? ''
    : exceptionIn(text) || text,
)

/** In a very short column, one odd cell is a large share. */
function areMost(count: number, all: number): boolean {
  return count > 0 && (count >= all * MOST || (count > 1 && count === all - 1))
}

function timesIn(texts: string[], isDays: boolean, context: DateContext): When[][] | null {
  const said = texts.map(timePartOf).filter(Boolean)
  // W, M12 and a lone TR could be times, but are more often someone's own marks and codes.
  const isMark = (text: string): boolean =>
    /^\p{L}\d*$/u.test(text) || (/^(?:MW|TR)$/.test(text) && text === said[0])
  if (said.every(isMark) && !isDays) return null
  const reader = new DateReader(said, context)
  const times = said.map((text) => reader.list(text) ?? []).filter((whens) => whens.length)
  // Sam and Jo are weekdays too, in French and Romanian, so only a heading or a number excuses an odd cell.
  const isLenient = isDays || said.some((text) => /\d/.test(text))
  return areMost(times.length, said.length) && (isLenient || times.length >= said.length * MOST)
    ? times
    : null
}

function partIn(heading: string): PartOfDay | undefined {
  // The "am" of "I am" is no morning.
  const words = wordsOf(heading.replace(/\bAM\b/, 'morning').replace(/\bPM\b/, 'afternoon')).split(' ')
  const parts = new Set(words.flatMap((word) => partsOfDay.get(word) ?? []))
  return parts.size === 1 ? [...parts][0] : undefined
}

function describe(
  view: SheetView,
  index: number,
  rows: number[],
  context: DateContext,
  heading = '',
): Omit<TableColumn, 'group' | 'headingTime' | 'isNamedTime'> {
  const texts = rows.map((row) => view.dateText(row, index)).filter(Boolean)
  const isDays = speaksOf(heading, 'date', 'away', 'free')
  const decided = texts.filter((text) => !isUndecided(text))
  const isNumbers = areMost(
    decided.filter(
      (text) => (view.isNumber(text) && !(isDays && COMPACT_DATE.test(text))) || isUnlimited(text),
    ).length,
    decided.length,
  )
  const isTicks =
    texts.length > 0 &&
    !isRemarksHeading(heading) &&
    texts.every((text) => text.length < 20 && [0, 1].includes(readCellValue(text)!))
  return {
    index,
    heading,
    headingPart: partIn(heading),
    texts,
    isTicks,
    namesTimes: rows.some((row) => view.sheet.facts?.[row]?.[index]?.isNamedTime),
    variety: new Set(texts.map(view.key)).size / (texts.length || 1),
    fullness: texts.length / (rows.length || 1),
    numbers: isNumbers ? texts.flatMap((text) => readNumber(text) ?? []) : null,
    times: isNumbers || isTicks || !texts.length ? null : timesIn(texts, isDays, context),
  }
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
    const times = isMoment && describe(view, column, below, context).times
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
      ...describe(view, index, sample, context, headingOf(index)),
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
