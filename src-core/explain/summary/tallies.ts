import { TABLE_KEYS, TABLE_SIDES, cellOfTriple, hasScores, loadsOf, shareOf } from '../../problem/model'
import { CHOICE_LEAD, tableShape, tablesIn } from '../../problem/model'
import type { ListIndex, Problem, Table, TableKey, Triple } from '../../problem/model'
import { rolesOf } from './roles'

/** How one table's scores read from the side of those who gave them. */
export interface Choices {
  table: TableKey
  list: ListIndex
  /** Every member's scores count down from the same top without a tie, as imported ranks do. */
  isRanked: boolean
  /** From 1. Where scores are not ranks, it is the place among the member's own scores. */
  rankOf: (triple: Triple) => number
  /** "2nd", or "Unranked" for one of the partners that a member allowed without ranking them. */
  rankTextOf: (triple: Triple) => string
}

/** How well the members of `list` did in one table that has scores. */
export interface ChoiceCounts extends Pick<Choices, 'table' | 'list'> {
  /** The triples in which the member has its best, second, third and any lower score. Equal scores share a rank. */
  counts: [number, number, number, number]
}

export interface LoadSpread {
  least: number
  most: number
  /** The sum of load squared over share, which an even load makes least. */
  unevenness: number
}

/** The scores above 0 of one member, highest first. */
function scoresOf(problem: Problem, table: TableKey, list: ListIndex, member: number): number[] {
  const [height, width] = tableShape(problem, table)
  const [length, first, step] =
    TABLE_SIDES[table][0] === list ? [width, member * width, 1] : [height, member, width]
  const { cells } = problem.tables[table]
  const counts = new Int32Array(256)
  for (let other = 0; other < length; other++) counts[cells[first + other * step]]++
  const scores: number[] = []
  // Two of a score are enough to show a tie.
  for (let score = 255; score > 0; score--)
    for (let copy = Math.min(2, counts[score]); copy; copy--) scores.push(score)
  return scores
}

/** A few people tie two choices or skip one, and the rest are ranks all the same. */
const RANKING_SHARE = 0.9

/** The score of a first choice, or 0 if this side did not rank. Partners allowed without a rank all score 1. */
function topRank(problem: Problem, table: TableKey, list: ListIndex): number {
  const all = problem.lists[list].members
    .map((_, member) =>
      scoresOf(problem, table, list, member).filter((score, at, own) => score > 1 || own[at - 1] !== 1),
    )
    .filter((scores) => scores[0] > 1)
  const top = all.reduce((most, [best]) => Math.max(most, best), 0)
  const ranking = all.filter((scores) =>
    scores.every((score, at) => score === top - at || (at && score === 1)),
  )
  // A last resort, of score 1, may lie far below the ranks.
  const used = new Set(all.flat().filter((score) => score > 1))
  const lowest = Math.min(...used) > CHOICE_LEAD ? Math.min(...used) : 2
  const isEveryRankUsed = used.size === top + 1 - lowest
  return isEveryRankUsed && ranking.length >= Math.max(2, RANKING_SHARE * all.length) ? top : 0
}

const knownRanks = new WeakMap<Table, number[]>()

/** Told for the side that ranked. Else for the people where there are times, the focus list, or the rows. */
export function choicesIn(problem: Problem): Choices[] {
  const { people, timed } = rolesOf(problem)
  const leading = timed === null ? problem.focus : people
  return scoredTables(problem).map((table) => {
    const sides = TABLE_SIDES[table]
    const tops = knownRanks.get(problem.tables[table]) ?? sides.map((list) => topRank(problem, table, list))
    knownRanks.set(problem.tables[table], tops)
    const usual = Number(sides[1] === leading)
    const side = tops[usual] || !tops[1 - usual] ? usual : 1 - usual
    const list = sides[side]
    const own: number[][] = []
    const rankOf = (triple: Triple): number => {
      const score = cellOfTriple(problem, table, triple)
      if (tops[side]) return tops[side] + 1 - score
      own[triple[list]] ??= [...new Set(scoresOf(problem, table, list, triple[list]))]
      return own[triple[list]].indexOf(score) + 1
    }
    const rankTextOf = (triple: Triple): string => {
      const isLowest = cellOfTriple(problem, table, triple) === 1
      const isShared = isLowest && scoresOf(problem, table, list, triple[list]).at(-2) === 1
      return isShared ? 'Unranked' : rankText(rankOf(triple))
    }
    return { table, list, isRanked: tops[side] > 0, rankOf, rankTextOf }
  })
}

export function countRanks({ rankOf }: Choices, triples: readonly Triple[]): ChoiceCounts['counts'] {
  const counts: ChoiceCounts['counts'] = [0, 0, 0, 0]
  for (const triple of triples) counts[Math.min(rankOf(triple), 4) - 1]++
  return counts
}

export function countChoices(problem: Problem, triples: readonly Triple[]): ChoiceCounts[] {
  return choicesIn(problem).map((choices) => ({
    table: choices.table,
    list: choices.list,
    counts: countRanks(choices, triples),
  }))
}

const ORDINAL_ENDS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' }
const ordinals = new Intl.PluralRules('en', { type: 'ordinal' })

/** "1st", "22nd". */
export function rankText(rank: number): string {
  return `${rank}${ORDINAL_ENDS[ordinals.select(rank)]}`
}

/** Over the list's members that have a part in an even load; null if it has none. */
export function loadSpread(problem: Problem, triples: readonly Triple[], list: ListIndex): LoadSpread | null {
  const loads = loadsOf(problem, triples)[list]
  const spread = { least: Infinity, most: 0, unevenness: 0 }
  problem.lists[list].members.forEach((fields, member) => {
    const share = fields.capacity && shareOf(fields)
    if (!share) return
    spread.least = Math.min(spread.least, loads[member])
    spread.most = Math.max(spread.most, loads[member])
    spread.unevenness += loads[member] ** 2 / share
  })
  return spread.least === Infinity ? null : spread
}

function scoredTables(problem: Problem): TableKey[] {
  return tablesIn(problem).filter((table) => hasScores(problem.tables[table]))
}

export function hasAnyScores(problem: Problem): boolean {
  return scoredTables(problem).length > 0
}

export function countCells({ tables }: Problem): number {
  return TABLE_KEYS.reduce((sum, table) => sum + tables[table].cells.length, 0)
}
