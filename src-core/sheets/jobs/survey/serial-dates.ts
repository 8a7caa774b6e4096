// A spreadsheet that has lost its formats shows 14 June 2027 as 46552, and 09:00 as 0.375.
import { DAY_MINUTES, clockText, minutesOf, timeText } from '../../../problem/time'
import { readNumber } from '../../cell-meaning'
import { areHours, whenOfEach } from '../../import/times'
import { fileStem } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

const HEADING_ROWS = 10
const MOST_DAYS = 366
const DAY_ZERO = minutesOf('2000-01-01T00:00') - 36_526 * DAY_MINUTES
/** From 2009 to 2064, or a part of one day. */
const SERIAL = /^(?:[45]\d{4}(?:[.,]\d+)?|0[.,]\d+)$/

function dateOf(text: string): string {
  const minutes = Math.round(Number(text.replace(',', '.')) * DAY_MINUTES)
  return minutes < DAY_MINUTES
    ? clockText(minutes)
    : timeText(DAY_ZERO + minutes, 'dated').replace('T00:00', '')
}

const isOverTimes = (heading: string): boolean =>
  speaksOf(heading, 'date', 'away') || (speaksOnlyOf(heading, 'start', 'end') && !speaksOf(heading, 'length'))

/** Whole numbers across the top may be people's, so they are days only with hours, or in a sheet of who is free. */
function headsTimes(texts: string[], isOfDays: boolean, below: string[] = []): boolean {
  const serials = texts.filter((text) => SERIAL.test(text) && !text.startsWith('0'))
  if (serials.length < 2 || serials.length < texts.filter(Boolean).length - 2) return false
  const hasHours =
    serials.some((text) => /[.,]/.test(text)) &&
    serials.every((text) => /^[^T]*(?:T.*[05])?$/.test(dateOf(text)))
  const isByDay = !!below[0] && whenOfEach([below[0]])[0] !== null
  const isShort = Math.abs(parseInt(serials[0]) - parseInt(serials.at(-1)!)) < MOST_DAYS
  return isShort && (hasHours || (isOfDays && !isByDay) || areHours(below.slice(1).filter(Boolean)))
}

/** Gives such numbers their dates, in a row of headings and in the columns that are headed as days or times. */
export function withSerialDates(sheet: Sheet): Sheet {
  const { rows } = sheet
  const textAt = (row: number, column: number): string => rows[row]?.[column]?.trim() ?? ''
  const isOfDays = speaksOf(`${sheet.name ?? ''} ${fileStem(sheet.file)}`, 'free', 'away')
  const cells = rows.slice(0, HEADING_ROWS).flatMap((headings, top) => {
    const isOfTimes = headsTimes(headings, isOfDays, rows[top + 1])
    return headings.flatMap((heading, column): [row: number, column: number][] => {
      if (isOfTimes) return SERIAL.test(heading) ? [[top, column]] : []
      if (!heading || heading.length > 40 || /\d/.test(heading) || !isOverTimes(heading)) return []
      const filled = [...rows.keys()].filter((row) => row > top && textAt(row, column))
      const numbers = filled.filter((row) => readNumber(textAt(row, column)) !== null)
      if (!numbers.every((row) => SERIAL.test(textAt(row, column)))) return []
      // A half under "Days" is no time of day.
      if (!speaksOf(heading, 'start', 'end') && numbers.some((row) => textAt(row, column).startsWith('0')))
        return []
      return numbers.map((row) => [row, column])
    })
  })
  if (!cells.length) return sheet
  const facts = sheet.facts?.map((each) => each && [...each]) ?? []
  const dated = rows.map((texts) => [...texts])
  for (const [row, column] of cells) {
    const date = dateOf(textAt(row, column))
    ;(facts[row] ??= [])[column] = { ...facts[row]?.[column], date }
    // In pairs and triples, the number may be the name by which another sheet knows that day.
    if (rows[row].length > 3) dated[row][column] = date.replace('T', ' ')
  }
  const notice = "Numbers that stand for days or times were read as a spreadsheet's own day numbers."
  return { ...sheet, rows: dated, facts, notices: [...sheet.notices, notice] }
}
