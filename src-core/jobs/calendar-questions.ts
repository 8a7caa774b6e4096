// The questions from whose answers sittings are made.
import { InputError } from '../input-error'
import { MAX_MEMBERS } from '../problem/model'
import type { Span } from '../problem/model'
import { nameKey } from '../problem/names'
import {
  DAY_MINUTES,
  clockText,
  dayAt,
  dayOf,
  dayOfTime,
  minutesOf,
  overlaps,
  timeKindOf,
} from '../problem/time'
import { range } from '../range'
import { DateReader } from '../sheets/dates/date-reader'
import { datedSpans, spanOf } from '../sheets/dates/when'
import type { When } from '../sheets/dates/when'
import { intervalIn, spansWithout } from '../sheets/jobs/availability/spans'
import { quoted } from '../text/wording'
import { distinctNames, textsOf } from './draft'
import type { Calendar, JobDraft } from './draft'
import type { NumberQuestion, TextQuestion } from './job'
import { endAfter, sittingTimes, sittingsAt } from './sittings'
import { ROOM } from './words'

export const MOST_DAYS = 366
const USUAL_HOURS = '09:00-12:00, 13:00-17:00'
/** Slots that are further apart than this have a break between them. */
export const LONGEST_STEP = 120
/** Absences leave some sittings of no use, so the guess provides this many for each candidate. */
const SITTINGS_PER_CANDIDATE = 1.5

const isWeekend = (day: number): boolean => day % 7 > 4
const lacksSittings = ({ lists }: JobDraft): boolean => !lists[2].members.length
const lacksPeriods = (draft: JobDraft): boolean =>
  lacksSittings(draft) && !draft.calendar.periods.length && !draft.calendar.starts.length

export function whensIn(text: string, { region, calendar }: JobDraft, example: string): When[] {
  const whens = new DateReader([text], { region, near: calendar.days[0], isOwn: true }).list(text)
  if (!whens?.length)
    throw new InputError(`${quoted(text)} could not be read. Write, for example, ${example}.`)
  return whens
}

export function wholeDaysOf({ day, lastDay }: When): Span {
  const span = spanOf({ day, lastDay })
  if (!span) throw new InputError('Give days here, not hours.')
  return span
}

export function checkOneKind(times: string[]): void {
  if (new Set(times.map(timeKindOf)).size > 1) throw new InputError('Give either dates or days of the week.')
}

/** A range that runs over a weekend leaves it out. */
export function daysIn(when: When): string[] {
  const span = wholeDaysOf(when)
  const [first, end] = span.map((time) => dayOf(minutesOf(time)))
  if (end - first > MOST_DAYS) throw new InputError(`That is more than ${MOST_DAYS} days.`)
  return range(end - first, first)
    .filter((day) => !isWeekend(day) || isWeekend(first) || isWeekend(end - 1))
    .map((day) => dayAt(day, timeKindOf(span[0])))
}

export const daysQuestion: TextQuestion = {
  kind: 'text',
  id: 'days',
  text: 'On which days?',
  fillsIn: true,
  hint: 'Such as 7 June 2027 - 18 June 2027, or Mon-Fri. A range leaves out the weekends within it.',
  isAsked: lacksPeriods,
  guess({ calendar: { days } }) {
    if (!days.length) return 'Mon-Fri'
    const span = { day: days[0], lastDay: days.at(-1) }
    const isRange =
      days.length > 2 && minutesOf(spanOf(span)![1]) - minutesOf(spanOf(span)![0]) <= MOST_DAYS * DAY_MINUTES
    return isRange && String(daysIn(span)) === String(days)
      ? `${span.day} to ${span.lastDay}`
      : days.join(', ')
  },
  apply(draft, text) {
    const days = whensIn(text, draft, '7 June 2027 - 18 June 2027').flatMap(daysIn)
    checkOneKind(days)
    draft.calendar.days = [...new Set(days)]
  },
}

