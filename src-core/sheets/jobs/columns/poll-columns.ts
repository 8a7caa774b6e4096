// Columns of a poll that its cells and headings alone do not show to be that.
import { readCellValue } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import { columnsFor } from './meanings'
import type { Meanings } from './meanings'
import type { RecordTable } from '../survey/record-table'
import { says, speaksOf } from '../vocabulary'

/** Among yeses and noes under each day, some write hours: "after 2pm". Only a reader of times takes in both. */
export function markHoursAmongTicks({ view }: RecordTable, meanings: Meanings): void {
  const days = columnsFor(meanings, 'fits', 'free').filter(
    ({ headingTime }) => headingTime?.day && headingTime.from === undefined,
  )
  const words = [...new Set(days.flatMap(({ texts }) => texts))].filter(
    (text) => readCellValue(text) === null && !says(text, 'always'),
  )
  // "Safeguarding done" is a date too, but not that of its row.
  const isTimetable = columnsFor(meanings, 'date', 'start').some(
    ({ index, heading }) => index === view.columns[0] || !heading || speaksOf(heading, 'date', 'start'),
  )
  const reader = new DateReader(words)
  const areHours =
    days.some((column) => meanings.get(column) === 'free') ||
    words.every((text) => reader.list(text.replace(/\bonly\b/i, ''))?.every(({ day }) => !day))
  if (words.length && areHours && !speaksOf(view.title, 'away', 'need') && !isTimetable)
    for (const column of days) meanings.set(column, 'free')
}
