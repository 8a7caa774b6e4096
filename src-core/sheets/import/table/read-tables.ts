// From a file to its tables: what can be put right before anything is known of what a sheet means.
import { joinNames } from '../../../text/wording'
import { isDitto } from '../../cell-meaning'
import { readSheets } from '../../read/read-sheets'
import type { SheetFile } from '../../read/read-sheets'
import { cellName } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { withDayLettersSpelled } from './day-letters'
import { withRankingSpread } from './first-and-rest'
import { withRowForEachOffer } from './offers'
import { splitSessionBlocks } from './session-blocks'
import { splitSideBySide } from './side-by-side'
import { splitTables } from './split-tables'
import { withTitlesOnce, withoutLongNote } from './spread-texts'
import { withHoursJoined } from './start-and-end'
import { asPlainForm } from './survey-exports'
import { withHeadingsSpread, withNameHeadingsLowered } from './unmerged-headings'
import { withRowsNamed } from './unnamed-rows'
import { upright } from './upright'

const LONGEST_DITTO = 15

function withoutDittos(sheet: Sheet): Sheet {
  const verdicts = new Map<string, boolean>()
  const repeats = (text: string): boolean =>
    text.length > 0 &&
    text.length < LONGEST_DITTO &&
    (verdicts.get(text) ?? verdicts.set(text, isDitto(text)).get(text)!)
  if (!sheet.rows.some((texts) => texts.some(repeats))) return sheet
  const rows = sheet.rows.map((texts) => [...texts])
  const facts = sheet.facts?.map((cells) => cells && [...cells]) ?? []
  const lastFilled: number[] = []
  const cells: string[] = []
  rows.forEach((texts, row) =>
    texts.forEach((text, column) => {
      const above = lastFilled[column]
      if (above !== undefined && repeats(text)) {
        texts[column] = rows[above][column]
        ;(facts[row] ??= [])[column] = {
          ...facts[row]?.[column],
          date: facts[above]?.[column]?.date,
          repeatsRow: above,
        }
        cells.push(cellName(row, column))
      }
      if (text.trim()) lastFilled[column] = row
    }),
  )
  const notices = cells.length ? [`A ditto mark was read as the cell above it: ${joinNames(cells, 5)}.`] : []
  return { ...sheet, rows, facts, notices: [...sheet.notices, ...notices] }
}

/** A file's tables, each as a sheet of its own in which every cell keeps its place. */
export function readTables(file: SheetFile): Sheet[] {
  const sheets = readSheets(file)
  const isOwnWorkbook = sheets.some(({ rows }) =>
    rows.slice(0, 5).some((texts) => /^triplematch\b.*\d$/i.test(texts[1] ?? '')),
  )
  return isOwnWorkbook
    ? sheets
    : sheets
        .map(withoutDittos)
        .map(withTitlesOnce)
        .map(withoutLongNote)
        .map(withDayLettersSpelled)
        .map(asPlainForm)
        .map(withRankingSpread)
        .map(withRowForEachOffer)
        .map(upright)
        .flatMap(splitSessionBlocks)
        .flatMap(splitSideBySide)
        .flatMap(splitTables)
        .map(withRowsNamed)
        .map(withHoursJoined)
        .map(withNameHeadingsLowered)
        .map(withHeadingsSpread)
}

export { withPeriods } from './weeks'
