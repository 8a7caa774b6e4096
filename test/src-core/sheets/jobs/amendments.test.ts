import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { amended } from '@core/sheets/jobs/amendments'
import { previewImport } from '@core/sheets/jobs/preview/preview'
import type { PreviewRequest } from '@core/sheets/jobs/preview/preview'
import type { Amendments } from '@core/sheets/jobs/amendments'
import { EXAMS_CSV, STAFF_CSV, importedJob, jobPlan, memberCalled, thingsOf } from '../../../support/jobs'
import { membersOf } from '../../../support/sheets'

const STAFF = `Name,Days off
Ana Silva,15/06/2027
Rui Costa,the day of the school trip
Eva Novak,14/06/2027
Tom Reed,16/06/2027
Joe Hart,16/06/2027
Ida Berg,14/06/2027
Kim Voss,the day of the school trip`

function previewOf(staff: string, amendments?: Amendments, options: Partial<PreviewRequest> = {}) {
  const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text), choices: [] })
  const files = [
    file('exams.csv', EXAMS_CSV),
    { ...file('staff.csv', staff), choices: amendments ? [{ amendments }] : [] },
  ]
  const preview = previewImport({ files, region: 'en-GB', ...options })
  return { ...preview, staff: preview.files[1].sheets[0] }
}

const base = importedJob({
  'exams.csv': EXAMS_CSV,
  'staff.csv': 'Name,Days off\nAna Silva,15/06/2027\nTom Reed,',
}).problem

type Given = Record<string, [text: string, amendments?: Amendments]>

/** By sheet, the amendments that an update makes after an earlier import. */
function recalled(before: Given, after: Given, options: Partial<PreviewRequest> = { base }) {
  const filesOf = (given: Given) =>
    Object.entries(given).map(([name, [text, amendments]]) => ({
      name,
      bytes: new TextEncoder().encode(text),
      choices: amendments ? [{ amendments }] : [],
    }))
  const { remembered } = previewImport({ files: filesOf(before) })
  return previewImport({ files: filesOf(after), remembered, ...options }).files.map(
    ({ sheets }) => sheets[0].amendments,
  )
}

const withStaff = (amendments: Amendments) =>
  importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF }, { choices: [{}, { amendments }] })

test('a changed cell wins over a replacement, and both are told', () => {
  const { problem, told } = withStaff({
    replacements: [['the day of the school trip', '16 June 2027']],
    cells: [[7, 1, '15 June 2027']],
  })
  expect(memberCalled(problem, 'Rui Costa').away).toEqual([['2027-06-16T00:00', '2027-06-17T00:00']])
  expect(memberCalled(problem, 'Kim Voss').away).toEqual([['2027-06-15T00:00', '2027-06-16T00:00']])
  expect(told).toContain('You changed B8; you changed "the day of the school trip" to "16 June 2027".')
})

test('what is left out is not read, and the other cells keep their addresses', () => {
  const files = { 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF }
  const plan = jobPlan(files, { choices: [{}, { amendments: { omittedRows: [2] } }] })
  expect(plan.sheets[1].fault?.text).toContain('"the day of the school trip" in B8')
  const { problem, told } = withStaff({ omittedRows: [4, 2, 3], omittedColumns: [1] })
  expect(problem.lists[0].members.map(({ name, away }) => away ?? name)).toEqual([
    ...['Ana Silva', 'Joe Hart', 'Ida Berg', 'Kim Voss'],
  ])
  expect(told).toContain('You left out rows 3 to 5; you left out column B.')
})

test('a timetable on its side is read once it is turned', () => {
  const rows = EXAMS_CSV.split('\n').map((line) => line.split(','))
  const turned = rows[0].map((_, column) => rows.map((cells) => cells[column])).join('\n')
  const { problem } = importedJob(
    { 'exams.csv': turned, 'staff.csv': STAFF_CSV },
    { choices: [{ amendments: { isTurned: true } }] },
  )
  expect(problem).toEqual(importedJob({ 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV }).problem)
})

test('a row can be added under the last', () => {
  expect(membersOf(withStaff({ omittedColumns: [1], cells: [[8, 0, 'Lea Fox']] }).problem)[0]).toContain(
    'Lea Fox',
  )
})

