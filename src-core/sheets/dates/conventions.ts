// What a whole column settles about each of its cells: which number is the month, the year, and the half of the day.
import { putsMonthFirst } from '../../locale'
import { DAY_MINUTES, WEEKDAYS, minutesOf } from '../../problem/time'
import { remembered } from '../../text/remembered'
import { quoted } from '../../text/wording'
import type { Token, WrittenClock, WrittenDay } from './tokens'

export type DateOrder = 'day-first' | 'month-first'

export interface DateContext {
  /** The computer's region, such as en-GB. It decides where the dates do not. */
  region?: string
  /** The user's word, or what another column showed. Dates that can only be read one way still are. */
  order?: DateOrder
  /** Any day of the job, as 2027-06-07. A date without a year is taken to be near it. Otherwise, near today. */
  near?: string
  /** No sheet gives the year of `near`. */
  isYearAssumed?: boolean
  /** The times are typed or copied in the app, where 02:00 is always at night. */
  isOwn?: boolean
}

const DAY_MILLISECONDS = 86_400_000
/** Plans are made for the time ahead, so a date without a year is looked for around this many days from now. */
const DAYS_AHEAD = 120
/** The dates of one plan lie this close together, so a mistyped weekday moves none of them by a year. */
const ONE_PLAN_DAYS = 335
const SAMPLED_DAYS = 20
const HALF_MONTH = 15
const LAST_AFTERNOON_HOUR = 6
/** 05:00 and 06:00 start early shifts. */
const LAST_PADDED_AFTERNOON_HOUR = 4

export function regionalOrder(region?: string): DateOrder {
  return putsMonthFirst(region) ? 'month-first' : 'day-first'
}

const padded = (value: number): string => String(value).padStart(2, '0')

/** In days from a Monday; NaN for a day that does not exist. */
export const dayNumber = remembered(
  (day): number => minutesOf(`${day}${/^\d/.test(day) ? 'T' : ' '}00:00`) / DAY_MINUTES,
)

function ordered({ pair, ...rest }: WrittenDay, order: DateOrder): WrittenDay {
  if (!pair) return rest
  const isDayFirst = pair[0] > 12 || (pair[1] <= 12 && order === 'day-first')
  return { ...rest, day: pair[isDayFirst ? 0 : 1], month: pair[isDayFirst ? 1 : 0] }
}

/** The date nearest to `near` that agrees with all that is written. A weekday that none within `reach` days has is overruled. */
function nearest({ year, month, day, weekday }: WrittenDay, near: string, reach = Infinity): string | null {
  const years = year ? [year] : [-1, 0, 1, 2].map((step) => parseInt(near) + step)
  const months = month === undefined ? Array.from({ length: 12 }, (_, index) => index + 1) : [month]
  const dates = years
    .flatMap((each) => months.map((other) => `${each}-${padded(other)}-${padded(day!)}`))
    .map((date) => ({ date, distance: Math.abs(dayNumber(date) - dayNumber(near)) }))
    .filter(({ distance }) => distance >= 0)
    .sort((first, second) => first.distance - second.distance)
  const agreeing = dates.find(({ date, distance }) => distance <= reach && dayNumber(date) % 7 === weekday)
  return (agreeing ?? dates[0])?.date ?? null
}

/** The first of some days without a year, in the year that suits most of their weekdays, and else is nearest. */
function firstInBestYear(days: WrittenDay[], near: string): string | null {
  const named = days.filter(({ weekday }) => weekday !== undefined).slice(0, SAMPLED_DAYS)
  const agreeing = (first: string): number =>
    named.filter((day) => {
      const number = dayNumber(nearest(day, first, ONE_PLAN_DAYS) ?? '')
      return number % 7 === day.weekday && Math.abs(number - dayNumber(first)) <= ONE_PLAN_DAYS
    }).length
  // One weekday may be a slip of the pen, where several agree only in an old sheet.
  const years = named.length > 1 ? [0, 1, -1, 2, -2, -3, -4, -5, -6] : [0, 1, -1, 2]
  const [best] = years
    .flatMap((step) => nearest({ ...(named[0] ?? days[0]), year: parseInt(near) + step }, near) ?? [])
    .map((date) => ({ date, count: agreeing(date), distance: Math.abs(dayNumber(date) - dayNumber(near)) }))
    .sort((first, second) => second.count - first.count || first.distance - second.distance)
  return best?.date ?? null
}

