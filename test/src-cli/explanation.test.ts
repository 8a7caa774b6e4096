import { expect, test } from 'vitest'
import { explainForJson, explainForPeople } from '../../src-cli/explanation'
import { named } from '../src-core/explain/matchings'
import { problemFrom } from '../support/problems'

const open = { default: 1, cells: [] }
const problem = problemFrom({
  lists: [named('Tutors', 'Ana'), named('Exams', 'Algebra Optics'), named('Slots', 'Mon', 2)],
  tables: { ab: open, bc: open, ac: open },
  focus: 1,
})

test('the JSON has the documented fields', () => {
  expect(explainForJson(problem, [[0, 0, 0]])).toEqual({
    unmatched: [
      { list: 1, member: 1, reason: 'shortage', text: expect.stringMatching(/^Optics: .*cost of Algebra/) },
    ],
    suggestions: [
      {
        raise: { list: 0, member: 0 },
        text: 'Let Ana be used 2 times instead of 1. Optics gains a place. Nobody moves.',
        triples: [
          [0, 0, 0],
          [0, 1, 0],
        ],
      },
    ],
  })
})

test('people are told when a larger answer needs no change', () => {
  const text = explainForPeople(problem, [])
  expect(text).toMatch(/^Left out of Exams:\n {2}Algebra: Nothing is in the way/)
  expect(text).toContain('With no change at all, 1 triple can be made.')
})
