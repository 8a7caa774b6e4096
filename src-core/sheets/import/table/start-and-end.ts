// A start and an end in two columns under each day become one cell, "9:00-12:00".
import { levelOf } from '../../cell-meaning'
import type { Sheet } from '../../read/sheet'
import { isStartOrEnd, spaced } from '../headings'
import { areDays } from '../times'
import { SheetView } from '../view'

const TITLE_ROWS = 4
const MOST_COLUMNS = 200
const CLOCK = /^\d\d?(?:[:.h]\d\d(?::00)? ?(?:[ap]m)?| ?[ap]m)$/i
const BARE_HOUR = /^(?:1?\d|2[0-4])$/

/** The columns under each day. "Monday start" and "Monday end" are of one day. */
function columnsByDay(view: SheetView, row: number): Map<string, number[]> {
  const days = new Map<string, number[]>()
  let day = ''
  for (let column = 1; column < view.width; column++) {
    const heading = view.cell(row, column)
    if (heading)
      day = spaced(heading)
        .split(/[\s_]+/)
        .filter((word) => !isStartOrEnd(word))
        .join(' ')
    if (!days.get(day)?.push(column) && areDays([day])) days.set(day, [column])
  }
  return days
}

export function withHoursJoined(sheet: Sheet): Sheet {
  // Bare numbers are hours only where the headings say so.
  const isHeaded = sheet.rows.slice(0, TITLE_ROWS).some(
    (texts) =>
      texts.slice(0, MOST_COLUMNS).filter((text) =>
        spaced(text)
          .split(/[\s_]+/)
          .some((word) => isStartOrEnd(word)),
      ).length > 3,
  )
  const isClock = (text: string): boolean => CLOCK.test(text) || (isHeaded && BARE_HOUR.test(text))
  const hasClocks = sheet.rows.slice(1, 2 * TITLE_ROWS).some((texts) => texts.some(isClock))
  if (!hasClocks || sheet.rows[0].length > MOST_COLUMNS) return sheet
  const view = new SheetView(sheet)
  const top = view.rows.slice(0, TITLE_ROWS).find((row) => view.filled(row).length > 2)
  const days = [...(top === undefined ? [] : columnsByDay(view, top))]
  if (days.length < 2 || days.some(([, columns]) => columns.length < 2)) return sheet
  const all = days.flatMap(([, columns]) => columns)
  const below = view.rows.filter((row) => row > top!)
  const isSubheading = all.every((column) => isStartOrEnd(view.cell(below[0], column)))
  const body = below.slice(Number(isSubheading))
  // Two periods of one day may be written as the starts "9,14" and the ends "12,17".
  const clocksOf = (text: string): string[] => (isHeaded ? text.split(/ ?[,;] ?/) : [text])
  const isHours = (text: string): boolean => !text || clocksOf(text).every(isClock) || levelOf(text) === 0
  // Hours in a row without a name are headings.
  if (
    !body.every(
      (row) => view.cell(row, view.columns[0]) && all.every((column) => isHours(view.cell(row, column))),
    )
  )
    return sheet
  const clocksIn = (row: number, columns: number[]): string[] => {
    const cells = columns.map((column) => clocksOf(view.cell(row, column)).filter(isClock))
    const areLists = cells.length === 2 && cells[0].length === cells[1].length
    const clocks = areLists ? cells[0].flatMap((start, at) => [start, cells[1][at]]) : cells.flat()
    // A 0 is midnight only beside another hour.
    return clocks.every((clock) => clock === '0') ? [] : clocks
  }
  if (body.length < 2 || body.some((row) => days.some(([, columns]) => clocksIn(row, columns).length % 2)))
    return sheet
  const rows = sheet.rows.map((texts, row) => {
    if (row !== top && !body.includes(row)) return row > top! ? [] : texts
    const joined = Array.from({ length: view.width }, (_, column) =>
      all.includes(column) ? '' : (texts[column] ?? ''),
    )
    for (const [day, columns] of days)
      joined[columns[0]] =
        row === top
          ? day
          : clocksIn(row, columns)
              .reduce((text, clock, index) => text + (index % 2 ? '-' : ', ') + clock, '')
              .slice(2)
    return joined
  })
  const facts = sheet.facts?.map((cells, row) =>
    cells?.map((each, column) => (row > top! && all.includes(column) ? undefined : each)),
  )
  return {
    ...sheet,
    rows,
    facts,
    notices: [...sheet.notices, 'The starts and ends under each day were joined into ranges.'],
  }
}
