import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'triplematch-import-'))
afterAll(() => rmSync(folder, { recursive: true }))
writeFileSync(join(folder, 'ranks.csv'), 'Tutor,Art,Logic,Optics\nAna,1,3,\nRui,maybe,1,2\n')
writeFileSync(join(folder, 'slots.csv'), Buffer.from('Art;P\xe8t\nLogic;Tue\nOptics;Tue\n', 'latin1'))
const EXAMS = resolve('test/fixtures/sheets/exams.xlsx')

function run(words: string[], env = {}) {
  return spawnSync(process.execPath, [resolve('out/cli/triplematch.cjs'), ...words], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  })
}

test('import prints the problem, and its notices apart', () => {
  const options =
    '--ranks --cell maybe=2 --encoding windows-1250 --once ac --once ab --capacity a=2 --capacity c=unlimited'
  const { status, stdout, stderr } = run(['import', 'ranks.csv', 'slots.csv', ...options.split(' ')])
  expect(status).toBe(0)
  const { lists, tables } = JSON.parse(stdout)
  expect(lists[0].members[1]).toEqual({ name: 'Rui', capacity: 2 })
  expect(lists[2].members[0]).toEqual({ name: 'Pčt', capacity: 'unlimited' })
  expect(tables.ab).toEqual({
    once: true,
    cells: [
      [0, 0, 3],
      [0, 1, 1],
      [1, 0, 2],
      [1, 1, 3],
      [1, 2, 2],
    ],
  })
  expect(tables.ac).toEqual({ once: true, default: 1, cells: [] })
  expect(stderr).toContain('so every pair is allowed')
})

test("a sheet's reading can be corrected", () => {
  const options =
    '--shape slots.csv=pairs --headings slots.csv=none --lists slots.csv=cb --pairs slots.csv=forbidden'
  const { lists, tables } = JSON.parse(run(['import', 'slots.csv', ...options.split(' ')]).stdout)
  expect(lists.map((list: { members: unknown[] }) => list.members.length)).toEqual([0, 2, 3])
  expect(tables.bc.cells).toEqual([
    [0, 1, 1],
    [0, 2, 1],
    [1, 0, 1],
  ])
})

test('solve takes sheets', () => {
  expect(JSON.parse(run(['solve', EXAMS, '--json']).stdout).size).toBe(3)
})

test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('dates are the same in %s', (zone) => {
  expect(run(['import', EXAMS], { TZ: zone }).stdout).toContain('"01.06.2026 09:00"')
})

test.each([
  [
    'ranks.csv',
    'ranks.csv, cell B3: "maybe" is not a tick, a "no" or a number. Say what it stands for with --cell',
  ],
  ['missing.csv', 'missing.csv could not be read'],
  ['slots.csv --encoding klingon', '"klingon" is not an encoding'],
  ['slots.csv --capacity d=1', 'It should be a, b or c'],
  ['slots.csv --shape other=grid', 'No file or sheet is called "other"'],
])('import %s is refused', (words, message) => {
  const { status, stdout, stderr } = run(['import', ...words.split(' ')])
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(message)
  expect(stderr.trim().split('\n')).toHaveLength(1)
})
