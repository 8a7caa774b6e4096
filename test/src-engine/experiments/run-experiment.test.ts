import { expect, test } from 'vitest'
import { paperPlan } from '@core/experiments/paper'
import { recipeOf, settingsOf, trialsOf } from '@core/experiments/trials'
import { InputError } from '@core/input-error'
import { randomProblem } from '@core/problem/generate'
import { solveAnts, solveGreedy } from '@core/solver/in-thread'
import { runExperiment } from '@engine/experiments/run-experiment'
import { sweepPlan } from '../../src-core/experiments/plans'

const { conditions } = paperPlan()

test.each([1, 3])('%i threads solve each trial once, as the solver does by itself', async (threads) => {
  const plan = sweepPlan('density', [0.1, 0.2], {
    methods: ['ants', 'greedy'],
    conditions: { ...conditions, n: 20 },
  })
  const reported = []
  const outcomes = await runExperiment(
    { plan },
    { threads, onProgress: (news) => reported.push(...news.outcomes) },
  )
  const expected = trialsOf(plan).map((trial) => {
    const solve = trial.setup.method === 'ants' ? solveAnts : solveGreedy
    const { size } = solve(randomProblem(recipeOf(plan, trial)), settingsOf(plan, trial))
    return `${trial.setup.key} ${trial.repeat} ${size}`
  })
  expect(outcomes.map(({ setup, repeat, size }) => `${setup} ${repeat} ${size}`).sort()).toEqual(
    expected.sort(),
  )
  expect(reported).toEqual(outcomes)
})

test('best and exact solve a saved problem', async () => {
  const problem = randomProblem({ size: 4, density: 1, seed: 1 })
  const saved = { name: problem.name, lengths: [4, 4, 4] }
  const plan = sweepPlan('timeLimit', [60], { methods: ['best', 'exact'], repeats: 1, saved })
  expect(await runExperiment({ plan, problem })).toMatchObject(Array(2).fill({ size: 4, bound: 4 }))
})

test('stopping breaks off a long solve, and keeps what was done', async () => {
  const plan = sweepPlan('cycles', [1, 100_000], {
    methods: ['ants'],
    conditions: { ...conditions, ants: 1000 },
  })
  const stopper = new AbortController()
  const onProgress = ({ done }) => done && stopper.abort()
  const outcomes = await runExperiment({ plan }, { threads: 1, signal: stopper.signal, onProgress })
  expect(outcomes).toMatchObject([{ setup: expect.stringContaining('cycles=1 '), repeat: 0 }])
})

test('a method’s refusal ends the experiment, after what was done has been reported', async () => {
  const plan = sweepPlan('n', [2, 130], {
    methods: ['ants'],
    conditions: { ...conditions, density: 1, cycles: 1 },
  })
  const reported = []
  const run = runExperiment({ plan }, { threads: 1, onProgress: (news) => reported.push(...news.outcomes) })
  await expect(run).rejects.toThrow(InputError)
  expect(reported).toMatchObject([{ size: 2 }])
})
