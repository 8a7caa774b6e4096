// Guesses what each column says, from its heading and its cells.
import type { Meaning } from '../../../jobs/draft'
import { readCellValue } from '../../cell-meaning'
import { isBareName, isNoteHeading, isTimestampHeading, isTotalHeading } from '../../import/headings'
import { whenOfEach } from '../../import/times'
import { shareOf } from '../../import/view'
import type { Known } from '../../import/view'
import { markGrids } from './alike-columns'
import { choiceColumns } from './choice-columns'
import { listsDayNumbers } from '../survey/day-numbers'
import { columnsFor, countsStaffInRoom, has } from './meanings'
import type { Meanings, Others } from './meanings'
import { isRegister, markNames } from './naming-columns'
import { memberNumberMeaning, thingNumberMeaning } from './number-meanings'
import { markHoursAmongTicks } from './poll-columns'
import { markRota, markSessions } from './session-columns'
import { guessPostColumns, markTotalNeed } from './posts'
import { markRatings } from './ratings'
import { MOST, isEmail, partsOf } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { keepOneOfEach } from './single-meanings'
import { mostly, pairTimes, timeMeaning } from './time-meanings'
import { says, speaksOf, speaksOnlyOf } from '../vocabulary'

/** A grid has few different cells, even where they are words of its own. */
const MOST_CELL_WORDS = 8
const NEARLY_ALL = 0.9
export function knownShare(
  { texts }: TableColumn,
  { view }: RecordTable,
  known: Pick<Known, 'names'>,
): number {
  const isKnown = (text: string): boolean => known.names.has(view.key(text))
  return shareOf(texts, (text) => isKnown(text) || partsOf(text).some(isKnown))
}

/** The share of a column's cells that name people whom another sheet lists. */
export function peopleShare(column: TableColumn, sheet: RecordTable & { known: Others }): number {
  return knownShare(column, sheet, { names: sheet.known.people })
}

/** "Aisha Cr" over a narrow column. */
export const isShortened = (name: string, { people }: Others): boolean =>
  /^\p{L}{2,} \p{L}{2,3}$/u.test(name) && [...people].some((person) => person.startsWith(name))

