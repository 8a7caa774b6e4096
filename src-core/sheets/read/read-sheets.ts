import { InputError } from '../../input-error'
import { checkFileSize } from '../../problem/file/size'
import { decodeText } from './decode-text'
import { readCsv } from './read-csv'
import { readOds } from './read-ods'
import { readXls } from './read-xls'
import { readXlsx } from './read-xlsx'
import { protectedByPassword } from './sheet'
import type { Sheet, WorkbookSheet } from './sheet'
import { openZip } from './zip'

export interface SheetFile {
  name: string
  bytes: Uint8Array
  /** For text that is not Unicode. Guessed if absent. */
  encoding?: string
}

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0]

function notASheet(): InputError {
  return new InputError('it is not a spreadsheet that can be read. Save it as .xlsx, .xls, .ods or .csv.')
}

function readZipped(bytes: Uint8Array): WorkbookSheet[] {
  const parts = openZip(bytes)
  const workbook = readXlsx(parts)
  if (workbook) return workbook
  if (parts('META-INF/manifest.xml')?.includes('encryption-data')) throw protectedByPassword()
  const content = parts('content.xml')
  if (content?.includes(':spreadsheet')) return readOds(content)
  throw notASheet()
}

/** Exports of fixed width fill their cells up with NULs. Files that are no text have other control characters too. */
function withoutPadding(text: string): string {
  const isPadded =
    text.includes('\0') && !/[^\P{Cc}\0\t\r\n]/u.test(text) && /[,;\t].*\r?\n/.test(text.slice(0, 4096))
  return isPadded
    ? text.replace(/\0+([^\0]?)/g, (run, next) => (/^[,;\t"\r\n]?$/.test(next) ? next : run))
    : text
}

/** Goes by the content, since files are often saved under the wrong extension. */
function readAny({ name: file, bytes, encoding: chosen }: SheetFile): Sheet[] {
  const named = (sheets: WorkbookSheet[]): Sheet[] =>
    sheets.map((sheet) => ({ ...sheet, file, encoding: null, notices: [] }))
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(ZIP)) return named(readZipped(bytes))
  if (startsWith(COMPOUND_FILE)) return named(readXls(bytes))
  const { text: decoded, encoding, notices } = decodeText(bytes, chosen)
  const text = withoutPadding(decoded)
  const start = text.slice(0, 4096).trimStart()
  if (text.includes('\0') || /^(%PDF-|\{\\rtf|\{\s*"|\[\s*[[{])/.test(start)) throw notASheet()
  if (/^<(\?xml|!doctype|html|table|meta)/i.test(start))
    return named(start.includes('<office:document') ? readOds(text) : readXls(text.trimStart()))
  return [{ file, name: null, rows: readCsv(text, notices), hidden: false, encoding, notices }]
}

/** The sheets of a file that hold anything. */
export function readSheets(file: SheetFile): Sheet[] {
  checkFileSize(file.bytes.length, file.name)
  try {
    const sheets = readAny(file).filter(({ rows }) => rows.some((row) => row.some((cell) => cell.trim())))
    if (!sheets.length) throw new InputError('it is empty.')
    return sheets
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error
  }
}
