import { expect, test } from 'vitest'
import { REPEAT_LIMITS, checkPlan, readValues } from '@core/experiments/check-plan'
import { paperPlan } from '@core/experiments/paper'
import { InputError } from '@core/input-error'
import { range } from '@core/range'
import { sweepPlan } from './plans'

test('the paper may be run with the most repeats', () => {
  expect(() => checkPlan(paperPlan(REPEAT_LIMITS.max))).not.toThrow()
})

test.each([
  [sweepPlan('n', [10], { methods: [] }), 'Tick at least one method'],
  [sweepPlan('n', [10], { repeats: 0 }), 'Repeats must be a whole number from 1 to 1,000, not 0'],
  [sweepPlan('n', []), 'from 1 to 20 values, not 0'],
  [sweepPlan('n', range(21, 1)), 'from 1 to 20 values, not 21'],
  [sweepPlan('n', [2.5]), 'Size (n) must be a whole number from 1 to 1,000, not 2.5'],
  [sweepPlan('density', [7]), 'Density (q) must be a number from 0 to 1, not 7'],
  [sweepPlan('n', [9], { conditions: { ...paperPlan().conditions, ants: 0 } }), 'Ants must be'],
  [sweepPlan('cycles', [10], { methods: ['best'] }), 'matters only to Ants'],
  [sweepPlan('n', [10], { saved: { name: 'June', lengths: [1, 1, 1] } }), 'only on random problems'],
  [sweepPlan('n', range(20, 1), { repeats: 1000 }), '60,000 solves, and the limit is 50,000'],
  [sweepPlan('timeLimit', [3600], { repeats: 100, methods: ['exact'] }), '100 hours of computing'],
  [
    sweepPlan('cycles', [100_000], { conditions: { ...paperPlan().conditions, n: 1000 } }),
    'hours of computing',
  ],
])('a senseless plan is refused: %#', (plan, message) => {
  expect(() => checkPlan(plan)).toThrow(InputError)
  expect(() => checkPlan(plan)).toThrow(message)
})

test.each([
  ['30, 10, 20, 10', [10, 20, 30]],
  ['10,20,30', [10, 20, 30]],
  ['100,200', [100, 200]],
  ['0.1,0.2', [0.1, 0.2]],
  ['0,1 0,25', [0.1, 0.25]],
  ['0,5; 1,5', [0.5, 1.5]],
  ['100, 1,000, 10,000', [100, 1000, 10_000]],
  ['  ', []],
])('the values %j are read', (text, values) => {
  expect(readValues(text)).toEqual(values)
})

test('a value that is no number is named', () => {
  expect(() => readValues('10, ten')).toThrow('"ten" is not a number')
})