/** Cells under a time, or under the name of someone in another sheet. */
function isGridColumn(column: TableColumn, { view }: RecordTable, known: Others): boolean {
  const name = view.key(column.heading.replace(/^[^[]*\[(.+)\]$/s, '$1'))
  // Under a day with its hours, a teacher's lessons are many.
  const isPeriod = !!column.headingTime?.day && column.headingTime.from !== undefined
  const isCells = column.numbers || isPeriod || new Set(column.texts).size <= MOST_CELL_WORDS
  return (
    !!isCells &&
    !column.times &&
    (!!column.headingTime ||
      (!!column.headsDays && column.isTicks) ||
      known.names.has(name) ||
      known.names.has(view.key(column.heading)) ||
      known.staff.has(name) ||
      isShortened(name, known))
  )
}

function textMeaning(column: TableColumn, table: RecordTable, known: Known): Meaning | null {
  const { heading, isTicks, numbers } = column
  if (isEmail(column)) return null
  if (isTicks)
    return speaksOf(heading, 'active', 'free') ? 'active' : speaksOf(heading, 'role') ? 'role' : null
  if (
    speaksOf(heading, 'room') &&
    !speaksOf(heading, 'seats', 'most') &&
    !(speaksOf(heading, 'parts') && numbers)
  )
    return 'room'
  if (
    speaksOf(heading, 'staff') &&
    !speaksOf(heading, 'subject', 'role', 'away') &&
    (!numbers || knownShare(column, table, known) > MOST)
  )
    return 'staff'
  const isRanked = speaksOnlyOf(heading, 'role', 'staff') && /(?:supervisor|advis[eo]r)s?$/i.test(heading)
  if (
    (isRanked || speaksOnlyOf(heading, 'staff', 'people', 'name')) &&
    !numbers &&
    speaksOf(heading, 'staff')
  )
    return 'staff'
  // "Modules they can teach" says who fits.
  if (speaksOf(heading, 'able') && !speaksOf(heading, 'away') && knownShare(column, table, known) > MOST)
    return null
  if (speaksOf(heading, 'subject')) return 'subject'
  const isKindOfPerson =
    says(heading, 'category') && column.variety < 0.5 && table.columns.some(({ headingTime }) => headingTime)
  return speaksOf(heading, 'role') || isKindOfPerson ? 'role' : null
}

/** Ticks beside those for "Chair" are for roles too, as are those under other words beside a grid of days. */
function spreadRoles(meanings: Meanings): void {
  const columns = [...meanings.keys()]
  const days = columnsFor(meanings, 'fits').filter(({ headingTime }) => headingTime?.day)
  const posts = columnsFor(meanings, 'detail').filter(
    ({ isTicks, heading, index }) =>
      isTicks &&
      /^[^\d?]{2,30}$/.test(heading) &&
      (index < days[0]?.index || index > (days.at(-1)?.index ?? Infinity)),
  )
  if (days.length > 1 && posts.length > 1) for (const column of posts) meanings.set(column, 'role')
  const isRole = (column?: TableColumn): boolean => !!column?.isTicks && meanings.get(column) === 'role'
  columns.forEach((column, at) => {
    if (
      column.isTicks &&
      meanings.get(column) === 'detail' &&
      [columns[at - 1], columns[at + 1]].some(isRole)
    )
      meanings.set(column, 'role')
  })
}

/** Several columns that name people from one sheet of availability say who must meet, whatever their headings. */
function markAttending(meanings: Meanings, table: RecordTable, { available }: Others): void {
  const open = columnsFor(meanings, 'detail', 'staff').filter(({ numbers, times }) => !numbers && !times)
  for (const names of available) {
    const columns = open.filter((column) => knownShare(column, table, { names }) > MOST)
    const isWhole = (column: TableColumn): boolean =>
      column.fullness === 1 && knownShare(column, table, { names }) > NEARLY_ALL
    if (columns.length > 1 && columns.some(isWhole))
      for (const column of columns) meanings.set(column, 'staff')
  }
}

/** Cells under "Monday" that name the shifts of another sheet say which of them someone can take. */
function markShiftsByDay(meanings: Meanings, table: RecordTable, known: Others): void {
  const isShift = (text: string): boolean =>
    known.names.has(table.view.key(text)) && !known.people.has(table.view.key(text))
  const columns = known.names.size ? table.columns.filter(({ headingTime }) => headingTime?.day) : []
  const words = columns
    .flatMap(({ texts }) => texts.flatMap((text) => partsOf(text.replaceAll('/', ','))))
    .filter((text) => readCellValue(text) === null && !says(text, 'always'))
  const isOfPeople = !speaksOf(table.view.title, 'away') && !has({ meanings }, 'date', 'start')
  if (isOfPeople && shareOf(words, isShift) >= MOST)
    for (const column of columns) meanings.set(column, 'free')
}

/** A column for each room, with a tick or the number of candidates who sit there. */
function guessRoomColumns({ columns, view }: RecordTable, meanings: Meanings, known: Others): TableColumn[] {
  const listed = columnsFor(meanings, 'fits').filter(({ heading }) => known.rooms.has(view.key(heading)))
  if (listed.length > 1 && has({ meanings }, 'date')) return listed
  const staffed = columns.filter(countsStaffInRoom)
  if (staffed.length > 1 && staffed.some(({ heading }) => speaksOf(heading, 'room', 'venue'))) return staffed
  const blank = columns.filter(({ heading, texts }) => heading && !texts.length)
  if (
    blank.length > 1 &&
    blank.every(({ heading }) => speaksOf(heading, 'room', 'venue')) &&
    has({ meanings }, 'start')
  )
    return blank
  const rooms = columns.filter(
    ({ heading, numbers }) =>
      numbers &&
      speaksOf(heading, 'room', 'venue') &&
      !speaksOf(heading, 'seats', 'most', 'code', 'need', 'people'),
  )
  const areNamed = rooms.length > 1 && rooms.some(({ heading }) => speaksOf(heading, 'venue'))
  return areNamed && has({ meanings }, 'date') ? rooms : []
}

/** "Full name" beside a given name and a family name is the row's own, and no partner. */
const isOwnName = ({ heading }: TableColumn): boolean =>
  isBareName(heading) || /\byour (?:full )?name\b/i.test(heading)

const isOwnInitials = ({ heading, variety }: TableColumn): boolean => variety === 1 && says(heading, 'code')

const isOwnAddress = (column: TableColumn): boolean =>
  isEmail(column) && column.variety === 1 && !speaksOf(column.heading, 'staff', 'favourite')

/** Whatever the job. */
export function guessMeanings(table: RecordTable, known: Others): Meanings {
  const meanings: Meanings = new Map()
  const isForm = table.columns.some(({ heading }) => isTimestampHeading(heading))
  const choices = choiceColumns(table)
  table.columns.forEach((column, position) => {
    const { heading } = column
    const isFormTime =
      isTimestampHeading(heading) ||
      (isForm &&
        position < 3 &&
        mostly(column, (when) => when.from !== undefined && when.to === undefined) &&
        column.times!.every((whens) => whens.length === 1))
    // "Mon_AM" may be only what another sheet calls a shift.
    const isCode =
      speaksOf(heading, 'code') && !speaksOf(heading, 'date') && knownShare(column, table, known) > MOST
    // "Monday [Lunch cook]" is a name, though it holds a day.
    const isName =
      speaksOf(heading, 'name') &&
      !speaksOf(heading, 'date', 'start') &&
      knownShare(column, table, { names: known.headings }) > MOST
    const isFit =
      (choices.includes(column) && (position > 0 || choices.length > 2)) ||
      ((position > 0 || (!!column.headingTime && (column.isTicks || !column.texts.length))) &&
        (isGridColumn(column, table, known) || listsDayNumbers(column)))
    meanings.set(
      column,
      isFormTime
        ? 'ignore'
        : isFit
          ? 'fits'
          : isCode || isName
            ? 'detail'
            : (timeMeaning(column, table) ?? 'detail'),
    )
  })
  const isRated = markRatings({ ...table, meanings, known })
  pairTimes(meanings, table)
  markShiftsByDay(meanings, table, known)
  const isTimed =
    (has({ meanings }, 'date', 'end') || table.hasDayRows || meanings.get(table.columns[0]) === 'start') &&
    !has({ meanings }, 'free') &&
    !isRegister(table, meanings)
  for (const column of columnsFor(meanings, 'detail')) {
    const { heading, numbers, texts } = column
    if (isTotalHeading(heading) && !speaksOf(heading, 'people')) continue
    const counted = { ...column, numbers: numbers ?? [] }
    const byNumbers =
      (numbers || !texts.length) && (isTimed ? thingNumberMeaning(counted) : memberNumberMeaning(counted))
    const isLength =
      isTimed &&
      speaksOnlyOf(heading.replace(/ ?\([^()]*\)$/, ''), 'length', 'exams', 'shifts') &&
      speaksOf(heading, 'length')
    const isAway =
      !isTimed &&
      !isNoteHeading(heading) &&
      !numbers &&
      !column.isTicks &&
      speaksOf(heading, 'away') &&
      knownShare(column, table, known) < 0.5 &&
      whenOfEach(texts.flatMap(partsOf)).some((when) => when?.day)
    // One slip in a long list of hours spoils its whole cell, and is then pointed out.
    const isFree =
      !isTimed &&
      speaksOnlyOf(heading, 'free') &&
      shareOf(whenOfEach(texts.flatMap(partsOf)), (when) => when?.to) > MOST
    const meaning =
      byNumbers ||
      (isLength ? 'length' : isAway ? 'away' : isFree ? 'free' : textMeaning(column, table, known))
    if (meaning) meanings.set(column, meaning)
  }
  markHoursAmongTicks(table, meanings)
  markGrids(table, meanings, known)
  spreadRoles(meanings)
  const posts = isRated ? [] : guessPostColumns(table, meanings, known)
  for (const column of posts) meanings.set(column, 'need')
  const rooms = guessRoomColumns(table, meanings, known)
  for (const column of rooms) meanings.set(column, 'room')
  if (!rooms.some(countsStaffInRoom)) markTotalNeed(table, meanings)
  markAttending(meanings, table, known)
  markNames(meanings, isTimed, known)
  // Down the side of a grid of needs stand the posts.
  if (posts.length && !has({ meanings }, 'name') && meanings.get(table.columns[0]) === 'role')
    meanings.set(table.columns[0], 'name')
  markSessions(meanings, table, known)
  markRota(meanings, table, known)
  for (const column of columnsFor(meanings, 'detail'))
    if (
      !column.numbers &&
      !column.isTicks &&
      !isOwnName(column) &&
      !isOwnAddress(column) &&
      !isOwnInitials(column) &&
      knownShare(column, table, known) > MOST
    )
      meanings.set(column, 'fits')
  keepOneOfEach(meanings, posts, rooms)
  return meanings
}
