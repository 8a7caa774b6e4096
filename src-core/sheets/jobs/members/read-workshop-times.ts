// A programme has a row for each time that a workshop runs. Those times are the rounds.
import { setDetail } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { momentName } from '../../../jobs/sittings'
import { minutesOf } from '../../../problem/time'
import { counted, joinNames } from '../../../text/wording'
import { readNumber } from '../../cell-meaning'
import { spanOf } from '../../dates/when'
import type { When } from '../../dates/when'
import { columnsFor, has } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import type { TableColumn } from '../survey/table-column'
import { says } from '../vocabulary'
import { COMBINED } from './row-names'
import { readRowTimes } from './row-times'

const NAMED = 6

function roundAt(when: When, { draft, index }: Reading): DraftMember[] {
  const [start, end] = spanOf({ day: 'Mon', ...when }) ?? []
  if (!start) return []
  const hasEnd = when.from === undefined || when.to !== undefined
  const same = draft.lists[2].members.find((one) => one.start === start && (!hasEnd || one.end === end))
  if (same) return [same]
  const name = momentName(start) + (index.named(2, momentName(start)) ? ` to ${end!.slice(-5)}` : '')
  return [Object.assign(index.add(2, name), { start, end: hasEnd ? end : undefined })]
}

/** "Period", over a number in each of a workshop's rows. */
export function roundColumn(sheet: Pick<OpenSheet, 'meanings'>): TableColumn | undefined {
  if (has(sheet, 'date', 'start') || !columnsFor(sheet.meanings, 'name').some(({ variety }) => variety < 1))
    return undefined
  return columnsFor(sheet.meanings, 'detail').find(
    ({ heading, numbers, fullness }) =>
      numbers && fullness === 1 && says(heading, 'rounds') && !heading.endsWith('s'),
  )
}

/** Where the rounds are listed, 2 is the one that is called so, or else the second. */
function roundNumbered(
  number: string,
  { heading }: TableColumn,
  { index, draft, listed }: Reading,
): DraftMember[] {
  const rounds = listed.has(2) || draft.base ? draft.lists[2].members : []
  const round =
    index.findExactly(2, number)[0] ??
    rounds.find(({ name }) => /^\D*(\d+)$/.exec(name)?.[1] === number) ??
    (rounds.some(({ name }) => /^\D*\d+$/.test(name)) ? undefined : rounds[Number(number) - 1])
  if (round) return [round]
  const [added] = index.findOrAdd(2, `${heading[0].toUpperCase()}${heading.slice(1)} ${number}`)
  // The choices may count the same rounds under another word.
  for (const word of ['Round', 'Session', 'Period']) index.alias(2, `${word} ${number}`, added)
  return [added]
}

/** A workshop has one number of seats for all its rounds, and the smallest never overfills one. */
function keepFewestSeats({ view, meanings, notices, members = [] }: OpenSheet, { draft }: Reading): void {
  const [column] = columnsFor(meanings, 'seats')
  const [detail] = [...draft.lists[1].columns].find(([, meaning]) => meaning === 'seats') ?? []
  if (!column || !detail) return
  const seats = new Map<DraftMember, Set<number>>()
  for (const [row, workshop] of members) {
    const count = readNumber(view.cell(row, column.index))
    if (count !== null) seats.set(workshop, (seats.get(workshop) ?? new Set()).add(count))
  }
  const uneven = [...seats].filter(([, counts]) => counts.size > 1)
  for (const [workshop, counts] of uneven) setDetail(workshop, detail, Math.min(...counts))
  const names = joinNames(
    uneven.map(([{ name }]) => name),
    NAMED,
  )
  if (names) notices.push(`The seats differ from round to round for ${names}, so the fewest hold for all.`)
}

/** Returns what was read, such as "6 rounds". */
export function readWorkshopTimes(sheet: OpenSheet, reading: Reading): string {
  const { job, draft, listed, context } = reading
  const numbered = roundColumn(sheet)
  if (job.name !== 'workshops' || !(has(sheet, 'date', 'start') || numbered)) return ''
  const times = numbered ? undefined : readRowTimes(sheet, context)
  const roundsIn = (row: number): DraftMember[] =>
    numbered
      ? roundNumbered(sheet.view.cell(row, numbered.index), numbered, reading)
      : (times!.get(row)?.whens.flatMap((when) => roundAt(when, reading)) ?? [])
  const offered = new Map<DraftMember, Set<DraftMember>>()
  for (const [row, workshop] of sheet.members ?? [])
    for (const round of roundsIn(row)) offered.set(workshop, (offered.get(workshop) ?? new Set()).add(round))
  const rounds = draft.lists[2].members
  if (!draft.base && !listed.has(2))
    rounds.sort((first, second) =>
      numbered
        ? first.name.localeCompare(second.name, 'en', { numeric: true })
        : minutesOf(first.start!) - minutesOf(second.start!),
    )
  const [rows, columns] = [[...new Set(sheet.members?.map(([, workshop]) => workshop))], [...rounds]]
  // One that has no time yet may run in any round.
  const scoreAt = (row: number, column: number): number =>
    Number(offered.get(rows[row])?.has(columns[column]) ?? true)
  draft.fits.push({ lists: [1, 2], rows, columns, scoreAt, effect: 'allow' })
  sheet.notices = sheet.notices.filter((notice) => !notice.startsWith(COMBINED))
  sheet.notices.push('Each row was read as one round in which its workshop runs.')
  keepFewestSeats(sheet, reading)
  return counted(new Set([...offered.values()].flatMap((some) => [...some])).size, 'round')
}
