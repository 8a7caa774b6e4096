// Reads a table whose rows are the members of a list: their times, limits and details.
import { distinctNames, setDetail } from '../../../jobs/draft'
import type { DraftMember, Meaning } from '../../../jobs/draft'
import { candidatesColumn } from '../../../jobs/fixed-times'
import { NEEDED, needColumn } from '../../../jobs/needs'
import { endAfter } from '../../../jobs/sittings'
import { JOB_WORDS, ROOM } from '../../../jobs/words'
import { MAX_COLUMNS, MAX_NAME_LENGTH, detailOf } from '../../../problem/model'
import type { ListIndex } from '../../../problem/model'
import { cleanName, countedIn, freeName, nameKey } from '../../../problem/names'
import { minutesOf } from '../../../problem/time'
import { joinNames, quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { isFormExtra, isTotalHeading } from '../../import/headings'
import type { SheetReport } from '../../import/types'
import { columnName } from '../../read/sheet'
import { unusedFitNotices } from '../contents/doubts'
import { columnsFor, has, roomColumns } from '../columns/meanings'
import { COUNTS, HOURS, numberIn, valueIn } from './read-cells'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { isOnlyAbsences, membersOf, nameIn } from './row-names'
import { entriesOf } from './entries'
import { postColumns } from '../columns/posts'
import { CANDIDATES, type RecordEntry } from './row-parts'
import { addUpShared, examsOf } from './shared-rooms'
import { speaksOf } from '../vocabulary'
import { countOpenSeats } from './named-staff'

const KEPT: Meaning[] = [...COUNTS, ...HOURS, 'code', 'room', 'subject', 'role', 'staff', 'avoids', 'detail']
const [ROLES, POST] = ['Roles', 'Post']

function setTime(member: DraftMember, { start, end }: RecordEntry): void {
  if (!start) return
  // What has only moved keeps its length.
  const length = member.start && member.end ? minutesOf(member.end) - minutesOf(member.start) : 0
  Object.assign(member, { start, end: end ?? (length ? endAfter(start, length) : undefined) })
}

/** The name of a column's detail. One that a problem's rules read already keeps its name. */
function detailName(column: TableColumn, meaning: Meaning, list: ListIndex, { job, draft }: Reading): string {
  if (meaning === 'room') return ROOM
  if (meaning === 'role' && column.isTicks) return ROLES
  const { columns, members } = draft.lists[list]
  const heading = cleanName(column.heading).slice(0, MAX_NAME_LENGTH) || `Column ${columnName(column.index)}`
  const same = [...columns.keys()].find((other) => nameKey(other) === nameKey(heading))
  const needed =
    list === 1 && (meaning === 'need' || meaning === 'least') ? needColumn(draft.rules) : undefined
  const earlier = ['staff', 'avoids', 'detail', 'code'].includes(meaning)
    ? undefined
    : [...columns].find(([, other]) => other === meaning)?.[0]
  const typed = job.lists[list].fields.find((field) => field.meaning === meaning)?.heading ?? ''
  const isUnused =
    columns.get(typed) === 'detail' && members.every((member) => detailOf(member, typed) === undefined)
  return needed ?? same ?? earlier ?? (isUnused ? typed : heading)
}

export function readDetails(
  sheet: OpenSheet,
  members: Map<RecordEntry, DraftMember>,
  list: ListIndex,
  reading: Reading,
): void {
  const { columns } = reading.draft.lists[list]
  const given = new Map<string, Set<DraftMember>>()
  const parts = [...postColumns(sheet), ...roomColumns(sheet)]
  const isSubjectToo = (column: TableColumn): boolean =>
    sheet.meanings.get(column) === 'name' &&
    !has(sheet, 'subject') &&
    speaksOf(column.heading, 'subject') &&
    JOB_WORDS[reading.job.name].timed === 1
  for (const column of sheet.columns) {
    const isSession = column.namesTimes && ['date', 'start'].includes(sheet.meanings.get(column)!)
    const meaning = isSubjectToo(column) ? 'subject' : isSession ? 'detail' : sheet.meanings.get(column)!
    if (
      !(KEPT.includes(meaning) || (meaning === 'length' && list !== JOB_WORDS[reading.job.name].timed)) ||
      parts.includes(column) ||
      (meaning === 'detail' && sheet.body.every((row) => !sheet.view.cell(row, column.index)))
    )
      continue
    let name = detailName(column, meaning, list, reading)
    if (given.has(name) && !['role', 'room', 'subject'].includes(meaning))
      name = freeName(name, new Set([...columns.keys()].map(nameKey)))
    if (!columns.has(name) && columns.size >= MAX_COLUMNS - 3) {
      sheet.notices.push(`A list keeps ${MAX_COLUMNS} columns at most, so the last ones were left out.`)
      continue
    }
    columns.set(name, meaning)
    const seen = given.get(name) ?? given.set(name, new Set()).get(name)!
    for (const [{ row }, member] of members) {
      const [value, earlier] = [
        valueIn(sheet, row, column, meaning, reading),
        seen.has(member) ? detailOf(member, name) : undefined,
      ]
      const both =
        earlier === undefined || value === undefined || typeof value === 'number'
          ? null
          : distinctNames([earlier, value].flat().map(String))
      setDetail(
        member,
        name,
        both ? (both.length > 1 || Array.isArray(value) ? both : both[0]) : (value ?? earlier),
      )
      seen.add(member)
      if (typeof value !== 'number') continue
      if (meaning === 'need') member.capacity = value
      if (meaning === 'least' && list === JOB_WORDS[reading.job.name].timed)
        member.capacity = has(sheet, 'most') ? Math.max(value, member.capacity ?? 0) : value
    }
  }
}

function readParts(members: Map<RecordEntry, DraftMember>, list: ListIndex, { draft }: Reading): void {
  const { columns } = draft.lists[list]
  const [needed, counted] = [needColumn(draft.rules) ?? NEEDED, candidatesColumn(draft) ?? CANDIDATES]
  for (const [{ post, room, candidates }, member] of members) {
    if (room) {
      columns.set(ROOM, 'room')
      setDetail(member, ROOM, room)
      if (candidates !== undefined) setDetail(member, counted, candidates)
      if (candidates !== undefined) columns.set(counted, 'detail')
    }
    if (!post) continue
    if (post.label) {
      columns.set(POST, 'role')
      setDetail(member, POST, post.label)
    }
    columns.set(needed, 'need')
    setDetail(member, needed, (member.capacity = post.need))
  }
}

export function readLimits(sheet: OpenSheet, members: Map<RecordEntry, DraftMember>): void {
  const [[most], [share], [active]] = (['most', 'share', 'active'] as const).map((one) =>
    columnsFor(sheet.meanings, one),
  )
  const isPercent = !!share?.numbers?.some((number) => number > 10)
  const idle: string[] = []
  for (const [{ row }, member] of members) {
    const limit = most && numberIn(sheet, row, most, true)
    if (limit !== undefined) member.capacity = limit
    const part = share && numberIn(sheet, row, share, false)
    if (part && part < Infinity) member.share = isPercent ? part / 100 : part
    else if (share) member.share ??= 1
    const activeText = active ? sheet.view.cell(row, active.index) : ''
    // Where nobody has a "no", an empty cell is one.
    const isOut =
      active && readCellValue(activeText) === 0 && (activeText || active.texts.every(readCellValue))
    if (!isOut && part !== 0) continue
    member.capacity = 0
    idle.push(member.name)
  }
  if (idle.length)
    sheet.notices.push(
      `${joinNames(idle, 6)} ${idle.length > 1 ? 'take' : 'takes'} no part, and will be given nothing.`,
    )
}

/** Returns what was read, such as "25 invigilators". */
export function readMembers(sheet: OpenSheet, list: ListIndex, reading: Reading): string {
  const entries = entriesOf(sheet, list, reading)
  const areExams = reading.job.name === 'invigilation' && list === 1
  const members = areExams ? examsOf(sheet, entries, reading) : membersOf(sheet, entries, list, reading)
  if (!members.size) sheet.view.fail('none of its columns holds names.', 'shape')
  for (const [entry, member] of members) setTime(member, entry)
  readDetails(sheet, members, list, reading)
  readParts(members, list, reading)
  if (areExams) addUpShared(sheet, members, reading)
  readLimits(sheet, members)
  countOpenSeats(sheet, members, reading)
  sheet.notices.push(...unusedFitNotices(sheet))
  sheet.members = [...members].map(([{ row, seat }, member]) => [row, member, seat])
  if (!isOnlyAbsences(sheet)) reading.listed.add(list)
  return countedIn(new Set(members.values()).size, reading.draft.lists[list])
}

/** Columns beside a grid or a form's answers that say nothing of fits are details of the member in their row. */
export function keepDetails(sheet: OpenSheet, report: SheetReport, list: ListIndex, reading: Reading): void {
  if (
    report.headerRow !== sheet.headerRow ||
    !['grid', 'answers', 'choices', 'members'].includes(report.shape)
  )
    return
  const [limit] = list ? [] : columnsFor(sheet.meanings, 'most')
  const meaningOf = ({ index, heading, texts }: TableColumn): Meaning =>
    report.roles[index] === 'name'
      ? 'name'
      : report.roles[index] === 'ignore' && limit?.index === index
        ? 'most'
        : report.roles[index] === 'ignore' &&
            heading &&
            texts.length &&
            !isFormExtra(heading) &&
            !isTotalHeading(heading)
          ? 'detail'
          : 'ignore'
  const table = { ...sheet, meanings: new Map(sheet.columns.map((column) => [column, meaningOf(column)])) }
  const members = sheet.body.flatMap((row) =>
    reading.index.find(list, nameIn(table, row)).map((member) => [{ row }, member] as const),
  )
  readLimits(table, new Map(members))
  if (has(table, 'most'))
    report.notices.push(`${quoted(limit.heading)} was read as the most that each may have.`)
  if (!members.length || !has(table, 'detail')) return
  readDetails(table, new Map(members), list, reading)
  report.notices = report.notices.filter((notice) => !/^Columns? .* left out\.$/.test(notice))
  report.notices.push(
    `Kept as details: ${joinNames(
      columnsFor(table.meanings, 'detail').map(({ heading }) => quoted(heading)),
      8,
    )}.`,
    ...unusedFitNotices(table),
  )
}
