// Wall-clock times have no zone and no summer time, so they are counted in plain minutes.
import { putsMonthFirst } from '../locale'
import { LIST_INDEXES } from './model'
import type { ListIndex, Member, Problem, Triple } from './model'

export type TimeKind = 'dated' | 'weekly'
/** In minutes from a Monday's midnight. The end is not part of it. */
export type Interval = [start: number, end: number]

export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const
export const DAY_MINUTES = 1440
export const WEEK_MINUTES = 7 * DAY_MINUTES
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
/** Minutes are counted from a Monday, so that whole weeks divide them. */
const FIRST_MONDAY = Date.UTC(1970, 0, 5)
const TIME = /^(?:(\d{4})-(\d\d)-(\d\d)T|(Mon|Tue|Wed|Thu|Fri|Sat|Sun) )(\d\d):([0-5]\d)(?::00)?$/

export function timeKindOf(text: string): TimeKind {
  return /^\d/.test(text) ? 'dated' : 'weekly'
}

/** NaN for what is not a time. A day may end at 24:00. */
export function minutesOf(text: string): number {
  const [whole, year, month, day, weekday, hour, minute] = TIME.exec(text) ?? []
  const clock = 60 * Number(hour) + Number(minute)
  if (!whole || clock > DAY_MINUTES) return NaN
  if (weekday) return (WEEKDAYS as readonly string[]).indexOf(weekday) * DAY_MINUTES + clock
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)))
  const exists = date.getUTCFullYear() === Number(year) && date.getUTCMonth() === Number(month) - 1
  return exists ? (date.getTime() - FIRST_MONDAY) / 60_000 + clock : NaN
}

export function dayOf(minutes: number): number {
  return Math.floor(minutes / DAY_MINUTES)
}

function dateOf(minutes: number): Date {
  return new Date(FIRST_MONDAY + minutes * 60_000)
}

function weekdayOf(minutes: number): string {
  return WEEKDAYS[((dayOf(minutes) % 7) + 7) % 7]
}

/** "09:00". */
export function clockText(minutes: number): string {
  return dateOf(minutes).toISOString().slice(11, 16)
}

/** A time as the problem holds it. */
export function timeText(minutes: number, kind: TimeKind): string {
  if (kind === 'dated') return dateOf(minutes).toISOString().slice(0, 16)
  return minutes === WEEK_MINUTES ? 'Sun 24:00' : `${weekdayOf(minutes)} ${clockText(minutes)}`
}

let isMonthFirst = false

/** Each process of the app calls this once, so that all its texts write a date as the user's region does. */
export function writeDatesFor(region: string | undefined): void {
  isMonthFirst = region !== undefined && putsMonthFirst(region)
}

/** For people: "Mon 7 Jun 2027" or "Mon Jun 7 2027", or "Mon" in a weekly problem. */
export function dayText(minutes: number, kind: TimeKind): string {
  if (kind === 'weekly') return weekdayOf(minutes)
  const date = dateOf(minutes)
  const [day, month] = [date.getUTCDate(), MONTHS[date.getUTCMonth()]]
  return `${weekdayOf(minutes)} ${isMonthFirst ? `${month} ${day}` : `${day} ${month}`} ${date.getUTCFullYear()}`
}

/** For people: "Mon 7 Jun 2027, 09:00 to 11:00". Whole days have no hours. */
export function spanText(from: string, to: string): string {
  const [start, end, kind] = [minutesOf(from), minutesOf(to), timeKindOf(from)]
  const [first, last] = [dayText(start, kind), dayText(end - 1, kind)]
  const isOneDay = dayOf(start) === dayOf(end - 1)
  if (start % DAY_MINUTES === 0 && end % DAY_MINUTES === 0) return isOneDay ? first : `${first} to ${last}`
  const until = isOneDay ? clockText(end) : `${dayText(end, kind)}, ${clockText(end)}`
  return `${first}, ${clockText(start)} to ${until}`
}

/** "45 minutes", "2 hours", "1 hour 30 minutes". */
export function lengthText(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), Math.round((minutes % 60) * 100) / 100]
  const part = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`
  if (hours < 1) return part(minutes < 0 ? minutes : rest, 'minute')
  return rest ? `${part(hours, 'hour')} ${part(rest, 'minute')}` : part(hours, 'hour')
}

export function intervalOf({ start, end }: Pick<Member, 'start' | 'end'>): Interval | null {
  return start && end ? [minutesOf(start), minutesOf(end)] : null
}

/** Intervals that only touch do not overlap. */
export function overlaps(first: Interval, second: Interval, gap = 0): boolean {
  return first[0] < second[1] + gap && second[0] < first[1] + gap
}

/** The list whose members have times, if any has. */
export function timedList({ lists }: Pick<Problem, 'lists'>): ListIndex | null {
  return LIST_INDEXES.find((list) => lists[list].members.some(({ start }) => start)) ?? null
}

/** The kind of the problem's times and absences, if it has any. */
export function timeKindIn({ lists }: Pick<Problem, 'lists'>): TimeKind | null {
  for (const { members } of lists)
    for (const { start, away } of members) {
      const text = start ?? away?.[0]?.[0]
      if (text) return timeKindOf(text)
    }
  return null
}

export function timeOf({ lists }: Pick<Problem, 'lists'>, triple: Triple): Interval | null {
  for (const list of LIST_INDEXES) {
    const interval = intervalOf(lists[list].members[triple[list]])
    if (interval) return interval
  }
  return null
}

/** The "2027-06-07" or "Mon" of a time as the problem holds it. */
export const dayOfTime = (time: string): string => time.slice(0, -6)

/** The same for a day's number, as `dayOf` gives it. */
export const dayAt = (day: number, kind: TimeKind = 'dated'): string =>
  dayOfTime(timeText(day * DAY_MINUTES, kind))
