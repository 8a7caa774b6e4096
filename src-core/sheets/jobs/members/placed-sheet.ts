// A sheet of its own may say who has been promised an exam or a shift already.
import { textsOf, type DraftMember } from '../../../jobs/draft'
import { ROOM } from '../../../jobs/words'
import { nameKey } from '../../../problem/names'
import { DAY_MINUTES, dayOf, minutesOf, timeKindOf } from '../../../problem/time'
import { inSentence } from '../../../text/wording'
import { dayNumber } from '../../dates/conventions'
import type { When } from '../../dates/when'
import { rowList } from '../../import/table/body-rows'
import { knownShare } from '../columns/column-meanings'
import { columnsFor, has, isSetByUser } from '../columns/meanings'
import { type OpenSheet, type Reading } from '../reading'
import type { TableColumn } from '../survey/record-table'
import type { JobSheet } from '../survey/surveyed-sheet'
import { speaksOf } from '../vocabulary'
import { readPlacedPeople } from './placed-people'
import { nameIn } from './row-names'
import { readRowTimes } from './row-times'

const namesPeople = (column: TableColumn, sheet: JobSheet): boolean =>
  !column.numbers && knownShare(column, sheet, { names: sheet.known.people }) > 0.5

/** Its title, or the heading over its people, says so. */
export function saysPlaced(sheet: JobSheet): boolean {
  const [people, more] = sheet.columns.filter((column) => namesPeople(column, sheet))
  const isSaid = (text: string): boolean =>
    speaksOf(text, 'placed') && !speaksOf(text, 'away', 'free', 'avoid', 'able')
  return (
    !!people &&
    !more &&
    !has(sheet, 'need', 'least', 'most') &&
    [sheet.view.title, people.heading].some(isSaid)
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
  if (!has(sheet, 'placed') || !has(sheet, 'name', 'date', 'start'))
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
  const tell = (test: (count: number) => boolean, text: string): void => {
    const rows = found.flatMap(([row, { length }]) => (test(length) ? row : []))
    if (rows.length)
      sheet.notices.push(
        `${rowList(rows)} could mean ${text} of the ${inSentence(reading.draft.lists[1].name)}, so nobody was placed by ${rows.length > 1 ? 'them' : 'it'}.`,
      )
  }
  tell((count) => count === 0, 'none')
  tell((count) => count > 1, 'several')
  sheet.members = found.flatMap(([row, things]) => (things.length === 1 ? [[row, things[0]]] : []))
  return readPlacedPeople(sheet, reading)
}
