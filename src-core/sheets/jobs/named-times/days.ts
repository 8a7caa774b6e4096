// Days that a timetable gives by number, as "Day 2", and by their kind, as "Weekday".
import { InputError } from '../../../input-error'
import { daysIn, whensIn } from '../../../jobs/calendar-questions'
import type { TextQuestion } from '../../../jobs/job'
import { dayAt, timeKindOf } from '../../../problem/time'
import { range } from '../../../range'
import { counted } from '../../../text/wording'
import { dayNumber } from '../../dates/conventions'
import { whenOfEach } from '../../import/times'
import { shareOf } from '../../import/view'
import { hasNumberedDays, listsDayNumbers, monthOf } from '../survey/day-numbers'
import { columnsFor, has } from '../columns/meanings'
import { MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { says, speaksOf, speaksOnlyOf } from '../vocabulary'
import { nextMonday } from '../availability/weeks'
import { earlierTimes } from './earlier'
import type { Translate } from './give-times'
import type { Naming, NamingStep } from './naming-step'
import { numberIn, replaceBare, replaceNumbered } from './numbered'

const MOST_DAYS = 366

const isDayNumbers = ({ heading, headingTime, texts }: TableColumn): boolean =>
  !headingTime &&
  speaksOnlyOf(heading, 'day', 'workdays', 'code', 'exams', 'shifts', 'week') &&
  speaksOf(heading, 'day', 'workdays') &&
  !/s$/i.test(heading) &&
  shareOf(texts, (text) => numberIn(text, 'day') <= MOST_DAYS) >= MOST

/** A number beside a person may count anything, but beside hours or a need it is the day on which they fall. */
const isTimetable = (sheet: SurveyedSheet): boolean =>
  has(sheet, 'start', 'need') || sheet.columns.some(({ heading }) => speaksOnlyOf(heading, 'session'))

const hasDates = ({ meanings }: SurveyedSheet): boolean =>
  columnsFor(meanings, 'date').some(({ times }) => times)

function datesOf(sheets: SurveyedSheet[]): string[] {
  const days = sheets
    .filter(({ kind }) => kind === 'things')
    .flatMap(({ meanings }) => columnsFor(meanings, 'date'))
    .flatMap(({ times }) => times?.flatMap(([{ day }]) => day ?? []) ?? [])
  return [...new Set(days)].sort((first, second) => dayNumber(first) - dayNumber(second))
}

/** Where a sheet has both a day's number and its date, it says which is which. */
function statedDays(sheets: SurveyedSheet[], { context }: Naming): Map<number, string> {
  return new Map(
    sheets.flatMap(({ view, body, columns, meanings }) => {
      const [numbers, [dates]] = [
        columns.find(isDayNumbers),
        columnsFor(meanings, 'date').filter(({ times }) => times),
      ]
      if (!numbers || !dates) return []
      const whens = whenOfEach(
        body.map((row) => view.dateText(row, dates.index)),
        context,
      )
      return body.flatMap((row, at): [number, string][] =>
        whens[at]?.day ? [[numberIn(view.cell(row, numbers.index), 'day'), whens[at].day]] : [],
      )
    }),
  )
}

function question(numbers: number[], dates: string[], days: Map<number, string>): TextQuestion {
  const first = Math.min(1, ...numbers)
  const count = Math.max(...numbers) - first + 1
  return {
    kind: 'text',
    id: 'first-day',
    text: `Which day is day ${first}?`,
    hint: `Your sheets number ${counted(count, 'day')}. If they do not follow each other, list them all.`,
    fillsIn: true,
    guess: () =>
      dates.length >= count ? dates.join(', ') : (dates[0] ?? (count > 7 ? nextMonday() : 'Mon')),
    apply(draft, text) {
      const given = whensIn(text, draft, '7 June 2027').flatMap(daysIn)
      const kind = timeKindOf(given[0])
      if (kind === 'weekly' && count > 7)
        throw new InputError('There are more than seven days, so give a date.')
      const following = range(count, dayNumber(given[0])).map((day) =>
        dayAt(kind === 'weekly' ? day % 7 : day, kind),
      )
      const all = given.length > 1 ? given : following
      if (all.length < count) throw new InputError(`Give the first day alone, or all ${count}.`)
      all.forEach((day, at) => days.set(first + at, day))
    },
  }
}

function translator(sheet: SurveyedSheet, dayOf: (number: number) => string): Translate {
  if (hasDates(sheet)) return () => null
  const columns = sheet.columns.filter(isDayNumbers)
  return (text, { column, headingRow }) => {
    const isDays = headingRow === null && columns.includes(column)
    const said = (isDays && replaceBare(text, dayOf)) || replaceNumbered(text, 'day', isDays, dayOf)
    return said === text ? null : said
  }
}

export const numberedDays: NamingStep = (sheets, naming) => {
  const numbers = sheets
    .filter((sheet) => isTimetable(sheet) && !hasDates(sheet))
    .flatMap(({ view, body, columns }) =>
      columns
        .filter(isDayNumbers)
        .flatMap(({ index }) => body.map((row) => numberIn(view.cell(row, index), 'day'))),
    )
    .filter((number) => number <= MOST_DAYS)
  const earlier = earlierTimes(naming.base, 'day').map(([name, day]) => [numberIn(name, 'day'), day] as const)
  const days = new Map([...earlier.filter(([number]) => number >= 0), ...statedDays(sheets, naming)])
  if (numbers.some((number) => !days.has(number)))
    naming.ask(question([...new Set(numbers)], days.has(1) ? [days.get(1)!] : datesOf(sheets), days))
  return days.size ? (sheet) => translator(sheet, (number) => days.get(number) ?? `day ${number}`) : null
}

/** Under a month, bare numbers are its days: across a grid, or listed beside each person. */
export const daysOfMonth: NamingStep = () => (sheet) => {
  const isGrid = hasNumberedDays(sheet)
  const listing = sheet.columns.filter(listsDayNumbers)
  const month = (isGrid || listing.length > 0) && monthOf(sheet)
  const dayOf = (number: number): string => `${month}-${String(number).padStart(2, '0')}`
  return (text, { column, headingRow }) => {
    const isDays = headingRow === null ? listing.includes(column) : isGrid && headingRow === sheet.headerRow
    const days = month && isDays && /^\d/.test(text) ? replaceBare(text, dayOf) : null
    return days && whenOfEach(days.split(', ')).every(Boolean) ? days : null
  }
}

/** "Weekday" is a kind of day only beside "Weekend". */
export const kindsOfDay: NamingStep =
  () =>
  () =>
  (text, { column, headingRow }) =>
    headingRow === null && says(text, 'workdays') && column.texts.some((other) => says(other, 'weekend'))
      ? 'Mon, Tue, Wed, Thu, Fri'
      : null
