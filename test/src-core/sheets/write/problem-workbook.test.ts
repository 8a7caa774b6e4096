import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { cleanName, nameKey } from '@core/problem/names'
import { writeProblemWorkbook, writeTemplateWorkbook } from '@core/sheets/write/problem-workbook'
import { writeXlsx } from '@core/sheets/write/write-xlsx'
import { problemFrom, smallProblems } from '../../../support/problems'
import { imported, listOf, membersOf, pairsOf, sheetsOf } from '../../../support/sheets'

const AWKWARD = [
  'Total',
  'Capacity',
  'Rules',
  'Pins',
  'Format',
  '007',
  '1',
  '0',
  'x',
  '=1+1',
  "'=1",
  '#N/A',
  '# a',
  'a = b',
  'Q [1]',
  'Timestamp',
  '1st choice',
  'a, b',
  '_x0041_',
  '<b>&amp;',
  'History',
  'a/b:c',
  'N'.repeat(40),
  'None',
]
const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc
    .string({ unit: 'grapheme', minLength: 1, maxLength: 6 })
    .map(cleanName)
    .filter((text) => !!nameKey(text)),
)
const names = fc.uniqueArray(name, { minLength: 4, maxLength: 4, selector: nameKey })

test('a problem imports back from its workbook unchanged', async () => {
  const property = fc.property(
    smallProblems(),
    fc.tuple(names, names, names, names),
    fc.nat(3),
    (problem, texts, fill) => {
      problem.name = texts[3][3]
      problem.tables.bc.default = fill
      problem.lists.forEach((list, index) => {
        list.name = texts[3][index]
        list.members.forEach((member, position) => (member.name = texts[index][position]))
      })
      expect(imported({ 'book.xlsx': writeProblemWorkbook(problem) }).problem).toEqual(problem)
    },
  )
  await fc.assert(property, { numRuns: 300 })
})

test('a template can be filled in, with a new member and totals', () => {
  const problem = problemFrom({
    lists: [listOf('Tutors', 'Ana'), listOf('Exams', 'Art', 'Logic'), listOf('Slots', 'Mon')],
    tables: { ab: { default: 1 }, bc: { default: 1 }, ac: { once: true } },
  })
  const sheets = sheetsOf({ 'template.xlsx': writeTemplateWorkbook(problem) })
  const grid = sheets.find((sheet) => sheet.name === 'Tutors and Exams')!
  expect(grid.rows).toEqual([['Tutors \\ Exams', 'Art', 'Logic'], ['Ana']])
  grid.rows = [
    [...grid.rows[0], 'Total'],
    ['Ana', '', 'x', '1'],
    ['Rui', '5', '', '1'],
    ['Total', '1', '1'],
  ]
  const filled = imported({
    'filled.xlsx': writeXlsx(sheets.map((sheet) => ({ name: sheet.name!, rows: sheet.rows }))),
  }).problem
  expect(pairsOf(filled)).toBe('Ana: Logic | Rui: Art=5')
  expect(membersOf(filled)[2]).toEqual(['Mon'])
  expect(filled.tables.ac.once).toBe(true)
})
