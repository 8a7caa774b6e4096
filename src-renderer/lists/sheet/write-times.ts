// Days, hours and absences as they are typed or pasted into cells.
import { InputError } from '@core/input-error'
import type { Member, Problem, Span } from '@core/problem/model'
import {
  DAY_MINUTES,
  dayOf,
  intervalOf,
  lengthText,
  timeKindIn,
  timeKindOf,
  timedList,
} from '@core/problem/time'
import type { TimeKind } from '@core/problem/time'
import { DateReader } from '@core/sheets/dates/date-reader'
import { readLength } from '@core/sheets/dates/lengths'
import { spanOf } from '@core/sheets/dates/when'
import { capitalised, quoted } from '@core/text/wording'
import { intervalsOf, spansOf } from '../../shared/intervals'
import { asDates, datesOf, datingNotice, isWeekly, timedName } from './time-kinds'

/** What was typed in a row's cells of time. One that was not touched is absent. */
export type TypedTimes = Partial<Record<'day' | 'start' | 'end' | 'length', string>>

const USUAL_MINUTES = 60
const EXAMPLES = {
  day: 'a day, such as 7 June or Monday',
  start: 'a time, such as 9:30',
  end: 'a time, such as 11:00',
}

export class TimeWriter {
  private readonly reader: DateReader
  private readonly dates: Span | null
  private kind: TimeKind | null
  private readonly assumed = new Set<string>()

  /** `texts` are all that one action types in such cells, since one may show how the others are meant. */
  constructor(
    private readonly problem: Problem,
    texts: string[],
    region?: string,
  ) {
    this.dates = datesOf(problem.lists.flatMap(({ members }) => members))
    this.kind = timeKindIn(problem)
    this.reader = new DateReader(texts, { region, near: this.dates?.[0], isOwn: true })
  }

  /** What had to be assumed, such as which number is the month. */
  get notices(): string[] {
    return [...this.reader.notices, ...this.assumed]
  }

  /** The member's time, or null for none. A start without an end lasts as long as `above`, the row before, does. */
  time(member: Member, typed: TypedTimes, above?: Member): Span | null {
    for (const part of ['day', 'start', 'end'] as const)
      if (
        typed[part] &&
        !(part === 'day' ? this.reader.day(typed.day!) : this.reader.across('', typed[part]))
      )
        throw new InputError(`${quoted(typed[part]!)} is not ${EXAMPLES[part]}.`)
    const when = this.reader.across(typed.day ?? '', typed.start, typed.end) ?? {}
    const day = when.day ?? (typed.day === '' ? undefined : member.start?.slice(0, -'T09:00'.length))
    if (!day && (typed.start || typed.end)) throw new InputError(`Give ${member.name} a day first.`)
    if (!day) return null

    const [oldFrom, oldLength] = hoursOf(member) ?? []
    const from = when.from ?? (typed.start === undefined && !when.part ? oldFrom : undefined)
    if (from === undefined && when.to !== undefined)
      throw new InputError(`Give ${member.name} a start first.`)
    let length = oldLength ?? hoursOf(above)?.[1] ?? USUAL_MINUTES
    // As in a spreadsheet, the end stays where it is, unless the new start would pass it.
    if (from !== undefined && oldFrom !== undefined && from < oldFrom + length) length += oldFrom - from
    if (typed.length) length = readLength(typed.length) ?? NaN
    if (Number.isNaN(length)) throw new InputError(`${quoted(typed.length!)} is not a length, such as 1h 30.`)
    if (from !== undefined && when.to === undefined && !typed.length && oldLength === undefined)
      this.assumed.add(`Where no end was given, the length is ${lengthText(length)}.`)
    const isAllDay = typed.end === '' && !typed.start
    const span = spanOf({ ...when, day, from: isAllDay && !when.from ? undefined : from }, length)
    if (!span) throw new InputError(`${member.name} would end before it starts.`)
    return span
  }

  away(text: string): Span[] {
    // In "8 June; 10 June 9-13", the hours are those of the second day alone.
    const parts = text
      .split(/[;\n]/)
      .filter((part) => part.trim())
      .map((part) => this.reader.absences(part))
    const [spans, unread] = [parts.flatMap((part) => part.spans), parts.flatMap((part) => part.unread)]
    if (unread.length)
      throw new InputError(`${quoted(unread[0])} is not a day or some hours, such as 8 June 9-13.`)
    if (!spans.length) return []
    if (this.dates) {
      if (spans.some(isWeekly)) this.assumed.add(datingNotice(this.dates))
      return asDates(spans, this.dates)
    }
    const kind = (this.kind ??= timeKindOf(spans[0][0]))
    if (spans.every(([from]) => timeKindOf(from) === kind)) return spansOf(intervalsOf(spans), kind)
    throw new InputError(
      timedList(this.problem) === null
        ? `Dates and weekdays can be mixed once ${timedName(this.problem)} have their dates. Enter those first.`
        : `${capitalised(timedName(this.problem))} have weekdays and no dates, so type a weekday, such as Tue 9-13.`,
    )
  }
}

/** Minutes from midnight, and the length. Nothing for a member without a time, or one that lasts all day. */
function hoursOf(member?: Member): [from: number, length: number] | undefined {
  const [start, end] = (member && intervalOf(member)) ?? []
  if (start === undefined || end === undefined) return undefined
  const from = start - dayOf(start) * DAY_MINUTES
  return !from && end - start === DAY_MINUTES ? undefined : [from, end - start]
}
