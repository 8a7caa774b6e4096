// Reads a list of rooms, and when each can be used.
import { distinctNames } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { nameKey } from '../../../problem/names'
import { counted } from '../../../text/wording'
import { columnsFor } from '../columns/meanings'
import { readAbsenceColumns } from '../availability/read-absences'
import type { OpenSheet, Reading } from '../reading'

/** Returns what was read, such as "12 rooms". */
export function readRooms(sheet: OpenSheet, reading: Reading): string {
  const { view, body, meanings } = sheet
  const { calendar, roomsAway, roomsFree } = reading.draft
  const [column] = columnsFor(meanings, 'room')
  const members = body
    .map((row): [number, DraftMember] => [row, { name: view.cell(row, column.index) }])
    .filter(([, { name }]) => name)
  const rooms = distinctNames(members.map(([, { name }]) => name))
  calendar.rooms = distinctNames([...calendar.rooms, ...rooms])
  const availability: Reading['availability'] = []
  readAbsenceColumns({ ...sheet, members }, { ...reading, availability })
  for (const { member, away, free } of availability) {
    const key = nameKey(member.name)
    if (away.length) roomsAway.set(key, [...(roomsAway.get(key) ?? []), ...away])
    if (free) roomsFree.set(key, [...(roomsFree.get(key) ?? []), ...free])
  }
  return counted(rooms.length, 'room')
}
