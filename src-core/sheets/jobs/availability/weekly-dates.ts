// Shifts that come again each week cannot heed a holiday that has a date, until they are given dates too.
import { InputError } from '../../../input-error'
import { askQuestions, type Answers, type AskedQuestion } from '../../../jobs/ask'
import { startDaysOf, type Meaning } from '../../../jobs/draft'
import type { TextQuestion } from '../../../jobs/job'
import { daysOf, rotaSpansIn } from '../../../jobs/rota-days'
import { dayAt, dayOfTime, timeKindOf } from '../../../problem/time'
import { dayNumber } from '../../dates/conventions'
import { inWeek } from '../../dates/week-start'
import type { When } from '../../dates/when'
import { columnsFor, dayTickColumns } from '../columns/meanings'
import { type OpenSheet, type Reading } from '../reading'
import { mondayOf } from './weeks'

/** The days that the sheet's columns of these meanings name. */
function daysUnder({ meanings }: OpenSheet, ...wanted: Meaning[]): string[] {
  return columnsFor(meanings, ...wanted).flatMap(({ times, headingTime }) =>
    [headingTime, ...(times?.flat() ?? [])].flatMap((when) => when?.day ?? []),
  )
}

const isDated = (day: string): boolean => timeKindOf(day) === 'dated'

/** The weeks that have some of these days, from the first day to the last. */
function weeksOf(days: string[]): string {
  const numbers = [...new Set(days.map(dayNumber))].sort((first, second) => first - second)
  const runs: [first: number, last: number][] = []
  for (const day of numbers) {
    const run = runs.at(-1)
    if (run && Math.floor(day / 7) - Math.floor(run[1] / 7) < 2) run[1] = day
    else runs.push([day, day])
  }
  return runs.map((run) => [...new Set(run)].map((day) => dayAt(day)).join(' to ')).join(', ')
}

export function askRotaDates(sheets: OpenSheet[], reading: Reading, answers: Answers): AskedQuestion[] {
  const { job, draft, weekZero } = reading
  const shiftDays = sheets.flatMap((sheet) =>
    sheet.holds === 1
      ? [
          ...daysUnder(sheet, 'date', 'need', 'name', 'placed'),
          ...dayTickColumns(sheet).map(({ headingTime }) => headingTime!.day!),
        ]
      : [],
  )
  const absentDays = sheets.flatMap((sheet) =>
    sheet.holds === 0 ? daysUnder(sheet, 'away') : sheet.holds === 'away' ? daysUnder(sheet, 'date') : [],
  )
  const earlier = startDaysOf(draft.lists[1])
  const isWeekly =
    job.name === 'shifts' && weekZero === undefined && shiftDays.length > 0 && !shiftDays.some(isDated)
  // An update keeps to the kind of times that its problem has.
  if (!isWeekly || !(earlier.length ? earlier : absentDays).some(isDated)) return []
  const question: TextQuestion = {
    kind: 'text',
    id: 'dates',
    text: 'For which dates are the weekly shifts?',
    hint: 'Such as 7 June - 4 July 2027.',
    blank: earlier.length ? undefined : 'No dates, and no dated absences',
    fillsIn: true,
    guess: () => weeksOf(earlier),
    apply(_, text) {
      if (!text && !earlier.length) return
      const days = rotaSpansIn(text, draft)
        .flatMap(daysOf)
        .map(([from]) => dayOfTime(from))
      if (!days.every(isDated)) throw new InputError('Give dates, such as 7 June 2027 - 4 July 2027.')
      const weekdays = new Set(days.map((day) => dayNumber(day) % 7))
      if (!shiftDays.some((day) => weekdays.has(dayNumber(day) % 7)))
        throw new InputError('No shift falls on those days.')
      reading.rotaDates = days
    },
  }
  return askQuestions([question], draft, answers)
}

/** A shift on a day of the week, on each such day of the rota. */
export function onRotaDates(when: When, { rotaDates }: Reading): When[] {
  if (!rotaDates || !when.day || isDated(when.day)) return [when]
  const weekday = dayNumber(when.day) % 7
  return rotaDates.filter((day) => dayNumber(day) % 7 === weekday).map((day) => inWeek(when, mondayOf(day)))
}
