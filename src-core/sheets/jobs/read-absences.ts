// Reads when people are away or free: from a column beside their names, or from a sheet with a row for each period.
import type { DraftMember } from '../../jobs/draft'
import { JOB_WORDS } from '../../jobs/words'
import { listsIn } from '../../problem/model'
import type { Span } from '../../problem/model'
import { nameKey } from '../../problem/names'
import { WEEKDAYS, dayOf, minutesOf, timeKindOf } from '../../problem/time'
import { counted, joinNames } from '../../text/wording'
import { meansNone, readCellValue } from '../cell-meaning'
import { dayNumber } from '../dates/conventions'
import { DateReader } from '../dates/date-reader'
import { absenceOf } from '../dates/when'
import { inWeek } from '../dates/week-start'
import type { When } from '../dates/when'
import { slotLength, offerSlots } from './calendar'
import { halfDayReader } from './half-days'
import { columnsFor, has } from './meanings'
import { exceptionIn, partsOf } from './record-table'
import type { TableColumn } from './record-table'
import type { OpenSheet, Reading } from './reading'
import { namesIn } from './read-cells'
import { furtherPeriods } from './repeated-periods'
import { nameIn } from './row-names'
import { readRowTimes } from './row-times'
import { ask } from './sheet-question'
import { says, speaksOf } from './vocabulary'
import { firstDays } from './weeks'

/** Hours after a semicolon belong to their own day alone: "Mon; Tue 13:30-14:00" keeps all of Monday. */
function listsInCell(text: string, reader: DateReader): (When[] | null)[] {
  const pieces = text
    .split(/[;\n]/)
    .filter((piece) => piece.trim())
    .map((piece) => reader.list(piece))
  if (pieces.every((whens) => whens?.every(({ day }) => day))) return pieces
  return reader.list(text) ? [reader.list(text)] : partsOf(text).map((part) => reader.list(part))
}

/** "Early, Late" under a day: the times of the shifts of those names on that day. Null if one names no shift. */
function shiftsInCell(text: string, day: string, { job, index }: Reading): Span[] | null {
  const timed = JOB_WORDS[job.name].timed ?? 1
  const shifts = partsOf(text.replaceAll('/', ',')).map((name) => index.findExactly(timed, name))
  if (shifts.some((some) => !some.length)) return null
  const isOnDay = (start: string): boolean => {
    const apart = dayOf(minutesOf(start)) - dayNumber(day)
    return (timeKindOf(day) === 'weekly' ? apart % 7 : apart) === 0
  }
  return shifts
    .flat()
    .flatMap(({ start, end }): Span[] => (start && end && isOnDay(start) ? [[start, end]] : []))
}

/** What the cells of one person's row say. */
interface RowAvailability {
  away: When[]
  free: When[]
  shifts: Span[]
  isAlwaysFree: boolean
}

/** A cell may turn its heading round, with "not Tuesdays" or "mornings only". False if it cannot be read in full. */
function readCell(
  said: RowAvailability,
  text: string,
  { headingTime, headingPart }: TableColumn,
  meaning: 'away' | 'free',
  reader: DateReader,
  reading: Reading,
): boolean {
  const day = headingTime?.day ? headingTime : null
  // "None this week".
  if (meansNone(text.split(/[ ;,]/)[0]) && !speaksOf(text.replace(/^\S+/, ''), 'except') && !/\d/.test(text))
    return true
  if (readCellValue(text) === 0 && !reader.list(exceptionIn(text))) return true
  if (says(text, 'always') || readCellValue(text) === 1) {
    if (day ?? headingPart) said[meaning].push(day ?? { part: headingPart })
    else said.isAlwaysFree ||= meaning === 'free'
    return !!(day ?? headingPart) || meaning === 'free'
  }
  const isNamed = meaning === 'free' && day && !reader.list(text)
  const shifts = isNamed ? shiftsInCell(text, day.day!, reading) : null
  said.shifts.push(...(shifts ?? []))
  if (shifts) return true
  const exception = exceptionIn(text)
  const lists = listsInCell(exception || text, reader)
  const whens = lists.flatMap((some) => some ?? [])
  const part = (when: When): When =>
    headingPart && when.from === undefined && !when.lastDay ? { part: headingPart } : {}
  const kind = exception ? 'away' : speaksOf(text, 'only') ? 'free' : meaning
  // A weekday under "w/c 10 May" is one day of that week.
  const { lastDay, ...start } = headingTime ?? {}
  said[kind].push(
    ...whens.map((when) => ({
      ...start,
      ...(lastDay && !when.day && { lastDay }),
      ...(!headingTime && part(when)),
      ...when,
    })),
  )
  if (exception && meaning === 'free' && whens.length) {
    if (day) said.free.push(day)
    else said.isAlwaysFree = true
  }
  return !lists.includes(null)
}

