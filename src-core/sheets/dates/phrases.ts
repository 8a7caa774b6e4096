// Reads folded tokens as a list: "Mon and Wed 9-11, 7 to 9 June, Friday after 14:00".
import { DAY_MINUTES, dayAt, timeKindOf, timeText } from '../../problem/time'
import { dayNumber } from './conventions'
import type { Conventions } from './conventions'
import { EXCLUDING_WORDS } from './languages'
import type { Token, WrittenClock, WrittenDay } from './tokens'
import type { When } from './when'

const HALF_DAY = DAY_MINUTES / 2
const MOST_DAYS = 366
/** "Monday 1" and "Monday 2" are periods. */
const FIRST_BARE_HOUR = 7
/** A run over several days with its hours, days, hours, or a joint. */
const PHRASE = />?DC-DC|>?D(?:-D)?|<D(?![-CP])|>?C-C|P-P|[<>]?C-?|-C|P|[,&-]/gy

function hoursBetween(first: WrittenClock, last: WrittenClock, conventions: Conventions): When {
  const isOpen = ({ half, isPadded, hour }: WrittenClock): boolean =>
    !half && (!isPadded || conventions.padsTwelveHours) && hour <= 12
  let [from, to] = [first, last].map((clock) => conventions.minutes(clock))
  // "9-11am" and "11-1pm": the start is the last such hour before the end.
  if (last.half && isOpen(first))
    from = (from % HALF_DAY) + (to > (from % HALF_DAY) + HALF_DAY ? HALF_DAY : 0)
  else if (isOpen(last) && to <= from && to + HALF_DAY > from && (from < 13 * 60 || first.hour <= 12))
    to += HALF_DAY
  return { from, to }
}

function hoursOf(run: Token[], conventions: Conventions): When[] | null {
  if (run[0].part) return run.flatMap(({ part }) => (part ? { part } : []))
  const [first, last] = run.flatMap(({ clock }) => clock ?? [])
  if (last) return [hoursBetween(first, last, conventions)]
  const minutes = conventions.minutes(first)
  if (/[<-]/.test(run[0].kind)) return [{ from: 0, to: minutes }]
  if (run.length > 1) return [{ from: minutes, to: DAY_MINUTES }]
  return first.isBare && first.hour < FIRST_BARE_HOUR ? null : [{ from: minutes }]
}

function daysOf(run: Token[], conventions: Conventions): When | null {
  const [first, last] = run.flatMap(({ day }): WrittenDay[] => (day ? [day] : []))
  const [day, lastDay] = [first, last].map((written) => written && conventions.day(written))
  if (!day || (last && (!lastDay || timeKindOf(day) !== timeKindOf(lastDay)))) return null
  if (lastDay && timeKindOf(day) === 'dated' && lastDay < day) return null
  const [from, to] = run.flatMap(({ clock }) => (clock ? conventions.minutes(clock) : []))
  return { day, ...(lastDay && lastDay !== day && { lastDay }), ...(to !== undefined && { from, to }) }
}

/** "From 7 June" and "before Thursday", with nothing after the day. */
function openEnded([joint]: Token[], day: string): When {
  const [kind, isFrom] = [timeKindOf(day), joint.kind === '>']
  const step = EXCLUDING_WORDS.split(' ').includes(joint.text) ? (isFrom ? 1 : -1) : 0
  const edge = dayAt(kind === 'weekly' ? (dayNumber(day) + step + 7) % 7 : dayNumber(day) + step, kind)
  if (kind === 'dated') return { day: edge, lacks: isFrom ? 'end' : 'start' }
  return isFrom ? { day: edge, lastDay: 'Sun' } : { day: 'Mon', lastDay: edge }
}

/** "Mon to Fri" with hours means those hours on each day. */
export function eachDay({ day, lastDay = day }: When): When[] {
  const kind = timeKindOf(day!)
  const length = dayNumber(lastDay!) - dayNumber(day!)
  return Array.from({ length: Math.min(MOST_DAYS, 1 + (length < 0 ? length + 7 : length)) }, (_, step) => ({
    day: timeText(
      ((dayNumber(day!) + step) % (kind === 'weekly' ? 7 : Infinity)) * DAY_MINUTES,
      kind,
    ).replace(/.\d\d:\d\d$/, ''),
  }))
}

interface Group {
  days: When[]
  hours: When[]
}

/** In "14 June, Monday" the weekday only says the date again, where in "14 June, Friday" it is another day. */
function withoutOwnWeekdays(tokens: Token[], conventions: Conventions): Token[] {
  const repeats = (at: number): boolean => {
    const [date, joint, name] = [tokens[at - 2]?.day, tokens[at - 1], tokens[at]]
    if (!date || !name?.day || name.day.day || name.day.pair || !',&'.includes(joint.kind)) return false
    const day = conventions.day(date) ?? ''
    return /^\d/.test(day) && dayNumber(day) % 7 === name.day.weekday && !/days$/.test(name.text)
  }
  return tokens.filter((_, at) => !repeats(at) && !repeats(at + 1))
}

/** Null if the tokens make no sense as days and hours. */
export function whensOf(written: Token[], conventions: Conventions): When[] | null {
  const tokens = withoutOwnWeekdays(written, conventions)
  const kinds = tokens.map(({ kind }) => kind).join('')
  const phrases = [...kinds.replace(/C-(?=D(?!C))/g, 'C&').matchAll(PHRASE)]
  if (phrases.reduce((length, [phrase]) => length + phrase.length, 0) < kinds.length) return null
  const hoursLead = /^[<>]?[CP]/.test(kinds) && kinds.includes('D')
  const groups: Group[] = [{ days: [], hours: [] }]
  for (const { index, 0: phrase } of phrases) {
    const run = tokens.slice(index, index + phrase.length)
    const group = groups.at(-1)!
    if (phrase.includes('D')) {
      const named = daysOf(run, conventions)
      if (!named) return null
      const isOpen = /^[<>]D$/.test(phrase) && !hoursLead && !/[-CP<]/.test(kinds[index + 2] ?? '')
      const days = isOpen ? openEnded(run, named.day!) : named
      // "Mon, Wed 9:00" share their hours, where "7 June, 8 June am" do not.
      const isShared =
        kinds[index - 1] !== ',' ||
        [days, ...group.days].every(({ day }) => timeKindOf(day!) === 'weekly' && !kinds.includes('P'))
      const joins = !group.days.length || (isShared && (hoursLead || !group.hours.length))
      if (joins) group.days.push(days)
      else groups.push({ days: [days], hours: [] })
    } else if (/[CP]/.test(phrase)) {
      const hours = hoursOf(run, conventions)
      if (!hours) return null
      if (hoursLead && group.days.length) groups.push({ days: [], hours })
      else group.hours.push(...hours)
    }
  }
  const whens = groups.flatMap(({ days, hours }) =>
    days.length && hours.length
      ? days.flatMap(eachDay).flatMap((day) => hours.map((each) => ({ ...day, ...each })))
      : [...days, ...hours],
  )
  return whens.some(({ from, to }) => Number.isNaN(from) || Number.isNaN(to)) ? null : whens
}