/** Whether weekdays and their numbers, as in "Mon 30, Tue 31, Wed 1", could be days of one month and the next. */
export function followCalendar(days: WrittenDay[]): boolean {
  const numbers = [...new Set(days.map(({ day }) => day!))]
  const turn = numbers.findIndex((number, at) => number < numbers[at - 1] - HALF_MONTH)
  const nextMonth = turn < 0 ? [] : numbers.slice(turn)
  const fits = (length: number): boolean =>
    new Set(
      days.map(({ day, weekday }) => (day! + (nextMonth.includes(day!) ? length : 0) + 7 - weekday!) % 7),
    ).size === 1
  return (
    numbers.length > 1 &&
    numbers.every((number) => number >= 1 && number <= 31) &&
    [28, 29, 30, 31].some(fits)
  )
}

/** The order that the dates themselves show, if they do. `plain` are those that can be read in only one way. */
function shownOrder(pairs: WrittenDay[], plain: WrittenDay[], near: string): DateOrder | null {
  const [firsts, seconds] = [0, 1].map((place) => pairs.filter(({ pair }) => pair![place] > 12).length)
  if (firsts !== seconds) return firsts > seconds ? 'day-first' : 'month-first'
  const known = [...new Set(plain.flatMap((day) => nearest(day, near) ?? []))].slice(0, SAMPLED_DAYS)
  const isAmongKnown = (day: WrittenDay): boolean =>
    known.some((date) => Math.abs(dayNumber(nearest(day, date, 0) ?? '') - dayNumber(date)) <= 7)
  const [dayFirst, monthFirst] = (['day-first', 'month-first'] as const).map((order) => {
    const days = pairs.map((day) => dayNumber(nearest(ordered(day, order), near) ?? ''))
    const sorted = [...new Set(days)].sort((first, second) => first - second)
    return {
      wrongWeekdays: pairs.filter(({ weekday }, index) => (weekday ?? days[index] % 7) !== days[index] % 7)
        .length,
      amongKnown: pairs.slice(0, SAMPLED_DAYS).filter((day) => isAmongKnown(ordered(day, order))).length,
      // 7/6, 8/6 and 9/6 are three days running, rather than the sixth of three months.
      neighbours: sorted.filter((day, index) => day - sorted[index - 1] <= 7).length,
    }
  })
  const lead =
    monthFirst.wrongWeekdays - dayFirst.wrongWeekdays || dayFirst.amongKnown - monthFirst.amongKnown
  if (lead) return lead > 0 ? 'day-first' : 'month-first'
  if (Math.min(dayFirst.neighbours, monthFirst.neighbours) > 0) return null
  return dayFirst.neighbours > 1 ? 'day-first' : monthFirst.neighbours > 1 ? 'month-first' : null
}

/** The one order in which several dates near the job all fall on the weekdays that are written beside them. */
function orderByWeekdays(pairs: WrittenDay[], near: string): DateOrder | null {
  const named = pairs.filter(({ weekday }) => weekday !== undefined).slice(0, SAMPLED_DAYS)
  const orders = (['day-first', 'month-first'] as const).filter((order) =>
    named.every((day) => dayNumber(nearest(ordered(day, order), near, 0) ?? '') % 7 === day.weekday),
  )
  return new Set(named.map(({ pair }) => String(pair))).size > 2 && orders.length === 1 ? orders[0] : null
}

export class Conventions {
  /** Null if no date is written in a way that needs one. */
  readonly order: DateOrder | null = null
  /** True when only the region chose the order. */
  readonly isOrderAssumed: boolean = false
  /** A date that could have its day or its month first. */
  readonly doubtfulDate: string | undefined
  /** What was assumed, for the user. */
  readonly notices: string[] = []
  private readonly near: string
  private readonly hasAnchor: boolean
  private readonly isTwelveHour: boolean
  /** 6:30 before 7:30, with no earlier hour, is in the same half of the day. */
  private readonly startsAtSix: boolean
  /** Beside 09:00, and no hour above 12, 02:00 is in the afternoon. */
  readonly padsTwelveHours: boolean

