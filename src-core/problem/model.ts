export const MAX_MEMBERS = 5000
export const MAX_FILE_BYTES = 200 * 1024 * 1024
export const MAX_SCORE = 100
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

export interface Member {
  /** Unique in its list, kept through renaming and reordering, and never given to another member. */
  id: number
  name: string
  /** In how many triples the member may be; `Infinity` when unlimited. */
  capacity: number
}

export interface MemberList {
  name: string
  members: Member[]
  /** Above every id that the list has ever held. */
  nextId: number
  /** Whether this list's even load counts before the score. */
  evenLoadFirst: boolean
  /** Set by a template for the members still to be typed in. No file holds it. */
  defaultCapacity?: number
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
  lists: PerList<MemberList>
  tables: Record<TableKey, Table>
  focus: ListIndex | null
  pins: Triple[]
  bans: Triple[]
  only: Triple[] | null
}

export function perList<T>(make: (list: ListIndex) => T): PerList<T> {
  return [make(0), make(1), make(2)]
}

export function perTable<T>(make: (table: TableKey) => T): Record<TableKey, T> {
  return { ab: make('ab'), bc: make('bc'), ac: make('ac') }
}

export function createList(name: string, members: { name: string; capacity?: number }[] = []): MemberList {
  return {
    name,
    members: members.map((member, id) => ({ id, name: member.name, capacity: member.capacity ?? 1 })),
    nextId: members.length,
    evenLoadFirst: false,
  }
}

/** A problem in which no pair is allowed yet. */
export function createProblem(name: string, lists: PerList<MemberList>): Problem {
  const tables = perTable((table) => {
    const [rows, columns] = tableShape({ lists }, table)
    return { cells: new Uint8Array(rows * columns), default: 0, once: false }
  })
  return { name, lists, tables, focus: null, pins: [], bans: [], only: null }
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
  return TABLE_KEYS.reduce((sum, table) => sum + cellOfTriple(problem, table, triple), 0)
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
  return (a * MAX_MEMBERS + b) * MAX_MEMBERS + c
}

/** The same for a pair of one table. */
export function pairKey(row: number, column: number): number {
  return row * MAX_MEMBERS + column
}

export function pairKeyIn(table: TableKey, triple: Triple): number {
  const [rows, columns] = TABLE_SIDES[table]
  return pairKey(triple[rows], triple[columns])
}

export function compareTriples(first: Triple, second: Triple): number {
  return tripleKey(first) - tripleKey(second)
}

/** Whether any cell is more than a plain tick. */
export function hasScores({ cells }: Table): boolean {
  for (let index = 0; index < cells.length; index++) if (cells[index] > 1) return true
  return false
}

/** In how many of the triples each member is. */
export function loadsOf(problem: Pick<Problem, 'lists'>, triples: readonly Triple[]): PerList<Int32Array> {
  const loads = perList((list) => new Int32Array(problem.lists[list].members.length))
  for (const triple of triples) for (const list of LIST_INDEXES) loads[list][triple[list]]++
  return loads
}
