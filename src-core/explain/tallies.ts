import { TABLE_KEYS, TABLE_SIDES, cellAt, cellOfTriple, hasScores, loadsOf } from '../problem/model'
import type { ListIndex, Problem, TableKey, Triple } from '../problem/model'
import { sharesLoad } from '../solver/goals'
import { triplesByMember } from './partners'

/** How well the members of `list` did in one table that has scores. */
export interface ChoiceCounts {
  table: TableKey
  list: ListIndex
  /** The triples in which the member has its best, second, third and any lower score. Equal scores share a rank. */
  counts: [number, number, number, number]
}

export interface LoadSpread {
  least: number
  most: number
  /** The sum of load squared over capacity, which an even load makes least. */
  unevenness: number
}

/** Told for the focus list where the table has it, and else for the table's rows. */
export function countChoices(problem: Problem, triples: readonly Triple[]): ChoiceCounts[] {
  const byMember = triplesByMember(problem, triples)
  return TABLE_KEYS.filter((table) => hasScores(problem.tables[table])).map((table) => {
    const [rows, columns] = TABLE_SIDES[table]
    const [list, other] = problem.focus === columns ? [columns, rows] : [rows, columns]
    const counts: ChoiceCounts['counts'] = [0, 0, 0, 0]
    byMember[list].forEach((own, member) => {
      if (!own.length) return
      const scores = new Set<number>()
      for (let partner = 0; partner < problem.lists[other].members.length; partner++)
        scores.add(
          list === rows ? cellAt(problem, table, member, partner) : cellAt(problem, table, partner, member),
        )
      const ranked = [...scores].sort((first, second) => second - first)
      for (const triple of own) counts[Math.min(ranked.indexOf(cellOfTriple(problem, table, triple)), 3)]++
    })
    return { table, list, counts }
  })
}

/** Over the list's members with a limited capacity above 1; null if it has none. */
export function loadSpread(problem: Problem, triples: readonly Triple[], list: ListIndex): LoadSpread | null {
  const loads = loadsOf(problem, triples)[list]
  const spread = { least: Infinity, most: 0, unevenness: 0 }
  problem.lists[list].members.forEach(({ capacity }, member) => {
    if (!sharesLoad(capacity)) return
    spread.least = Math.min(spread.least, loads[member])
    spread.most = Math.max(spread.most, loads[member])
    spread.unevenness += loads[member] ** 2 / capacity
  })
  return spread.least === Infinity ? null : spread
}

export function hasAnyScores({ tables }: Problem): boolean {
  return TABLE_KEYS.some((table) => hasScores(tables[table]))
}

export function countCells({ tables }: Problem): number {
  return TABLE_KEYS.reduce((sum, table) => sum + tables[table].cells.length, 0)
}
