import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { findWarnings } from '@core/explain/warnings'
import { applyEdits } from '@core/problem/apply-edits'
import { TABLE_SIDES } from '@core/problem/model'
import { problemFrom } from '../../support/problems'
import { countWith, named, solvedProblems } from './matchings'

const open = { default: 1, cells: [] }
const exams = (changes = {}) =>
  problemFrom({
    lists: [
      named('Tutors', 'Ana Rui', 9),
      named('Exams', 'Algebra Optics Logic'),
      named('Slots', 'Mon Tue', 'unlimited'),
    ],
    tables: { ab: open, bc: open, ac: { ...open, once: true } },
    focus: 1,
    ...changes,
  })
const texts = (problem: ReturnType<typeof exams>) => findWarnings(problem).map(({ text }) => text)

test('a sound problem has no warnings', () => {
  expect(texts(exams())).toEqual([])
})

test('a shortage counts what the once rule leaves of a capacity', () => {
  const problem = exams()
  applyEdits(problem, [{ kind: 'remove-members', list: 2, positions: [1] }])
  expect(texts(problem)).toEqual([
    '3 exams, but the tutors can take only 2.',
    '3 exams, but the slots can take only 2.',
  ])
})

test('a pin that an edit made impossible comes first, and stays', () => {
  const problem = exams({ pins: [[0, 0, 0]] })
  applyEdits(problem, [{ kind: 'set-cells', table: 'ab', rows: [0, 1], columns: [0], values: 0 }])
  expect(texts(problem)).toEqual([
    'A pin cannot be kept: (Ana, Algebra, Mon) uses a pair that is not ticked in Tutors and Exams.',
    'Algebra has no tutor ticked.',
  ])
})

test('an exam that needs two tutors is warned of until it has one slot', () => {
  const problem = exams()
  applyEdits(problem, [{ kind: 'update-members', list: 1, changes: [{ position: 0, capacity: 2 }] }])
  expect(texts(problem)).toEqual([expect.stringMatching(/^Algebra .* a different slot each time/)])
  applyEdits(problem, [{ kind: 'set-cells', table: 'bc', rows: [0], columns: [1], values: 0 }])
  expect(texts(problem)).toEqual([])
})

test('whatever is said to be bound to fail does fail in every matching', async () => {
  const property = fc.property(solvedProblems({ mostTriples: 10 }), ({ problem, matchings }) => {
    for (const { kind, links } of findWarnings(problem)) {
      expect(kind).not.toBe('pin')
      const [link] = links
      if (kind === 'split' || link.kind !== 'cells') continue
      const list = TABLE_SIDES[link.table][link.rows ? 0 : 1]
      const members = (link.rows ?? link.columns)!
      const wanted = members.reduce((sum, member) => sum + problem.lists[list].members[member].capacity, 0)
      const most = Math.max(...matchings.map((matching) => countWith(matching, list, members)))
      expect(most).toBeLessThan(kind === 'shortage' ? wanted : 1)
    }
  })
  await fc.assert(property, { numRuns: 300 })
})