/** An empty cell under a day is a no. In a lone column, it may as well mean that there is nothing to say. */
function areAlwaysFree(sheet: OpenSheet, names: string[]): boolean {
  const columns = columnsFor(sheet.meanings, 'free')
  if (columns.length > 1) {
    sheet.notices.push(
      `No free time is given for ${joinNames(names, 6)}, so they will be given nothing that has a time.`,
    )
    return false
  }
  const text = `No free time is given for ${joinNames(names, 6)}. When can they come?`
  const guess = names.length * 2 > sheet.body.length ? 'always' : 'never'
  const answer = ask(sheet, 'no-free-time', text, { always: 'At any time', never: 'Never' }, guess)
  return answer === 'always'
}

/** Returns what the columns beside a list's names hold, such as "31 absences". */
export function readAbsenceColumns(sheet: OpenSheet, reading: Reading): string {
  const { view, meanings, unread, members = [] } = sheet
  const columns = columnsFor(meanings, 'away', 'free')
  const reader = new DateReader(
    columns.flatMap(({ index }) => sheet.body.map((row) => view.dateText(row, index))),
    reading.context,
  )
  sheet.notices.push(...reader.notices)
  const said = new Map(
    members.map(([, member]): [DraftMember, RowAvailability] => [
      member,
      { away: [], free: [], shifts: [], isAlwaysFree: false },
    ]),
  )
  // "Away from" and "Away to" are the two ends of one period, in either order.
  columns.forEach((column, at) => {
    const next = columns[at + 1]
    const isFirstEnd =
      next && speaksOf(column.heading, 'end') && !speaksOf(columns[at - 1]?.heading ?? '', 'start')
    if (isFirstEnd && speaksOf(next.heading, 'start')) columns.splice(at, 2, next, column)
  })
  const isEnd = (at: number): boolean =>
    at > 0 &&
    at < columns.length &&
    speaksOf(columns[at].heading, 'end') &&
    speaksOf(columns[at - 1].heading, 'start')
  const weeks = firstDays(sheet, reading)
  const cellIn = (row: number, at: number): string =>
    (isEnd(at + 1) ? [at, at + 1] : [at])
      .flatMap((one) => view.dateText(row, columns[one].index) || [])
      .join(' - ')
  for (const [row, member] of members)
    columns.forEach((column, at) => {
      if (isEnd(at)) return
      const meaning = meanings.get(column) as 'away' | 'free'
      const own = said.get(member)!
      const cell: RowAvailability = { ...own, away: [], free: [], isAlwaysFree: false }
      if (!readCell(cell, cellIn(row, at), column, meaning, reader, reading))
        unread.push({ cell: [row, column.index], expected: 'days or times' })
      if (cell.isAlwaysFree && weeks.has(column)) cell.free.push(...WEEKDAYS.map((day) => ({ day })))
      else own.isAlwaysFree ||= cell.isAlwaysFree
      for (const kind of ['away', 'free'] as const)
        own[kind].push(
          ...cell[kind].map((when) => (weeks.has(column) ? inWeek(when, weeks.get(column)!) : when)),
        )
    })
  if (!has(sheet, 'free')) for (const one of said.values()) one.isAlwaysFree = !one.free.length
  const all = [...said.values()]
  const length = slotLength(all.flatMap(({ away, free }) => [...away, ...free]))
  const inSession = halfDayReader(reading)
  const spansOf = (whens: When[]): Span[] => whens.flatMap((when) => absenceOf(inSession(when), length))
  const hasFree = all.some(({ free, shifts }) => free.length + shifts.length)
  offerSlots(
    reading.draft,
    all.flatMap(({ free }) => free),
  )
  const silent = [...said].filter(
    ([, { free, shifts, isAlwaysFree }]) => hasFree && !free.length && !shifts.length && !isAlwaysFree,
  )
  if (
    silent.length &&
    areAlwaysFree(
      sheet,
      silent.map(([{ name }]) => name),
    )
  )
    for (const [, one] of silent) one.isAlwaysFree = true
  if (columns.length)
    for (const [member, { away, free, shifts, isAlwaysFree }] of said)
      reading.availability.push({
        member,
        away: spansOf(away),
        free: hasFree && !isAlwaysFree ? [...spansOf(free), ...shifts] : undefined,
        isAlwaysFree: hasFree && isAlwaysFree,
      })
  const count = all.reduce((sum, { away }) => sum + away.length, 0)
  return count ? counted(count, 'absence') : ''
}

