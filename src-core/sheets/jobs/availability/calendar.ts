// What the times in sheets of availability say of when the sittings are.
import { askQuestions } from '../../../jobs/ask'
import type { Answers, AskedQuestion } from '../../../jobs/ask'
import { LONGEST_STEP, daysQuestion } from '../../../jobs/calendar-questions'
import { startDaysOf, type JobDraft } from '../../../jobs/draft'
import { JOB_WORDS } from '../../../jobs/words'
import type { Span } from '../../../problem/model'
import { DAY_MINUTES, clockText, dayAt, dayOf, minutesOf, timeKindOf } from '../../../problem/time'
import { range } from '../../../range'
import { spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { isDaily } from '../members/entries'
import { columnsFor, dayTickColumns } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import { intervalIn, mergedSpans } from './spans'

const [USUAL_SLOT, LONGEST_SLOT] = [60, 240]
const WORKING_DAY = ['morning', 'afternoon'] as const
const MOST_GUESSED_DAYS = 40
const SHORTEST_WORKING_DAY = 6 * 60

function smallestStep(whens: When[]): number | undefined {
  const starts = [...new Set(whens.flatMap(({ from }) => from ?? []))].sort((first, second) => first - second)
  const byDay = new Map<string | undefined, number[]>()
  for (const start of starts)
    for (const day of new Set(whens.filter(({ from }) => from === start).map((when) => when.day)))
      byDay.set(day, [...(byDay.get(day) ?? []), start])
  const steps = [...byDay.values()].flatMap((times) =>
    times.slice(1).map((time, index) => time - times[index]),
  )
  return steps.length ? steps.reduce((least, step) => Math.min(least, step)) : undefined
}

/** A time that is given by its start alone lasts until the next one. */
export function slotLength(whens: When[]): number {
  return Math.min(LONGEST_SLOT, smallestStep(whens) ?? USUAL_SLOT)
}

const byTime = (first: string, second: string): number => minutesOf(first) - minutesOf(second)

/** Each day once, and only those of the first one's kind. */
function inOrder(days: string[]): string[] {
  const midnight = (day: string): string => spanOf({ day })![0]
  return [...new Set(days)]
    .filter((day) => timeKindOf(day) === timeKindOf(days[0]))
    .sort((first, second) => byTime(midnight(first), midnight(second)))
}

/** A poll of hours alone leaves the days to be asked for. */
function offerHours(calendar: JobDraft['calendar'], offered: When[]): void {
  const starts = offered.filter(({ from }) => from !== undefined)
  if (starts.length < 3 || starts.length < offered.length) return
  const gap = slotLength(starts)
  const step = Math.min(...starts.map(({ from, to }) => (to! > from! ? to! - from! : gap)))
  const spans = mergedSpans(
    starts.flatMap((when) => (when.to! < when.from! ? [] : [spanOf({ ...when, day: 'Mon' }, step)!])),
  )
  calendar.hours = spans.map(([from, to]) => [from.slice(-5), to.slice(-5)])
  calendar.step ??= step
}

/** Times that people were asked about, or offered, are those at which sittings can be. */
export function offerSlots({ calendar }: JobDraft, offered: When[]): void {
  const whens = offered.filter(({ day }) => day)
  if (!whens.length) return offerHours(calendar, offered)
  // Days of the week say less than dates, whichever sheet came first.
  if (
    whens.some(({ day }) => timeKindOf(day!) === 'dated') &&
    timeKindOf(calendar.days[0] ?? '0') === 'weekly'
  )
    Object.assign(calendar, { days: [], periods: [], starts: [], step: undefined })
  const kind = timeKindOf(calendar.days[0] ?? whens[0]?.day ?? '')
  const alike = whens.filter(({ day }) => timeKindOf(day!) === kind)
  calendar.days = inOrder([...calendar.days, ...alike.map(({ day }) => day!)])
  const timed = alike.filter(({ from }) => from !== undefined)
  if (!timed.length) return
  const lengths = timed.flatMap(({ from, to }) => (to !== undefined && to > from! ? to - from! : []))
  const shortest = lengths.reduce((least, length) => Math.min(least, length), Infinity)
  // People who write their own hours also write "am" and "all day", and say nothing of a sitting's length.
  const open = lengths.length ? alike.filter(({ from, lastDay }) => from === undefined && !lastDay) : []
  const step = lengths.length
    ? Math.min(shortest, open.length ? USUAL_SLOT : Infinity)
    : (smallestStep(timed) ?? Infinity)
  const spans = [
    ...timed,
    ...open.flatMap((when) => (when.part ? when : WORKING_DAY.map((part) => ({ ...when, part })))),
  ]
    .flatMap((when) => [spanOf(when, Math.min(step, LONGEST_SLOT)) ?? []])
    .filter((span): span is Span => span.length > 0)
  calendar.step = Math.min(step, calendar.step ?? Infinity)
  if (!lengths.length && calendar.step > LONGEST_STEP)
    calendar.starts = [...new Set([...calendar.starts, ...spans.map(([start]) => start)])].sort(byTime)
  else calendar.starts = []
  calendar.periods = mergedSpans([...calendar.periods, ...spans])
}

/** A sheet of hours without days can be read only once the days are known, so they are asked for first. */
export function askDays(sheets: OpenSheet[], { job, draft }: Reading, answers: Answers): AskedQuestion[] {
  const { timed } = JOB_WORDS[job.name]
  if (
    timed === null ||
    !sheets.some((sheet) => sheet.holds === timed && isDaily(sheet) && !dayTickColumns(sheet).length)
  )
    return []
  const whens = sheets.flatMap(({ columns, meanings }) => [
    ...columns.map(({ headingTime }) => headingTime),
    ...columnsFor(meanings, 'free', 'date').flatMap(({ times }) => times?.flat() ?? []),
  ])
  const earlier = startDaysOf(draft.lists[timed])
  const named = whens.flatMap((when) => when?.day ?? [])
  const days = named.length ? named : earlier
  // Exams and workshops take place once, where a rota goes on all week.
  draft.calendar.days =
    days.length || job.name === 'shifts' || job.name === 'panels' ? inOrder(days) : ['Mon']
  const question = { ...daysQuestion, hint: `Your sheet gives hours, but no days. ${daysQuestion.hint}` }
  return askQuestions([{ ...question, isAsked: undefined }], draft, answers)
}

/** Where nothing was offered, people's absences still show which days and hours they had in mind. */
export function guessCalendar({ calendar }: JobDraft, absences: Span[]): void {
  const dated = absences.filter(([from]) => timeKindOf(from) === 'dated').map(intervalIn)
  if (calendar.days.length || !dated.length) return
  const days = new Set(dated.flatMap(([from, to]) => [dayOf(from), dayOf(to - 1)]))
  const first = Math.min(...days)
  calendar.days = range(Math.min(MOST_GUESSED_DAYS, Math.max(...days) - first + 1), first)
    .filter((day) => day % 7 < 5 || days.has(day))
    .map((day) => dayAt(day))
  const clocks = [...new Set(dated.flat().map((minutes) => minutes % DAY_MINUTES))].filter(
    (clock) => clock >= 7 * 60 && clock <= 20 * 60,
  )
  const [from, to] = [Math.min(...clocks), Math.max(...clocks)]
  if (to - from >= SHORTEST_WORKING_DAY) calendar.hours = [[clockText(from), clockText(to)]]
}
