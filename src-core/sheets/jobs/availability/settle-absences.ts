// Turns what the sheets say of availability into absences, once it is known which kind of times the problem has.
import type { DraftMember } from '../../../jobs/draft'
import { JOB_WORDS } from '../../../jobs/words'
import { LIST_INDEXES } from '../../../problem/model'
import type { Span } from '../../../problem/model'
import {
  DAY_MINUTES,
  dayOf,
  intervalOf,
  minutesOf,
  overlaps,
  timeKindOf,
  timeText,
} from '../../../problem/time'
import type { TimeKind } from '../../../problem/time'
import { joinNames } from '../../../text/wording'
import { EARLIEST, LATEST, datedSpans } from '../../dates/when'
import type { Availability, Reading } from '../reading'
import { intervalIn, mergedSpans, spansWithout } from './spans'

const WEEK: Span = ['Mon 00:00', 'Sun 24:00']

/** An absence "until 7 June" begins with the job, and says nothing of when that is. */
export function withOpenEndsApart({ away, outside = [], ...rest }: Availability): Availability {
  const isOpen = ([from, to]: Span): boolean => from === EARLIEST || to === LATEST
  return {
    ...rest,
    away: away.filter((span) => !isOpen(span)),
    outside: [...outside, ...away.filter(isOpen)],
  }
}

/** The whole days from the first time to the last. */
function extentOf(times: string[], kind: TimeKind): Span {
  if (kind === 'weekly') return WEEK
  const minutes = times
    .filter((time) => timeKindOf(time) === kind)
    .map(minutesOf)
    .sort((first, second) => first - second)
  return [dayOf(minutes[0]), dayOf(minutes.at(-1)! - 1) + 1].map((day) =>
    timeText(day * DAY_MINUTES, kind),
  ) as Span
}

function addPreferences(
  { job, draft }: Reading,
  said: Availability[],
  inKind: (spans: Span[]) => Span[],
): void {
  const timed = JOB_WORDS[job.name].timed!
  const columns = draft.lists[timed].members
  const intervals = columns.map(intervalOf)
  for (const list of LIST_INDEXES.filter((other) => other !== timed)) {
    const members = new Set(draft.lists[list].members)
    const rows = said.filter(({ member, preferred }) => preferred && members.has(member))
    const liked = rows.map(({ preferred }) =>
      preferred!.flatMap(([span, score]) =>
        inKind([span]).map((one) => ({ interval: intervalIn(one), score })),
      ),
    )
    const scoreAt = (row: number, column: number): number => {
      const interval = intervals[column]
      const scores = liked[row]
        .filter((one) => interval && overlaps(one.interval, interval))
        .map(({ score }) => score)
      return scores.length ? Math.min(...scores) : 1
    }
    if (rows.length)
      draft.fits.push({
        lists: [list, timed],
        rows: rows.map(({ member }) => member),
        columns,
        scoreAt,
        effect: 'prefer',
      })
  }
}

/**
 * Absences are added to those that people have. Only times that a sheet asks about afresh are stated afresh, or with
 * `replaces` all. Returns whether anyone keeps an absence that the sheets do not give.
 */
export function settleAbsences(reading: Reading, replaces: boolean): boolean {
  const { draft, availability } = reading
  const members = draft.lists.flatMap((list) => list.members)
  const own = members.flatMap(({ start, end }) => (start && end ? [start, end] : []))
  const given = [
    ...members.flatMap(({ away = [] }) => away),
    ...availability.flatMap(({ away, free = [], asked = [], only = [] }) => [
      ...away,
      ...free,
      ...asked,
      ...only,
    ]),
  ].flat()
  if (!availability.length || !(own.length + given.length)) return false
  const kind = timeKindOf(own[0] ?? given.find((time) => timeKindOf(time) === 'dated') ?? given[0])
  const extent = extentOf(own.length ? own : given, kind)
  const inKind = (spans: Span[]): Span[] =>
    kind === 'dated' ? datedSpans(spans, extent) : spans.filter(([from]) => timeKindOf(from) === kind)
  const byMember = new Map<DraftMember, Availability[]>()
  for (const one of availability) byMember.set(one.member, [...(byMember.get(one.member) ?? []), one])
  const unused: string[] = []
  let keepsAny = false
  for (const [member, said] of byMember) {
    const [away, free] = [said.flatMap((one) => one.away), said.flatMap((one) => one.free ?? [])]
    if ([...away, ...free].some(([from]) => kind === 'weekly' && timeKindOf(from) === 'dated'))
      unused.push(member.name)
    // Free dates say nothing of a week that comes again and again.
    const canUse = (spans: Span[]): boolean =>
      kind === 'dated' || inKind(spans).length >= Math.min(1, spans.length)
    const usable = said.filter((one) => one.free && canUse(one.free))
    const asked = inKind(usable.flatMap((one) => one.asked ?? [extent]))
    const outside = inKind(said.flatMap((one) => one.outside ?? []))
    const stated = [
      ...inKind(away),
      ...said.flatMap(({ only = [] }) =>
        only.length && canUse(only) ? spansWithout([extent], inKind(only)) : [],
      ),
      ...spansWithout(outside, spansWithout(outside, [extent])),
      ...spansWithout(mergedSpans(asked), inKind(free)),
    ]
    const kept = spansWithout(member.away ?? [], [...asked, ...stated])
    keepsAny ||= kept.length > 0
    const all = mergedSpans([...stated, ...(replaces ? [] : kept)])
    const isSame = String(all) === String(mergedSpans(member.away ?? []))
    if (!isSame) member.away = all.length ? all : undefined
  }
  if (unused.length)
    draft.notices.push(
      `The dates given for ${joinNames(unused, 6)} were not used, since the other times are days of the week without dates.`,
    )
  if (JOB_WORDS[reading.job.name].timed !== null) addPreferences(reading, availability, inKind)
  return keepsAny
}
