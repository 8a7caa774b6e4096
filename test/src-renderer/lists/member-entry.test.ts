import { expect, test } from 'vitest'
import { createList } from '@core/problem/model'
import { readEntry } from '@renderer/lists/member-entry'

const list = createList('Tutors', [{ name: 'Ana', capacity: 2 }])
const read = (text: string) => readEntry(text, list).fresh.map(({ name, capacity }) => `${name}:${capacity}`)

test.each([
  ['Smith, Jo', ['Smith, Jo:2']],
  ['Tutors', ['Tutors:2']],
  ['Tutors\r\n Rui \r\n\r\n007\r\n', ['Rui:2', '007:2']],
  ['Rui\tEva\tIda\r\n', ['Rui:2', 'Eva:2', 'Ida:2']],
  ['Rui\t3\nEva\tunlimited\nIda\t', ['Rui:3', 'Eva:Infinity', 'Ida:2']],
])('reads %j', (text, expected) => {
  expect(read(text)).toEqual(expected)
})

test('repeats are named, not added', () => {
  expect(readEntry('ANA\nRui\nrui', list)).toEqual({
    fresh: [{ name: 'Rui', capacity: 2 }],
    repeated: ['ANA', 'rui'],
  })
})

test('a second column of text is refused, not dropped', () => {
  expect(() => read('Jo\tSmith\nAl\tJones')).toThrow('"Jo Smith"')
})
