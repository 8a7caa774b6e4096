import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { InputError } from '@core/input-error'
import { readProblem } from '@core/problem/file/read'
import { writeProblem } from '@core/problem/file/write'
import { range } from '@core/range'
import { previewImport } from '@core/sheets/jobs/preview/preview'
import { ROLES, SHAPES } from '@core/sheets/import/types'
import type { Correction } from '@core/sheets/import/types'
import { readTables, withPeriods } from '@core/sheets/import/table/read-tables'
import { planSheets } from '@core/sheets/jobs/plan'
import { readMatching } from '@core/sheets/read-matching'
import { writeCsv } from '@core/sheets/write-csv'
import { writeProblemWorkbook } from '@core/sheets/write/problem-workbook'
import { imported, membersOf, planOf } from '../../support/sheets'

const numRuns = Number(process.env.FUZZ_RUNS ?? 100)
const fixture = (name: string) => readFileSync(`test/fixtures/sheets/${name}`)
const base = imported({ 'exams.xlsx': fixture('exams.xlsx') }).problem

/** Any file gives a sound problem or a message. Any other error is a fault of ours. */
function expectSound(files: Uint8Array[], corrections: Correction[] = [], updates = false) {
  const named = files.map((bytes, index) => ({
    name: `file${index}`,
    bytes,
    choices: corrections.slice(index),
  }))
  const preview = previewImport({ files: named, base: updates ? base : undefined })
  for (const { name, fault, sheets } of preview.files)
    for (const text of [fault, ...sheets.map((sheet) => sheet.fault?.text)])
      if (text) expect(text).toMatch(new RegExp(`^${name}[:,] (?!.*(undefined|NaN))`))
  if (preview.outcome && !corrections.length && !updates) {
    const readable = named.filter((_, index) => !preview.files[index].fault)
    const { problem } = planSheets(withPeriods(readable.flatMap(readTables))).outcome!
    // The limit for members who are added later is the app's own, and no part of a file.
    for (const list of problem.lists) delete list.defaultCapacity
    expect(readProblem(strToU8(writeProblem(problem)), 'file')).toEqual({ problem, notices: [] })
  }
  try {
    readMatching(base, files[0], 'file')
  } catch (error) {
    expect(error).toBeInstanceOf(InputError)
  }
}

const WORDS = [
  '',
  '',
  '',
  'x',
  'x',
  '1',
  '0',
  '2',
  '2,5',
  '-1',
  'Ana Sá',
  'Rui',
  'Algebra',
  '007',
  'Art, Logic',
  'a;b;',
  'Tutor',
  'Exam',
  'Name',
  'Capacity',
  'Total',
  'Timestamp',
  '1/5/2026 9:00:01',
  '1st choice',
  'Choice 2',
  'Q [Art]',
  'Q [Mon]',
  'a@x.org',
  'Score',
  'First name',
  'Surname',
  '#N/A',
  '\u200b',
  '"',
  '__proto__',
  'ID',
  'unlimited',
  '# note',
  'Week 2',
  'Mon',
  'Tue 9:00',
  'maybe',
  'No',
  'Any',
  'Like',
]
const table = fc.array(fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }), { minLength: 1, maxLength: 6 })
const tables = fc.array(
  table.map((rows) => strToU8(writeCsv(rows, ','))),
  { minLength: 1, maxLength: 3 },
)

test('any tables', async () => {
  await fc.assert(
    fc.property(tables, fc.boolean(), (files, updates) => expectSound(files, [], updates)),
    { numRuns },
  )
})

test('any corrections', async () => {
  const byIndex = <T>(values: T[]) =>
    fc.array(fc.constantFrom(...values), { maxLength: 4 }).map((chosen) => ({ ...chosen }))
  const correction = fc.record(
    {
      shape: fc.constantFrom(...SHAPES),
      headerRow: fc.option(fc.nat(7)),
      roles: byIndex([...ROLES]),
      lists: byIndex([0, 1, 2, null]),
      numbers: fc.constantFrom('scores', 'ranks'),
      inverted: fc.boolean(),
    },
    { requiredKeys: [] },
  )
  const property = fc.property(
    tables,
    fc.array(correction, { minLength: 3, maxLength: 3 }),
    fc.boolean(),
    (files, corrections, updates) => expectSound(files, corrections as Correction[], updates),
  )
  await fc.assert(property, { numRuns })
})

test('any bytes', async () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...strToU8('",;\t\r\na1'))), {
    size: 'medium',
  })
  await fc.assert(
    fc.property(bytes, (content) => expectSound([Uint8Array.from(content)])),
    { numRuns },
  )
})

