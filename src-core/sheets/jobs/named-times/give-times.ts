// "Early", "P3" and "Day 2" stand for times. A cell is given its time as a date cell has one, so every reader sees it.
import { DAY_MINUTES, clockText } from '../../../problem/time'
import { readCellValue, readNumber } from '../../cell-meaning'
import type { When } from '../../dates/when'
import { shareOf } from '../../import/view'
import type { CellFacts, Sheet } from '../../read/sheet'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { says } from '../vocabulary'

const HEADING_ROWS = 4

export interface Place {
  column: TableColumn
  /** Null for a cell below the headings. */
  headingRow: number | null
}

/** The text with times in place of their names. Null if it names none. */
export type Translate = (text: string, place: Place) => string | null

/** As the date reader takes it back. */
export function whenText({ day, from, to, part }: When): string {
  const clocks = [from, to].flatMap((minutes) =>
    minutes === undefined ? [] : minutes === DAY_MINUTES ? '24:00' : clockText(minutes),
  )
  return [day, clocks.join('-') || part].filter(Boolean).join(' ')
}

/** A program writes session 2 as 2.0, and people end a word with a full stop. */
export function asName(text: string): string {
  const plain = text.normalize('NFKC').replace(/(?<=\p{L})\.$/u, '')
  return /^\d+(?:[.,]0+|(?:[.,]\d+)?e\+\d+)$/i.test(plain) ? String(readNumber(plain)) : plain
}

/** Gives `translate` each text in its plain form. */
export const tolerant =
  (translate: Translate): Translate =>
  (text, place) =>
    translate(asName(text), place)

function namesTimes(column: TableColumn, translate: Translate): boolean {
  const isNamed = (text: string): boolean => translate(text, { column, headingRow: null }) !== null
  const texts = [...new Set(column.texts)].filter(
    (text) => isNamed(text) || (readCellValue(text) === null && !says(text, 'always')),
  )
  return shareOf(texts, isNamed) >= 0.5
}

/** The cells that may name a time: the headings, and those of columns that mostly do. */
export function namingCells(
  { view, columns, body, headerRow }: RecordTable,
  translate: Translate,
): [row: number, Place][] {
  const headingRows = view.rows.filter((row) => row <= (headerRow ?? -1)).slice(-HEADING_ROWS)
  return columns
    .flatMap((column) => [
      ...headingRows.map((row): [number, Place] => [row, { column, headingRow: row }]),
      ...(namesTimes(column, translate) ? body : []).map((row): [number, Place] => [
        row,
        { column, headingRow: null },
      ]),
    ])
    .filter(([row, { column }]) => view.cell(row, column.index))
}

/** Null if nothing in the sheet names a time. */
export function withTimesGiven(table: RecordTable, translate: Translate): Sheet | null {
  const { view } = table
  let facts: (CellFacts | undefined)[][] | undefined
  for (const [row, place] of namingCells(table, translate)) {
    const { index } = place.column
    const date = translate(view.dateText(row, index), place)
    if (!date) continue
    facts ??= view.sheet.facts?.map((cells) => cells && [...cells]) ?? []
    const cells = (facts[row] ??= [])
    cells[index] = { ...cells[index], date, isNamedTime: true }
  }
  return facts ? { ...view.sheet, facts } : null
}
