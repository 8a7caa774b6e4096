// A row may need people for several posts or times: under a column for each, or as "2 nurses, 1 doctor" in one cell.
import { readCellValue, readNumber } from '../../cell-meaning'
import { eachDay } from '../../dates/phrases'
import type { When } from '../../dates/when'
import { isNoteHeading, isTotalHeading, labelKey } from '../../import/headings'
import { shareOf } from '../../import/view'
import { isNumberedPerson } from './alike-columns'
import { columnsFor } from './meanings'
import type { Meanings, Others } from './meanings'
import { MOST, partsOf } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { says, speaksOf } from '../vocabulary'

export interface Post {
  /** Empty where the column is headed by a time. */
  label: string
  when: When | null
  need: number
}

const COUNTED_POST = /^(?:(\d{1,3}) ?[x×]? (\p{L}.*)|(\p{L}.*?) ?(?:[=:]| [x×]) ?(\d{1,3}))$/u
const [LARGEST_COUNT, NEARLY_ALL] = [99, 0.9]

function postsInText(text: string): Post[] | null {
  const matches = partsOf(text).map((part) => COUNTED_POST.exec(part))
  if (!matches.length || matches.includes(null)) return null
  return matches.map((match) => ({
    label: match![2] ?? match![3],
    when: null,
    need: Number(match![1] ?? match![4]),
  }))
}

/** "3 people" all down a column is a plain number. */
function listsPosts({ texts }: TableColumn): boolean {
  return shareOf(texts, postsInText) >= MOST && texts.some((text) => (postsInText(text)?.length ?? 0) > 1)
}

const isCounts = ({ numbers }: TableColumn): boolean =>
  !!numbers?.every((number) => Number.isInteger(number) && number >= 0 && number <= LARGEST_COUNT)

/** "Nurses" and "Nurses needed" are those who are a "Nurse", and "Senior" may be short for the one role that begins so. */
export function roleCalled(heading: string, roles: string[]): string | undefined {
  const words = heading.split(/[\s_:()-]+/).filter((word) => word && !speaksOf(word, 'need', 'capacity'))
  const key = labelKey(roles.some((role) => labelKey(role) === labelKey(heading)) ? heading : words.join(' '))
  const longer = new Set(roles.filter((role) => labelKey(role).startsWith(`${key} `)))
  return roles.find((role) => labelKey(role) === key) ?? (longer.size === 1 ? [...longer][0] : undefined)
}

/** "Hall, Library, Roving, Total" under "Staff needed": the total is what the row needs. */
export function markTotalNeed({ view, body, columns }: RecordTable, meanings: Meanings): void {
  const total = columns.find((column) => isCounts(column) && isTotalHeading(column.heading))
  if (!total || !columnsFor(meanings, 'date').length) return
  const at = columns.indexOf(total)
  const runs = columns.map((_, other) =>
    other < at ? columns.slice(other, at) : columns.slice(at + 1, other + 1),
  )
  const addsUp = (parts: TableColumn[]): boolean =>
    shareOf(body, (row) => {
      const [sum, ...counts] = [total, ...parts].map(({ index }) => readNumber(view.cell(row, index)) ?? 0)
      return sum === counts.reduce((all, count) => all + count, 0)
    }) > NEARLY_ALL
  const parts = runs.find((some) => some.every(isCounts) && addsUp(some)) ?? []
  const areStaff = parts.some(({ heading, group }) => speaksOf(`${group} ${heading}`, 'people'))
  if (parts.length < 2 || !areStaff || parts.some(({ headingTime }) => headingTime)) return
  if (parts.every((column) => meanings.get(column) === 'need')) return
  for (const column of parts) meanings.set(column, 'detail')
  meanings.set(total, 'need')
}

/** The same layout with people down one side is a grid of scores, so the sheet must say that it is about needs. */
export function guessPostColumns(
  { view, columns }: RecordTable,
  meanings: Meanings,
  { people, roles }: Others,
): TableColumn[] {
  const isTimed = columnsFor(meanings, 'date').length > 0
  const listed = columns.find((column) => speaksOf(column.heading, 'need', 'people') && listsPosts(column))
  if (isTimed && listed) return [listed]
  const isKnown = (text: string): boolean => people.has(view.key(text))
  const sized = columns.filter(
    (column) =>
      isCounts(column) &&
      speaksOf(column.heading, 'need', 'capacity') &&
      roleCalled(column.heading, [...roles]),
  )
  if (sized.length > 1 && !columns[0].texts.some(isKnown)) return sized
  const counts = columnsFor(meanings, 'fits', 'detail', 'need', 'role', 'staff').filter(
    (column) =>
      isCounts(column) &&
      !isNumberedPerson(column) &&
      (isTimed ? !isKnown(column.heading) : !!column.headingTime) &&
      !speaksOf(column.heading, 'students', 'seats', 'code', 'parts', 'least', 'most'),
  )
  if (counts.length < 2 || !counts.some(({ numbers }) => numbers!.some((number) => number > 1))) return []
  // One row of needs under a grid of marks does not make its other rows posts.
  if (!isTimed && counts.every(({ texts, fullness }) => texts.length === 1 && fullness < 0.3)) return []
  const hasTotal = counts.some(({ heading }) => isTotalHeading(heading))
  const ofRoles = counts.filter(({ heading }) => roleCalled(heading, [...roles]))
  if (isTimed && ofRoles.length > 1) return ofRoles
  // One row of numbers under times has nobody whom they could suit.
  if (counts.length === columns.length && counts.every(({ texts }) => texts.length === 1)) return counts
  const ofPeople = counts.filter(
    ({ heading }) => speaksOf(heading, 'people', 'need') || (!hasTotal && says(heading, 'standby')),
  )
  if (isTimed && ofPeople.length > 1) return ofPeople
  if (ofPeople.some(({ heading }) => speaksOf(heading, 'need'))) return []
  const about = `${view.title} ${columns[0].heading}`
  const isOfPeople =
    speaksOf(about, 'students', 'free', 'favourite', 'poll') || columns[0].texts.some(isKnown)
  const isSaid =
    speaksOf(about, 'need') ||
    (!isTimed && speaksOf(view.title, 'target')) ||
    (speaksOf(about, 'shifts', 'posts') && !speaksOf(about, 'people'))
  // Beside dates, other numbers may describe one thing. Under days they can only be needs.
  const others = isTimed
    ? columnsFor(meanings, 'detail').filter(
        (column) => !counts.includes(column) && !isNoteHeading(column.heading),
      )
    : []
  return isSaid && !isOfPeople && others.length < 2 ? counts : []
}

/** The columns of needs, if a row stands for several things. */
export function postColumns({ meanings }: { meanings: Meanings }): TableColumn[] {
  const columns = columnsFor(meanings, 'need')
  return columns.length > 1 ? columns : columns.filter(listsPosts)
}

/** Null for a cell that holds no number of people. */
export function postsIn(text: string, { heading, headingTime }: TableColumn): Post[] | null {
  const need = readCellValue(text) === 0 ? 0 : readNumber(text)
  if (need === null) return postsInText(text)
  if (!Number.isInteger(need) || need < 0) return null
  if (headingTime?.lastDay) return eachDay(headingTime).map((when) => ({ label: '', when, need }))
  return [{ label: headingTime ? '' : heading, when: headingTime, need }]
}
