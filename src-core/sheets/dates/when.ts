import type { Span } from '../../problem/model'
import { DAY_MINUTES, WEEK_MINUTES, minutesOf, timeKindOf, timeText } from '../../problem/time'
import { dayNumber } from './conventions'
import type { PartOfDay } from './languages'

/** A day, a time or both, as far as they are written. */
export interface When {
  /** 2027-06-07, or Mon. */
  day?: string
  /** Where it runs over several days. */
  lastDay?: string
  /** Minutes from midnight, on `day`. */
  from?: number
  /** Minutes from midnight, on `lastDay` or else `day`. One that is not after `from` is on the next day. */
  to?: number
  /** "Morning", in place of hours. */
  part?: PartOfDay
  /** "Until 7 June" has no start, and "from 7 June" no end. */
  lacks?: 'start' | 'end'
}

/** What stands for the start or the end of an absence that has none. */
export const [EARLIEST, LATEST] = ['2000-01-01T00:00', '2100-01-01T00:00']

type Hours = Record<PartOfDay, [from: number, to: number]>

/** When something that is set for the morning takes place. */
export const USUAL_HOURS: Hours = {
  morning: [9, 12],
  lunch: [12, 13],
  afternoon: [13, 17],
  evening: [18, 21],
  night: [22, 6],
}
/** When someone who is away for the morning cannot come. */
const WIDEST_HOURS: Hours = { ...USUAL_HOURS, morning: [0, 12], afternoon: [12, 18], evening: [18, 24] }
const MOST_WEEKS = 520

function intervalOf(when: When, hours: Hours, length: number): [number, number] {
  const [first, last] = [when.day!, when.lastDay ?? when.day!].map((day) => dayNumber(day) * DAY_MINUTES)
  const [from, to] = when.part ? hours[when.part].map((hour) => hour * 60) : [when.from, when.to]
  const start = first + (from ?? 0)
  if (to === undefined && from !== undefined && !when.lastDay) return [start, start + length]
  const end = last + (to ?? DAY_MINUTES)
  return [start, end > start ? end : end + (last < first ? WEEK_MINUTES : DAY_MINUTES)]
}

/**
 * The start and the end as the problem holds them; null without a day. A day by itself lasts all day, and a start
 * by itself lasts `length` minutes. A weekly span stops at the end of Sunday.
 */
export function spanOf(when: When | null, length = 60): Span | null {
  if (!when?.day) return null
  const kind = timeKindOf(when.day)
  const [start, end] = intervalOf(when, USUAL_HOURS, length)
  if (!(end > start) || (kind === 'weekly' && start >= WEEK_MINUTES)) return null
  return [timeText(start, kind), timeText(kind === 'weekly' ? Math.min(end, WEEK_MINUTES) : end, kind)]
}

/** As an absence: "mornings" is every day until noon, and "Friday to Monday" runs over the end of the week. */
export function absenceOf(when: When, length = 60): Span[] {
  if (!when.day)
    return Array.from({ length: 7 }, (_, day) => timeText(day * DAY_MINUTES, 'weekly').slice(0, 3)).flatMap(
      (day) => absenceOf({ ...when, day }, length),
    )
  const kind = timeKindOf(when.day)
  const [start, end] = intervalOf(when, WIDEST_HOURS, length)
  if (when.lacks === 'start') return [[EARLIEST, timeText(end, kind)]]
  if (when.lacks === 'end') return [[timeText(start, kind), LATEST]]
  const wraps = kind === 'weekly' && end > WEEK_MINUTES
  const intervals = wraps
    ? [
        [start, WEEK_MINUTES],
        [0, end - WEEK_MINUTES],
      ]
    : [[start, end]]
  return intervals
    .filter(([from, to]) => to > from)
    .map(([from, to]) => [timeText(from, kind), timeText(to, kind)])
}

/** Turns weekly spans, such as "Fridays", into one for each week that `within` touches. Dated ones stay. */
export function datedSpans(spans: Span[], within: Span): Span[] {
  const [first, last] = within.map(minutesOf)
  const firstWeek = Math.floor(first / WEEK_MINUTES)
  const weeks = Math.min(MOST_WEEKS, Math.ceil(last / WEEK_MINUTES) - firstWeek)
  return spans.flatMap((span): Span[] => {
    if (timeKindOf(span[0]) === 'dated') return [span]
    return Array.from({ length: weeks }, (_, week) =>
      span.map((time) => (firstWeek + week) * WEEK_MINUTES + minutesOf(time)),
    )
      .filter(([from, to]) => from < last && to > first)
      .map(([from, to]) => [timeText(from, 'dated'), timeText(to, 'dated')])
  })
}

/** Equal for one day or time written in two ways. */
export function whenKey({ day, lastDay, from, to, part }: When): string {
  return [day, lastDay, from, to, part].join(' ')
}
