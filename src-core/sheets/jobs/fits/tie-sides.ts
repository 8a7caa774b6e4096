// Decides what the names along each side of a table are: members of a list, times, or values of some list's detail.
import { columnsMeaning, membersByText } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { JOB_WORDS } from '../../../jobs/words'
import { LIST_INDEXES } from '../../../problem/model'
import type { ListIndex } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import type { NamedSide } from '../../import/relations'
import { shareOf } from '../../import/view'
import type { Reading } from '../reading'
import { listCalled } from '../contents/list-called'

export type SideTie =
  | {
      kind: 'list'
      list: ListIndex
      /** Nothing but the order of the lists speaks for it. */
      isDefault?: boolean
    }
  | { kind: 'times' }
  | { kind: 'category'; list: ListIndex; column: string; members: Map<string, DraftMember[]> }

const [CLEAR_SHARE, NEARLY_ALL, SAMPLED_NAMES] = [0.5, 0.9, 30]

function listsOf({ job, draft }: Reading): ListIndex[] {
  return LIST_INDEXES.slice(0, draft.base?.listCount ?? job.lists.length)
}

function byNames(
  side: NamedSide,
  lists: ListIndex[],
  { index, draft }: Reading,
  least: number,
): SideTie | undefined {
  const shares = lists.map((list) => {
    const found = side.names.filter((name) => index.isWholeName(list, name)).length
    // Anyone may share a surname with someone, so such likenesses count only where most names have one.
    const alike = shareOf(side.names, (name) => index.has(list, name))
    return Math.max(
      found / (Math.min(side.names.length, draft.lists[list].members.length) || 1),
      alike > CLEAR_SHARE ? alike : 0,
    )
  })
  const best = Math.max(0, ...shares)
  return best > 0 && best >= least ? { kind: 'list', list: lists[shares.indexOf(best)] } : undefined
}

function byCategory(side: NamedSide, lists: ListIndex[], { draft }: Reading): SideTie | undefined {
  for (const list of [...lists].reverse())
    for (const column of new Set([
      ...columnsMeaning(draft.lists[list], 'subject'),
      ...[...draft.lists[list].columns].flatMap(([other, meaning]) => (meaning === 'staff' ? [] : other)),
    ])) {
      const members = membersByText(draft.lists[list], [column])
      const found = side.names.filter((name) => members.has(nameKey(name)) && !/^\d{1,2}$/.test(name)).length
      if (found > Math.min(side.names.length, members.size) * CLEAR_SHARE)
        return { kind: 'category', list, column, members }
    }
  return undefined
}

/** By side; null for one that has nothing to do with the lists. The surest signs are tried on every side first, in `order`. */
export function tieSides(
  sides: NamedSide[],
  order: number[],
  given: Record<number, ListIndex | null>,
  reading: Reading,
): (SideTie | null)[] {
  const { job, draft } = reading
  const { timed } = JOB_WORDS[job.name]
  const ties = sides.map((_, side): SideTie | null | undefined => {
    const list = given[side]
    return list === null
      ? null
      : list === undefined || !listsOf(reading).includes(list)
        ? undefined
        : { kind: 'list', list }
  })
  // Several questions of one form may be about one list, but never about that of its rows.
  const open = (side: number): ListIndex[] =>
    listsOf(reading).filter(
      (list) => !ties.some((tie, other) => (!side || !other) && tie?.kind === 'list' && tie.list === list),
    )
  const isEmpty = (list: ListIndex): boolean =>
    !draft.lists[list].members.length && !ties.some((tie) => tie?.kind === 'list' && tie.list === list)
  const inList = (list?: ListIndex): SideTie | undefined =>
    list === undefined ? undefined : { kind: 'list', list }
  // "Student 7" and "Topic B" say what they are.
  const callsItself = ({ names }: NamedSide, list: ListIndex): boolean =>
    shareOf(names.slice(0, SAMPLED_NAMES), (name) => listCalled(name, job, draft) === list) > NEARLY_ALL
  const signs: ((side: NamedSide, lists: ListIndex[]) => SideTie | undefined)[] = [
    (side, lists) => byNames(side, lists, reading, CLEAR_SHARE),
    (side) =>
      timed !== null && (side.meetings || shareOf(side.whens, Boolean) > CLEAR_SHARE)
        ? { kind: 'times' }
        : undefined,
    (side, lists) => byCategory(side, lists, reading),
    (side, lists) => byNames(side, lists, reading, 0),
    (side, lists) =>
      inList(lists.find((list) => !reading.listed.has(list) && list === listCalled(side.label, job, draft))),
    (side, lists) =>
      inList(lists.find((list) => (list < 2 || timed === 2) && isEmpty(list) && callsItself(side, list))),
    (side, lists) => {
      const list = lists.find(
        (one) => isEmpty(one) && (one < 2 || (timed === 2 && sides.length === 2 && side.label !== '')),
      )
      return list === undefined ? undefined : { kind: 'list', list, isDefault: true }
    },
  ]
  for (const sign of signs)
    for (const side of order) if (ties[side] === undefined) ties[side] = sign(sides[side], open(side))
  // Each department may have its own grid of the same times, where no sheet lists all the people.
  const isOfTimes = sides.length === 2 && shareOf(sides[1].whens, Boolean) > CLEAR_SHARE && timed === 1
  if (isOfTimes && ties[0] === undefined && !reading.listed.has(0) && !draft.base) ties[0] = inList(0)
  return ties.map((tie) => tie ?? null)
}
