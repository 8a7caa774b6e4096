// A list on its side: names across the top, over a row or two of figures about each.
import { readNumber } from '../../cell-meaning'
import type { Sheet } from '../../read/sheet'
import { isCapacityLabel, mayBeCalledMax } from '../headings'

const MOST_ROWS = 4
const FEWEST_NAMES = 4
const FIGURE = /\b(?:required|needed|length|duration|min|minimum)\b/i

export function upright(sheet: Sheet): Sheet {
  if (sheet.rows.length > 2 * MOST_ROWS) return sheet
  const rows = sheet.rows.filter((texts) => texts.some((text) => text.trim()))
  const [names = [], ...figures] = rows
  const isFigures = ([label, ...cells]: string[]): boolean =>
    ((isCapacityLabel(label) && !mayBeCalledMax(label)) || FIGURE.test(label)) &&
    cells.every((text) => !text || readNumber(text) !== null)
  if (!figures.length || rows.length > MOST_ROWS || names.length <= FEWEST_NAMES || !figures.every(isFigures))
    return sheet
  return {
    ...sheet,
    rows: names.map((_, column) => rows.map((texts) => texts[column] ?? '')),
    facts:
      sheet.facts &&
      names.map((_, column) => rows.map((texts) => sheet.facts![sheet.rows.indexOf(texts)]?.[column])),
    notices: [...sheet.notices, 'Its names stand across the top, so its rows were read as columns.'],
  }
}
