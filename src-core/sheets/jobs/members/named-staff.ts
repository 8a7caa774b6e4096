// The staff whom another list's rows name, such as supervisors and examiners.
import { setDetail } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { detailOf } from '../../../problem/model'
import { columnsFor } from '../columns/meanings'
import { numberIn } from './read-cells'
import type { OpenSheet, Reading } from '../reading'
import { isUndecided, type TableColumn } from '../survey/table-column'
import { speaksOf } from '../vocabulary'
import type { RecordEntry } from './row-parts'

/** "Assessor 1", with a few names in it so far. */
const isToFill = ({ heading, fullness }: TableColumn): boolean =>
  speaksOf(heading, 'panellists') && /\d$/.test(heading) && fullness < 0.3

export function countOpenSeats(
  { view, meanings }: OpenSheet,
  members: Map<RecordEntry, DraftMember>,
  { draft }: Reading,
): void {
  const columns = columnsFor(meanings, 'staff')
  for (const [{ row }, member] of members) {
    const open = columns.filter(
      (column) =>
        isUndecided(view.cell(row, column.index)) || (isToFill(column) && !view.cell(row, column.index)),
    )
    if (open.length) draft.openSeats.set(member, open.length)
  }
}

/** The people whom another list's rows name, such as supervisors, join their own list under its spelling. */
export function addNamedStaff({ job, draft, index }: Reading): void {
  const [from, to] = [1, job.name === 'projects' ? 2 : 0] as const
  const adds = job.name === 'panels' || (job.name === 'projects' && (draft.base?.listCount ?? 3) === 3)
  for (const [column, meaning] of draft.lists[from].columns)
    for (const member of meaning === 'staff' ? draft.lists[from].members : []) {
      const value = detailOf(member, column)
      if (value === undefined) continue
      const names = [value]
        .flat()
        .map(String)
        .map((name) => (adds ? index.findOrAdd(to, name) : index.find(to, name))[0]?.name ?? name)
      setDetail(member, column, Array.isArray(value) ? names : names[0])
    }
  // They count as listed from here on, so that "Ana Silva" in a poll is the supervisor "Dr Ana Silva".
  if (adds) for (const member of draft.lists[to].members) index.alias(to, member.name, member)
}

/** A sheet of projects may give each supervisor's own limit beside her name. */
export function readStaffLimits(sheet: OpenSheet, { index }: Reading): string {
  const [[limit], [staff]] = [columnsFor(sheet.meanings, 'staff-most'), columnsFor(sheet.meanings, 'staff')]
  for (const row of limit && staff ? sheet.body : []) {
    const most = numberIn(sheet, row, limit, true)
    if (most !== undefined)
      for (const one of index.find(2, sheet.view.cell(row, staff.index))) one.capacity = most
  }
  return ''
}
