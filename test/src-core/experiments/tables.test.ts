import { describe, expect, test } from 'vitest'
import { outcomesCsv, tablesCsv } from '@core/experiments/csv'
import { findingsOf } from '@core/experiments/findings'
import { paperPlan } from '@core/experiments/paper'
import { Results, captionOf, seriesLabel } from '@core/experiments/tables'
import { outcomesFor, sweepPlan } from './plans'

const meansOf = (table) =>
  Object.fromEntries(table.series.map((one) => [seriesLabel(one), one.estimates.map((cell) => cell?.mean)]))

test('the paper shows its published figures before anything has run, with the misprint mended and noted', () => {
  const table = new Results(paperPlan(), []).table(0)
  expect(meansOf(table)).toMatchObject({
    Best: Array(5).fill(undefined),
    'Ants (published)': [0.5, 3.3, 6.7, 12.1, 19.9],
    'Apx3Dmatching-F (published)': [0.5, 3.3, 6.5, 11.4, 17.7],
  })
  expect(table.notes.join(' ')).toMatch(/prints 29\.9.*Greedy only stands in/)
})

test('a repeat counts once every method has done it, and has the lowest bound that any proved', () => {
  const plan = sweepPlan('n', [10, 20], { methods: ['best', 'greedy'] })
  const outcomes = outcomesFor(plan, ({ setup, repeat }) => ({
    size: 2 * repeat,
    bound: setup.method === 'best' ? 6 + repeat : 9,
  }))
  const table = new Results(plan, outcomes.slice(0, -1)).table(0)
  expect(table.repeats).toEqual([3, 2])
  expect(meansOf(table)).toEqual({ 'Upper limit': [7, 6.5], Best: [2, 1], Greedy: [2, 1] })
  expect(captionOf(plan, table)).toBe(
    'Means of 2 to 3 random problems, with 95% confidence intervals. Held fixed: q = 0.07, a time limit of 1 s.',
  )
})

test('the values of a solver setting are shown on the same problems, when cut short too', () => {
  const plan = sweepPlan('cycles', [5, 50], { methods: ['ants'] })
  const outcomes = outcomesFor(plan, ({ repeat }) => ({ size: repeat }))
  const antsAfter = (count: number) => meansOf(new Results(plan, outcomes.slice(0, count)).table(0)).Ants
  expect(antsAfter(1)).toEqual([0, undefined])
  expect(antsAfter(5)).toEqual([0.5, 0.5])
})

test('greedy’s one solve of a saved problem stands for every repeat, but its time has no interval', () => {
  const plan = sweepPlan('ants', [1], {
    methods: ['ants', 'greedy'],
    saved: { name: 'June', lengths: [2, 3, 4] },
  })
  const results = new Results(plan, outcomesFor(plan))
  expect(results.table(0, 'score').series[1].estimates).toEqual([{ mean: 30, margin: 0 }])
  expect(results.table(0, 'seconds').series[1].estimates).toEqual([{ mean: 0.5, margin: null }])
})

describe('findings', () => {
  function verdictOn(gains: number[]) {
    const plan = sweepPlan('cycles', [5, 50], { methods: ['ants'], repeats: gains.length })
    // The problems differ far more than the settings do: only pairing can see the gain.
    const outcomes = outcomesFor(plan, ({ setup, repeat }) => ({
      size: 10 + 10 * repeat + (setup.conditions.cycles === 50 ? gains[repeat] : 0),
    }))
    return findingsOf(new Results(plan, outcomes).table(0)).map(
      ({ subject, verdict }) => `${subject}: ${verdict}`,
    )
  }

  test.each([
    [[1, 2, 1, 2], '1.50 ± 0.92 more triples (higher in 4 and lower in 0 of 4 repeats).'],
    [[-1, -2, -1, -2], '1.50 ± 0.92 fewer triples (higher in 0 and lower in 4 of 4 repeats).'],
    [
      [1, -1, 1, 0],
      '0.25 ± 1.52 more triples, which could be chance (higher in 2 and lower in 1 of 4 repeats).',
    ],
    [[0, 0, 0], 'no difference in any of 3 repeats.'],
  ])('gains of %j', (gains, verdict) => {
    expect(verdictOn(gains)).toEqual([`Ants with 50 cycles against 5 cycles: ${verdict}`])
  })

  test('one repeat says nothing', () => {
    expect(verdictOn([3])).toEqual([])
  })
})

describe('CSV', () => {
  const saved = { name: '=SUM(A1)', lengths: [2, 2, 2] as [number, number, number] }
  const plan = sweepPlan('evaporation', [0.5], { methods: ['ants'], repeats: 2, saved })
  const outcomes = outcomesFor(plan, ({ repeat }) => ({ size: 10 + repeat }))

  test('a table has decimal commas beside semicolons, and keeps a name from being a formula', () => {
    expect(tablesCsv(plan, new Results(plan, outcomes).tables(), ';').split('\r\n')).toEqual([
      '\ufeffParameter;Value;Mean of;Repeats;Upper limit;Upper limit ± (95%);Ants;Ants ± (95%);Problem;Fixed;Notes',
      `Evaporation (r);"0,5";Triples;2;50;0;"10,5";"6,3531";"'=SUM(A1)";"100 cycles, 30 ants, starting pheromone 10";`,
      '',
    ])
  })

  test('every solve is listed with its settings and seed', () => {
    expect(outcomesCsv(plan, outcomes, ',').split('\r\n').slice(1, 3)).toEqual([
      `Ants,100,30,0.5,10,"'=SUM(A1)",1000001,10,30,50,0.5`,
      `Ants,100,30,0.5,10,"'=SUM(A1)",1000002,11,30,50,0.5`,
    ])
  })
})
