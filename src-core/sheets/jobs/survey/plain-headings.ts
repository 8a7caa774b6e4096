// A job's table may show its headings by their words, where the look of its rows does not.
import { DateReader } from '../../dates/date-reader'
import type { DateContext } from '../../dates/date-reader'
import type { Start } from '../../import/table/find-header'
import type { SheetView } from '../../import/view'
import { says, speaksOf } from '../vocabulary'

const MOST_HEADING_ROWS = 4
const LONGEST_HEADING = 30

const isHeading = (text: string): boolean => text.length < LONGEST_HEADING && !/\d/.test(text)

/** "Date" right over a date is the last row of headings, and "Lecturer" over a lone column is no name. */
export function withPlainHeadings(view: SheetView, start: Start, context: DateContext): Start {
  const rows = view.rows.filter((row) => row >= start.row).slice(0, MOST_HEADING_ROWS + 1)
  if (view.columns.length === 1) {
    const [first, ...others] = rows.map((row) => view.cell(row, view.columns[0]))
    const isPeople = (text: string): boolean => isHeading(text) && speaksOf(text, 'people')
    return first && isPeople(first) && !others.some((text) => speaksOf(text, 'people'))
      ? { ...start, isHeader: true }
      : start
  }
  const isOverDate = (row: number, below: number, column: number): boolean => {
    const [heading, text] = [view.cell(row, column), view.dateText(below, column)]
    // Under "Days off", "sports day" is an entry like the dates after it.
    const isEntry = row > start.row && speaksOf(view.cell(start.row, column), 'away', 'free', 'able')
    return (
      !isEntry &&
      !says(heading, 'always') &&
      isHeading(heading) &&
      speaksOf(heading, 'date') &&
      /^\d/.test(new DateReader([text], context).day(text) ?? '')
    )
  }
  const row = rows
    .slice(0, -1)
    .find((one, at) => view.filled(one).some((column) => isOverDate(one, rows[at + 1], column)))
  if (row === undefined) return start
  return row === start.row
    ? { ...start, isHeader: true }
    : { row, top: start.row, isHeader: true, isDoubtful: false }
}