test("her text takes the place of a date cell's value", () => {
  const sheet = {
    ...{ file: 'exams.xlsx', name: null, hidden: false, encoding: null, notices: [] },
    rows: [['14 Jun', '14 Jun']],
    facts: [[{ date: '2027-06-14', colour: '#ff0000' }, { date: '2027-06-14' }]],
  }
  expect(amended(sheet, { cells: [[0, 0, '15 Jun']] }).facts).toEqual([
    [{ colour: '#ff0000' }, { date: '2027-06-14' }],
  ])
  expect(sheet.rows).toEqual([['14 Jun', '14 Jun']])
  const { problem } = importedJob(
    { 'exams.csv': EXAMS_CSV, 'staff.csv': STAFF_CSV },
    { choices: [{ amendments: { cells: [[1, 6, '4']] } }] },
  )
  expect(thingsOf(problem)[0]).toBe('Algebra 2027-06-14T09:00 2027-06-14T11:00 x4')
})

test('the excerpt has every cell at fault, the last rows, and what the file holds under a change', () => {
  const many = Array.from(
    { length: 900 },
    (_, at) => `Person ${at},${at % 300 === 150 ? 'soon' : '14/06/2027'}`,
  )
  const { staff } = previewOf(['Name,Days off', ...many].join('\n'), { cells: [[1, 0, 'Ana']] })
  expect([staff.fault?.cell, staff.fault?.moreCells]).toEqual([
    [151, 1],
    [
      [451, 1],
      [751, 1],
    ],
  ])
  expect(staff.excerpt.rows).toEqual(expect.arrayContaining([151, 451, 751, 900, 901]))
  expect(staff.excerpt.cells[1][0]).toEqual({ text: 'Ana', written: 'Person 0' })
})

test("next week's sheet gets the same amendments, in the rows that have not changed", () => {
  const { remembered } = previewOf(STAFF, {
    cells: [
      [2, 1, '16 June 2027'],
      [4, 1, ''],
    ],
    omittedRows: [7],
  })
  const next = STAFF.replace('Ana', 'Lea Fox,\nAna').replace('Tom Reed,16', 'Tom Reed,15')
  const { staff, outcome } = previewOf(next, undefined, {
    base,
    remembered: JSON.parse(JSON.stringify(remembered)),
  })
  expect(staff.amendments).toMatchObject({ cells: [[3, 1, '16 June 2027']], omittedRows: [8] })
  expect(outcome?.lists[0].length).toBe(7)
  expect(staff.notices.join()).toContain('1 row or column that you edited last time has changed or gone')
})

test('a sheet never gets the edits of another that is like it', () => {
  const week = 'Exam,Date,Start\nAlgebra,14/06/2027,09:00\nResits,TBC,09:00'
  const [first, second, third] = recalled(
    {
      'week 1.csv': [week, { cells: [[2, 1, '16/06/2027']] }],
      'week 2.csv': [week, { omittedRows: [2] }],
      'week 3.csv': [week],
    },
    { 'week 1.csv': [week], 'week 2.csv': [week], 'week 3.csv': [week] },
  )
  expect([first, second, third]).toMatchObject([
    { cells: [[2, 1, '16/06/2027']], omittedRows: [] },
    { cells: [], omittedRows: [2] },
    {},
  ])
  expect(third.cells).toBeUndefined()
})

test('a column that was left out is found by its heading', () => {
  const grid = (days: number[]) =>
    `Name,${days.map((day) => `${day}/06/2027`)}\nAna Silva,x,x,\nTom Reed,,x,x`
  const after = (days: number[]) =>
    recalled({ 'free.csv': [grid([13, 14, 15]), { omittedColumns: [1] }] }, { 'free.csv': [grid(days)] })[0]
      .omittedColumns
  expect([after([14, 15, 16]), after([12, 13, 14])]).toEqual([[], [2]])
})

