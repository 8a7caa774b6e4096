import { InputError } from '../../input-error'
import { nameKey } from '../../problem/names'
import { remembered } from '../../text/remembered'
import { isUnlimited, levelOf, readCellValue, readNumber } from '../cell-meaning'
import { cellName, errorCause, fileStem, sheetPlace } from '../read/sheet'
import type { Sheet } from '../read/sheet'
import { statedRank } from './headings'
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
}

const LONGEST_VALUE = 40

/** A sheet without its empty rows and columns. Positions stay those of the file, so that messages can name them. */
export class SheetView {
  readonly rows: number[] = []
  readonly columns: number[]
  readonly width: number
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
    const isUnnamed =
      !sheet.name || /^(sheet|tabelle|feuille?|hoja|folha|foglio|blad|arkusz|list) ?\d+$/i.test(sheet.name)
    this.title = sheet.table?.title || (isUnnamed ? fileStem(sheet.file) : sheet.name!)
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

  fail(cause: string, remedy?: Remedy, cell?: [number, number]): never {
    throw new SheetError(this, cause, { remedy, cell })
  }
}

/** The share of the items that pass a test; 0 of none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  return items.length ? items.filter(test).length / items.length : 0
}
