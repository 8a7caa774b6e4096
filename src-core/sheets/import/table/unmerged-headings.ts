// A text file has no merged cells, so each heading of two rows stands only where it begins.
import type { Sheet } from '../../read/sheet'
import { isFamilyName, isGivenName } from '../headings'
import { areDays, isMonth } from '../times'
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

/**
 * For each of a run of columns, the one that holds its heading. That is the last before it, unless each heading was
 * typed over the middle or the end of equally many.
 */
function headingColumns(run: number[], isHeaded: (column: number) => boolean): number[] {
  const headed = run.filter(isHeaded)
  const width = run.length / headed.length
  const offset = run.indexOf(headed[0])
  const isEven = offset < width && headed.every((column, at) => run.indexOf(column) === at * width + offset)
  return run.map((column, at) =>
    isEven ? headed[Math.floor(at / width)] : (headed.filter((other) => other <= column).at(-1) ?? column),
  )
}

function spreadAt(sheet: Sheet, view: SheetView, top: number): Sheet {
  const rows = [...sheet.rows]
  const [upper, lower] = [top, top + 1].map(
    (row) => (rows[row] = Array.from({ length: view.width }, (_, column) => view.cell(row, column))),
  )
  const facts = sheet.facts?.map((cells) => cells && [...cells])
  const runs: number[][] = []
  for (const column of view.filled(top + 1))
    if (runs.at(-1)?.at(-1) === column - 1) runs.at(-1)!.push(column)
    else runs.push([column])
  for (const run of runs)
    headingColumns(run, (column) => !!view.cell(top, column)).forEach((source, at) => {
      upper[run[at]] = view.cell(top, source)
      if (facts?.[top]) facts[top][run[at]] = sheet.facts![top][source]
    })
  for (const column of view.columns.filter((one) => one < runs[0][0])) lower[column] = upper[column]
  return { ...sheet, rows, facts }
}

/** Writes such headings into every cell that they stand over, as a workbook's merged cells are read. */
export function withHeadingsSpread(sheet: Sheet): Sheet {
  const head = (whole: Sheet): SheetView => new SheetView({ ...whole, rows: whole.rows.slice(0, TITLE_ROWS) })
  const view = head(sheet)
  const columns = view.columns.slice(0, SAMPLED_COLUMNS)
  // A first row that only groups the headings under it is no more than a title.
  const [first, second] = view.rows.filter((row) => view.filled(row).length > 2)
  const groups = first === undefined ? [] : [...new Set(view.texts(first))]
  const isGrouping =
    second === first + 1 &&
    groups.length * 2 <= view.filled(first).length &&
    !groups.some((text) => /\d/.test(text) || isMonth(text) || areDays([text])) &&
    !!view.cell(second, columns[0])
  const top = isGrouping ? second : first
  if (top === undefined || view.cell(top + 1, columns[0]) || !view.rows.includes(top + 1)) return sheet
  const spread = spreadAt(sheet, view, top)
  if (isGrouping) spread.rows[first] = [groups.join(', ')]
  return subdivides(head(spread), top, top + 1, columns) ? spread : sheet
}
