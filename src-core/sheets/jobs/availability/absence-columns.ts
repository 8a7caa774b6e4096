// One absence may be written over two columns: its two ends, a day and its hours, or a first day and the return.
import { dayAt, timeKindOf } from '../../../problem/time'
import { readNumber } from '../../cell-meaning'
import { dayNumber } from '../../dates/conventions'
import { DateReader } from '../../dates/date-reader'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { mostly } from '../columns/time-meanings'
import { speaksOf } from '../vocabulary'

const MOST_DAYS = 366
const STARTS_ABSENCE = /^(?:away|absent|unavailable|leave) from$/i

/** A column of availability, with whatever its neighbour adds to each cell. */
export interface AbsenceColumn {
  column: TableColumn
  textIn(row: number): string
}

const areEnds = (first: TableColumn, second: TableColumn): boolean =>
  speaksOf(first.heading, 'start') && speaksOf(second.heading, 'end')

/** "Own exam (date)" and "Own exam (time)". */
const areDayAndHours = (first: TableColumn, second: TableColumn): boolean =>
  speaksOf(first.heading, 'date') &&
  /\btimes?\b/i.test(second.heading) &&
  first.heading.split(' ')[0] === second.heading.split(' ')[0] &&
  mostly(first, ({ day }) => /^\d/.test(day ?? '')) &&
  mostly(second, ({ day }) => !day)

/** "Away to" may stand before "Away from". */
function inOrder(given: TableColumn[]): TableColumn[] {
  const columns = [...given]
  columns.forEach((column, at) => {
    const isFirstEnd = at + 1 < columns.length && !speaksOf(columns[at - 1]?.heading ?? '', 'start')
    if (isFirstEnd && areEnds(columns[at + 1], column)) columns.splice(at, 2, columns[at + 1], column)
  })
  return columns
}

/** "Away from" lasts until the return or for the days in the next column, and otherwise to the end. */
function untilReturn(
  { view, columns }: OpenSheet,
  column: TableColumn,
  reader: DateReader,
  row: number,
): string {
  const text = view.dateText(row, column.index)
  const [first, next] = [reader.when(text), columns.at(columns.indexOf(column) + 1)]
  if (!first?.day || first.lastDay || timeKindOf(first.day) !== 'dated') return text
  const said = next ? view.dateText(row, next.index) : ''
  const back = next && speaksOf(next.heading, 'back') ? reader.day(said) : null
  const days = back
    ? dayNumber(back) - dayNumber(first.day)
    : next && speaksOf(next.heading, 'day')
      ? readNumber(said)
      : null
  return days && days > 0 && days <= MOST_DAYS
    ? `${first.day} - ${dayAt(dayNumber(first.day) + Math.ceil(days) - 1)}`
    : `from ${text}`
}

export function absenceColumns(sheet: OpenSheet, reader: DateReader): AbsenceColumn[] {
  const columns = inOrder(columnsFor(sheet.meanings, 'away', 'free'))
  const jointAfter = (at: number): string | null => {
    const [first, second] = [columns[at], columns[at + 1]]
    if (!first || !second) return null
    return areEnds(first, second) ? ' - ' : areDayAndHours(first, second) ? ' ' : null
  }
  return columns.flatMap((column, at) => {
    if (jointAfter(at - 1)) return []
    const joint = jointAfter(at)
    const textIn = (row: number): string =>
      !joint && STARTS_ABSENCE.test(column.heading)
        ? untilReturn(sheet, column, reader, row)
        : columns
            .slice(at, at + (joint ? 2 : 1))
            .flatMap(({ index }) => sheet.view.dateText(row, index) || [])
            .join(joint ?? '')
    return { column, textIn }
  })
}
