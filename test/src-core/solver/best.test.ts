import * as fc from 'fast-check'
import loadHighs from 'highs'
import { describe, expect, it } from 'vitest'
import { loadsOf, tripleKey, tripleScore } from '@core/problem/model'
import { solveBest } from '@core/solver/in-thread'
import { allTriples, everyMatching, smallProblems } from '../../support/problems'

const highs = await loadHighs()

/** Size, kept, first load, score and last load, worked out from their definitions. Higher is better. */
function valuesOf(problem, triples, closeTo = []) {
  const old = new Set(closeTo.map(tripleKey))
  const loads = loadsOf(problem, triples)
  const load = (first) =>
    problem.lists
      .flatMap(({ members, evenLoadFirst }, list) =>
        members.map(({ capacity }, member) =>
          evenLoadFirst === first && capacity > 1 ? loads[list][member] ** 2 / capacity : 0,
        ),
      )
      .reduce((sum, part) => sum + part, 0)
  const kept = triples.filter((triple) => old.has(tripleKey(triple))).length
  const score = triples.reduce((sum, triple) => sum + tripleScore(problem, triple), 0)
  return [triples.length, kept, -load(true), score, -load(false)].map(
    (value) => Math.round(value * 1e6) / 1e6 + 0,
  )
}

function higher(first, second) {
  const goal = first.findIndex((value, at) => value !== second[at])
  return goal < 0 || first[goal] > second[goal] ? first : second
}

const requests = fc.tuple(smallProblems({ mostTriples: 16 }), fc.gen()).map(([problem, draw]) => {
  const some = () => (draw(fc.boolean) ? undefined : allTriples(problem).filter(() => !draw(fc.nat, 2)))
  return { problem, closeTo: some(), start: some() }
})

describe.each(['best', 'exact'])('%s on small problems with every rule', (method) => {
  it('equals brute force in every goal, and proves it', async () => {
    await fc.assert(
      fc.property(requests, ({ problem, closeTo, start }) => {
        const result = solveBest(problem, highs, { method }, { closeTo, start })
        const all = [...everyMatching(problem)].map((matching) => valuesOf(problem, matching, closeTo))
        const best = all.reduce(higher)
        expect(valuesOf(problem, result.triples, closeTo)).toEqual(best)
        expect(result).toMatchObject({ bound: best[0], ending: 'finished' })
        expect(result.closenessProven).toBe(closeTo && true)
        expect(result.loadProven).not.toBe(false)
        const scoresHigher = all.some(([size, , , score]) => size === result.size && score > result.score)
        if (scoresHigher) expect(result.scoreProven).toBe(false)
        else if (!closeTo && !problem.lists.some((list) => list.evenLoadFirst))
          expect(result.scoreProven).toBe(true)
      }),
      { numRuns: 600 },
    )
  })
})
