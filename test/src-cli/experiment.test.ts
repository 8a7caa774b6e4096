import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { bin } from '../../package.json'

const paper = (...args: string[]) =>
  spawnSync(process.execPath, [bin.triplematch, 'experiment', 'paper', ...args], { encoding: 'utf8' })

test('the JSON has five tables of five rows, and nothing else is printed off a terminal', () => {
  const { stdout, stderr, status } = paper('--repeats', '1', '--json')
  expect([status, stderr]).toEqual([0, ''])
  const { tables } = JSON.parse(stdout)
  expect(tables.map(({ parameter, rows }) => `${parameter} ${rows.map(({ value }) => value)}`)).toEqual([
    'n 10,20,30,40,50',
    'cycles 50,100,150,200,250',
    'ants 10,20,30,40,50',
    'evaporation 0.99,0.992,0.994,0.996,0.998',
    'density 0.04,0.07,0.1,0.13,0.16',
  ])
  for (const { ants, greedy, best, bound } of tables.flatMap(({ rows }) => rows))
    expect(Math.max(ants, greedy, best)).toBeLessThanOrEqual(bound)
  // Each table has one row with the paper's usual settings.
  const usual = [4, 1, 2, 4, 1].map((row, table) => ({ ...tables[table].rows[row], value: null }))
  expect(usual).toEqual(Array(5).fill(usual[0]))
  expect(usual[0].ants).toBeGreaterThan(0)
})

test('the tables for people mark what is published, and note the misprint and the stand-in', () => {
  const { stdout } = paper('--repeats', '1')
  expect(stdout).toMatch(/^Ants \(published\) +6\.6 +19\.9 +32\.6 +39\.1 +42\.8$/m)
  expect(stdout).toMatch(/prints 29\.9.*Greedy only stands in/s)
})

test('too many repeats are refused', () => {
  expect(paper('--repeats', '1001')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('1 to 1000'),
  })
})
