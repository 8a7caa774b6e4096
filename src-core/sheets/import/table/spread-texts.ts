// Texts that were merged over many cells, and that an export has written into each of them.
import { columnName } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { areTimes } from '../times'

const SHORTEST_NOTE = 200
const TITLE_ROWS = 5

/** A title or the heading of a section, in every cell of its row, is kept once. */
export function withTitlesOnce(sheet: Sheet): Sheet {
  const isSpread = (texts: string[], row: number): boolean =>
    texts.length > 2 &&
    texts.length >= (sheet.rows[row + 1]?.length ?? 0) &&
    texts.every((text) => text === texts[0]) &&
    /\p{L}{2}.* .*[\p{L}\d]{2}|\p{sc=Han}{5}/u.test(texts[0]) &&
    !areTimes([texts[0]])
  if (!sheet.rows.some(isSpread)) return sheet
  return { ...sheet, rows: sheet.rows.map((texts, row) => (isSpread(texts, row) ? [texts[0]] : texts)) }
}

/** Paragraphs of instructions to the right of a table, after an empty column. */
export function withoutLongNote(sheet: Sheet): Sheet {
  const isNote = (text: string): boolean => text.length > SHORTEST_NOTE
  const from = sheet.rows
    .slice(0, TITLE_ROWS)
    .map((texts) => texts.findIndex(isNote))
    .find((column) => column > 2)
  if (!from || sheet.rows.some((texts) => texts[from - 1]?.trim())) return sheet
  const top = sheet.rows.slice(0, TITLE_ROWS)
  const texts = new Set(top.flatMap((cells) => cells.slice(from)).filter((text) => text.trim()))
  // A note that explains the marks is read as a legend.
  if (texts.size > 1 || [...texts][0].includes('=')) return sheet
  return {
    ...sheet,
    rows: sheet.rows.map((cells) => cells.slice(0, from)),
    notices: [
      ...sheet.notices,
      `What stands beside the table, from column ${columnName(from)} on, was left out as a note.`,
    ],
  }
}
