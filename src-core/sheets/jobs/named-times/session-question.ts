// Asks for the hours of sessions that the sheets only number.
import { InputError } from '../../../input-error'
import { whensIn } from '../../../jobs/calendar-questions'
import type { TextQuestion } from '../../../jobs/job'
import { range } from '../../../range'
import type { DateContext } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { givesHours } from '../columns/meanings'
import { readRowTimes } from '../members/row-times'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { whenText } from './give-times'

const [DAY_START, DAY_LENGTH] = [9 * 60, 8 * 60]

/** The hours at which the timetable's things start are the sessions, if there are enough of them. */
export function guessedHours(count: number, sheets: SurveyedSheet[], context: DateContext): When[] {
  const whens = sheets
    .filter((sheet) => sheet.kind === 'things' && givesHours(sheet))
    .flatMap((sheet) => [
      ...readRowTimes({ ...sheet, notices: [], unread: [], questions: [] }, context).values(),
    ])
    .flatMap((row) => row.whens.filter(({ from }) => from !== undefined))
    .sort((first, second) => first.from! - second.from! || (second.to ?? 0) - (first.to ?? 0))
  const byStart = [...new Map(whens.map(({ from, to }) => [from, { from, to }])).values()]
  if (byStart.length >= count) return byStart
  const step = count > 8 ? (count > 12 ? 30 : 60) : Math.floor(DAY_LENGTH / 60 / Math.max(2, count)) * 60
  const length = step > 120 ? step - 60 : step
  return range(count).map((at) => ({ from: DAY_START + at * step, to: DAY_START + at * step + length }))
}

/** The answer goes into `hours`, by number. */
export function sessionQuestion(
  numbers: number[],
  guess: (count: number) => When[],
  hours: Map<number, string>,
): TextQuestion {
  const first = Math.min(1, ...numbers)
  const count = Math.max(...numbers) - first + 1
  return {
    kind: 'text',
    id: 'sessions',
    text:
      count > 1
        ? `At what times are sessions ${first} to ${first + count - 1}?`
        : `At what time is session ${first}?`,
    hint: 'Your sheets give the sessions of a day a number or a letter. Give their hours in order, such as 09:00-11:00, 13:00-15:00.',
    fillsIn: true,
    guess: () =>
      guess(count)
        .map((when, at) => hours.get(first + at) ?? whenText(when))
        .join(', '),
    apply(draft, text) {
      const whens = whensIn(text, draft, '09:00-11:00, 13:00-15:00')
      if (whens.length < count || whens.some(({ day, from }) => day ?? from === undefined))
        throw new InputError(`Give hours for each session: ${count} in all, without days.`)
      whens.forEach((when, at) => hours.set(first + at, whenText(when)))
    },
  }
}
