// Keeps of a sheet's column meanings those that the job asks for.
import type { Meaning } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import type { Problem } from '../../../problem/model'
import { knownShare, peopleShare } from '../columns/column-meanings'
import { markPlacedPeople } from '../members/placed-sheet'
import { unusedColumnQuestions } from './doubts'
import { fieldsFor } from './fields'
import { markJobColumns } from './job-columns'
import { quoted } from '../../../text/wording'
import { allMeaning, columnsFor, dayTickColumns, has, isSetByUser } from '../columns/meanings'
import { checkOnlyThese, markMemberColumns } from './member-columns'
import { askForCount } from './open-counts'
import { markPlaced } from '../members/placed-people'
import { postColumns } from '../columns/posts'
import { MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet } from '../survey/surveyed-sheet'
import { choice } from '../sheet-question'

/** Where a job does not ask for a meaning, the nearest that it may. */
const NEAREST: Partial<Record<Meaning, Meaning>> = { seats: 'most', most: 'seats', need: 'most' }

/** A period belongs to the person in its row, whichever column would name a thing. */
function markOwner(sheet: JobSheet): void {
  const isPeople = (column: TableColumn): boolean => peopleShare(column, sheet) > 0.5
  const names = columnsFor(sheet.meanings, 'name')
  const owner = columnsFor(sheet.meanings, 'code', 'staff', 'fits', 'detail').find(isPeople)
  if (!owner || names.length > 1 || names.some(isPeople) || sheet.choices.columns) return
  for (const column of names) sheet.meanings.set(column, 'detail')
  sheet.meanings.set(owner, 'name')
}

/** "Booked" may be for this job or for another. */
function markRoomDays(sheet: JobSheet): void {
  const [column] = columnsFor(sheet.meanings, 'date')
  if (!column || has(sheet, 'free', 'away')) return
  sheet.meanings.set(column, 'free')
  sheet.questions.push(
    choice('room-days', `What does ${quoted(column.heading)} say of each room?`, [
      ['free', 'When it can be used', allMeaning([column], 'free')],
      ['away', 'When it is taken', allMeaning([column], 'away')],
    ]),
  )
}

export function keepAsked(sheet: JobSheet, job: Job, sheets: JobSheet[], base?: Problem): void {
  if (sheet.holds === 'fits') return
  const fields = fieldsFor(job, sheet.holds)
  const isAsked = (meaning?: Meaning): boolean => fields.some((field) => field.meaning === meaning)
  const isMembers = typeof sheet.holds === 'number'
  if (sheet.holds === JOB_WORDS[job.name].timed)
    for (const column of dayTickColumns(sheet)) sheet.meanings.set(column, 'ignore')
  if (typeof sheet.holds === 'number') markJobColumns(sheet, job.name, sheet.holds, sheets, base)
  if (isMembers) markMemberColumns(sheet, fields, sheets)
  if (sheet.holds === 'away' || sheet.holds === 'free') markOwner(sheet)
  if (sheet.holds === 'placed') markPlacedPeople(sheet)
  if (sheet.holds === 'rooms' && isAsked('free')) markRoomDays(sheet)
  for (const [column, meaning] of sheet.meanings) {
    if (isAsked(meaning) || meaning === 'ignore') continue
    const isSaid = isSetByUser(sheet, column)
    const nearest = isSaid ? undefined : NEAREST[meaning]
    // A supervisor's subjects may be what the students choose from.
    const isChosen = sheet.holds === 2 && knownShare(column, sheet, sheet.known) > MOST
    if (!isSaid && !column.numbers && isChosen) {
      sheet.meanings.set(column, 'fits')
      continue
    }
    sheet.meanings.set(
      column,
      isAsked(nearest) && !has(sheet, nearest!) ? nearest! : isMembers ? 'detail' : 'ignore',
    )
  }
  const [room] = sheet.holds === 'rooms' && !has(sheet, 'room') ? sheet.columns : []
  if (room) sheet.meanings.set(room, 'room')
  if (sheet.holds === 1 && JOB_WORDS[job.name].timed === 1) markPlaced(sheet)
  if (isMembers && JOB_WORDS[job.name].timed === 1) checkOnlyThese(sheet)
  askForCount(sheet, job)
  if (isMembers) sheet.questions.push(...unusedColumnQuestions(sheet, fields))
  if (postColumns(sheet).length > 1 && sheet.choices.holds === undefined)
    sheet.questions.push(
      choice('posts', 'Do the numbers in this sheet say how many people are needed?', [
        ['yes', 'Yes', { holds: sheet.holds }],
        ['no', 'No, they say who fits', { holds: 'fits' }],
      ]),
    )
}
