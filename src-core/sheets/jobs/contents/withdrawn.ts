// What a sheet still shows but no longer means: rows marked "Cancelled", and whatever is struck out.
import { joinNames, quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { isRemarksHeading } from '../../import/headings'
import { rowList } from '../../import/table/body-rows'
import { struckCells } from '../../import/table/struck-out'
import { SheetView } from '../../import/view'
import { columnsFor } from '../columns/meanings'
import { groupsOf } from '../members/row-names'
import { ask } from '../sheet-question'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet } from '../survey/surveyed-sheet'
import { says } from '../vocabulary'

type Cell = [row: number, column: number]

function withdraws(text: string, { heading, texts }: TableColumn, isOfPeople: boolean): boolean {
  // Among yeses, "Exempt" answers the column's own question.
  if (/^exempt/i.test(text) && !isRemarksHeading(heading) && texts.some((one) => readCellValue(one) === 1))
    return false
  if (says(text.replace(/\(.*\)$/, ''), 'cancelled')) return true
  // One clause of a remark must say it and no more, and no other may set a date.
  if (!isRemarksHeading(heading) || /\d|\b(?:from|until|till|after|before)\b/i.test(text)) return false
  return text.split(/ [-–] |[,;.()]/).some((clause) => says(clause, isOfPeople ? 'notToUse' : 'cancelled'))
}

function cancelledRows(sheet: JobSheet): number[] {
  const { view, body, meanings, holds } = sheet
  const columns = columnsFor(meanings, 'detail', 'role', 'room', 'away').filter(({ numbers }) => !numbers)
  const marksIn = (row: number): string[] =>
    columns.flatMap((column) => {
      const text = view.cell(row, column.index)
      return text && withdraws(text, column, holds === 0) ? text : []
    })
  const rows = body.filter((row) => marksIn(row).length)
  if (!rows.length || rows.length === body.length) return []
  const marks = joinNames([...new Set(rows.flatMap(marksIn))].map(quoted), 4)
  const text = `${rowList(rows)} ${rows.length > 1 ? 'are' : 'is'} marked ${marks}. Should such rows be left out?`
  const labels = { out: 'Yes, leave them out', keep: 'No, keep them' }
  return ask(sheet, 'cancelled', text, labels, 'out') === 'out' ? rows : []
}

/** A row goes with its name, or with most of its cells. */
function struckRows({ view, body, meanings }: JobSheet, cells: Cell[]): number[] {
  const names = columnsFor(meanings, 'name').map(({ index }) => index)
  const byRow = new Map(groupsOf(cells, ([row]) => row).map((own) => [own[0][0], own]))
  return body.filter((row) => {
    const struck = byRow.get(row)?.map(([, column]) => column)
    if (!struck) return false
    const isNameStruck = names.length > 0 && names.every((column) => struck.includes(column))
    return isNameStruck || struck.length * 2 > view.filled(row).length
  })
}

/** A day that stands once over several rows is handed on when its own row goes. */
function withoutRows({ view, body, meanings }: JobSheet, gone: Set<number>, cells: Cell[]): SheetView {
  const rows = view.sheet.rows.map((texts) => [...texts])
  const facts = view.sheet.facts?.map((own) => own && [...own]) ?? []
  const [date, start] = columnsFor(meanings, 'date', 'start').map(({ index }) => index)
  body.slice(0, -1).forEach((row, at) => {
    const next = body[at + 1]
    if (!gone.has(row) || date === undefined || rows[next][date]?.trim()) return
    for (const column of [date, start ?? date].filter((one) => !rows[next][one]?.trim())) {
      rows[next] = Object.assign(Array<string>(view.width).fill(''), rows[next], {
        [column]: rows[row][column] ?? '',
      })
      ;(facts[next] ??= [])[column] = { date: facts[row]?.[column]?.date }
    }
  })
  for (const [row, column] of cells) rows[row][column] = ''
  for (const row of gone) rows[row] = []
  return new SheetView({ ...view.sheet, rows, facts })
}

/** For a sheet that is read column by column. */
export function leaveOutWithdrawn(sheet: JobSheet): void {
  const cells = struckCells(sheet.view, (...question) => ask(sheet, ...question))
  const gone = new Set([
    ...struckRows(sheet, cells),
    ...(typeof sheet.holds === 'number' ? cancelledRows(sheet) : []),
  ])
  if (!gone.size && !cells.length) return
  const struckColumns = new Set(cells.filter(([row]) => row === sheet.headerRow).map(([, column]) => column))
  for (const column of sheet.columns)
    if (struckColumns.has(column.index)) sheet.meanings.set(column, 'ignore')
  sheet.view = withoutRows(sheet, gone, cells)
  sheet.body = sheet.body.filter((row) => !gone.has(row))
}
