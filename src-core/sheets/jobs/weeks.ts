// "Week 2, Mon" is another day than "Week 1, Mon", so such a sheet needs the date on which its weeks begin.
import { InputError } from '../../input-error'
import { askQuestions } from '../../jobs/ask'
import type { Answers, AskedQuestion } from '../../jobs/ask'
import { whensIn } from '../../jobs/calendar-questions'
import type { TextQuestion } from '../../jobs/job'
import { JOB_WORDS } from '../../jobs/words'
import { dayAt, timeKindOf } from '../../problem/time'
import { dayNumber } from '../dates/conventions'
import type { When } from '../dates/when'
import { columnsFor } from './meanings'
import type { OpenSheet, Reading } from './reading'
import type { TableColumn } from './record-table'
import { speaksOnlyOf } from './vocabulary'

const numberIn = (text: string): number => Number(/^\D*(\d{1,2})$/.exec(text)?.[1] ?? NaN)
const mondayOf = (day: string): number => dayNumber(day) - (dayNumber(day) % 7)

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

export function askFirstWeek(sheets: OpenSheet[], reading: Reading, answers: Answers): AskedQuestion[] {
  const { timed } = JOB_WORDS[reading.job.name]
  const weeks = sheets.flatMap((sheet) => (sheet.holds === timed ? (weekColumn(sheet)?.texts ?? []) : []))
  if (!weeks.length) return []
  const first = Math.min(...weeks.map(numberIn))
  const question: TextQuestion = {
    kind: 'text',
    id: 'first-week',
    text: `On which date does week ${first} begin?`,
    fillsIn: true,
    guess: () => (reading.context.near ? dayAt(mondayOf(reading.context.near)) : nextMonday()),
    apply(draft, text) {
      const [{ day }] = whensIn(text, draft, '7 June 2027')
      if (!day || timeKindOf(day) !== 'dated') throw new InputError('Give a date, such as 7 June 2027.')
      reading.weekZero = mondayOf(day) - 7 * first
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
  return (row, when) => {
    const monday = weekZero + 7 * (weeks.get(row) || 0)
    const dated = (day?: string): string | undefined =>
      day && timeKindOf(day) === 'weekly' ? dayAt(monday + dayNumber(day)) : day
    return { ...when, day: dated(when.day), lastDay: dated(when.lastDay) }
  }
}