export const hoursQuestion: TextQuestion = {
  kind: 'text',
  id: 'hours',
  text: 'In which hours?',
  fillsIn: true,
  isAsked: lacksPeriods,
  guess: ({ calendar }) => calendar.hours.map((clocks) => clocks.join('-')).join(', ') || USUAL_HOURS,
  apply(draft, text) {
    draft.calendar.hours = whensIn(text, draft, USUAL_HOURS).map(({ from, to }) => {
      if (from === undefined || to === undefined || to <= from)
        throw new InputError(`Give each start with its end, such as ${USUAL_HOURS}.`)
      return [clockText(from), to === DAY_MINUTES ? '24:00' : clockText(to)]
    })
  },
}

/** One after another, within each day of each period. */
export function sittingsIn(periods: Span[], minutes: number): Span[] {
  return periods.flatMap(([from, to]) =>
    range(dayOf(minutesOf(to) - 1) - dayOf(minutesOf(from)) + 1, dayOf(minutesOf(from))).flatMap((number) => {
      const day = dayAt(number, timeKindOf(from))
      const [first, last] = [
        day === dayOfTime(from) ? from.slice(-5) : '00:00',
        day === dayOfTime(to) ? to.slice(-5) : '24:00',
      ]
      return sittingTimes({ days: [day], hours: [[first, last]], minutes })
    }),
  )
}

export function timesIn({ days, hours, periods, starts }: Calendar, minutes: number): Span[] {
  if (starts.length) return starts.map((start) => [start, endAfter(start, minutes)])
  return periods.length ? sittingsIn(periods, minutes) : sittingTimes({ days, hours, minutes })
}

/** Its answer makes the sittings, as yet without rooms. */
export const sittingLengthQuestion: NumberQuestion = {
  kind: 'number',
  id: 'length',
  text: 'How long is each sitting?',
  unit: 'minutes',
  least: 1,
  fillsIn: true,
  isAsked: lacksSittings,
  guess: ({ calendar: { step, length } }) => length ?? (step && step <= LONGEST_STEP ? step : 60),
  apply(draft, minutes) {
    const times = timesIn(draft.calendar, minutes!)
    if (!times.length) throw new InputError('No sitting of that length fits in the hours.')
    draft.lists[2].members = sittingsAt(times, [])
  },
}

const lacksRooms = ({ lists: [, , { members, columns }] }: JobDraft): boolean =>
  !columns.has(ROOM) &&
  members.length > 0 &&
  members.every(({ id, start, isRead }) => id === undefined && start && !isRead)

export const roomsQuestion: TextQuestion = {
  kind: 'text',
  id: 'rooms',
  text: 'In which rooms?',
  fillsIn: true,
  hint: 'Their names, with commas between, or just how many there are.',
  isAsked: lacksRooms,
  guess({ calendar: { rooms }, lists: [, candidates, sittings] }) {
    const needed = Math.ceil((SITTINGS_PER_CANDIDATE * candidates.members.length) / sittings.members.length)
    return rooms.join('; ') || String(Math.max(1, needed))
  },
  apply(draft, text) {
    const count = /^\d{1,2}$/.test(text) ? Number(text) : null
    const rooms = distinctNames(
      count === null
        ? text.split(text.includes(';') ? ';' : ',').filter((room) => room.trim())
        : range(Math.min(count, MAX_MEMBERS), 1).map((number) => `${ROOM} ${number}`),
    )
    if (!rooms.length) throw new InputError('Name at least one room, or say how many there are.')
    const sittings = draft.lists[2]
    const isTaken = (room: string, span: Span): boolean => {
      const [away, free] = [draft.roomsAway, draft.roomsFree].map((times) => {
        const spans = times.get(nameKey(room))
        return (
          spans &&
          (timeKindOf(span[0]) === 'dated'
            ? datedSpans(spans, span)
            : spans.filter(([from]) => timeKindOf(from) === 'weekly'))
        )
      })
      return (
        !!away?.some((one) => overlaps(intervalIn(one), intervalIn(span))) ||
        (!!free && spansWithout([span], free).length > 0)
      )
    }
    sittings.members = sittingsAt(
      sittings.members.map(({ start, end }): Span => [start!, end!]),
      rooms,
    ).filter((sitting) => !isTaken(textsOf(sitting, [ROOM])[0], [sitting.start!, sitting.end!]))
    sittings.columns.set(ROOM, 'room')
  },
}
