import type { Problem, Triple } from '../problem/model'
import { tripleNames } from '../problem/names'

/** The list names as header, then one triple a row, by name. */
export function matchingRows(problem: Pick<Problem, 'lists'>, triples: readonly Triple[]): string[][] {
  return [problem.lists.map((list) => list.name), ...triples.map((triple) => tripleNames(problem, triple))]
}
