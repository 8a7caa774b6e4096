// "Week 2, Mon" is another day than "Week 1, Mon", so such a sheet needs the date on which its weeks begin.
import { InputError } from '../../../input-error'
import { askQuestions } from '../../../jobs/ask'
import type { Answers, AskedQuestion } from '../../../jobs/ask'
import { whensIn } from '../../../jobs/calendar-questions'
import type { TextQuestion } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { dayAt, timeKindOf } from '../../../problem/time'
import { DateReader } from '../../dates/date-reader'
import { dayNumber } from '../../dates/conventions'
import { inWeek, namesWeekStart, weekIn } from '../../dates/week-start'
import type { When } from '../../dates/when'
import { splitQuestion } from '../../import/headings'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

const numberIn = (text: string): number => Number(/^\D*(\d{1,2})$/.exec(text)?.[1] ?? NaN)
export const mondayOf = (day: string): number => dayNumber(day) - (dayNumber(day) % 7)

export const nextMonday = (): string => dayAt(mondayOf(new Date().toISOString().slice(0, 10)) + 7)

function weekColumn({ meanings }: OpenSheet): TableColumn | undefined {
  const isWeekly = columnsFor(meanings, 'date').some(
    ({ times }) => timeKindOf(times?.[0][0].day ?? '0') === 'weekly',
  )
  return columnsFor(meanings, 'detail').find(
    ({ heading, texts }) =>
      isWeekly &&
      speaksOnlyOf(heading, 'week', 'code') &&
      !speaksOnlyOf(heading, 'code') &&
      new Set(texts).size > 1 &&
      texts.map(numberIn).every(Number.isInteger),
  )
}

/** Columns of weekdays under "[Week 1]" and "[Week 2]". One such as "[Exam week]" follows the column before it. */
function weeksAcross({ meanings }: OpenSheet): Map<TableColumn, number> {
  const weeks = new Map<TableColumn, number>()
  for (const meaning of ['away', 'free', 'preferred'] as const) {
    let week = NaN
    for (const column of columnsFor(meanings, meaning)) {
      const label = splitQuestion(column.heading)?.item ?? column.heading
      const number = Number(/(\d\d?)\W*$/.exec(label)?.[1] ?? week + 1)
      if (speaksOf(label, 'week') && !column.headingTime?.day && !namesWeekStart(label) && number >= 0)
        weeks.set(column, (week = number))
    }
  }
  const isWeekly = [...weeks.keys()].some(({ times }) => timeKindOf(times?.[0][0].day ?? '0') === 'weekly')
  return isWeekly && new Set(weeks.values()).size > 1 ? weeks : new Map()
}

export function askFirstWeek(sheets: OpenSheet[], reading: Reading, answers: Answers): AskedQuestion[] {
  const { timed } = JOB_WORDS[reading.job.name]
  const weeks = sheets.flatMap((sheet) =>
    sheet.holds === timed
      ? (weekColumn(sheet)?.texts ?? []).map(numberIn)
      : typeof sheet.holds === 'number'
        ? [...weeksAcross(sheet).values()]
        : [],
  )
  if (!weeks.length) return []
  const first = Math.min(...weeks)
  const question: TextQuestion = {
    kind: 'text',
    id: 'first-week',
    text: `On which date does week ${first} begin?`,
    fillsIn: true,
    guess: () => (reading.context.near ? dayAt(mondayOf(reading.context.near)) : nextMonday()),
    apply(draft, text) {
      const [{ day }] = whensIn(text, draft, '7 June 2027')
      if (!day || timeKindOf(day) !== 'dated') throw new InputError('Give a date, such as 7 June 2027.')
      const isSunday = dayNumber(day) % 7 === 6
      reading.weekZero = (isSunday ? dayNumber(day) : mondayOf(day)) - 7 * first
    },
  }
  return askQuestions([question], reading.draft, answers)
}

/** Turns a row's day of the week into the date that it has in the row's week. */
export function weekReader(sheet: OpenSheet, { weekZero }: Reading): (row: number, when: When) => When {
  const column = weekColumn(sheet)
  if (!column || weekZero === undefined) return (_, when) => when
  let week = NaN
  const weeks = new Map(
    sheet.body.map((row) => [
      row,
      (week = sheet.view.cell(row, column.index) ? numberIn(sheet.view.cell(row, column.index)) : week),
    ]),
  )
  return (row, when) => inWeek(when, weekZero + 7 * (weeks.get(row) || 0))
}

/** By column that is about one week, the number of that week's first day. */
export function firstDays(sheet: OpenSheet, { weekZero, context }: Reading): Map<TableColumn, number> {
  const [numbered, reader] = [weeksAcross(sheet), new DateReader([], context)]
  return new Map(
    columnsFor(sheet.meanings, 'away', 'free', 'preferred').flatMap((column): [TableColumn, number][] => {
      const named = weekIn(column.heading, (text) => reader.list(text))
      if (named) return [[column, named.firstDay]]
      return weekZero !== undefined && numbered.has(column)
        ? [[column, weekZero + 7 * numbered.get(column)!]]
        : []
    }),
  )
}
