import { expect, test } from 'vitest'
import { criticalT, estimate, pairedDifferences } from '@core/experiments/statistics'

// The expected figures are SciPy's.
test.each([
  [1, 12.706205],
  [2, 4.302653],
  [3, 3.182446],
  [4, 2.776445],
  [9, 2.262157],
  [19, 2.093024],
  [30, 2.042272],
  [999, 1.962341],
])('the 95%% point of t with %i degrees of freedom is %f', (freedom, point) => {
  expect(criticalT(freedom)).toBeCloseTo(point, 5)
})

const first = [19, 22, 18, 20, 21, 17, 23, 20]
const second = [18, 20, 18, 19, 22, 15, 20, 19]

test('a mean has the interval of the one-sample t-test', () => {
  expect(estimate(first)).toEqual({ mean: 20, margin: expect.closeTo(1.672042, 5) })
})

test('paired differences have the interval of the paired t-test, and leave out unpaired repeats', () => {
  const differences = pairedDifferences(new Map([...first, 99].entries()), new Map(second.entries()))
  expect(estimate(differences)).toEqual({ mean: 1.125, margin: expect.closeTo(1.042036, 5) })
})

test('one figure has no interval, and none has no mean', () => {
  expect(estimate([7])).toEqual({ mean: 7, margin: null })
  expect(estimate([])).toBeNull()
})
