// A row may hold several periods side by side: "Date 1, From 1, To 1, Date 2, From 2, To 2".
import { plainWords } from '../../import/headings'
import { columnsFor } from '../columns/meanings'
import type { Meanings } from '../columns/meanings'
import type { OpenSheet } from '../reading'
import type { TableColumn } from '../survey/table-column'

const hasDays = ({ times }: TableColumn): boolean => !!times?.some(([{ day }]) => day)

/** "Date 2" and "Date N" repeat "Date 1", where "Date approved" does not. */
const stemOf = ({ heading }: TableColumn): string => plainWords(heading.replace(/\d+|N\b/g, ' '))

/** The sheet once for each further run of columns that is like the one that gives its periods. */
export function furtherPeriods(sheet: OpenSheet): OpenSheet[] {
  const { columns, meanings, view, body } = sheet
  const first = columnsFor(meanings, 'date', 'start', 'end', 'length')
  const start = columns.indexOf(first[0])
  if (first.some((column, at) => column !== columns[start + at])) return []
  // Two days alone are likelier the first and the last of one period.
  if (first.length === 1 && !/\d\W*$/.test(first[0].heading)) return []
  const further: OpenSheet[] = []
  for (let at = start + first.length; at + first.length <= columns.length; at += first.length) {
    const run = columns.slice(at, at + first.length)
    if (!run[0].times || hasDays(run[0]) !== hasDays(first[0]) || meanings.get(run[0]) !== 'ignore') break
    if (run[0].heading && stemOf(run[0]) !== stemOf(first[0])) break
    const moved: Meanings = new Map(run.map((column, place) => [column, meanings.get(first[place])!]))
    further.push({ ...sheet, meanings: moved, body: body.filter((row) => view.cell(row, run[0].index)) })
  }
  if (further.length)
    sheet.notices.push('The columns further right were read as more periods of the same person.')
  return further
}
