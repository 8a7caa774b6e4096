// A problem while it is being put together, from sheets and answers. Members are objects here, not yet positions.
import { LIST_INDEXES, detailOf, listsIn } from '../problem/model'
import type { DetailValue, ListIndex, NewMember, PerList, Problem, Span, TableKey } from '../problem/model'
import { nameKey } from '../problem/names'
import { dayOfTime } from '../problem/time'
import { detailReference } from '../rules/references'
import type { Reference, Rule } from '../rules/rule'
import { readCellValue } from '../sheets/cell-meaning'

/** What a column of a sheet can say about the member in its row. */
export const MEANINGS = [
  ...['name', 'code', 'date', 'start', 'end', 'length', 'room', 'need', 'least', 'most', 'seats', 'hours'],
  ...[
    'least-hours',
    'most-daily',
    'most-weekly',
    'share',
    'active',
    'away',
    'free',
    'preferred',
    'from',
    'until',
    'subject',
    'role',
    'staff',
    'staff-most',
    'avoids',
    'placed',
    'fits',
    'detail',
    'ignore',
  ],
] as const
export type Meaning = (typeof MEANINGS)[number]

/** It may still lack its capacity, or the end of its time. */
export interface DraftMember extends NewMember {
  /** Only a member of the problem that is being updated has one. */
  id?: number
  /** Whether any of these sheets names it. */
  isRead?: boolean
}

export interface DraftList {
  name: string
  singular?: string
  members: DraftMember[]
  /** The detail columns, in order. */
  columns: Map<string, Meaning>
  defaultCapacity?: number
}

/** Scores between some members of two lists. */
export interface DraftFit {
  lists: [ListIndex, ListIndex]
  rows: DraftMember[]
  columns: DraftMember[]
  scoreAt: (row: number, column: number) => number
  /** Whether a sheet says no to the pair, as against not choosing it. */
  refusesAt?: (row: number, column: number) => boolean
  /**
   * `allow`: of these pairs, only those with a score. `only`: the same, whatever else was said. `forbid`: not those
   * of score 0. `add`: those with a score too. `prefer`: raises the scores of pairs that are allowed anyway.
   */
  effect: 'allow' | 'forbid' | 'prefer' | 'add' | 'only'
}

/** What sittings or rounds are to be made from: days and hours, or else what the sheets offer. */
export interface Calendar {
  days: string[]
  hours: [from: string, to: string][]
  /** To be filled with sittings, one after another. */
  periods: Span[]
  /** Of one sitting each. */
  starts: string[]
  /** The minutes from one time in the sheets to the next. */
  step?: number
  /** The minutes that a title or a note allows for each. */
  length?: number
  rooms: string[]
}

export interface JobDraft {
  /** The problem that is being updated. */
  base?: Problem
  /** The computer's region, for dates. */
  region?: string
  /** The third is dropped at the end unless `listCount` is 3. */
  lists: DraftList[]
  listCount: 2 | 3
  /** The list to be covered, where that is not the job's usual one. */
  focus?: ListIndex
  fits: DraftFit[]
  rules: Rule[]
  once: TableKey[]
  /** For the members of list a that it names, the only triples that are allowed. */
  only?: PerList<DraftMember>[]
  /** Members of lists a and b whom the sheets have put together already. */
  placed?: DraftMember[][]
  /** By candidate, the seats on the panel for which a sheet says "TBC". */
  openSeats: Map<DraftMember, number>
  /** What a note says of staffing, as in "1 per 40 students, minimum 2". */
  statedRatio?: { candidates: number; fewest?: number }
  /** The exams whose need was worked out from their candidates. */
  countedExams?: DraftMember[]
  calendar: Calendar
  /** When each room cannot be used, by the key of its name. */
  roomsAway: Map<string, Span[]>
  /** When a room can be used, if not always. */
  roomsFree: Map<string, Span[]>
  notices: string[]
}

