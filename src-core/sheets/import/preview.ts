// An import as the window shows it: every file's sheets, with a few of their cells.
import { InputError } from '../../input-error'
import type { PerList } from '../../problem/model'
import { range } from '../../range'
import { readSheets } from '../read/read-sheets'
import type { SheetFile } from '../read/read-sheets'
import type { Sheet } from '../read/sheet'
import { readOwnWorkbook } from './own-workbook'
import { planImport } from './plan-import'
import type { Correction, ImportOptions, ImportOutcome, SheetReport } from './types'
import { SheetView } from './view'

export interface ImportFile extends SheetFile {
  /** By sheet of this file. */
  corrections: Correction[]
}

export interface PreviewRequest extends Omit<ImportOptions, 'corrections'> {
  files: ImportFile[]
}

/** The start of a sheet, and the cell at fault wherever it is. */
export interface Excerpt {
  rows: number[]
  columns: number[]
  cells: string[][]
  isCut: boolean
}

export interface SheetPreview extends SheetReport, Pick<Sheet, 'name' | 'encoding'> {
  excerpt: Excerpt
}

export interface FilePreview {
  name: string
  /** Why the file could not be read at all. */
  fault: string | null
  sheets: SheetPreview[]
}

export interface ListPreview {
  name: string
  length: number
  examples: string[]
}

export interface ImportPreview {
  files: FilePreview[]
  listNames: PerList<string>
  outcome: (Omit<ImportOutcome, 'problem'> & { name: string; lists: ListPreview[] }) | null
}

const [SHOWN_ROWS, SHOWN_COLUMNS, SHOWN_LENGTH, EXAMPLES] = [40, 40, 200, 6]

function excerptOf({ rows: all }: Sheet, { roles, fault }: SheetReport): Excerpt {
  const start = (length: number, most: number, wanted = 0): number[] => [
    ...range(Math.min(length, most)),
    ...(wanted >= most ? [wanted] : []),
  ]
  const rows = start(all.length, SHOWN_ROWS, fault?.cell?.[0])
  const columns = start(roles.length, SHOWN_COLUMNS, fault?.cell?.[1])
  const cells = rows.map((row) => columns.map((column) => (all[row]?.[column] ?? '').slice(0, SHOWN_LENGTH)))
  return { rows, columns, cells, isCut: rows.length < all.length || columns.length < roles.length }
}

function tryReading(file: ImportFile): { sheets: Sheet[]; fault: string | null } {
  try {
    const sheets = readSheets(file)
    // A fault in the rules of our own workbook is the whole file's: no correction mends it.
    readOwnWorkbook(sheets.map((sheet) => new SheetView(sheet)))
    return { sheets, fault: null }
  } catch (error) {
    if (error instanceof InputError) return { sheets: [], fault: error.message }
    throw error
  }
}

/** The window gets the edits, and has no need of the problem itself. */
function outline({ problem, ...rest }: ImportOutcome): ImportPreview['outcome'] {
  const lists = problem.lists.map(({ name, members }) => ({
    name,
    length: members.length,
    examples: members.slice(0, EXAMPLES).map((member) => member.name),
  }))
  return { ...rest, name: problem.name, lists }
}

export function previewImport({ files, ...options }: PreviewRequest): ImportPreview {
  const read = files.map(tryReading)
  const sheets = read.flatMap((file) => file.sheets)
  const corrections = read.flatMap((file, index) =>
    file.sheets.map((_, sheet) => files[index].corrections[sheet] ?? {}),
  )
  const plan = planImport(sheets, { ...options, corrections })
  const previewOf = (sheet: Sheet): SheetPreview => {
    const report = plan.sheets[sheets.indexOf(sheet)]
    return { ...report, name: sheet.name, encoding: sheet.encoding, excerpt: excerptOf(sheet, report) }
  }
  return {
    files: read.map((file, index) => ({
      name: files[index].name,
      fault: file.fault,
      sheets: file.sheets.map(previewOf),
    })),
    listNames: plan.listNames,
    outcome: plan.outcome && !read.some(({ fault }) => fault) ? outline(plan.outcome) : null,
  }
}
