import { read } from '@e965/xlsx'
import type { CellObject, WorkBook } from '@e965/xlsx'
import { messageOf } from '../../input-error'
import { backgroundOf } from './colours'
import { numberFormatter } from './number-text'
import type { ShownNumber } from './number-text'
import { damaged, protectedByPassword } from './sheet'
import type { WorkbookSheet } from './sheet'
import { WorkbookBuilder } from './workbook-builder'

/** How SheetJS spells the formats that follow the computer's region. */
const REGIONAL_FORMATS = new Map([
  ['m/d/yy', 14],
  ['m/d/yy h:mm', 22],
])

/** SheetJS prints what it cannot make out, and has no option against it. */
function withoutConsole<T>(work: () => T): T {
  const { log, warn, error } = console
  console.log = console.warn = console.error = (): void => {}
  try {
    return work()
  } finally {
    Object.assign(console, { log, warn, error })
  }
}

function parse(content: Uint8Array | string): WorkBook {
  try {
    const type = typeof content === 'string' ? 'string' : 'array'
    return read(content, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellStyles: true,
      cellFormula: false,
      cellHTML: false,
    })
  } catch (error) {
    if (!/password|encrypt/i.test(messageOf(error))) throw damaged()
    throw protectedByPassword()
  }
}

/** Excel 97-2003 files, and the web pages and XML that some systems save under that name. */
export function readXls(content: Uint8Array | string): WorkbookSheet[] {
  const book = withoutConsole(() => parse(content))
  const formatters = new Map<string, (value: number) => ShownNumber>()
  const shownIn = ({ t: type, v: value, w: shown, z: format }: CellObject): ShownNumber => {
    if (type === 'e') return { text: shown ?? '#N/A' }
    if (typeof value === 'boolean') return { text: value ? 'TRUE' : 'FALSE' }
    if (typeof value !== 'number') return { text: String(value ?? '') }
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
      cells?.forEach((cell, column) => {
        if (!cell) return
        const { text, date } = shownIn(cell)
        const colour = cell.s?.patternType ? backgroundOf(cell.s.fgColor?.rgb) : undefined
        builder.set(row, column, text, date || colour ? { date, colour } : undefined)
      }),
    )
    builder.endSheet(merges.map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })))
  })
  return builder.sheets
}
