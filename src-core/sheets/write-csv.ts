import Papa from 'papaparse'
import { NEEDS_GUARD } from './formula-guard'

export type CellRows = (string | number)[][]

function joinCells(rows: CellRows, delimiter: string, needsQuotes: RegExp): string {
  if (!rows.length) return ''
  const quotes = (cell: unknown): boolean => needsQuotes.test(String(cell))
  return `${Papa.unparse(rows, { delimiter, quotes, newline: '\r\n', escapeFormulae: NEEDS_GUARD })}\r\n`
}

/** The byte-order mark tells Excel that it is UTF-8. Every usual delimiter is quoted, whichever is in use. */
export function writeCsv(rows: CellRows, delimiter: ',' | ';'): string {
  return `\ufeff${joinCells(rows, delimiter, /[,;\t]/)}`
}

/** Text that a spreadsheet pastes as cells. */
export function writeClipboardTable(rows: CellRows): string {
  return joinCells(rows, '\t', /\t/)
}
