// Reads one cell that says when someone is away or free.
import { JOB_WORDS } from '../../../jobs/words'
import type { Span } from '../../../problem/model'
import { dayOf, minutesOf, timeKindOf } from '../../../problem/time'
import { readCellValue } from '../../cell-meaning'
import { dayNumber } from '../../dates/conventions'
import { DateReader } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { exceptionIn, partsOf } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import type { Reading } from '../reading'
import { says, speaksOf } from '../vocabulary'

/** Hours after a semicolon belong to their own day alone: "Mon; Tue 13:30-14:00" keeps all of Monday. */
function listsInCell(text: string, reader: DateReader): (When[] | null)[] {
  const pieces = text
    .split(/[;\n]/)
    .filter((piece) => piece.trim())
    .map((piece) => reader.list(piece))
  if (pieces.every((whens) => whens?.every(({ day }) => day))) return pieces
  return reader.list(text) ? [reader.list(text)] : partsOf(text).map((part) => reader.list(part))
}

/** "Early, Late" under a day: the times of the shifts of those names on that day. Null if one names no shift. */
function shiftsInCell(text: string, day: string, { job, index }: Reading): Span[] | null {
  const timed = JOB_WORDS[job.name].timed ?? 1
  const shifts = partsOf(text.replaceAll('/', ',')).map((name) => index.findExactly(timed, name))
  if (shifts.some((some) => !some.length)) return null
  const isOnDay = (start: string): boolean => {
    const apart = dayOf(minutesOf(start)) - dayNumber(day)
    return (timeKindOf(day) === 'weekly' ? apart % 7 : apart) === 0
  }
  return shifts
    .flat()
    .flatMap(({ start, end }): Span[] => (start && end && isOnDay(start) ? [[start, end]] : []))
}

/** What the cells of one person's row say. */
export interface RowAvailability {
  away: When[]
  free: When[]
  /** From a column of absences, as in "Mornings only". */
  only: When[]
  shifts: Span[]
  isAlwaysFree: boolean
}

/** A cell may turn its heading round, with "not Tuesdays" or "mornings only". False if it cannot be read in full. */
export function readCell(
  said: RowAvailability,
  text: string,
  { headingTime, headingPart }: TableColumn,
  meaning: 'away' | 'free',
  reader: DateReader,
  reading: Reading,
): boolean {
  const day = headingTime?.day ? headingTime : null
  if (readCellValue(text) === 0 && !reader.list(exceptionIn(text))) return true
  if (says(text, 'always') || readCellValue(text) === 1) {
    if (day ?? headingPart) said[meaning].push(day ?? { part: headingPart })
    else said.isAlwaysFree ||= meaning === 'free'
    return !!(day ?? headingPart) || meaning === 'free'
  }
  const isNamed = meaning === 'free' && day && !reader.list(text)
  const shifts = isNamed ? shiftsInCell(text, day.day!, reading) : null
  said.shifts.push(...(shifts ?? []))
  if (shifts) return true
  const exception = exceptionIn(text)
  const lists = listsInCell(exception || text, reader)
  const whens = lists.flatMap((some) => some ?? [])
  const part = (when: When): When =>
    headingPart && when.from === undefined && !when.lastDay ? { part: headingPart } : {}
  // "12 May (am only)" shortens an absence, where "Mornings only" offers a time.
  const isOffer = speaksOf(text, 'only') && !whens.some((when) => /^\d/.test(when.day ?? ''))
  const kind = exception ? 'away' : isOffer ? 'free' : meaning
  // A weekday under "w/c 10 May" is one day of that week.
  const { lastDay, ...start } = headingTime ?? {}
  said[kind].push(
    ...whens.map((when) => ({
      ...start,
      ...(lastDay && !when.day && { lastDay }),
      ...(!headingTime && part(when)),
      ...when,
    })),
  )
  if (exception && meaning === 'free' && whens.length) {
    if (day) said.free.push(day)
    else said.isAlwaysFree = true
  }
  return !lists.includes(null)
}
