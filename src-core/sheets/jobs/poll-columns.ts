// Columns of a poll that its cells and headings alone do not show to be that.
import { readCellValue } from '../cell-meaning'
import { DateReader } from '../dates/date-reader'
import { columnsFor, has } from './meanings'
import type { Meanings } from './meanings'
import type { RecordTable } from './record-table'
import { says, speaksOf } from './vocabulary'

/** Among yeses and noes under each day, some write hours: "after 2pm". Only a reader of times takes in both. */
function markHoursAmongTicks({ view }: RecordTable, meanings: Meanings): void {
  const days = columnsFor(meanings, 'fits', 'free').filter(
    ({ headingTime }) => headingTime?.day && headingTime.from === undefined,
  )
  const words = [...new Set(days.flatMap(({ texts }) => texts))].filter(
    (text) => readCellValue(text) === null && !says(text, 'always'),
  )
  const reader = new DateReader(words)
  const areHours =
    days.some((column) => meanings.get(column) === 'free') ||
    words.every((text) => reader.list(text.replace(/\bonly\b/i, ''))?.every(({ day }) => !day))
  if (
    words.length &&
    areHours &&
    !speaksOf(view.title, 'away', 'need') &&
    !has({ meanings }, 'date', 'start')
  )
    for (const column of days) meanings.set(column, 'free')
}

/** A lone timetable may go on with a column of ticks for each person. */
function markPeopleAcross({ known }: RecordTable, meanings: Meanings): void {
  const ticks = columnsFor(meanings, 'detail').filter(
    ({ isTicks, heading, headingTime }) =>
      isTicks && !headingTime && /^\p{Lu}[\p{L} .'-]{1,30}$/u.test(heading),
  )
  if (!known.names.size && ticks.length > 2 && has({ meanings }, 'date') && has({ meanings }, 'need'))
    for (const column of ticks) meanings.set(column, 'fits')
}

/** A form's grid of shifts may end with some that have no hours, answered in the same words. */
function markUntimedShifts(meanings: Meanings): void {
  const timed = columnsFor(meanings, 'fits').filter(
    ({ headingTime, heading }) => headingTime && heading.endsWith(']'),
  )
  const words = new Set(timed.flatMap(({ texts }) => texts))
  if (words.size < 3) return
  for (const [column, meaning] of meanings)
    if (meaning !== 'ignore' && column.heading.endsWith(']') && column.texts.every((text) => words.has(text)))
      meanings.set(column, 'fits')
}

export function markPollColumns(table: RecordTable, meanings: Meanings): void {
  markHoursAmongTicks(table, meanings)
  markPeopleAcross(table, meanings)
  markUntimedShifts(meanings)
}
