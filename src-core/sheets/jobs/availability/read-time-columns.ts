// Reads from and until when people can come, and which times they prefer.
import type { DraftMember } from '../../../jobs/draft'
import type { Span } from '../../../problem/model'
import { DAY_MINUTES, timeKindOf } from '../../../problem/time'
import { quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import { EARLIEST, LATEST, absenceOf, spanOf } from '../../dates/when'
import { inWeek } from '../../dates/week-start'
import type { When } from '../../dates/when'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { ask } from '../sheet-question'
import { givesAvailability } from '../survey/survey'
import { says } from '../vocabulary'
import { firstDays } from './weeks'

type Scored = [Span, number]

/** The time before someone can come, or after. An hour holds for every day. */
function outside(when: When, meaning: 'from' | 'until'): Span[] {
  const span = spanOf(when, 1)
  if (!when.day)
    return when.from
      ? absenceOf(meaning === 'from' ? { from: 0, to: when.from } : { from: when.from, to: DAY_MINUTES })
      : []
  if (!span || timeKindOf(span[0]) === 'weekly') return []
  const last = when.from === undefined ? span[1] : span[0]
  return [meaning === 'from' ? [EARLIEST, span[0]] : [last, LATEST]]
}

/** The times in each member's cell. */
function timesUnder(
  { view, unread, body, members = [] }: OpenSheet,
  { index }: TableColumn,
  { context }: Reading,
  read: (reader: DateReader, text: string) => When[] | null,
): [DraftMember, When[]][] {
  const reader = new DateReader(
    body.map((row) => view.dateText(row, index)),
    context,
  )
  return members.flatMap(([row, member]): [DraftMember, When[]][] => {
    const text = view.dateText(row, index)
    if (readCellValue(text) === 0 || says(text, 'always')) return []
    const whens = read(reader, text)
    if (!whens?.length) unread.push({ cell: [row, index], expected: 'a day or a time' })
    return whens?.length ? [[member, whens]] : []
  })
}

/** "Top three" and "Others" draw on the same times, where "Preferred days" and "Preferred hours" do not. */
function areTiers(columns: TableColumn[]): boolean {
  const kinds = columns
    .map(({ times }) => times?.[0][0])
    .map((when) => `${!when?.day} ${when?.from === undefined && !when?.part}`)
  return columns.length > 1 && new Set(kinds).size === 1
}

/** Where nothing else says when people can come, their preferences may be all that they offer. */
function allowsUnnamed(sheet: OpenSheet, [{ heading }]: TableColumn[], { sheets }: Reading): boolean {
  if (sheets.some((one) => one.holds !== 'skip' && givesAvailability(one))) return true
  const answer = ask(
    sheet,
    'unnamed-times',
    `Only preferences, as under ${quoted(heading)}, say when people can come. Can they also come at times that they did not name?`,
    { yes: 'Yes, but less gladly', no: 'No, only at those that they named' },
    'yes',
  )
  return answer === 'yes'
}

/** By member, each time that the columns name. The earlier column scores higher, unless each is of one week. */
function scoredTimes(sheet: OpenSheet, tiers: TableColumn[], reading: Reading): Map<DraftMember, Scored[]> {
  const liked = new Map<DraftMember, Scored[]>()
  const weeks = firstDays(sheet, reading)
  tiers.forEach((column, at) => {
    const score = weeks.has(column) ? 2 : tiers.length + 1 - at
    for (const [member, whens] of timesUnder(sheet, column, reading, (reader, text) => reader.list(text))) {
      const own = liked.get(member) ?? liked.set(member, []).get(member)!
      for (const span of whens.flatMap((when) =>
        absenceOf(weeks.has(column) ? inWeek(when, weeks.get(column)!) : when),
      ))
        if (!own.some(([other]) => String(other) === String(span))) own.push([span, score])
    }
  })
  return liked
}

function readPreferred(sheet: OpenSheet, reading: Reading): void {
  const columns = columnsFor(sheet.meanings, 'preferred')
  const groups = areTiers(columns) ? [columns] : columns.map((column) => [column])
  const said = groups.flatMap((tiers) => [...scoredTimes(sheet, tiers, reading)])
  const isOpen = !said.length || groups.length > 1 || allowsUnnamed(sheet, columns, reading)
  for (const [member, preferred] of said) {
    const free = isOpen ? undefined : preferred.map(([span]) => span)
    reading.availability.push({ member, away: [], preferred, free })
  }
}

export function readTimeColumns(sheet: OpenSheet, reading: Reading): void {
  const readOne = (reader: DateReader, text: string): When[] => [reader.across('', text) ?? []].flat()
  for (const meaning of ['from', 'until'] as const)
    for (const column of columnsFor(sheet.meanings, meaning))
      for (const [member, [when]] of timesUnder(sheet, column, reading, readOne))
        reading.availability.push({ member, away: [], outside: outside(when, meaning) })
  readPreferred(sheet, reading)
}
