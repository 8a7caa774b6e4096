// A timetable often gives the weekday beside each date. Where the two disagree, one of them was mistyped.
import { DAY_MINUTES, dayText, timeKindOf } from '../../../problem/time'
import { dayNumber } from '../../dates/conventions'
import { DateReader } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { columnsFor, has } from '../columns/meanings'
import type { OpenSheet } from '../reading'
import { ask } from '../sheet-question'
import type { TableColumn } from '../survey/table-column'
import { speaksOnlyOf } from '../vocabulary'

const NAMED = 4

/** The weekday that a row gives: in a column of its own, or before its date. */
function weekdayReader(
  { view, meanings }: Pick<OpenSheet, 'view' | 'meanings'>,
  reader: DateReader,
): (row: number) => string | null {
  const isWeekdays = ({ times, heading }: TableColumn): boolean =>
    !!times?.every(([{ day, lastDay }, more]) => day && timeKindOf(day) === 'weekly' && !lastDay && !more) &&
    speaksOnlyOf(heading, 'date', 'week', 'filler')
  const [date] = columnsFor(meanings, 'date')
  const column = columnsFor(meanings, 'detail', 'ignore').find(isWeekdays) ?? date
  return (row) => {
    // Three letters may begin a month as well, as the "Mar" of other languages does.
    const word = /^(?!mar\b)\p{L}{3}[\p{L}-]*/iu.exec(view.cell(row, column.index))?.[0]
    const day = word && view.cell(row, date.index) ? reader.day(word) : null
    return day && timeKindOf(day) === 'weekly' ? day : null
  }
}

export function askAboutWeekdays(
  sheet: Pick<OpenSheet, 'view' | 'meanings' | 'choices' | 'questions'>,
  times: Map<number, { whens: When[] }>,
  reader: DateReader,
): void {
  if (!has(sheet, 'date')) return
  const weekdayIn = weekdayReader(sheet, reader)
  const slips = [...times].flatMap(([row, { whens }]) => {
    const [day, said] = [whens[0]?.day, weekdayIn(row)]
    if (!day || !said || timeKindOf(day) !== 'dated' || dayNumber(day) % 7 === dayNumber(said) % 7) return []
    return `row ${row + 1} says ${said}, and was read as ${dayText(dayNumber(day) * DAY_MINUTES, 'dated')}`
  })
  const more = slips.length > NAMED ? `; and ${slips.length - NAMED} more` : ''
  const text = `Some dates do not fall on their weekdays: ${slips.slice(0, NAMED).join('; ')}${more}. If a date is wrong, correct it in your file.`
  if (slips.length) ask(sheet, 'weekdays', text, { dates: 'Go by the dates' }, 'dates')
}
