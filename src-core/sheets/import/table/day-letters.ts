// Headings such as M, T, W, T, F: only their order tells Tuesday from Thursday.
import { WEEKDAYS } from '../../../problem/time'
import { CALENDARS } from '../../dates/languages'
import type { Sheet } from '../../read/sheet'

const HEADING_ROWS = 6
const WORKING_DAYS = 5
const WEEKS = ['en', 'de', 'fr', 'es', 'it', 'nl'].map((tag) =>
  CALENDARS[tag].weekdays.split(' ').map((name) => name[0]),
)

/** The weekday of each letter, if they run through the week, or from Monday to Friday, again and again. */
function weekdaysOf(letters: string[]): number[] | undefined {
  const runs = [7, WORKING_DAYS].flatMap((length) =>
    Array.from({ length }, (_, first) => letters.map((_, index) => (first + index) % length)),
  )
  return runs.find((days) => WEEKS.some((week) => days.every((day, index) => week[day] === letters[index])))
}

export function withDayLettersSpelled(sheet: Sheet): Sheet {
  for (const [row, texts] of sheet.rows.slice(0, HEADING_ROWS).entries()) {
    const columns = [...texts.keys()].filter((column) => /^\s*(?:[A-Z]|T[hu]|S[au])\s*$/.test(texts[column]))
    const letters = columns.map((column) => texts[column].trim().toLowerCase())
    const days =
      letters.length >= WORKING_DAYS &&
      new Set(letters).size < letters.length &&
      weekdaysOf(letters.map((one) => one[0]))
    if (!days) continue
    const rows = [...sheet.rows]
    rows[row] = texts.map((text, column) => WEEKDAYS[days[columns.indexOf(column)]] ?? text)
    return {
      ...sheet,
      rows,
      notices: [...sheet.notices, `The letters in row ${row + 1} were read as days of the week.`],
    }
  }
  return sheet
}
