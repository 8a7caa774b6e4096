// Which member each row of a table is. Rows of one name are one person, but different exams.
import type { DraftMember } from '../../../jobs/draft'
import { momentName } from '../../../jobs/sittings'
import { ROOM } from '../../../jobs/words'
import { MAX_NAME_LENGTH, detailOf } from '../../../problem/model'
import type { ListIndex } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { joinNames, quoted } from '../../../text/wording'
import { rowList } from '../../import/table/body-rows'
import { isEmailHeading, isFamilyName, isGivenName } from '../../import/headings'
import { errorCause } from '../../read/sheet'
import { columnsFor, has } from '../columns/meanings'
import { postColumns } from '../columns/posts'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { speaksOf, wordsOf } from '../vocabulary'
import type { RecordEntry } from './row-parts'

export const COMBINED = 'Rows with the same name were combined'

export function nameIn({ view, meanings }: Pick<OpenSheet, 'view' | 'meanings'>, row: number): string {
  const leads = ({ heading }: TableColumn): number =>
    Number(isGivenName(heading) || speaksOf(heading, 'home')) - Number(isFamilyName(heading))
  const columns = columnsFor(meanings, 'name').sort((first, second) => leads(second) - leads(first))
  const name = columns
    .map(({ index }) => view.cell(row, index))
    .filter(Boolean)
    .join(columns.some(({ heading }) => speaksOf(heading, 'home')) ? ' v ' : ' ')
  const cause =
    errorCause(name) ??
    (name.length > MAX_NAME_LENGTH
      ? `a name may have ${MAX_NAME_LENGTH} characters, and ${quoted(name)} has more.`
      : null)
  return cause ? view.fail(cause, undefined, [row, columns[0].index]) : name
}

export function isOnlyAbsences(sheet: OpenSheet): boolean {
  const others = [...sheet.meanings.values()].filter(
    (meaning) => !['name', 'code', 'ignore'].includes(meaning),
  )
  return others.length > 0 && others.every((meaning) => meaning === 'away' || meaning === 'free')
}

export function groupsOf<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>()
  for (const item of items)
    (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item)
  return [...groups.values()]
}

/** "Phones", for a grid of needs that is called "Phones demand", where the staff's sheet speaks of phones too. */
function taskOf(sheet: OpenSheet): string {
  const { view, known } = sheet
  const [word, more] = wordsOf(view.title)
    .split(' ')
    .filter((one) => !speaksOf(one, 'need', 'target', 'table', 'people', 'shifts', 'hours', 'date'))
  const isShared = !!word && !more && [...known.headings].some((heading) => heading.includes(word))
  return isShared && word.length > 2 && postColumns(sheet).length && speaksOf(view.title, 'need', 'target')
    ? word[0].toUpperCase() + word.slice(1)
    : ''
}

