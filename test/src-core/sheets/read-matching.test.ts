import { expect, test } from 'vitest'
import type { Triple } from '@core/problem/model'
import { matchingRows } from '@core/sheets/matching-csv'
import { readMatching } from '@core/sheets/read-matching'
import { writeCsv } from '@core/sheets/write-csv'
import { problemFrom } from '../../support/problems'
import { listOf } from '../../support/sheets'

const problem = problemFrom({
  lists: [
    listOf('Tutors', '=Ana', 'Sá; Rui'),
    listOf('Exams', '007', '1.10'),
    listOf('Slots', '9:00', '2026-06-01'),
  ],
  tables: { ab: {}, bc: {}, ac: {} },
})
const triples: Triple[] = [
  [0, 0, 0],
  [1, 1, 1],
]
const read = (text: string) => readMatching(problem, new TextEncoder().encode(text), 'old.csv')

test.each([
  ['our own, with commas', writeCsv(matchingRows(problem, triples), ',')],
  ['our own, with semicolons', writeCsv(matchingRows(problem, triples), ';')],
  ['saved again by Excel', 'Tutors;Exams;Slots\r\n\'=Ana;7;09:00:00\r\n"Sá; Rui";1,1;01.06.2026\r\n'],
  ['rearranged', 'Draft 2\n\nSlot,Note,tutor,Exam\n9:00,ok,=ana,007\n2026-06-01,,Sá; Rui,1.10'],
  ['from before the lists were renamed', 'Boys,Girls,Pets\n=Ana,007,9:00\nSá; Rui,1.10,2026-06-01'],
])('an export: %s', (_, text) => {
  expect(read(text)).toEqual({ triples, notices: [] })
})

test('rows whose members are gone are counted', () => {
  expect(read('Tutors,Exams,Slots\nEva,007,9:00\n=Ana,007,9:00\nEva,1.10,9:00')).toEqual({
    triples: [[0, 0, 0]],
    notices: ['old.csv: 2 rows could not be kept, since the problem has no member for "Eva".'],
  })
})

test('another file is refused', () => {
  expect(() => read('a,b\n1,2')).toThrow('needs columns headed "Tutors", "Exams" and "Slots"')
})
