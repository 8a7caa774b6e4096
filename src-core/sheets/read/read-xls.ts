import { read } from '@e965/xlsx'
import type { CellObject, WorkBook } from '@e965/xlsx'
import { InputError, messageOf } from '../../input-error'
import { numberFormatter } from './number-text'
import { damaged } from './sheet'
import type { WorkbookSheet } from './sheet'
import { WorkbookBuilder } from './workbook-builder'

/** How SheetJS spells the formats that follow the computer's region. */
const REGIONAL_FORMATS = new Map([
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
])

function parse(content: Uint8Array | string): WorkBook {
  try {
    const type = typeof content === 'string' ? 'string' : 'array'
    return read(content, { type, dense: true, raw: true, cellNF: true, cellFormula: false, cellHTML: false })
  } catch (error) {
    if (!/password|encrypt/i.test(messageOf(error))) throw damaged()
    throw new InputError('it is protected by a password. Save a copy without one.')
  }
}

/** Excel 97-2003 files, and the web pages and XML that some systems save under that name. */
export function readXls(content: Uint8Array | string): WorkbookSheet[] {
  const book = parse(content)
  const formatters = new Map<string, (value: number) => string>()
  const textOf = ({ t: type, v: value, w: shown, z: format }: CellObject): string => {
    if (type === 'e') return shown ?? '#N/A'
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
    if (typeof value !== 'number') return String(value ?? '')
    const code = String(format ?? 'General')
    if (!formatters.has(code))
      formatters.set(
        code,
        numberFormatter(REGIONAL_FORMATS.get(code) ?? code, !!book.Workbook?.WBProps?.date1904),
      )
    return formatters.get(code)!(value)
  }
  const builder = new WorkbookBuilder()
  book.SheetNames.forEach((name, index) => {
    const { '!data': rows = [], '!merges': merges = [] } = book.Sheets[name] ?? {}
    builder.startSheet(name, !!book.Workbook?.Sheets?.[index]?.Hidden)
    rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => cell && builder.set(row, column, textOf(cell))),
    )
    builder.endSheet(merges.map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })))
  })
  return builder.sheets
}
