// Papers that are sat in one room at one time are watched by the same invigilators, and so are one duty.
import { setDetail } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { candidatesColumn, setNeed } from '../../../jobs/fixed-times'
import { momentName } from '../../../jobs/sittings'
import { ROOM } from '../../../jobs/words'
import { detailOf, type Member } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { readNumber } from '../../cell-meaning'
import { columnsFor, has, namesStudents } from '../columns/meanings'
import { CANDIDATES, countsCandidates, type RecordEntry } from './row-parts'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { groupsOf, membersOf, nameIn } from './row-names'
import { ask } from '../sheet-question'
import type { JobSheet } from '../survey/surveyed-sheet'
import { says } from '../vocabulary'

/** An "and" would be lost in the sentences that list exams. */
const JOINT = ' + '
const [NAMED, LONGEST_TITLE] = [3, 100]
/** Fewer rows than this at each time are papers that have a single candidate. */
const ROWS_AT_A_TIME = 3

/** The column that names one candidate in each row, if the sheet is a seating list. */
export function candidateColumn({ columns, meanings }: JobSheet): TableColumn | undefined {
  const [day] = columnsFor(meanings, 'date')
  if (!day || day.variety * ROWS_AT_A_TIME > 1 || has({ meanings }, 'need', 'least')) return undefined
  if (columns.some(countsCandidates)) return undefined
  return columns.find(
    (column) =>
      column.variety > day.variety &&
      !/s$/i.test(column.heading) &&
      ((namesStudents(column) && column.texts.some((text) => /^\p{L}{2}\D*$/u.test(text))) ||
        /^(?:candidate|student|pupil) (?:no|number|id)\b/i.test(column.heading)),
  )
}

/** The name of the one duty that the problem already has at an entry's time and place, if it joins several papers. */
type Earlier = (entry: RecordEntry) => string | undefined

function roomIn({ view, meanings }: OpenSheet, { room, row }: RecordEntry): string {
  const [column] = columnsFor(meanings, 'room')
  return room ?? (column ? view.cell(row, column.index) : '')
}

function earlierDuties(sheet: OpenSheet, { draft }: Reading): Earlier {
  const keyOf = (start = '', room = ''): string => `${start} ${nameKey(room)}`
  const placed = (draft.base?.lists[1].members ?? []).filter((exam) => exam.start && detailOf(exam, ROOM))
  const placeOf = (exam: Member): string => keyOf(exam.start, String(detailOf(exam, ROOM)))
  const lone = groupsOf(placed, placeOf).filter(([{ name }, other]) => !other && name.includes(JOINT))
  const names = new Map(lone.map(([exam]) => [placeOf(exam), exam.name]))
  return (entry) => names.get(keyOf(entry.start, roomIn(sheet, entry)))
}

function groupsIn(
  sheet: OpenSheet,
  entries: RecordEntry[],
  isSeating: boolean,
  earlier: Earlier,
): RecordEntry[][] {
  const roomOf = (entry: RecordEntry): string => roomIn(sheet, entry)
  const keyOf = (entry: RecordEntry, at: number): string => {
    const place = says(roomOf(entry), 'undecided') ? '' : nameKey(roomOf(entry))
    const what = place || (isSeating && `/${nameIn(sheet, entry.row)}`)
    return entry.start && what && !entry.post && entry.seat === undefined
      ? `${entry.start} ${what}`
      : String(at)
  }
  const keys = new Map(entries.map((entry, at) => [entry, keyOf(entry, at)]))
  const groups = groupsOf(entries, (entry) => keys.get(entry)!)
  const shared = groups.find(({ length }) => length > 1)
  if (!shared) return groups
  if (isSeating) {
    sheet.notices.push('It has a row for each candidate, so those who sit together were counted as one exam.')
    return groups
  }
  const text = `Some exams start together in one room, as in ${roomOf(shared[0])} on ${momentName(shared[0].start!)}. Do they share their invigilators?`
  const labels = { yes: 'Yes, make them one duty', no: 'No, each has its own' }
  return ask(sheet, 'shared-rooms', text, labels, earlier(shared[0]) ? 'yes' : 'no') === 'yes'
    ? groups
    : entries.map((entry) => [entry])
}

const titleOf = (sheet: OpenSheet, { name, row }: RecordEntry): string => name ?? nameIn(sheet, row)

function dutyName(titles: string[]): string {
  const more = titles.length - NAMED
  return (more > 1 ? [...titles.slice(0, NAMED), `${more} more`] : titles).join(JOINT)
}

/** It lasts as long as its longest paper. */
function asOne(sheet: OpenSheet, group: RecordEntry[], earlier: Earlier): RecordEntry {
  if (group.length === 1) return group[0]
  const titles = new Set(group.map((entry) => titleOf(sheet, entry).slice(0, LONGEST_TITLE)).filter(Boolean))
  const end = group
    .flatMap((entry) => entry.end ?? [])
    .sort()
    .at(-1)
  return { ...group[0], name: earlier(group[0]) ?? (dutyName([...titles]) || undefined), end }
}

/** The exam of each entry. Several entries have one where they share a room. */
export function examsOf(
  sheet: OpenSheet,
  entries: RecordEntry[],
  reading: Reading,
): Map<RecordEntry, DraftMember> {
  const earlier = earlierDuties(sheet, reading)
  const groups = groupsIn(sheet, entries, !!candidateColumn(sheet), earlier)
  const duties = groups.map((group) => asOne(sheet, group, earlier))
  const members = membersOf(sheet, duties, 1, reading)
  const exams = new Map<RecordEntry, DraftMember>()
  groups.forEach((group, at) => {
    const exam = members.get(duties[at])
    for (const entry of exam ? group : []) {
      exams.set({ ...entry, end: duties[at].end }, exam!)
      if (group.length > 1) reading.index.alias(1, titleOf(sheet, entry), exam!)
    }
  })
  return exams
}

/** Candidates add up, and the largest need holds. */
export function addUpShared(
  sheet: OpenSheet,
  exams: Map<RecordEntry, DraftMember>,
  { draft }: Reading,
): void {
  const isSeating = !!candidateColumn(sheet)
  if (isSeating) draft.lists[1].columns.set(CANDIDATES, 'detail')
  const counted = isSeating ? CANDIDATES : candidatesColumn(draft)
  const [count, [need]] = [
    sheet.columns.find(({ heading }) => nameKey(heading) === nameKey(counted ?? '')),
    columnsFor(sheet.meanings, 'need'),
  ]
  const numberIn = ({ row }: RecordEntry, column?: TableColumn): number =>
    (column && readNumber(sheet.view.cell(row, column.index))) || 0
  for (const group of groupsOf([...exams.keys()], (entry) => exams.get(entry))) {
    const exam = exams.get(group[0])!
    if (isSeating) setDetail(exam, CANDIDATES, group.length)
    if (group.length === 1 || isSeating) continue
    const sum = group.reduce((all, entry) => all + (entry.candidates ?? numberIn(entry, count)), 0)
    if (counted && sum) setDetail(exam, counted, sum)
    const most = Math.max(...group.map((entry) => numberIn(entry, need)))
    if (most && Number.isInteger(most)) setNeed(draft, exam, most)
  }
}
