import type { ListIndex, Member, TableKey, Triple, TripleRule } from './model'

export interface MemberChange {
  position: number
  name?: string
  capacity?: number
}

/** Every cell where one of `rows` meets one of `columns`. `values` is one for all, or one each, row by row. */
export interface SetCells {
  kind: 'set-cells'
  table: TableKey
  rows: number[]
  columns: number[]
  values: number | Uint8Array
}

/** `positions` rise, and say where the members stand once all are in. Their cells hold the tables' defaults. */
export interface InsertMembers {
  kind: 'insert-members'
  list: ListIndex
  positions: number[]
  members: Member[]
}

/** Takes the members' pins, bans and `only` triples with them. `positions` rise. */
export interface RemoveMembers {
  kind: 'remove-members'
  list: ListIndex
  positions: number[]
}

/** `order[i]` is the present position of the member that is to stand at i. */
export interface ReorderMembers {
  kind: 'reorder-members'
  list: ListIndex
  order: number[]
}

export interface UpdateMembers {
  kind: 'update-members'
  list: ListIndex
  changes: MemberChange[]
}

/** One user action is a list of these: one transaction and one undo step. */
export type Edit =
  | { kind: 'rename-problem'; name: string }
  | { kind: 'set-focus'; focus: ListIndex | null }
  | { kind: 'update-list'; list: ListIndex; name?: string; evenLoadFirst?: boolean }
  | { kind: 'update-table'; table: TableKey; once?: boolean; default?: number }
  | { kind: 'set-triples'; rule: TripleRule; triples: Triple[] | null }
  | InsertMembers
  | RemoveMembers
  | ReorderMembers
  | UpdateMembers
  | SetCells
