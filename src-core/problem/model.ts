import type { Rule } from '../rules/rule'

export const MAX_MEMBERS = 5000
/** Two lists have one table instead of three, so they may be longer. */
export const MAX_MEMBERS_OF_TWO = 10_000
export const MAX_COLUMNS = 100
/** For the texts in one detail, and for one member's absences. */
export const MAX_ENTRIES = 1000
export const MAX_DETAIL_LENGTH = 10_000
export const MAX_FILE_BYTES = 200 * 1024 * 1024
export const MAX_SCORE = 100
/** What a choice scores above a last resort, so that better ranks for some hardly ever cost another all her choices. */
export const CHOICE_LEAD = 50
export const MAX_NAME_LENGTH = 500

export type ListIndex = 0 | 1 | 2
export type TableKey = 'ab' | 'bc' | 'ac'
export type TripleRule = 'pins' | 'bans' | 'only'
export type PerList<T> = [T, T, T]
/** One position in each list. */
export type Triple = PerList<number>

export const LIST_INDEXES: readonly ListIndex[] = [0, 1, 2]
export const TABLE_KEYS: readonly TableKey[] = ['ab', 'bc', 'ac']
export const TRIPLE_RULES: readonly TripleRule[] = ['pins', 'bans', 'only']
/** The lists of each table's rows and columns. */
export const TABLE_SIDES: Record<TableKey, readonly [ListIndex, ListIndex]> = {
  ab: [0, 1],
  bc: [1, 2],
  ac: [0, 2],
}

export const JOB_NAMES = ['invigilation', 'panels', 'projects', 'shifts', 'workshops'] as const
export type JobName = (typeof JOB_NAMES)[number]

export type DetailValue = number | string | string[]
/** Times are on the wall clock: `2027-06-07T09:00`, or weekly, `Mon 09:00`. */
export type Span = [from: string, to: string]

export interface Member {
  /** Unique in its list, kept through renaming and reordering, and never given to another member. */
  id: number
  name: string
  /** In how many triples the member may be; `Infinity` when unlimited. */
  capacity: number
  /** The user's own columns. Read them with `detailOf`: a column may be called "constructor". */
  details?: Record<string, DetailValue>
  start?: string
  end?: string
  /** The member is in no triple whose time overlaps one of these. */
  away?: Span[]
  /** The member's part in an even load, in place of its capacity. */
  share?: number
}

export type NewMember = Omit<Member, 'id' | 'capacity'> & { capacity?: number }

export interface MemberList {
  name: string
  members: Member[]
  /** Above every id that the list has ever held. */
  nextId: number
  /** Whether this list's even load counts before the score. */
  evenLoadFirst: boolean
  /** Set by a template for the members still to be typed in. No file holds it. */
  defaultCapacity?: number
  /** What one member is called, where the user has corrected our guess. */
  singular?: string
  /** What the even load is measured in, if not triples: `minutes`, or a reference to a number detail. */
  loadIn?: string
  /** Every detail column, in order, empty ones too. */
  columns?: string[]
}

export interface Table {
  /** Row by row: 0 is not allowed, 1 to 100 is allowed with that score. */
  cells: Uint8Array
  /** What the cells of a new member hold. */
  default: number
  /** No pair of this table may occur in two triples. */
  once: boolean
}

/** Plain data, so that it passes between threads and processes as it is. */
export interface Problem {
  name: string
  /**
   * With two lists, the third holds one hidden member who fits everyone, so that a pair is the triple [a, b, 0].
   * Whatever is shown or written goes by `listsIn` and `tablesIn`.
   */
  listCount: 2 | 3
  lists: PerList<MemberList>
  tables: Record<TableKey, Table>
  focus: ListIndex | null
  pins: Triple[]
  bans: Triple[]
  only: Triple[] | null
  rules: Rule[]
  /** What the user is arranging. It changes the wording, never the answer. */
  job?: JobName
}

export function perList<T>(make: (list: ListIndex) => T): PerList<T> {
  return [make(0), make(1), make(2)]
}

export function perTable<T>(make: (table: TableKey) => T): Record<TableKey, T> {
  return { ab: make('ab'), bc: make('bc'), ac: make('ac') }
}

/** `known`, and then the other columns that these members have details in. */
export function columnsWith(known: readonly string[], members: readonly NewMember[]): string[] {
  const columns = new Set(known)
  for (const { details } of members) for (const column in details) columns.add(column)
  return [...columns]
}

export function createList(name: string, members: NewMember[] = []): MemberList {
  const columns = columnsWith([], members)
  return {
    name,
    members: members.map((member, id) => ({ ...member, id, capacity: member.capacity ?? 1 })),
    nextId: members.length,
    evenLoadFirst: false,
    ...(columns.length ? { columns } : {}),
  }
}

