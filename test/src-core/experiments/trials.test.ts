import { expect, test } from 'vitest'
import { paperPlan } from '@core/experiments/paper'
import { Forecast } from '@core/experiments/progress'
import { countTrials, recipeOf, settingsOf, setupsOf, trialsOf } from '@core/experiments/trials'
import { MAX_SEED } from '@core/random'
import { outcomesFor, sweepPlan } from './plans'

test('the paper needs 39 solves a repeat, not 75: nothing is solved twice', () => {
  const plan = paperPlan(10)
  // 9 kinds of problem for each of 3 methods, and 12 more settings of the ants.
  expect(countTrials(plan)).toBe(390)
  const solves = trialsOf(plan).map((trial) =>
    JSON.stringify([recipeOf(plan, trial), settingsOf(plan, trial)]),
  )
  expect(new Set(solves).size).toBe(390)
})

test('every method and every value of a setting sees the same problems', () => {
  const plan = sweepPlan('cycles', [5, 50], { seed: MAX_SEED - 1 })
  for (const { key } of setupsOf(plan)) {
    const recipes = trialsOf(plan).flatMap((trial) => (trial.setup.key === key ? recipeOf(plan, trial) : []))
    expect(recipes).toEqual([MAX_SEED - 1, MAX_SEED, 0].map((seed) => ({ size: 50, density: 0.07, seed })))
  }
})

test('the keys under which outcomes are stored keep their form', () => {
  expect(setupsOf(sweepPlan('n', [20])).map(({ key }) => key)).toEqual([
    'best n=20 density=0.07 timeLimit=1',
    'ants n=20 density=0.07 cycles=100 ants=30 evaporation=0.998 startingPheromone=10',
    'greedy n=20 density=0.07',
  ])
})

test('the time limit does not cut the ants short', () => {
  const plan = sweepPlan('timeLimit', [0.1], { repeats: 1 })
  expect(trialsOf(plan).map((trial) => settingsOf(plan, trial).timeLimit)).toEqual([0.1, 86_400, 86_400])
})

test('greedy solves a saved problem once', () => {
  const plan = sweepPlan('ants', [1, 2], { saved: { name: 'June', lengths: [2, 2, 2] } })
  expect(trialsOf(plan).filter(({ setup }) => setup.method === 'greedy')).toHaveLength(1)
  expect(countTrials(plan)).toBe(1 + 3 + 6)
})

test('the time left weighs each setup by its own pace, over the threads', () => {
  const plan = sweepPlan('n', [10, 20], { methods: ['ants'] })
  const [quick, slow] = outcomesFor(plan, ({ setup }) => ({ seconds: setup.conditions.n }))
  const forecast = new Forecast(setupsOf(plan), 2)
  expect(forecast.secondsLeft()).toBeNull()
  forecast.add(quick)
  expect(forecast.secondsLeft()).toBe((5 * 10) / 2)
  forecast.add(slow)
  expect(forecast.secondsLeft()).toBe((2 * 10 + 2 * 20) / 2)
})
