import { InputError } from '../../input-error'
import { nameKey } from '../../problem/names'
import { remembered } from '../../text/remembered'
import { isUnlimited, levelOf, readCellValue, readNumber } from '../cell-meaning'
import { cellName, errorCause, fileStem, sheetPlace } from '../read/sheet'
import type { Sheet } from '../read/sheet'
import { isCodeHeading, isPlainHeading, isRemarksHeading, statedRank } from './headings'
import type { Remedy, SheetFault } from './types'

/** A fault in one sheet, which the user may be able to mend with a correction. */
export class SheetError extends InputError {
  readonly fault: SheetFault

  constructor(
    readonly view: SheetView,
    cause: string,
    details: Omit<SheetFault, 'text'> = {},
  ) {
    super(`${sheetPlace(view.sheet)}${details.cell ? `, cell ${cellName(...details.cell)}` : ''}: ${cause}`)
    this.fault = { text: this.message, ...details }
  }
}

/** The names and list labels in the other sheets and the present problem, by key. They settle most doubts. */
export interface Known {
  names: ReadonlySet<string>
  labels: ReadonlySet<string>
  /** Whether they make two lists or more. */
  hasTable?: boolean
}

const LONGEST_VALUE = 40
const SAMPLED_ROWS = 30

/** A sheet without its empty rows and columns. Positions stay those of the file, so that messages can name them. */
export class SheetView {
  readonly rows: number[] = []
  /** From left to right, but a last column that names the rows comes first. */
  readonly columns: number[]
  readonly width: number
  /** Found when it is first needed, since most views never ask. */
  private remarks?: number
  /** The sheet's name, or the file's where that says more. */
  readonly title: string
  readonly key = remembered(nameKey, Infinity)
  readonly isNumber = remembered((text) => text.length < LONGEST_VALUE && readNumber(text) !== null)
  /** Whether a text could be a table's cell: a tick, a "no", a number or a rank. */
  readonly isValue = remembered(
    (text) =>
      text.length < LONGEST_VALUE &&
      (readCellValue(text) !== null ||
        levelOf(text) !== null ||
        isUnlimited(text) ||
        errorCause(text) !== null ||
        (!/^option/i.test(text) && statedRank(text) !== null)),
  )

  constructor(readonly sheet: Sheet) {
    const used: boolean[] = []
    sheet.rows.forEach((cells, row) => {
      let isFilled = false
      for (let column = 0; column < cells.length; column++)
        if (!(isFilled && used[column]) && cells[column].trim()) isFilled = used[column] = true
      if (isFilled) this.rows.push(row)
    })
    this.columns = Object.keys(used).map(Number)
    this.width = used.length
    if (this.endsInNames()) this.columns.unshift(this.columns.pop()!)
    const isUnnamed =
      !sheet.name || /^(sheet|tabelle|feuille?|hoja|folha|foglio|blad|arkusz|list) ?\d+$/i.test(sheet.name)
    this.title = sheet.table?.title || (isUnnamed ? fileStem(sheet.file) : sheet.name!)
  }

  /** Rows that begin with a tick or a score, and end in a name under an empty corner or a heading such as "Tutor". */
  private endsInNames(): boolean {
    if (this.columns.length < 3) return false
    const [first, last] = [this.columns[0], this.columns.at(-1)!]
    const rows = this.rows.slice(0, SAMPLED_ROWS).filter((row) => this.cell(row, last))
    const isHeading = (row: number): boolean => isPlainHeading(this.cell(row, last))
    const body = rows.filter((row) => !isHeading(row))
    const starts = body.map((row) => this.cell(row, first))
    // A poll's counts, and letters of the sheet's own, stand among its marks.
    const others = this.columns.length > 3 ? /^(?:\d+:\d+:\d+|[A-Z])$/ : /^\d+:\d+:\d+$/
    const isMark = (text: string): boolean => !text || this.isValue(text) || others.test(text)
    if (body.length < 2 || !starts.every(isMark) || body.some((row) => this.isValue(this.cell(row, last))))
      return false
    const headings = this.rows.filter((row) => row < body[0]).map((row) => this.cell(row, first))
    if (headings.some((text) => isPlainHeading(text) || isCodeHeading(text))) return false
    const isTicked = starts.some((text) => levelOf(text) !== null)
    if (isTicked && rows.some(isHeading)) return true
    // Numbers may be names themselves: in triples, or where they all differ and no heading says otherwise.
    const mayName =
      starts.every((text) => /^[1-9]\d*$/.test(text)) &&
      (this.columns.length === 3 || (new Set(starts).size === starts.length && !rows.some(isHeading)))
    const cells = body.flatMap((row) => this.texts(row).slice(0, -1).slice(0, SAMPLED_ROWS))
    return !mayName && shareOf(cells, isMark) > 0.9
  }

  cell(row: number | null, column: number): string {
    return row === null ? '' : (this.sheet.rows[row]?.[column]?.trim() ?? '')
  }

  /** A date cell's value, such as 2027-06-07, and any other cell's text. */
  dateText(row: number | null, column: number): string {
    return (row !== null && this.sheet.facts?.[row]?.[column]?.date) || this.cell(row, column)
  }

  /** A row's texts, without the empty ones. */
  texts(row: number): string[] {
    return this.filled(row).map((column) => this.cell(row, column))
  }

  /** The columns in which a row holds anything. */
  filled(row: number): number[] {
    return this.columns.filter((column) => this.cell(row, column))
  }

  /** The same without its remark, which may stand beside a heading, a note or an empty row as well as a member. */
  filledBesideRemark(row: number): number[] {
    this.remarks ??= this.findRemarks()
    return this.filled(row).filter((column) => column !== this.remarks)
  }

  /** The column headed "Remarks" or the like, or -1. */
  private findRemarks(): number {
    for (const row of this.rows.slice(0, SAMPLED_ROWS)) {
      const column = this.filled(row)
        .slice(2)
        .find((one) => isRemarksHeading(this.cell(row, one)))
      if (column !== undefined) return column
    }
    return -1
  }

  fail(cause: string, remedy?: Remedy, cell?: [number, number]): never {
    throw new SheetError(this, cause, { remedy, cell })
  }
}

/** The share of the items that pass a test; 0 of none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  return items.length ? items.filter(test).length / items.length : 0
}
