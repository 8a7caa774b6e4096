// A sheet of its own may say who has been promised an exam or a shift already.
import { startDaysOf, textsOf, type DraftMember, type JobDraft } from '../../../jobs/draft'
import { ROOM } from '../../../jobs/words'
import { nameKey } from '../../../problem/names'
import { DAY_MINUTES, dayOf, dayOfTime, minutesOf, timeKindOf } from '../../../problem/time'
import { inSentence } from '../../../text/wording'
import { dayNumber } from '../../dates/conventions'
import type { When } from '../../dates/when'
import { isRemarksHeading } from '../../import/headings'
import { rowList } from '../../import/table/body-rows'
import { shareOf } from '../../import/view'
import { knownShare, peopleShare } from '../columns/column-meanings'
import { columnsFor, has, isSetByUser } from '../columns/meanings'
import { type OpenSheet, type Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'
import { readPlacedPeople } from './placed-people'
import { nameIn } from './row-names'
import { readRowTimes } from './row-times'

const namesPeople = (column: TableColumn, sheet: JobSheet): boolean =>
  !column.numbers && peopleShare(column, sheet) > 0.5

const daysIn = (columns: TableColumn[]): string[] =>
  columns.flatMap(({ times }) => times?.flat().flatMap(({ day }) => day ?? []) ?? [])

/** Its title or the heading over its people says so, and its other columns only refer to a timetable. */
export function saysPlaced(sheet: JobSheet, others: JobSheet[], { lists }: JobDraft): boolean {
  const [people, more] = sheet.columns.filter((column) => namesPeople(column, sheet))
  if (!people || more || has(sheet, 'need', 'least', 'most')) return false
  const isSaid = (text: string): boolean =>
    speaksOf(text, 'placed') &&
    speaksOnlyOf(text, 'placed', 'people', 'duties', 'done', 'filler', 'table') &&
    !/placement/i.test(text)
  const timetables = others.filter(({ kind }) => kind === 'things')
  // A timetable with an "Assigned" column is longer than a sheet that refers to it, and an update may bring it alone.
  const isCalled =
    isSaid(sheet.view.title) ||
    (isSaid(people.heading) && timetables.some(({ body }) => body.length > sheet.body.length))
  const known = new Set([...timetables.flatMap(({ columns }) => daysIn(columns)), ...startDaysOf(lists[1])])
  const dates = daysIn(sheet.columns).filter((day) => timeKindOf(day) === 'dated')
  const refers = (column: TableColumn): boolean =>
    !!column.times ||
    sheet.meanings.get(column) === 'room' ||
    isRemarksHeading(column.heading) ||
    knownShare(column, sheet, sheet.known) > 0.5
  return (
    isCalled &&
    known.size > 0 &&
    sheet.columns.every(refers) &&
    (!dates.length || shareOf(dates, (day) => known.has(day)) > 0.5)
  )
}

/** Whichever column the people stand in, it is the other name that says where they are placed. */
export function markPlacedPeople(sheet: JobSheet): void {
  const open = sheet.columns.filter((column) => !isSetByUser(sheet, column))
  const people = open.filter((column) => namesPeople(column, sheet))
  if (!has(sheet, 'placed')) for (const column of people) sheet.meanings.set(column, 'placed')
  const thing = columnsFor(sheet.meanings, 'fits', 'code', 'subject', 'detail').find(
    (column) => open.includes(column) && !column.times && knownShare(column, sheet, sheet.known) > 0.5,
  )
  if (thing && !has(sheet, 'name')) sheet.meanings.set(thing, 'name')
}

function startsThen({ start }: DraftMember, { day, from, part }: When): boolean {
  if (!start) return true
  const [minutes, isWeekly] = [
    minutesOf(start),
    [start, day ?? start].some((time) => timeKindOf(time) === 'weekly'),
  ]
  const days = dayOf(minutes) - (day ? dayNumber(day) : dayOf(minutes))
  const isInPart = !part || (part === 'morning') === minutes % DAY_MINUTES < DAY_MINUTES / 2
  return (
    (isWeekly ? days % 7 : days) === 0 && (from === undefined ? isInPart : from === minutes % DAY_MINUTES)
  )
}

/** Returns what was read, such as "12 places filled already". */
export function readPlacedSheet(sheet: OpenSheet, reading: Reading): string {
  const { view, body, meanings } = sheet
  if (!has(sheet, 'placed') || !has(sheet, 'name', 'date', 'start', 'room'))
    view.fail('it needs a column of people, and one that says where or when they are placed.', 'shape')
  const times = has(sheet, 'date', 'start') ? readRowTimes(sheet, reading.context) : undefined
  const [room] = columnsFor(meanings, 'room')
  const thingsIn = (row: number): DraftMember[] => {
    const [name, whens] = [nameIn(sheet, row), times?.get(row)?.whens ?? []]
    const place = room ? nameKey(view.cell(row, room.index)) : ''
    return (name ? reading.index.find(1, name) : reading.draft.lists[1].members).filter(
      (thing) =>
        (!whens.length || whens.some((when) => startsThen(thing, when))) &&
        (!place || textsOf(thing, [ROOM]).every((one) => nameKey(one) === place)),
    )
  }
  const found = body.filter((row) => !times || times.has(row)).map((row) => [row, thingsIn(row)] as const)
  // A day of the week stands for that day in each week of a rota.
  const isClear = ([row, things]: (typeof found)[number]): boolean =>
    things.length === 1 ||
    (timeKindOf(times?.get(row)?.whens[0]?.day ?? '0') === 'weekly' &&
      new Set(things.map(({ start = '' }) => dayOfTime(start))).size === things.length)
  const list = inSentence(reading.draft.lists[1].name)
  const tell = (some: typeof found, text: string): void => {
    const rows = some.map(([row]) => row)
    if (rows.length)
      sheet.notices.push(
        `${rowList(rows)} ${rows.length > 1 ? 'match' : 'matches'} ${text} of the ${list}, so nobody was placed there.`,
      )
  }
  tell(
    found.filter(([, { length }]) => !length),
    'none',
  )
  tell(
    found.filter((one) => one[1].length && !isClear(one)),
    'several',
  )
  sheet.members = found
    .filter(isClear)
    .flatMap(([row, things]) => things.map((thing): [number, DraftMember] => [row, thing]))
  return readPlacedPeople(sheet, reading)
}
