// Reads a sheet with a row for each period in which someone is away or free.
import type { DraftMember } from '../../../jobs/draft'
import { listsIn } from '../../../problem/model'
import type { Span } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { counted, joinNames } from '../../../text/wording'
import { absenceOf } from '../../dates/when'
import { slotLength, offerSlots } from './calendar'
import { halfDayReader } from './half-days'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import { namesIn } from '../members/read-cells'
import { furtherPeriods } from './repeated-periods'
import { nameIn } from '../members/row-names'
import { readRowTimes } from '../members/row-times'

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
    const several = namesIn(name, (one) => index.isWholeName(0, one))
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