test.each(['exams.xlsx', 'exams.ods', 'exams.xls'])('%s with damaged bytes', async (name) => {
  const property = fc.property(fc.gen(), (draw) => {
    const bytes = Uint8Array.from(fixture(name))
    for (let count = 0; count < 3; count++) bytes[draw(fc.nat, bytes.length - 1)] = draw(fc.nat, 255)
    expectSound([bytes])
  })
  await fc.assert(property, { numRuns: numRuns / 5 })
})

test.each([
  ['exams.xlsx', fixture('exams.xlsx')],
  ['exams.ods', fixture('exams.ods')],
  ['our own workbook', writeProblemWorkbook(base)],
])('%s with damaged XML', async (_, file) => {
  const parts = unzipSync(file)
  const paths = Object.keys(parts).filter((path) => /^content|^xl\/(?!theme)/.test(path))
  const property = fc.property(fc.gen(), (draw) => {
    const path = draw(fc.constantFrom, ...paths)
    const pieces = strFromU8(parts[path]).split(/(?=[<>"])|(?<=[>"])/)
    pieces[draw(fc.noBias, fc.nat(pieces.length - 1))] = draw(
      fc.constantFrom,
      '',
      '<',
      '"',
      '-1',
      '1.5',
      '99999999999',
      'x',
      '&#0;',
      '&#x110000;',
      '<c/>',
    )
    expectSound([zipSync({ ...parts, [path]: strToU8(pieces.join('')) }, { level: 0 })])
  })
  await fc.assert(property, { numRuns: numRuns / 5 })
})

const POOLS = [
  [
    ['Tutor', 'Name', 'Invigilator'],
    ['Ana Sá', 'Max', 'Lee, Jo', 'Rui', 'Mark', "O'Neil", 'Eva'],
  ],
  [
    ['Exam', 'Module', 'Paper'],
    ['Algebra', 'Optics II', 'Logic, Sets', 'MA101', 'Art', 'First aid', 'Team work'],
  ],
  [
    ['Slot', 'When', 'Session'],
    ['Mon 9:00', 'Mon 14:00', '2026-06-01', 'Tue am', 'Week 2', '10:30', 'Friday'],
  ],
]

test('three tables in any shapes give back their pairs', async () => {
  const property = fc.property(fc.gen(), (draw) => {
    const lists = POOLS.map(([headings, names]) => ({
      heading: draw(fc.constantFrom, ...headings),
      names: draw(fc.shuffledSubarray, names, { minLength: 3 }),
    }))
    const expected: string[] = []
    const files = [
      [0, 1],
      [1, 2],
      [0, 2],
    ].map((sides, index) => {
      const [down, across] = (index && draw(fc.boolean) ? [...sides].reverse() : sides).map(
        (side) => lists[side],
      )
      // Everyone has a partner, so that every shape names every member.
      const partners = down.names.map((_, row) =>
        across.names.filter(
          (_, column) =>
            column % down.names.length === row || row % across.names.length === column || draw(fc.boolean),
        ),
      )
      expected.push(
        ...partners.flatMap((names, row) => names.map((name) => String([down.names[row], name].sort()))),
      )
      const [yes, no] = draw(fc.constantFrom, ['x', ''], ['1', '0'], ['Yes', 'No'], ['1', ''])
      const pairs = partners.flatMap((names, row) => names.map((name) => [down.names[row], name]))
      const separator = draw(fc.constantFrom, ';', index ? ', ' : '; ')
      const shapes = [
        [
          [draw(fc.constantFrom, '', down.heading), ...across.names],
          ...partners.map((names, row) => [
            down.names[row],
            ...across.names.map((name) => (names.includes(name) ? yes : no)),
          ]),
        ],
        [[down.heading, across.heading], ...pairs],
        [
          ['Timestamp', 'Your name', 'Tick all that suit you'],
          ...partners.map((names, row) => [`1/5/2026 9:00:1${row}`, down.names[row], names.join(separator)]),
        ],
        ...(index ? [pairs] : []),
      ]
      const title = draw(fc.constantFrom, [], [], [['June 2026'], []])
      return [
        `file${index}`,
        writeCsv([...title, ...draw(fc.constantFrom, ...shapes)], draw(fc.constantFrom, ',', ';') as ','),
      ]
    })
    const { outcome, sheets } = planOf(Object.fromEntries(files))
    expect(
      sheets.map(({ fault }) => fault?.text),
      files.join('\n'),
    ).toEqual([undefined, undefined, undefined])
    const members = membersOf(outcome!.problem)
    const found = (['ab', 'bc', 'ac'] as const).flatMap((key) => {
      const [rows, columns] = [...key].map((letter) => members['abc'.indexOf(letter)])
      const { cells } = outcome!.problem.tables[key]
      return range(cells.length)
        .filter((at) => cells[at])
        .map((at) => String([rows[Math.floor(at / columns.length)], columns[at % columns.length]].sort()))
    })
    expect(found.sort(), files.join('\n')).toEqual(expected.sort())
  })
  await fc.assert(property, { numRuns })
})
