import { InputError } from '../../input-error'
import { formatNumber, quoted } from '../../text/wording'

export const MAX_ROWS = 1_048_576
export const MAX_COLUMNS = 16_384
export const MAX_CELLS = 30_000_000
export const MAX_SHEETS = 100
/** Stands for a formula that was saved without its value. */
export const UNCALCULATED = '#UNCALCULATED!'

const ERROR_VALUE = /^#(?:N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|UNCALCULATED!)$|^#{5,}$/

/** What a workbook holds about a cell beside the text that it shows. */
export interface CellFacts {
  /** The value of a date or a time: 2027-06-07, 2027-06-07T09:00 or 9:00. */
  date?: string
  /** Its text is a name, such as "Early" or "Period 3", for the time in `date`. */
  isNamedTime?: boolean
  /** Its background, as #00b050. */
  colour?: string
  isStruck?: boolean
  /** It held a ditto mark, for the cell of this row in its column. */
  repeatsRow?: number
}

/** The text of a table's cells, each where it stands in the file. Rows may differ in length. */
export interface Sheet {
  file: string
  /** Null for a text file, which has one sheet. */
  name: string | null
  rows: string[][]
  /** By row and column, for the few cells that have any. */
  facts?: (CellFacts | undefined)[][]
  hidden: boolean
  /** Where one sheet holds several tables: which this is, from 1, and the title over it. */
  table?: { number: number; title: string }
  /** Where several sheets hold the same table for different times: "Week 2", or "Monday". */
  period?: string
  /** Where several sheets each hold one person's week: her name. */
  owner?: string
  /** Where its rows are the file's columns: the file's row for each of its columns. */
  turnedRows?: number[]
  /** How a text file was decoded. */
  encoding: string | null
  notices: string[]
}

export type WorkbookSheet = Pick<Sheet, 'rows' | 'facts' | 'hidden'> & { name: string }

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26))
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter
}

export function cellName(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`
}

/** `exams.csv`, or `june.xlsx, sheet "Rooms"`. */
export function sheetPlace({ file, name, table }: Pick<Sheet, 'file' | 'name' | 'table'>): string {
  return `${file}${name === null ? '' : `, sheet ${quoted(name)}`}${table ? `, table ${table.number}` : ''}`
}

export function fileStem(file: string): string {
  return file.replace(/^.*[\\/]/, '').replace(/\.\w{1,5}$/, '')
}

export function checkExtent(rows: number, columns: number, cells: number): void {
  const extents = { rows: [rows, MAX_ROWS], columns: [columns, MAX_COLUMNS], cells: [cells, MAX_CELLS] }
  for (const [unit, [count, limit]] of Object.entries(extents))
    if (!(count <= limit))
      throw new InputError(`it has more than the limit of ${formatNumber(limit)} ${unit}.`)
}

export function damaged(): InputError {
  return new InputError('it is damaged or cut short. Open it in a spreadsheet program and save it again.')
}

export function protectedByPassword(): InputError {
  return new InputError('it is protected by a password. Save a copy without one.')
}

/** Why a cell has no value, or null if it has one. */
export function errorCause(text: string): string | null {
  if (text === UNCALCULATED)
    return 'its formula was saved without a value. Open the file in a spreadsheet program and save it again.'
  return ERROR_VALUE.test(text) ? `it holds the error ${text}.` : null
}
