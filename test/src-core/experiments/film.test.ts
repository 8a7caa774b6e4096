import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { recordFilm } from '@core/experiments/film'
import { randomProblem } from '@core/problem/generate'
import { solveAnts } from '@core/solver/in-thread'
import { smallProblems } from '../../support/problems'

const settings = { cycles: 6, ants: 2, evaporation: 0.5, startingPheromone: 8, seed: 3 }

test('a film shows the ants’ own run: pheromone fades, but on the best matching', async () => {
  await fc.assert(
    fc.property(smallProblems(), (problem) => {
      const { frames, triples } = recordFilm(problem, settings)
      expect(frames).toHaveLength(7)
      expect(frames[6].size).toBe(solveAnts(problem, settings).size)
      frames.slice(1).forEach(({ pheromone, best, size }, before) => {
        expect(size).toBeGreaterThanOrEqual(frames[before].size)
        const gained = [...triples.keys()].filter(
          (one) => pheromone[one] !== frames[before].pheromone[one] / 2,
        )
        expect(new Set(gained)).toEqual(new Set(best))
      })
    }),
  )
})

test.each([
  [51, 0.01, 'more than 50 members'],
  [11, 1, 'allows 1,331 triples'],
])('a problem of size %i and density %f is too large to watch', (size, density, message) => {
  expect(() => recordFilm(randomProblem({ size, density, seed: 1 }), settings)).toThrow(message)
})
