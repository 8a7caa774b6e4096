import loadHighs from 'highs'
import type { Problem } from '@core/problem/model'
import { solveBest } from '@core/solver/in-thread'

const highs = await loadHighs()

/** The best plan's triples in order, each by its members' names in the given lists. */
export function bestPlan(problem: Problem, lists = [0, 1]) {
  return solveBest(problem, highs, { timeLimit: 60 })
    .triples.map((triple) => lists.map((list) => problem.lists[list].members[triple[list]].name).join(': '))
    .sort()
}
