import { SSF } from '@e965/xlsx'
import { readNumber } from '../cell-meaning'

/** A format's code, or the number of one of Excel's own. */
export type NumberFormat = string | number

const SHORT_DATE = 14
const SHORT_DATE_AND_TIME = 22

/** Excel shows its two short date formats as the computer's region does. */
function regionalDate(): string {
  const sample = new Intl.DateTimeFormat(undefined, {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  }).formatToParts(Date.UTC(2001, 1, 3))
  const letters: Partial<Record<string, string>> = { day: 'd', month: 'm', year: 'y' }
  return sample.map(({ type, value }) => letters[type]?.repeat(value.length) ?? `"${value}"`).join('')
}

function codeOf(format: NumberFormat): string {
  if (format === SHORT_DATE) return regionalDate()
  if (format === SHORT_DATE_AND_TIME) return `${regionalDate()} h:mm`
  const code: string = typeof format === 'string' ? format : (SSF.get_table()[format] ?? 'General')
  // The formatter takes every bare point in a date, as in dd.mm.yyyy, for the start of fractions of a second.
  return SSF.is_date(code)
    ? code.replace(/"[^"]*"|\\.|\.0|\./g, (part) => (part === '.' ? '\\.' : part))
    : code
}

/** Excel keeps 15 digits, which hides binary noise such as 0.30000000000000004. */
function plainText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
}

/**
 * What a number cell shows, so that 007, 1.10 and dates serve as names. Where that would change the number,
 * as rounding or a currency sign does, it is the number in full.
 */
export function numberText(value: number, shown: string): string {
  if (/^[-\d.,\s]+%$/.test(shown)) return `${plainText(value * 100)}%`
  const isWorded = /\p{L}/u.test(shown) && readNumber(shown) === null
  return isWorded || readNumber(shown) === value ? shown : plainText(value)
}

export function numberFormatter(format: NumberFormat, date1904: boolean): (value: number) => string {
  const code = codeOf(format)
  if (/^(general|@)$/i.test(code)) return plainText
  const isDate = SSF.is_date(code)
  const texts = new Map<number, string>()
  const textOf = (value: number): string => {
    try {
      const shown: string = SSF.format(code, value, { date1904 }).trim()
      return isDate && shown ? shown : numberText(value, shown)
    } catch {
      return plainText(value)
    }
  }
  return (value) => texts.get(value) ?? texts.set(value, textOf(value)).get(value)!
}
