import * as fc from 'fast-check'
import { findFaults } from '@core/problem/checker'
import { readProblem } from '@core/problem/file/read'
import { TABLE_KEYS, createList, createProblem, tripleKey } from '@core/problem/model'
import type { Problem, Triple } from '@core/problem/model'
import { range } from '@core/range'

/** A problem from the JSON of a problem file. */
export function problemFrom(file: object): Problem {
  const text = JSON.stringify({ format: 'triplematch/1', name: 'Test', ...file })
  return readProblem(new TextEncoder().encode(text), 'test.json').problem
}

export function allTriples({ lists }: Problem): Triple[] {
  const [a, b, c] = lists.map((list) => range(list.members.length))
  return a.flatMap((x) => b.flatMap((y) => c.map((z): Triple => [x, y, z])))
}

export function allowedTriples(problem: Problem): Triple[] {
  const open = { ...problem, lists: problem.lists.map(withoutLimits) } as Problem
  return allTriples(problem).filter((triple) => !findFaults(open, [triple]).length)
}

function withoutLimits(list: Problem['lists'][0]) {
  return { ...list, members: list.members.map((member) => ({ ...member, capacity: Infinity })) }
}

/** Brute force: every matching of a small problem, pins included. */
export function* everyMatching(problem: Problem): Generator<Triple[]> {
  const pinned = new Set(problem.pins.map(tripleKey))
  const candidates = allowedTriples(problem).filter((triple) => !pinned.has(tripleKey(triple)))
  function* extend(chosen: Triple[], from: number): Generator<Triple[]> {
    yield chosen
    for (let next = from; next < candidates.length; next++) {
      const larger = [...chosen, candidates[next]]
      if (!findFaults(problem, larger).length) yield* extend(larger, next + 1)
    }
  }
  yield* extend(problem.pins, 0)
}

const capacity = fc.constantFrom(1, 1, 1, 1, 2, 2, 3, 0, Infinity)

/** Small problems with every rule mixed in. Their pins can be kept, and at most `mostTriples` are allowed. */
export function smallProblems({ mostMembers = 4, mostTriples = 14 } = {}): fc.Arbitrary<Problem> {
  return fc.gen().map((draw) => {
    const lengths = [0, 1, ...range(6).flatMap(() => range(mostMembers - 1, 2)), mostMembers, mostMembers]
    const [a, b, c] = ['Tutors', 'Exams', 'Slots'].map((name) => {
      const members = range(draw(fc.constantFrom, ...lengths), 1).map((number) => ({
        name: `${name[0]}${number}`,
        capacity: draw(() => capacity),
      }))
      return { ...createList(name, members), evenLoadFirst: draw(fc.nat, 4) === 4 }
    })
    const problem = createProblem('Small', [a, b, c])
    for (const key of TABLE_KEYS) {
      const table = problem.tables[key]
      const values = draw(fc.boolean) ? [1, 1, 0] : [1, 2, 5, 100, 0, 0]
      table.cells = table.cells.map(() => draw(fc.constantFrom, ...values))
      table.once = draw(fc.nat, 2) === 2
    }
    problem.focus = draw(fc.constantFrom, null, 0, 1, 2) as Problem['focus']
    const some = (triples: Triple[], oneIn: number) => triples.filter(() => draw(fc.nat, oneIn - 1) === 1)
    if (draw(fc.nat, 4) === 4) problem.only = some(allTriples(problem), 2)
    if (draw(fc.boolean)) problem.bans = some(allTriples(problem), 8)
    problem.bans.push(...draw(fc.shuffledSubarray, allowedTriples(problem), surplus(problem, mostTriples)))
    if (draw(fc.nat, 2) === 2)
      for (const pin of some(allowedTriples(problem), 5))
        if (!findFaults(problem, [...problem.pins, pin]).length) problem.pins.push(pin)
    return problem
  })
}

function surplus(problem: Problem, mostTriples: number) {
  const length = Math.max(0, allowedTriples(problem).length - mostTriples)
  return { minLength: length, maxLength: length }
}
