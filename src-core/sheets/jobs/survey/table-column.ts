// What a sample of a column's cells looks like: numbers, ticks, times or texts.
import { remembered } from '../../../text/remembered'
import { readCellValue, readNumber } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import type { PartOfDay } from '../../dates/languages'
import type { When } from '../../dates/when'
import { partsOfDay } from '../../dates/words'
import { isEmailHeading, isRemarksHeading, isUnlimited } from '../../import/headings'
import { shareOf } from '../../import/view'
import type { SheetView } from '../../import/view'
import { says, speaksOf, wordsOf } from '../vocabulary'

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

export function partsOf(text: string): string[] {
  return text
    .split(/[;,|\n]/)
    .map((part) => part.trim())
    .filter(Boolean)
}

export function isEmail({ heading, texts }: TableColumn): boolean {
  return isEmailHeading(heading) || shareOf(texts, (text) => text.includes('@')) > MOST
}

/** Under "Period", 1-2 and 3-4 are lessons, where 9-12 and 1-4 would be hours. */
function countsLessons({ heading, texts }: TableColumn): boolean {
  if (!says(heading, 'lesson')) return false
  const starts = texts.map((text) => Number(/^(\d\d?)(?: ?(?:->|[-–→]) ?\d\d?)?$/.exec(text)?.[1]))
  return (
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

export function describeColumn(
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
