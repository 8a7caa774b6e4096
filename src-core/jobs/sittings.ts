// A sitting is a room at a time, so that rooms need no list of their own.
import { InputError } from '../input-error'
import { MAX_MEMBERS } from '../problem/model'
import type { NewMember, Span } from '../problem/model'
import { cleanName, nameKey } from '../problem/names'
import { clockText, dayText, minutesOf, timeKindOf, timeText } from '../problem/time'
import { formatNumber, quoted } from '../text/wording'
import { ROOM } from './words'

export interface SittingPlan {
  /** `2027-06-07`, or weekly, `Mon`. */
  days: string[]
  /** The hours of each day, such as `['09:00', '12:00']`. */
  hours: [from: string, to: string][]
  minutes: number
  /** Minutes between one sitting and the next. */
  gap?: number
  rooms: string[]
}

function checkCount(count: number): void {
  if (count > MAX_MEMBERS)
    throw new InputError(
      `That would be more than ${formatNumber(MAX_MEMBERS)} sittings. Take fewer days or rooms, or longer sittings.`,
    )
}

function minutesOn(day: string, clock: string): number {
  const minutes = minutesOf(`${day}${timeKindOf(day) === 'dated' ? 'T' : ' '}${clock.padStart(5, '0')}`)
  if (Number.isNaN(minutes)) throw new InputError(`${quoted(`${day} ${clock}`)} is not a time.`)
  return minutes
}

/** A week ends on Sunday night. */
export function endAfter(start: string, minutes: number): string {
  const [kind, end] = [timeKindOf(start), minutesOf(start) + minutes]
  return timeText(kind === 'weekly' ? Math.min(end, minutesOf('Sun 24:00')) : end, kind)
}

/** "Mon 7 Jun 09:00": short enough to head a column. */
export function momentName(time: string): string {
  const minutes = minutesOf(time)
  return `${dayText(minutes, timeKindOf(time)).replace(/ \d{4}$/, '')} ${clockText(minutes)}`
}

/** The whole sittings that fit in the hours, in order of time. Where hours overlap, the earlier sitting stands. */
export function sittingTimes({ days, hours, minutes, gap = 0 }: Omit<SittingPlan, 'rooms'>): Span[] {
  if (!(Number.isInteger(minutes) && minutes > 0 && Number.isInteger(gap) && gap >= 0))
    throw new InputError('A sitting lasts a whole number of minutes, from 1.')
  const periods = days
    .flatMap((day) => hours.map((clocks) => clocks.map((clock) => minutesOn(day, clock))))
    .sort((first, second) => first[0] - second[0])
  const times: Span[] = []
  let free = -Infinity
  for (const [from, to] of periods)
    for (let start = Math.max(from, free); start + minutes <= to; start = free = start + minutes + gap) {
      const kind = timeKindOf(days[0])
      checkCount(times.push([timeText(start, kind), timeText(start + minutes, kind)]))
    }
  return times
}

/** One sitting for each room at each time, or for each time where no room is named. */
export function sittingsAt(times: Span[], rooms: string[]): NewMember[] {
  const named = [...new Map(rooms.map((room) => [nameKey(room), cleanName(room)])).values()].filter(Boolean)
  checkCount(times.length * Math.max(1, named.length))
  const areAlike = new Set(times.map(([start]) => start)).size === times.length
  return times.flatMap(([start, end]): NewMember[] => {
    const sitting = {
      name: momentName(start) + (areAlike ? '' : ` to ${end.slice(-5)}`),
      capacity: Infinity,
      start,
      end,
    }
    if (!named.length) return [sitting]
    return named.map((room) => ({ ...sitting, name: `${sitting.name}, ${room}`, details: { [ROOM]: room } }))
  })
}

export function makeSittings(plan: SittingPlan): NewMember[] {
  return sittingsAt(sittingTimes(plan), plan.rooms)
}