/** The member of each entry, in the sheet's order. Entries without a name are left out, with a notice. */
export function membersOf(
  sheet: OpenSheet,
  entries: RecordEntry[],
  list: ListIndex,
  { index, sheets, rotaDates }: Reading,
): Map<RecordEntry, DraftMember> {
  const { view, meanings, notices } = sheet
  const textIn =
    (columns: TableColumn[]) =>
    ({ row }: RecordEntry): string =>
      columns.length ? view.cell(row, columns[0].index) : ''
  const [code, rowRoom] = [textIn(columnsFor(meanings, 'code')), textIn(columnsFor(meanings, 'room'))]
  const shift = textIn(columnsFor(meanings, 'start').filter(({ namesTimes }) => namesTimes))
  const room = (entry: RecordEntry): string => entry.room ?? rowRoom(entry)
  const email = textIn(sheet.columns.filter(({ heading }) => isEmailHeading(heading)))
  const time = ({ start, end }: RecordEntry): string =>
    start ? momentName(start).replace(/ 00:00$/, end && !/(?:00|24):00$/.test(end) ? '$&' : '') : ''
  const place = (entry: RecordEntry): string => [time(entry), room(entry)].filter(Boolean).join(', ')
  const attending = ({ row }: RecordEntry): string =>
    has(sheet, 'name')
      ? ''
      : joinNames(
          columnsFor(meanings, 'staff').flatMap(({ index }) => view.cell(row, index) || []),
          4,
        ).slice(0, MAX_NAME_LENGTH)
  const isTimed = entries.some(({ start }) => start)
  // Where each post has a sheet of its own, only the sheet's name tells their times apart.
  const tab =
    sheets.some((other) => other !== sheet && other.holds === list && other.kind === 'things') &&
    !has(sheet, 'room')
      ? `${view.title.slice(0, 90)}, `
      : ''
  const task = taskOf(sheet)
  const title = (entry: RecordEntry): string =>
    [
      entry.name?.slice(0, MAX_NAME_LENGTH) ??
        (nameIn(sheet, entry.row) || code(entry) || shift(entry) || task),
      entry.post?.label.slice(0, 90),
    ]
      .filter(Boolean)
      .join(' ') || (isTimed ? `${tab}${place(entry)}` : attending(entry) || email(entry))
  const role = textIn(columnsFor(meanings, 'role'))
  const post = (entry: RecordEntry): string =>
    role(entry) && nameIn(sheet, entry.row) && `${role(entry)}, ${place(entry)}`
  const marks = isTimed ? [...(rotaDates ? [] : [room]), time, place, code, post, role] : [code, email]
  const withMark = (entry: RecordEntry, mark: (entry: RecordEntry) => string): string =>
    `${title(entry).slice(0, MAX_NAME_LENGTH - 100)} (${mark(entry).slice(0, 90)})`

  const nameless = entries.filter((entry) => !title(entry)).map(({ row }) => row)
  if (nameless.length)
    notices.push(
      `${rowList(nameless)} ${nameless.length > 1 ? 'have no name, and were' : 'has no name, and was'} left out.`,
    )
  const names = new Map<RecordEntry, string>()
  const [combined, parted]: string[][] = [[], []]
  for (const group of groupsOf(entries.filter(title), (entry) => nameKey(title(entry)))) {
    const mark = marks.find(
      (one) => group.every(one) && groupsOf(group, one).length >= (isTimed ? group.length : 2),
    )
    // An update may bring only one of several that were told apart before.
    const known = marks.find((one) =>
      group.every((entry) => index.named(list, withMark(entry, one))?.id !== undefined),
    )
    // A weekly shift will come again when its rota is made longer, and must keep its name then.
    const mayRepeat = !!rotaDates && !title(group[0]).includes(time(group[0]))
    const used = known ?? (group.length > 1 || mayRepeat ? mark : undefined)
    if (group.length > 1 && !isTimed) (used ? parted : combined).push(title(group[0]))
    group.forEach((entry, position) =>
      names.set(
        entry,
        used
          ? withMark(entry, used)
          : isTimed && group.length > 1
            ? withMark(entry, () => String(position + 1))
            : title(entry),
      ),
    )
  }
  if (combined.length) notices.push(`${COMBINED}: ${joinNames(combined, 8)}.`)
  if (parted.length)
    notices.push(
      `Rows with the same name were kept apart by their codes or addresses: ${joinNames(parted, 8)}.`,
    )

  const members = new Map<RecordEntry, DraftMember>()
  // Whom one row names exactly, no other row means by a likeness.
  const exact = new Set([...names.values()].flatMap((name) => index.named(list, name) ?? []))
  for (const entry of entries.filter((one) => names.has(one))) {
    // Another sheet may have something of this name at another time or place.
    const other = index.named(list, names.get(entry)!)
    const isTaken =
      !!entry.start &&
      !!other?.isRead &&
      !!other.start &&
      (other.start !== entry.start ||
        (!!room(entry) && (detailOf(other, ROOM) ?? room(entry)) !== room(entry)))
    const name = isTaken ? withMark(entry, place) : names.get(entry)!
    // A sheet of absences only refers to people, while two rows of a list are two members however alike.
    const found = isOnlyAbsences(sheet)
      ? index.find(list, name, exact)
      : index.findExactly(list, name).filter((one) => !isTimed || !one.isRead || one.name === name)
    const member = found.length === 1 ? found[0] : index.add(list, name)
    member.isRead = true
    members.set(entry, member)
  }
  const shortNames = columnsFor(meanings, 'detail').filter(
    ({ variety, numbers, times, texts }) => variety > 0.95 && texts.length > 2 && !numbers && !times,
  )
  // Only now, so that one row's code is not taken for another's name.
  for (const [entry, member] of members)
    for (const alias of [
      title(entry),
      code(entry),
      email(entry),
      ...(entry.post?.label ? [entry.post.label, nameIn(sheet, entry.row)] : []),
      ...shortNames.map((column) => view.cell(entry.row, column.index)),
    ])
      index.alias(list, alias, member)
  return members
}