/** A problem of two or three lists, in which no pair is allowed yet. */
export function createProblem(name: string, given: PerList<MemberList> | [MemberList, MemberList]): Problem {
  const listCount = given.length
  const lists = perList((list) => given[list] ?? createList('', [{ name: '', capacity: Infinity }]))
  const tables = perTable((table) => {
    const [rows, columns] = tableShape({ lists }, table)
    const cells = new Uint8Array(rows * columns)
    const isHidden = listCount === 2 && table !== 'ab'
    return { cells: isHidden ? cells.fill(1) : cells, default: Number(isHidden), once: false }
  })
  return { name, listCount, lists, tables, focus: null, pins: [], bans: [], only: null, rules: [] }
}

type Sized = Partial<Pick<Problem, 'listCount'>>

/** The lists that the user sees. */
export function listsIn({ listCount }: Sized): readonly ListIndex[] {
  return listCount === 2 ? [0, 1] : LIST_INDEXES
}

/** The tables that the user sees. */
export function tablesIn({ listCount }: Sized): readonly TableKey[] {
  return listCount === 2 ? ['ab'] : TABLE_KEYS
}

/** A triple as files and results hold it: `[a, b]` for two lists. */
export function writtenTriple({ listCount }: Sized, triple: Triple): number[] {
  return triple.slice(0, listCount)
}

export function mostMembers({ listCount }: Sized): number {
  return listCount === 2 ? MAX_MEMBERS_OF_TWO : MAX_MEMBERS
}

/** A member's part in the even load of its list; 0 if it has none. */
export function shareOf({ share, capacity }: Pick<Member, 'share' | 'capacity'>): number {
  return share ?? (capacity > 1 && capacity < Infinity ? capacity : 0)
}

/** The table's numbers of rows and columns. */
export function tableShape({ lists }: Pick<Problem, 'lists'>, table: TableKey): [number, number] {
  const [rowList, columnList] = TABLE_SIDES[table]
  return [lists[rowList].members.length, lists[columnList].members.length]
}

export function cellAt(problem: Problem, table: TableKey, row: number, column: number): number {
  const width = problem.lists[TABLE_SIDES[table][1]].members.length
  return problem.tables[table].cells[row * width + column]
}

/** The cell that a triple uses in one table. */
export function cellOfTriple(problem: Problem, table: TableKey, triple: Triple): number {
  const [rowList, columnList] = TABLE_SIDES[table]
  return cellAt(problem, table, triple[rowList], triple[columnList])
}

export function tripleScore(problem: Problem, triple: Triple): number {
  return tablesIn(problem).reduce((sum, table) => sum + cellOfTriple(problem, table, triple), 0)
}

/** The table that two different lists share. */
export function tableBetween(first: ListIndex, second: ListIndex): TableKey {
  return first + second === 1 ? 'ab' : first + second === 3 ? 'bc' : 'ac'
}

export function tablesOf(list: ListIndex): TableKey[] {
  return TABLE_KEYS.filter((table) => TABLE_SIDES[table].includes(list))
}

export function otherLists(list: ListIndex): ListIndex[] {
  return LIST_INDEXES.filter((other) => other !== list)
}

/** A number that stands for a triple of positions in a Set or a Map. */
export function tripleKey([a, b, c]: Triple): number {
  return (a * MAX_MEMBERS_OF_TWO + b) * MAX_MEMBERS_OF_TWO + c
}

/** The same for a pair of one table. */
export function pairKey(row: number, column: number): number {
  return row * MAX_MEMBERS_OF_TWO + column
}

export function pairKeyIn(table: TableKey, triple: Triple): number {
  const [rows, columns] = TABLE_SIDES[table]
  return pairKey(triple[rows], triple[columns])
}

export function compareTriples(first: Triple, second: Triple): number {
  return tripleKey(first) - tripleKey(second)
}

/** The cells four at a time, as far as they lie in whole words. */
export function wordsOf({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return byteOffset % 4 ? new Int32Array() : new Int32Array(buffer, byteOffset, length >> 2)
}

/** Whether any cell is more than a plain tick. */
export function hasScores({ cells }: Table): boolean {
  const words = wordsOf(cells)
  for (let word = 0; word < words.length; word++) if (words[word] & ~0x01010101) return true
  for (let index = 4 * words.length; index < cells.length; index++) if (cells[index] > 1) return true
  return false
}

/** In how many of the triples each member is. */
export function loadsOf(problem: Pick<Problem, 'lists'>, triples: readonly Triple[]): PerList<Int32Array> {
  const loads = perList((list) => new Int32Array(problem.lists[list].members.length))
  for (const triple of triples) for (const list of LIST_INDEXES) loads[list][triple[list]]++
  return loads
}

export function detailOf({ details }: Pick<Member, 'details'>, column: string): DetailValue | undefined {
  return details && Object.hasOwn(details, column) ? details[column] : undefined
}