/** Returns what was read, such as "29 absences of 12 people". */
export function readPeriods(sheet: OpenSheet, reading: Reading): string {
  const { draft, index, context, listed } = reading
  if (!columnsFor(sheet.meanings, 'name').length || !columnsFor(sheet.meanings, 'date', 'start').length)
    sheet.view.fail('it needs a column of names, and one of days or times.', 'shape')
  const times = [sheet, ...furtherPeriods(sheet)]
    .flatMap((part) => [...readRowTimes(part, context)])
    .sort(([first], [second]) => first - second)
  const all = times.flatMap(([, { whens }]) => whens)
  const [usual, inSession] = [slotLength(all), halfDayReader(reading)]
  const isOpen = !listed.has(0) && !draft.lists[0].members.length
  const periods = new Map<DraftMember, Span[]>()
  const strangers = new Set<string>()
  const isPerson = (text: string): boolean => index.find(0, text).length > 0
  let name = ''
  for (const [row, { whens, length }] of times) {
    name = nameIn(sheet, row) || name
    if (!name) continue
    const spans = whens.flatMap((when) => absenceOf(inSession(when), length ?? usual))
    // A row may name all who are away on its day.
    const several = namesIn(name, isPerson)
    const found = [
      ...listsIn(draft).map((list) => index.find(list, name)),
      several.flatMap((one) => index.find(0, one)),
    ].find((members) => members.length)
    if (several.some(isPerson)) for (const one of several) if (!isPerson(one)) strangers.add(one)
    const isRoom = sheet.view.filled(row).some((column) => /^room$/i.test(sheet.view.cell(row, column)))
    const members =
      found ??
      ((isOpen || (!listed.has(0) && !draft.base && sheet.holds === 'free')) && !isRoom
        ? [index.add(0, name)]
        : [])
    for (const member of members) periods.set(member, [...(periods.get(member) ?? []), ...spans])
    if (members.length) continue
    if (sheet.holds === 'away')
      draft.roomsAway.set(nameKey(name), [...(draft.roomsAway.get(nameKey(name)) ?? []), ...spans])
    if (isRoom && !draft.calendar.rooms.includes(name)) draft.calendar.rooms.push(name)
    if (!draft.calendar.rooms.some((room) => nameKey(room) === nameKey(name))) strangers.add(name)
  }
  if (strangers.size)
    sheet.notices.push(
      `${joinNames([...strangers], 8)} ${strangers.size > 1 ? 'are' : 'is'} in no list, so those rows were left out.`,
    )
  const isAway = sheet.holds === 'away'
  if (!isAway) offerSlots(draft, all)
  for (const [member, spans] of periods)
    reading.availability.push(isAway ? { member, away: spans } : { member, away: [], free: spans })
  const count = [...periods.values()].reduce((sum, spans) => sum + spans.length, 0)
  return `${counted(count, isAway ? 'absence' : 'free time')} of ${counted(periods.size, 'person', 'people')}`
}
