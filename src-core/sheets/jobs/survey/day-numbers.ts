// People may give their days as bare numbers, where the month stands over the table or in its name.
import { isMonth, whenOfEach } from '../../import/times'
import { shareOf } from '../../import/view'
import { fileStem } from '../../read/sheet'
import type { RecordTable } from './record-table'
import type { TableColumn } from './table-column'
import { speaksOf } from '../vocabulary'

const YEAR = /(?<!\d)20\d\d(?!\d)/

/** "2, 9, 16" under "Available" are days or weeks, unless the heading says hours. */
export function listsDayNumbers({ heading, texts, headingTime }: TableColumn): boolean {
  return (
    !headingTime &&
    speaksOf(heading, 'free') &&
    !speaksOf(heading, 'hours', 'start', 'away') &&
    shareOf(texts, (text) => /^\d\d?(?:[,;] ?\d\d?)+$/.test(text)) > 0.3
  )
}

/** "2027-06", from "June 2027" or from "Year: 2027" and "Month: 6". */
export function monthOf({ view, headerRow }: RecordTable): string | undefined {
  const above = view.rows.filter((row) => row < (headerRow ?? 0)).flatMap((row) => view.texts(row))
  const texts = [...above, view.title, fileStem(view.sheet.file)]
  // The year beside the month counts before that of an export or a signature.
  const whole = texts.find((one) => YEAR.test(one) && one.split(/\P{L}+/u).some(isMonth))
  const text = whole ?? texts.join(' ')
  const year = YEAR.exec(text)?.[0]
  const number = /\bmonth\b\D{0,12}(1[0-2]|0?[1-9])\b/i.exec(text)?.[1]
  const name = text.split(/\P{L}+/u).find(isMonth)
  if (!year || !(number ?? name)) return undefined
  return number
    ? `${year}-${number.padStart(2, '0')}`
    : whenOfEach([`15 ${name} ${year}`])[0]?.day?.slice(0, 7)
}

/** A grid under a month, with its days' numbers across. */
export function hasNumberedDays(sheet: RecordTable): boolean {
  return sheet.columns.filter(({ heading }) => /^\d\d?$/.test(heading)).length > 3 && !!monthOf(sheet)
}
