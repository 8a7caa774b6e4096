import { TABLE_SIDES, tableBetween } from '../problem/model'
import type { ListIndex, Problem, TableKey } from '../problem/model'
import { tableName } from '../problem/names'

/** Where to look: some rows or columns of a table (null is all), members of a list, or the pins and bans. */
export type Link = { label: string } & (
  | { kind: 'cells'; table: TableKey; rows: number[] | null; columns: number[] | null }
  | { kind: 'members'; list: ListIndex; members: number[] }
  | { kind: 'rules' }
)

export const RULES_LINK: Link = { kind: 'rules', label: 'Pins and bans' }

/** The cells where `members` of `list` meet `partners` of `other`. */
export function cellsLink(
  problem: Problem,
  list: ListIndex,
  members: number[],
  other: ListIndex,
  partners: number[] | null = null,
): Link {
  const table = tableBetween(list, other)
  const [rows, columns] = TABLE_SIDES[table].map((side) => (side === list ? members : partners))
  return { kind: 'cells', label: tableName(problem, table), table, rows, columns }
}

export function membersLink({ lists }: Problem, list: ListIndex, members: number[]): Link {
  return { kind: 'members', label: `Limits of ${lists[list].name}`, list, members }
}
