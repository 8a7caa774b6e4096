// A date may be spread over columns headed Day, Month and Year.
import type { Sheet } from '../../read/sheet'

const HEADING_ROWS = 10
const PARTS = [/^(?:day|date)$/i, /^month$/i, /^year$/i]

/** Gives each day's cell its whole date. */
export function withSplitDates(sheet: Sheet): Sheet {
  const placesIn = (texts: string[]): number[] =>
    PARTS.map((part) => texts.findIndex((text) => part.test(text.trim())))
  const top = sheet.rows.slice(0, HEADING_ROWS).findIndex((texts) => !placesIn(texts).includes(-1))
  if (top < 0) return sheet
  const places = placesIn(sheet.rows[top])
  const facts = sheet.facts?.map((each) => each && [...each]) ?? []
  sheet.rows.forEach((texts, row) => {
    const [day, month = '', year = ''] = places.map((place) => texts[place]?.trim())
    if (row <= top || !/^\d\d?$/.test(day ?? '') || !/^\d{4}$/.test(year)) return
    const date = /^\d+$/.test(month)
      ? `${year}-${month.padStart(2, '0')}-${day!.padStart(2, '0')}`
      : `${day} ${month} ${year}`
    ;(facts[row] ??= [])[places[0]] = { ...facts[row]?.[places[0]], date }
  })
  return { ...sheet, facts }
}