/** `names` are those of the job's lists, which a problem that is being updated may have changed. */
export function startDraft(names: string[], base?: Problem, region?: string): JobDraft {
  const lists = LIST_INDEXES.map((list): DraftList => {
    if (!base || !listsIn(base).includes(list))
      return { name: names[list] ?? '', members: [], columns: new Map() }
    const { name, singular, members, columns = [], defaultCapacity } = base.lists[list]
    return {
      name,
      singular,
      defaultCapacity,
      members: members.map((member) => ({ ...member })),
      columns: new Map(columns.map((column) => [column, 'detail'])),
    }
  })
  return {
    base,
    region,
    lists,
    fits: [],
    once: [],
    notices: [],
    openSeats: new Map(),
    roomsAway: new Map(),
    roomsFree: new Map(),
    listCount: base?.listCount ?? (names.length > 2 ? 3 : 2),
    rules: [...(base?.rules ?? [])],
    calendar: { days: [], hours: [], periods: [], starts: [], rooms: [] },
  }
}

export function columnsMeaning({ columns }: DraftList, meaning: Meaning): string[] {
  return [...columns].filter(([, other]) => other === meaning).map(([column]) => column)
}

/** How a rule reads the first column with this meaning. */
export function referenceTo(draft: JobDraft, list: ListIndex, meaning: Meaning): Reference | undefined {
  const [column] = columnsMeaning(draft.lists[list], meaning)
  return column === undefined ? undefined : detailReference(list, column)
}

export function setDetail(member: DraftMember, column: string, value: DetailValue | undefined): void {
  const entries = new Map(Object.entries(member.details ?? {}))
  if (value === undefined) entries.delete(column)
  else entries.set(column, value)
  if (entries.size) member.details = Object.fromEntries(entries)
  else delete member.details
}

/** A member's texts in some columns, each once. */
export function textsOf(member: NewMember, columns: string[]): string[] {
  return distinctNames(columns.flatMap((column) => detailOf(member, column) ?? []).map(String))
}

/** A member's detail as a tick or a number. A dash or an empty cell is 0, and any other text null. */
export function cellValueOf(member: NewMember, column: string): number | null {
  return readCellValue(String(detailOf(member, column) ?? ''))
}

/** The day on which each member starts. */
export function startDaysOf({ members }: DraftList): string[] {
  return members.flatMap(({ start }) => (start ? dayOfTime(start) : []))
}

/** The members that have each text in some columns, by its key. */
export function membersByText({ members }: DraftList, columns: string[]): Map<string, DraftMember[]> {
  const groups = new Map<string, DraftMember[]>()
  for (const member of members)
    for (const key of textsOf(member, columns).map(nameKey))
      (groups.get(key) ?? groups.set(key, []).get(key)!).push(member)
  return groups
}

export function distinctNames(names: readonly string[]): string[] {
  const first = new Map<string, string>()
  for (const name of names) if (!first.has(nameKey(name))) first.set(nameKey(name), name)
  return [...first.values()]
}

export function hasRule({ rules }: JobDraft, rule: Rule): boolean {
  const textOf = (one: Rule): string => JSON.stringify(Object.entries(one).sort())
  return rules.some((other) => textOf(other) === textOf(rule))
}

export function addRule(draft: JobDraft, rule: Rule): void {
  if (!hasRule(draft, rule)) draft.rules.push(rule)
}

/** Adds the rule that a column calls for. An update leaves out one that the user may have removed. */
export function addColumnRule(draft: JobDraft, list: ListIndex, column: string, rule: Rule): void {
  if (!draft.base?.lists[list].columns?.includes(column)) addRule(draft, rule)
}

/** The value that most of them have. */
export function commonest<T>(values: readonly (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>()
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((first, second) => second[1] - first[1])[0]?.[0]
}

/** The capacity that most members of the problem being updated have. */
export function usualCapacity({
  members,
  defaultCapacity,
}: Pick<DraftList, 'members' | 'defaultCapacity'>): number | undefined {
  return (
    commonest(members.map(({ id, capacity }) => (id === undefined ? undefined : capacity))) ?? defaultCapacity
  )
}
