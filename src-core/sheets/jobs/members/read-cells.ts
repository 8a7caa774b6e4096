// Reads one cell beside a member as what its column means.
import type { Meaning } from '../../../jobs/draft'
import { MAX_DETAIL_LENGTH } from '../../../problem/model'
import type { DetailValue } from '../../../problem/model'
import { readCellValue, readNumber } from '../../cell-meaning'
import { lengthUnit, readLength } from '../../dates/lengths'
import { isUnlimited } from '../../import/headings'
import { withoutDegrees } from './member-index'
import { partsOf } from '../survey/table-column'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'

export const COUNTS: Meaning[] = ['need', 'least', 'seats', 'most-daily', 'most-weekly']
export const HOURS: Meaning[] = ['hours', 'least-hours']

/** Beside whole numbers, 1,200 and 1.200 are thousands. */
function numberOf(text: string, { texts }: TableColumn): number | null {
  const isGrouped = (one: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(one)
  const areWhole = isGrouped(text) && texts.every((one) => isGrouped(one) || !/\d[.,]\d/.test(one))
  return readNumber(areWhole ? text.replace(/[.,]/, '') : text)
}

/** Undefined for an empty cell, and for one that is noted as unread. */
export function numberIn(
  sheet: OpenSheet,
  row: number,
  column: TableColumn,
  isWhole: boolean,
): number | undefined {
  const text = sheet.view.cell(row, column.index)
  if (!text || (readCellValue(text) === 0 && readNumber(text) === null)) return undefined
  const range = /^(\d+) ?(?:[-–]|to) ?(\d+)$/.exec(text)
  const meaning = sheet.meanings.get(column)!
  if (range && ['most', 'seats', 'hours'].includes(meaning)) return Number(range[2])
  if (range && ['least', 'least-hours'].includes(meaning)) return Number(range[1])
  // "2 + 1 roving".
  if (meaning === 'need' && /^\d+(?: ?\+ ?\d(?: (?!min|h)\p{L}+)?)+$/u.test(text))
    return text.split('+').reduce((sum, part) => sum + parseInt(part), 0)
  // "3 people" and "20 h" are numbers too.
  const number = isUnlimited(text)
    ? Infinity
    : (numberOf(text, column) ?? readNumber(text.replace(/^(\d+(?:[.,]\d+)?) ?\p{L}+\.?$/u, '$1')) ?? NaN)
  if (number >= 0 && (!isWhole || Number.isSafeInteger(number) || number === Infinity)) return number
  sheet.unread.push({ cell: [row, column.index], expected: isWhole ? 'a whole number' : 'a number' })
  return undefined
}

/** The names in a cell. "Silva, Ana" is one, unless its halves are known to be two. */
export function namesIn(text: string, isKnown: (name: string) => boolean): string[] {
  if (isKnown(text) || !/[,;|\n&/]| and /.test(withoutDegrees(text))) return [text]
  return text.split(/[;|\n]| & | and | \/ /).flatMap((piece) => {
    const parts = partsOf(piece)
    return parts.length !== 2 || parts.some(isKnown) || parts.every((part) => /[ \d]/.test(part))
      ? parts
      : [piece.trim()]
  })
}

export function valueIn(
  sheet: OpenSheet,
  row: number,
  column: TableColumn,
  meaning: Meaning,
  { index, job }: Reading,
): DetailValue | undefined {
  const text = sheet.view.cell(row, column.index).slice(0, MAX_DETAIL_LENGTH)
  if (COUNTS.includes(meaning) || HOURS.includes(meaning)) {
    const number = numberIn(sheet, row, column, !HOURS.includes(meaning))
    return number === Infinity ? undefined : number
  }
  if (meaning === 'length') {
    const minutes = text ? readLength(text, lengthUnit(column.heading, column.texts)) : undefined
    if (minutes === null) sheet.unread.push({ cell: [row, column.index], expected: 'a length' })
    return minutes || undefined
  }
  if (meaning === 'role' && column.isTicks) return readCellValue(text) ? [column.heading] : undefined
  if (!text) return undefined
  if (meaning === 'staff' || meaning === 'subject' || meaning === 'role') {
    if ((text.length > 1 && readCellValue(text) === 0) || /^(?:[-–—?]|tb[acd])$/i.test(text)) return undefined
    const list = job.name === 'projects' ? 2 : 0
    const parts =
      meaning === 'staff'
        ? namesIn(text, (name) => index.isWholeName(list, name))
        : partsOf(text.replaceAll('/', ';'))
    return parts.length > 1 ? parts : parts[0]
  }
  // 007 is a code, and stays as it is written.
  const isNumber = meaning === 'detail' && column.numbers && !/^[0+]\d|%|\d{15}/.test(text)
  return (isNumber ? numberOf(text, column) : null) ?? text
}
