import { counted, joinNames } from '../../../text/wording'
import { cellName } from '../../read/sheet'
import type { Questions } from '../questions'
import { SheetView } from '../view'

type Answer = 'out' | 'in'
type Ask = (id: string, text: string, labels: Record<Answer, string>, guess: Answer) => Answer | null

/** The cells that are struck out, or none if the user says that they still count. */
export function struckCells(view: SheetView, ask: Ask): [row: number, column: number][] {
  const { facts = [] } = view.sheet
  const cells = view.rows.flatMap((row) =>
    (facts[row] ? view.filled(row) : [])
      .filter((column) => facts[row]![column]?.isStruck)
      .map((column): [number, number] => [row, column]),
  )
  if (!cells.length) return []
  const names = joinNames(
    cells.map((cell) => cellName(...cell)),
    8,
  )
  const text = `${counted(cells.length, 'cell is', 'cells are')} struck out (${names}). Does what is struck out still count?`
  return ask('struck-out', text, { out: 'Leave it out', in: 'It still counts' }, 'out') === 'in' ? [] : cells
}

/**
 * The sheet without what is struck out, unless the user keeps it. A struck-out name takes its row with it, and a
 * struck-out heading its column.
 */
export function withoutStruckOut(view: SheetView, headerRow: number | null, questions: Questions): SheetView {
  const { sheet } = view
  const isStruck = (row: number | null, column: number): boolean =>
    row !== null && !!sheet.facts?.[row]?.[column]?.isStruck && !!view.cell(row, column)
  if (!struckCells(view, (...question) => questions.ask(...question)).length) return view
  // A number may stand before the name.
  const isRowStruck = (row: number): boolean => {
    const [first, second] = view.columns
    const name =
      view.isNumber(view.cell(row, first)) && !view.isValue(view.cell(row, second)) ? second : first
    return row !== headerRow && isStruck(row, name)
  }
  const rows = sheet.rows.map((texts, row) =>
    isRowStruck(row)
      ? []
      : texts.map((cell, column) => (isStruck(row, column) || isStruck(headerRow, column) ? '' : cell)),
  )
  return new SheetView({ ...sheet, rows })
}