  constructor(
    tokens: Token[],
    private readonly context: DateContext,
  ) {
    const days = tokens.filter(({ day }) => day && (day.month || day.pair))
    const ahead = new Date(Date.now() + DAYS_AHEAD * DAY_MILLISECONDS).toISOString()
    this.near = (/^\d/.test(context.near ?? '') ? context.near! : ahead).slice(0, 10)
    const pairs = days.filter(({ day }) => day!.pair)
    const doubtful = pairs.find(({ day }) => Math.max(...day!.pair!) <= 12 && day!.pair![0] !== day!.pair![1])
    this.doubtfulDate = doubtful?.text
    if (pairs.length) {
      const shown = shownOrder(
        pairs.map(({ day }) => day!),
        days.flatMap(({ day }) => (day!.pair ? [] : day!)),
        this.near,
      )
      const byWeekdays = context.near
        ? orderByWeekdays(
            pairs.map(({ day }) => day!),
            this.near,
          )
        : null
      const isCertain = !!byWeekdays || pairs.some(({ day }) => Math.max(...day!.pair!) > 12)
      // Nobody writes the month first with dots.
      const dotted = pairs.every(({ text }) => text.includes('.')) ? 'day-first' : null
      const chosen = byWeekdays ?? (isCertain ? shown : null) ?? context.order ?? dotted ?? shown
      this.order = chosen ?? regionalOrder(context.region)
      this.isOrderAssumed = !chosen && !!doubtful
      if (doubtful && !isCertain && !context.order && !dotted)
        this.notices.push(
          `${quoted(doubtful.text)} was read with the ${this.order === 'day-first' ? 'day' : 'month'} first, ${chosen ? 'which fits the other dates best' : "as in this computer's region"}.`,
        )
    }
    const anchor =
      days.find(({ day }) => day!.year) ?? days.find(({ day }) => day!.weekday !== undefined) ?? days[0]
    const monthless = tokens.flatMap(({ day }) => (day?.day && day.weekday !== undefined ? day : []))
    const isDated = !!anchor || (this.near !== ahead.slice(0, 10) && !context.isYearAssumed)
    this.hasAnchor = isDated || followCalendar(monthless)
    if (this.hasAnchor && !isDated) {
      this.near = nearest(monthless[0], this.near) ?? this.near
      this.notices.push(`The dates have no month, so the first was taken to be ${this.near}.`)
    }
    const lacksYear = !!anchor && !anchor.day!.year && !/^\d/.test(context.near ?? '')
    const written = days.map(({ day }) => ordered(day!, this.order ?? 'day-first'))
    if (anchor)
      this.near = (lacksYear ? firstInBestYear(written, this.near) : this.day(anchor.day!)) ?? this.near
    if (anchor && !anchor.day!.year && (!context.near || context.isYearAssumed))
      this.notices.push(`The dates have no year, so they were taken to be in ${parseInt(this.near)}.`)
    const clocks = tokens.filter(({ clock }) => clock)
    this.isTwelveHour = !clocks.some(({ clock }) => clock!.hour > 12 || (clock!.hour === 0 && !clock!.half))
    this.padsTwelveHours =
      !context.isOwn && this.isTwelveHour && clocks.some(({ clock }) => clock!.hour > 7 && !clock!.isBare)
    const hours = new Set(clocks.flatMap(({ clock }) => (clock!.half || clock!.isBare ? [] : clock!.hour)))
    const isRun = hours.has(7) && Math.min(...hours) === LAST_AFTERNOON_HOUR
    this.startsAtSix = isRun && !tokens.some(({ kind }) => kind === '-')
    if (this.startsAtSix && this.isTwelveHour)
      this.notices.push('The times say neither am nor pm, and were read as in the morning.')
    const afternoon = clocks.find(({ clock }) => !clock!.isBare && this.isAfternoon(clock!))
    if (afternoon) this.notices.push(`Times such as ${quoted(afternoon.text)} were read as in the afternoon.`)
  }

  /** 2027-06-07, or Mon. Null if there is no such day. */
  day(written: WrittenDay): string | null {
    const day = written.pair
      ? ordered(written, this.order ?? this.context.order ?? regionalOrder(this.context.region))
      : written
    if (day.day === undefined) return WEEKDAYS[day.weekday!]
    return day.month === undefined && !this.hasAnchor ? null : nearest(day, this.near, ONE_PLAN_DAYS)
  }

  /** Minutes from midnight; NaN if there is no such time. */
  minutes(clock: WrittenClock): number {
    const { hour, minute, half } = clock
    const hours =
      half && hour <= 12 ? (hour % 12) + (half === 'pm' ? 12 : 0) : hour + (this.isAfternoon(clock) ? 12 : 0)
    return minute < 60 && hours * 60 + minute <= DAY_MINUTES ? hours * 60 + minute : NaN
  }

  private isAfternoon({ hour, half, isPadded }: WrittenClock): boolean {
    const last = !isPadded ? LAST_AFTERNOON_HOUR : this.padsTwelveHours ? LAST_PADDED_AFTERNOON_HOUR : 0
    return this.isTwelveHour && !this.startsAtSix && !half && hour >= 1 && hour <= last
  }
}
