import { expect, test } from 'vitest'
import { placementSentence, verdictSentence } from '@core/explain/headline'
import { createList, createProblem, perList } from '@core/problem/model'
import type { ListIndex, Triple } from '@core/problem/model'

function sentence(capacities: number[], placed: number[], focus: ListIndex | null = 1) {
  const members = capacities.map((capacity, index) => ({ name: `${index}`, capacity }))
  const lists = perList((list) => createList(['TAs', 'Exams', 'Time slots'][list], members))
  const triples = placed.map((position): Triple => [position, position, 0])
  return placementSentence({ ...createProblem('Test', lists), focus }, triples)
}

test('counts the focus list', () => {
  expect(sentence([1, 1, 1], [0, 1])).toBe('2 of 3 exams are placed.')
  expect(sentence([1, 1, 1], [0])).toBe('1 of 3 exams is placed.')
  expect(sentence([1, 1, 0], [0, 1])).toBe('All 2 exams are placed.')
  expect(sentence([2, 3], [0, 0, 1])).toBe('All 2 exams are placed, with 3 of 5 places filled.')
  expect(sentence([Infinity, 1], [0, 0])).toBe('1 of 2 exams is placed, in 2 triples.')
})

test('counts all three lists without a focus', () => {
  expect(sentence([2, 2], [0, 1], null)).toBe('2 triples place all 2 TAs, all 2 exams and 1 of 2 time slots.')
  expect(sentence([1], [], null)).toBe('No triple was made.')
})

test('says that no better answer exists only with both proofs', () => {
  expect(verdictSentence({ size: 48, bound: 48, scoreProven: true })).toBe('No better answer exists.')
  expect(verdictSentence({ size: 48, bound: 50, scoreProven: true })).toBe(
    'At most 2 more could be possible.',
  )
  expect(verdictSentence({ size: 48, bound: 48, scoreProven: false })).toContain('No larger answer exists')
})
