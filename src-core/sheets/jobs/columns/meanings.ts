import type { Meaning } from '../../../jobs/draft'
import { isTotalHeading } from '../../import/headings'
import type { Known } from '../../import/view'
import { hasClockTimes } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import type { SheetChoices } from '../types'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

/** What each column of a table says, in the order of the columns. */
export type Meanings = Map<TableColumn, Meaning>

/** What the other sheets hold, and the problem that is being updated, as the keys of names. */
export interface Others extends Known {
  /** The members that are listed without a time. */
  people: ReadonlySet<string>
  /** Those whom a column names beside each row's member, as a project's supervisors. */
  staff: ReadonlySet<string>
  /** What people have ranked or chosen. */
  chosen: ReadonlySet<string>
  headings: ReadonlySet<string>
  rooms: ReadonlySet<string>
  /** The roles that those members have. */
  roles: ReadonlySet<string>
  /** For each sheet that says when its members can come, their names. */
  available: ReadonlySet<string>[]
}

export function columnsFor(meanings: Meanings, ...wanted: Meaning[]): TableColumn[] {
  const columns: TableColumn[] = []
  meanings.forEach((meaning, column) => wanted.includes(meaning) && columns.push(column))
  return columns
}

export function has({ meanings }: { meanings: Meanings }, ...wanted: Meaning[]): boolean {
  return columnsFor(meanings, ...wanted).length > 0
}

/** No guess may replace a meaning that the user gave. */
export const isSetByUser = ({ choices }: { choices: SheetChoices }, { index }: { index: number }): boolean =>
  !!choices.columns?.[index]

export const givesHours = ({ meanings }: { meanings: Meanings }): boolean =>
  columnsFor(meanings, 'start', 'date').some(hasClockTimes) ||
  [...meanings.keys()].some(({ headingTime }) => headingTime?.from !== undefined && has({ meanings }, 'need'))

export function nameHeading({ meanings }: { meanings: Meanings }): string {
  return columnsFor(meanings, 'name', 'code')
    .map(({ heading }) => heading)
    .join(' ')
}

export const namesStudents = ({ heading, numbers }: TableColumn): boolean =>
  !numbers && speaksOf(heading, 'students') && speaksOnlyOf(heading, 'students', 'name')

/** The answer to a question that gives each of these columns one meaning. */
export function allMeaning(columns: TableColumn[], meaning: Meaning): SheetChoices {
  return { columns: Object.fromEntries(columns.map(({ index }) => [index, meaning])) }
}

/** "Professors requested": staff whom each row asks to meet. */
export function wantedStaff({ meanings }: { meanings: Meanings }): TableColumn[] {
  return columnsFor(meanings, 'staff', 'subject', 'fits', 'detail').filter(
    ({ heading, numbers, times }) =>
      !numbers && !times && speaksOf(heading, 'wanted') && speaksOf(heading, 'staff', 'people'),
  )
}

/** A grid may be headed by times and by names side by side, which are then read apart. */
export function fitGroups({ meanings }: { meanings: Meanings }): TableColumn[][] {
  const columns = columnsFor(meanings, 'fits')
  const isTimed = ({ heading, headingTime }: TableColumn): boolean =>
    !!headingTime && !/^\p{L}?\d+(?:st|nd|rd|th|\.)?$/u.test(heading)
  const groups = [true, false].map((isTime) => columns.filter((column) => isTimed(column) === isTime))
  return groups.every((group) => group.length > 1) ? groups : [columns]
}

/** Beside hours without a day, ticks under the days say on which of them a row takes place. */
export function dayTickColumns(sheet: { meanings: Meanings }): TableColumn[] {
  if (!has(sheet, 'start') || has(sheet, 'date')) return []
  return columnsFor(sheet.meanings, 'fits', 'ignore').filter(
    ({ headingTime, isTicks, texts }) => headingTime?.day && (isTicks || !texts.length),
  )
}

/** In a timetable with a column for each session, class or room, the cells name what takes place then. */
export function sessionColumns({ meanings }: { meanings: Meanings }): TableColumn[] {
  const names = columnsFor(meanings, 'name')
  if (
    names.length > 2 &&
    has({ meanings }, 'date') &&
    !names.some(({ heading }) => speaksOf(heading, 'name'))
  )
    return names
  const columns = names.filter(
    ({ heading, headingTime, headingPart }) =>
      headingTime ?? headingPart ?? speaksOf(heading, 'year', 'room', 'venue'),
  )
  return columns.length > 1 ? columns : []
}

export const namesShift = ({ heading, headingTime }: TableColumn): boolean =>
  headingTime ? !headingTime.day : speaksOf(heading, 'shiftNames')

/** A rota that is yet to be filled in has a column for each shift, with a place in each cell. */
export function rotaColumns({ meanings }: { meanings: Meanings }): TableColumn[] {
  const columns = columnsFor(meanings, 'placed')
  return columns.length > 1 && columns.every(namesShift) && !has({ meanings }, 'start') ? columns : []
}

/** Under "Invigilators needed", merged over a column for each room. */
export const countsStaffInRoom = ({ group, heading, numbers, headingTime }: TableColumn): boolean =>
  !!numbers && !headingTime && group !== heading && speaksOf(group, 'people') && !isTotalHeading(heading)

/** Where each room has a column, its cells count those who sit there, or tick that it is used. */
export function roomColumns({ meanings }: { meanings: Meanings }): TableColumn[] {
  const columns = columnsFor(meanings, 'room').filter(
    ({ numbers, isTicks, texts }) => numbers ?? (isTicks || !texts.length),
  )
  return columns.length > 1 ? columns : []
}
