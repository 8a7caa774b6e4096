import { removeGuard } from './formula-guard'

// Excel quotes a copied cell only when it holds a tab or a line break, so other quotes may be the cell's own.
// A CSV parser would take `"Big" Al` for a broken cell, and swallow the rows after it.
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y

/** The cells of a range copied from a spreadsheet. Plain lines of text give one cell a row. */
export function readClipboardTable(text: string): string[][] {
  const rows: string[][] = []
  let row: string[] = []
  CELL.lastIndex = 0
  while (CELL.lastIndex < text.length || row.length) {
    const [, quotedCell, plainCell, ending] = CELL.exec(text)!
    row.push(removeGuard(plainCell ?? quotedCell.replaceAll('""', '"')))
    if (ending === '\t') continue
    rows.push(row)
    row = []
  }
  return rows
}
