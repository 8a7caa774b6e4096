// What a column of days or times says: when its row takes place, or when someone can come.
import type { Meaning } from '../../../jobs/draft'
import type { When } from '../../dates/when'
import { isNoteHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import { columnsFor } from './meanings'
import type { Meanings } from './meanings'
import { MOST, exceptionIn } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

const NEARLY_ALL = 0.9

export const mostly = ({ times }: TableColumn, test: (when: When) => unknown): boolean =>
  !!times && shareOf(times, ([when]) => test(when)) >= MOST
const hasClock = (when: When): boolean => when.from !== undefined || !!when.part

export function timeMeaning(column: TableColumn, { view }: RecordTable): Meaning | null {
  const { heading, headingTime, numbers, times, texts } = column
  // Years 7-9, and teams of 4-6, are no hours.
  if (
    (speaksOnlyOf(heading, 'year') && heading) ||
    (speaksOf(heading, 'sitters', 'capacity') && texts.every((text) => /^[\d –-]+$/.test(text)))
  )
    return null
  const isListed = !!times?.some((whens) => whens.length > 1)
  // "Kick-off" over bare starts is no time off.
  const isStarts = mostly(column, (when) => !when.day && when.from !== undefined && when.to === undefined)
  if ((times && !isStarts) || !texts.length) {
    if (speaksOf(heading, 'away')) return 'away'
    if (speaksOf(heading, 'free')) return 'free'
  }
  if (times && speaksOf(heading, 'able')) return 'free'
  // The "to" of "prefer to work" is no end.
  const isBound = speaksOf(heading.replace(/\bto (?=\p{L})/giu, ''), 'beginning', 'end')
  if (times && !headingTime && speaksOf(heading, 'favourite') && !isBound) return 'preferred'
  // Days in remarks, and those that are ruled out, are not when a row takes place.
  if (!headingTime && (isNoteHeading(heading) || (times && texts.some(exceptionIn)))) return null
  // Hours under "Monday" are when someone can come, unless the sheet's name says otherwise.
  if (times && headingTime?.day) return speaksOf(view.title, 'away') ? 'away' : 'free'
  if (
    times &&
    !heading &&
    mostly(column, (when) => when.day && when.to !== undefined) &&
    view.columns.length > 1
  )
    return 'date'
  const isClocks =
    mostly(column, hasClock) ||
    !!numbers?.every((number) => number <= 24 || (number >= 100 && number <= 2400))
  if (
    speaksOf(heading, 'length') &&
    !speaksOf(heading, 'start', 'end') &&
    mostly(column, (when) => !when.day && when.to === undefined)
  )
    return 'length'
  if (
    speaksOf(heading, 'end') &&
    (times || (isClocks && (speaksOnlyOf(heading, 'end') || speaksOf(heading, 'start'))))
  )
    return 'end'
  const isOfPeople = speaksOf(view.title, 'people') && !speaksOf(view.title, 'away', 'exams', 'shifts')
  if (mostly(column, (when) => when.day))
    return isListed && (isOfPeople || !(speaksOf(heading, 'date') || column.namesTimes)) ? 'free' : 'date'
  if (times) return 'start'
  const isStart =
    (speaksOnlyOf(heading, 'start') || (speaksOf(heading, 'beginning') && /time/i.test(heading))) &&
    !speaksOf(heading, 'hours', 'rounds')
  return numbers && isClocks && isStart && numbers.some((number) => number > 6) ? 'start' : null
}

function isLater({ times }: TableColumn, start?: TableColumn): boolean {
  const starts = start?.times
  if (!times || starts?.length !== times.length || starts.some(([{ to }]) => to !== undefined)) return false
  return shareOf([...times.keys()], (row) => times[row][0].from! > starts[row][0].from!) >= NEARLY_ALL
}

/** Of two columns of days or of times, the second is the end. A row of many ranges is a list of them. */
export function pairTimes(meanings: Meanings, { view }: RecordTable): void {
  const [dates, starts] = [columnsFor(meanings, 'date'), columnsFor(meanings, 'start')]
  const ranges = dates.filter((column) => mostly(column, (when) => when.to !== undefined))
  if (ranges.length > 1) {
    for (const column of ranges)
      meanings.set(column, speaksOf(view.title, 'free') && !speaksOf(view.title, 'away') ? 'free' : 'away')
    return
  }
  const isDated = (column: TableColumn): boolean => mostly(column, (when) => /^\d/.test(when.day ?? ''))
  const [date, ...otherDates] = [...dates.filter(isDated), ...dates.filter((column) => !isDated(column))]
  const isExact = ({ texts }: TableColumn): boolean => shareOf(texts, (text) => /\d/.test(text)) >= MOST
  // Weeks "1-10" and rooms "A1, A2" read as hours too.
  const merit = (column: TableColumn): number =>
    2 * Number(isExact(column)) - Number(speaksOf(column.heading, 'week', 'room'))
  const [start, ...otherStarts] = starts.sort((first, second) => merit(second) - merit(first))
  for (const column of [...otherDates, ...otherStarts]) meanings.set(column, 'detail')
  const withClock = otherDates.find((column) => mostly(column, hasClock) && speaksOf(column.heading, 'start'))
  if (withClock && !start && !mostly(date, hasClock)) meanings.set(withClock, 'start')
  const isMoment = (column: TableColumn): boolean => mostly(column, hasClock) && mostly(date, hasClock)
  const end = [...otherStarts.filter(isExact), ...otherDates.filter(isMoment)].find(
    (column) => !column.heading || isLater(column, start),
  )
  if (end && !columnsFor(meanings, 'end').length) meanings.set(end, 'end')
}
