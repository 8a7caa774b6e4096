// A text file has no merged cells, so each heading of two rows stands only where it begins.
import type { Sheet } from '../../read/sheet'
import { isFamilyName, isGivenName } from '../headings'
import { SheetView } from '../view'
import { subdivides } from './find-header'

const [TITLE_ROWS, SAMPLED_COLUMNS] = [8, 30]

/** Over two rows of headings, those of the names often stand in the upper one alone. */
export function withNameHeadingsLowered(sheet: Sheet): Sheet {
  const top = sheet.rows
    .slice(0, TITLE_ROWS)
    .findIndex((texts) => [isGivenName, isFamilyName].every((test) => texts.some((text) => test(text))))
  if (top < 0) return sheet
  const [upper, lower = []] = sheet.rows.slice(top, top + 2)
  const first = lower.findIndex((text) => text.trim())
  if (first < 2 || upper.slice(first).some((text) => isGivenName(text) || isFamilyName(text))) return sheet
  const rows = [...sheet.rows]
  rows[top] = upper.map((text, column) => (column < first ? '' : text))
  rows[top + 1] = lower.map((text, column) => (column < first ? (upper[column] ?? '') : text))
  return { ...sheet, rows }
}

/** Writes such headings into every cell that they stand over, as a workbook's merged cells are read. */
export function withHeadingsSpread(sheet: Sheet): Sheet {
  const view = new SheetView({ ...sheet, rows: sheet.rows.slice(0, TITLE_ROWS) })
  const [columns, top] = [
    view.columns.slice(0, SAMPLED_COLUMNS),
    view.rows.find((row) => view.filled(row).length > 2),
  ]
  if (top === undefined || view.cell(top + 1, columns[0]) || !subdivides(view, top, top + 1, columns))
    return sheet
  const rows = [...sheet.rows]
  const [upper, lower] = [top, top + 1].map(
    (row) => (rows[row] = Array.from({ length: view.width }, (_, column) => view.cell(row, column))),
  )
  const facts = sheet.facts?.map((cells) => cells && [...cells])
  const [first] = view.filled(top + 1)
  for (const column of view.columns) {
    if (column < first) lower[column] = upper[column]
    if (column <= first || upper[column] || !lower[column]) continue
    upper[column] = upper[column - 1]
    if (facts?.[top]) facts[top][column] = facts[top][column - 1]
  }
  return { ...sheet, rows, facts }
}
