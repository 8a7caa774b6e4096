import * as fc from 'fast-check'
import type { Triple } from '@core/problem/model'
import { everyMatching, smallProblems } from '../../support/problems'

/** A small problem, all its matchings, and one of them: as often one of the largest as any other. */
export function solvedProblems(limits = {}) {
  return fc.tuple(smallProblems(limits), fc.nat(), fc.boolean()).map(([problem, pick, isLargest]) => {
    const matchings = [...everyMatching(problem)]
    const largest = Math.max(...matchings.map(({ length }) => length))
    const choices = matchings.filter(({ length }) => !isLargest || length === largest)
    return { problem, matchings, largest, triples: choices[pick % choices.length] }
  })
}

export const countWith = (triples: Triple[], list: number, members: number[]) =>
  triples.filter((triple) => members.includes(triple[list])).length

export const named = (name: string, names: string, capacity: number | 'unlimited' = 1) => ({
  name,
  members: names.split(' ').map((member) => ({ name: member, capacity })),
})