test('edits outlast a new name for the file, a new column and more rows, but reach no new row', () => {
  const amendments: Amendments = {
    replacements: [['trip', '16/06/2027']],
    omittedRows: [2],
    cells: [[3, 0, 'Zed']],
  }
  const before: Given = { 'staff.csv': ['Name,Days off\nAna Silva,trip\nTom Reed,', amendments] }
  const expected = {
    cells: [
      [1, 1, '16/06/2027'],
      [4, 0, 'Zed'],
    ],
    omittedRows: [2],
  }
  expect(
    recalled(before, { 'staff final.csv': ['Name,Days off\nAna Silva,trip\nTom Reed,\nLea Fox,trip'] }),
  ).toMatchObject([expected])
  expect(
    recalled(before, { 'staff.csv': ['Name,Days off,Phone\nAna Silva,trip,1\nTom Reed,,2\nLea Fox,trip,3'] }),
  ).toMatchObject([expected])
  expect(recalled(before, { 'staff.csv': [before['staff.csv'][0]] }, {})).toEqual([{}])
})

test('a sheet on its side is turned again, whatever now stands across its top', () => {
  const sheet = (last: string) => `Exam,Algebra,${last}\nDate,14/06/2027,15/06/2027\nStart,09:00,09:00`
  expect(
    recalled({ 'a.csv': [sheet('Art'), { isTurned: true }] }, { 'b.csv': [sheet('Latin')] })[0].isTurned,
  ).toBe(true)
})

test('no amendment of any kind ends an import with an error', async () => {
  const line = fc.nat(8)
  const lines = fc.oneof(fc.array(line), fc.constant([0, 1, 2, 3, 4, 5, 6, 7]))
  const amendments = fc.record({
    cells: fc.array(fc.tuple(line, fc.nat(2), fc.constantFrom('', ' ', 'x', '3', 'Name', '14/06/2027'))),
    omittedRows: lines,
    omittedColumns: lines,
    isTurned: fc.boolean(),
  })
  await fc.assert(
    fc.property(
      amendments,
      fc.constantFrom(undefined, 'tables', 'invigilation', 'projects'),
      (given, job) => {
        expect(previewOf(STAFF, given, { job }).files).toHaveLength(2)
      },
    ),
  )
  expect(previewOf(STAFF, { omittedColumns: [0, 1] }).staff.holds).toBe('skip')
})

test('turning a sheet moves each amended cell across the diagonal, and changes nothing else', async () => {
  const line = fc.nat(5)
  const text = fc.constantFrom('', 'a', 'b', 'c')
  const amendments = fc.record({
    cells: fc.array(fc.tuple(line, line, text)),
    replacements: fc.array(fc.tuple(text, text)),
    omittedRows: fc.array(line, { maxLength: 2 }),
    omittedColumns: fc.array(line, { maxLength: 2 }),
  })
  await fc.assert(
    fc.property(fc.array(fc.array(text, { maxLength: 5 }), { maxLength: 5 }), amendments, (rows, given) => {
      const sheet = { file: 'a.csv', name: null, hidden: false, encoding: null, notices: [], rows }
      const before = structuredClone(rows)
      const [upright, turned] = [false, true].map((isTurned) => amended(sheet, { ...given, isTurned }).rows)
      for (let row = 0; row < 6; row++)
        for (let column = 0; column < 6; column++)
          expect(turned[column]?.[row] ?? '').toBe(upright[row]?.[column] ?? '')
      expect(rows).toEqual(before)
    }),
  )
})

test('a ditto mark follows an edit of the cell above it, unless it is edited itself', () => {
  const exams = 'Exam,Date,Start\nAlgebra,14/06/2027,09:00\nOptics,ditto,13:00\nPoetry,ditto,16:00'
  const daysWith = (cells: Amendments['cells']) =>
    importedJob(
      { 'exams.csv': exams },
      { choices: [{ amendments: { cells } }] },
    ).problem.lists[1].members.map(({ start }) => start!.slice(8, 10))
  expect(daysWith([[1, 1, '21/06/2027']])).toEqual(['21', '21', '21'])
  expect(
    daysWith([
      [1, 1, '21/06/2027'],
      [2, 1, '22/06/2027'],
    ]),
  ).toEqual(['21', '22', '22'])
})
