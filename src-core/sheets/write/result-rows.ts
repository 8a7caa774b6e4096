// The tables that the result workbook and the print-out share.
import { Explainer } from '../../explain/reasons'
import { otherLists } from '../../problem/model'
import type { ListIndex, Problem, Triple } from '../../problem/model'
import type { Answer } from '../../solver/types'

export interface ResultReport extends Pick<Answer, 'triples' | 'size' | 'bound' | 'scoreProven'> {
  problem: Problem
  /** How the run was made: its name, time, method and settings, each with a label. */
  facts: [string, string][]
}

/** For each member of a list, the names of its partners in each of its triples, in the lists' own order. */
export function partnersByMember(
  { lists }: Problem,
  triples: readonly Triple[],
  list: ListIndex,
): string[][][] {
  const others = otherLists(list)
  const partners = lists[list].members.map((): string[][] => [])
  // The last list is usually time, which is the order that people read their duties in.
  const sorted = [...triples].sort(
    (first, second) => first[others[1]] - second[others[1]] || first[others[0]] - second[others[0]],
  )
  for (const triple of sorted)
    partners[triple[list]].push(others.map((other) => lists[other].members[triple[other]].name))
  return partners
}

/** The list, the name and the reason of each member who is in no triple, the list to cover first. */
export function leftOutRows({ problem, triples }: ResultReport): string[][] {
  return new Explainer(problem, triples)
    .leftOut()
    .map(({ list, member, text }) => [
      problem.lists[list].name,
      problem.lists[list].members[member].name,
      text,
    ])
}

export const LEFT_OUT_HEADINGS = ['List', 'Name', 'Why']
