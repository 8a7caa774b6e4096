// What the user changes in a sheet before it is read. Her file stays as it is.
import { range } from '../../range'
import { joinNames, quoted } from '../../text/wording'
import { MAX_CELLS, MAX_COLUMNS, cellName, columnName } from '../read/sheet'
import type { CellFacts, Sheet } from '../read/sheet'

/** Rows and columns are those of the sheet before it is turned. */
export interface Amendments {
  /** A later change to a cell counts, and wins over a replacement. */
  cells?: [row: number, column: number, text: string][]
  /** For every cell that holds just this text. */
  replacements?: [from: string, to: string][]
  omittedRows?: number[]
  omittedColumns?: number[]
  /** Its rows are read as columns. */
  isTurned?: boolean
}

const NAMED = 5

export const widthOf = ({ rows }: Pick<Sheet, 'rows'>): number =>
  rows.reduce((most, texts) => Math.max(most, texts.length), 0)

export const canTurn = (sheet: Sheet): boolean =>
  sheet.rows.length <= MAX_COLUMNS && sheet.rows.length * widthOf(sheet) <= MAX_CELLS

function withTexts(sheet: Sheet, { cells = [], replacements = [] }: Amendments): Sheet {
  if (!cells.length && !replacements.length) return sheet
  const rows = sheet.rows.map((texts) => [...texts])
  const facts = sheet.facts?.map((each) => each && [...each])
  const write = (row: number, column: number, text: string): void => {
    while (rows.length <= row) rows.push([])
    while (rows[row].length < column) rows[row].push('')
    rows[row][column] = text
    // A date cell's value would otherwise still be read in place of her text.
    const colour = facts?.[row]?.[column]?.colour
    if (facts?.[row]) facts[row][column] = colour ? { colour } : undefined
  }
  const replaced = new Map(replacements)
  if (replaced.size)
    sheet.rows.forEach((texts, row) =>
      texts.forEach(
        (text, column) => replaced.has(text.trim()) && write(row, column, replaced.get(text.trim())!),
      ),
    )
  for (const cell of cells) write(...cell)
  // From the top down, since a ditto mark may stand under another.
  facts?.forEach((each, row) =>
    each?.forEach((fact, column) => {
      const above = fact?.repeatsRow ?? -1
      const isRepeat = above >= 0 && sheet.rows[above]?.[column] === rows[row]?.[column]
      if (isRepeat && rows[above]?.[column] !== rows[row]?.[column]) write(row, column, rows[above][column])
    }),
  )
  return { ...sheet, rows, facts }
}

/** What is left out stays in its place as an empty line, so that messages name the file's own cells. */
function withoutOmitted(sheet: Sheet, { omittedRows = [], omittedColumns = [] }: Amendments): Sheet {
  if (!omittedRows.length && !omittedColumns.length) return sheet
  const [rows, columns] = [new Set(omittedRows), new Set(omittedColumns)]
  const kept = <T>(lines: T[][], empty: T): T[][] =>
    lines.map((cells, row) =>
      rows.has(row) ? [] : cells?.map((cell, column) => (columns.has(column) ? empty : cell)),
    )
  return {
    ...sheet,
    rows: kept(sheet.rows, ''),
    facts: sheet.facts && kept<CellFacts | undefined>(sheet.facts, undefined),
  }
}

function turned(sheet: Sheet, { isTurned }: Amendments): Sheet {
  if (!isTurned || !canTurn(sheet)) return sheet
  const columns = range(widthOf(sheet))
  return {
    ...sheet,
    rows: columns.map((column) => sheet.rows.map((texts) => texts[column] ?? '')),
    facts: sheet.facts && columns.map((column) => sheet.rows.map((_, row) => sheet.facts![row]?.[column])),
  }
}

/** "3, 7 to 9". */
function runsOf(lines: number[], nameOf: (line: number) => string): string {
  const runs: [first: number, last: number][] = []
  for (const line of [...new Set(lines)].sort((first, second) => first - second))
    if (runs.at(-1)?.[1] === line - 1) runs.at(-1)![1] = line
    else runs.push([line, line])
  return joinNames(
    runs.map(([first, last]) => (first === last ? nameOf(first) : `${nameOf(first)} to ${nameOf(last)}`)),
    NAMED,
  )
}

function noticesOf(sheet: Sheet, amendments: Amendments): string[] {
  const { cells = [], replacements = [], omittedRows = [], omittedColumns = [], isTurned } = amendments
  const lines = (noun: string, some: number[], nameOf: (line: number) => string): string[] =>
    some.length ? [`left out ${noun}${some.length > 1 ? 's' : ''} ${runsOf(some, nameOf)}`] : []
  const changed = [...new Set(cells.map(([row, column]) => cellName(row, column)))]
  const deeds = [
    ...(changed.length ? [`changed ${joinNames(changed, NAMED)}`] : []),
    ...replacements.map(([from, to]) => `changed ${quoted(from)} to ${to ? quoted(to) : 'an empty cell'}`),
    ...lines('row', omittedRows, (row) => String(row + 1)),
    ...lines('column', omittedColumns, columnName),
  ]
  const turning = canTurn(sheet)
    ? 'You turned the sheet, so its rows were read as columns.'
    : 'The sheet is too large to be turned.'
  return [
    ...(deeds.length ? [`You ${deeds.join('; you ')}. The file itself is as it was.`] : []),
    ...(isTurned ? [turning] : []),
  ]
}

/** The sheet as she sees it while amending it, in which what is left out can still be taken back. */
export function asShown(sheet: Sheet, amendments: Amendments = {}): Sheet {
  return turned(withTexts(sheet, amendments), amendments)
}

export function amended(sheet: Sheet, amendments?: Amendments): Sheet {
  if (!amendments) return sheet
  return {
    ...turned(withoutOmitted(withTexts(sheet, amendments), amendments), amendments),
    notices: [...sheet.notices, ...noticesOf(sheet, amendments)],
  }
}
