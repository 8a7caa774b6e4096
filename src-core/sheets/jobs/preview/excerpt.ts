// The part of a sheet that the window shows: its start, its end, and the cells at fault wherever they are.
import { range } from '../../../range'
import type { CellFacts, Sheet } from '../../read/sheet'
import { asShown, canTurn, widthOf } from '../amendments'
import type { Amendments } from '../amendments'

export interface ExcerptCell extends Pick<CellFacts, 'colour' | 'isStruck'> {
  text: string
  /** What the file holds, if the user has changed it. */
  written?: string
}

export interface Excerpt {
  rows: number[]
  columns: number[]
  cells: ExcerptCell[][]
  isCut: boolean
  isTurned: boolean
}

const [SHOWN_CELLS, FEWEST_ROWS, MOST_ROWS, MOST_COLUMNS, LAST_LINES] = [4000, 40, 400, 80, 10]
const [MOST_FAULTS, LONGEST_TEXT] = [40, 2000]

/** One more than the sheet has, so that something can be added. */
function shownLines(length: number, most: number, wanted: number[]): number[] {
  const all = length + 1
  if (all <= most + LAST_LINES) return range(all)
  const lines = new Set([...range(most), ...wanted, ...range(LAST_LINES, all - LAST_LINES)])
  return [...lines].sort((first, second) => first - second)
}

export function excerptOf(
  sheet: Sheet,
  amendments: Amendments | undefined,
  faults: [row: number, column: number][],
): Excerpt {
  const shown = asShown(sheet, amendments)
  const isTurned = !!amendments?.isTurned && canTurn(sheet)
  const wanted = faults.slice(0, MOST_FAULTS)
  const width = widthOf(shown)
  const columns = shownLines(
    width,
    MOST_COLUMNS,
    wanted.map(([, column]) => column),
  )
  const rows = shownLines(
    shown.rows.length,
    Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.floor(SHOWN_CELLS / columns.length))),
    wanted.map(([row]) => row),
  )
  const cellAt = (row: number, column: number): ExcerptCell => {
    const text = shown.rows[row]?.[column] ?? ''
    const written = (isTurned ? sheet.rows[column]?.[row] : sheet.rows[row]?.[column]) ?? ''
    const { colour, isStruck } = shown.facts?.[row]?.[column] ?? {}
    return {
      text: text.slice(0, LONGEST_TEXT),
      ...(written !== text && { written: written.slice(0, LONGEST_TEXT) }),
      ...(colour && { colour }),
      ...(isStruck && { isStruck }),
    }
  }
  return {
    rows,
    columns,
    cells: rows.map((row) => columns.map((column) => cellAt(row, column))),
    isCut: rows.length <= shown.rows.length || columns.length <= width,
    isTurned,
  }
}
