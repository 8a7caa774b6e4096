// Prices on the rows of a programme, and what follows from them.
import type { Programme } from './programme'

export interface Pricing {
  /** Of each row; none below 0. */
  prices: Float64Array
  /** Each column's cost less the prices of its rows. */
  reduced: Float64Array
  /** No solution beats the start by more. */
  mostGain: number
}

/** Covers the rounding of each sum, as a share of the sizes of its terms. */
const ROUNDING = 2e-15

/** The Lagrangian bound. It holds for any prices, so it takes no solver's word or tolerances on trust. */
export function priceOut(programme: Programme, rowPrices: Float64Array): Pricing {
  const { cost, start, columns, entries, upper } = programme
  const prices = rowPrices.map((price) => (price > 0 && price < Infinity ? price : 0))
  const reduced = new Float64Array(cost.length)
  const slack = upper.slice()
  let mostGain = 0
  for (let column = 0; column < cost.length; column++) {
    let value = cost[column]
    let magnitude = Math.abs(value)
    for (let index = columns.starts[column]; index < columns.starts[column + 1]; index++) {
      const charge = entries[index] * prices[columns.items[index]]
      value -= charge
      magnitude += Math.abs(charge)
      slack[columns.items[index]] -= entries[index] * start[column]
    }
    reduced[column] = value
    mostGain += Math.max(0, (start[column] ? -value : value) + ROUNDING * magnitude)
  }
  for (let row = 0; row < prices.length; row++) mostGain += prices[row] * slack[row]
  return { prices, reduced, mostGain }
}

/** Steps between restarts from the mean of those steps. */
const STEPS_IN_ROUND = 64

/**
 * The linear relaxation by the primal-dual hybrid gradient method, with diagonal step sizes and restarts. A step is
 * one pass over the entries, and it can stop at any time: the choice where the simplex method bogs down.
 */
export class PriceSearch {
  readonly values: Float64Array
  /** The lowest bound met so far. */
  best: Pricing
  private readonly prices: Float64Array
  private readonly columnSteps: Float64Array
  private readonly rowSteps: Float64Array
  /** How much further prices move than values. */
  private balance: number

  constructor(private readonly programme: Programme) {
    const { cost, columns, entries, upper } = programme
    this.values = new Float64Array(cost.length)
    this.prices = new Float64Array(upper.length)
    // Rows are scaled to a largest entry of 1, so that a row of scores does not slow every column.
    const largest = new Float64Array(upper.length)
    const rowSums = new Float64Array(upper.length)
    columns.items.forEach((row, index) => {
      largest[row] = Math.max(largest[row], Math.abs(entries[index]))
      rowSums[row] += Math.abs(entries[index])
    })
    this.rowSteps = rowSums.map((sum, row) => (sum ? 1 / (sum * largest[row]) : 0))
    this.columnSteps = cost.map((_, column) => {
      let sum = 0
      for (let index = columns.starts[column]; index < columns.starts[column + 1]; index++)
        sum += Math.abs(entries[index]) / largest[columns.items[index]]
      return 1 / Math.max(1, sum)
    })
    this.balance = cost.reduce((sum, worth) => sum + Math.abs(worth), 0) / cost.length || 1
    this.best = priceOut(programme, this.prices)
  }

  round(): void {
    const { values, prices, columnSteps, rowSteps, balance } = this
    const { cost, entries, upper } = this.programme
    const { starts, items } = this.programme.columns
    const [firstValues, firstPrices] = [values.slice(), prices.slice()]
    const valueSums = new Float64Array(values.length)
    const priceSums = new Float64Array(prices.length)
    const use = new Float64Array(prices.length)
    for (let step = 0; step < STEPS_IN_ROUND; step++) {
      for (let column = 0; column < cost.length; column++) {
        const [first, end] = [starts[column], starts[column + 1]]
        let reduced = cost[column]
        for (let index = first; index < end; index++) reduced -= entries[index] * prices[items[index]]
        const before = values[column]
        if (!before && reduced <= 0) continue
        const value = Math.max(0, Math.min(1, before + (reduced * columnSteps[column]) / balance))
        valueSums[column] += values[column] = value
        for (let index = first; index < end; index++)
          use[items[index]] += entries[index] * (2 * value - before)
      }
      for (let row = 0; row < prices.length; row++) {
        prices[row] = Math.max(0, prices[row] + (use[row] - upper[row]) * rowSteps[row] * balance)
        priceSums[row] += prices[row]
        use[row] = 0
      }
    }
    const valuesMoved = restart(values, valueSums, firstValues, columnSteps)
    const pricesMoved = restart(prices, priceSums, firstPrices, rowSteps)
    if (valuesMoved && pricesMoved) this.balance = Math.sqrt((balance * pricesMoved) / valuesMoved)
    const pricing = priceOut(this.programme, prices)
    if (pricing.mostGain < this.best.mostGain) this.best = pricing
  }
}

/** Moves a point to the mean of its round, and returns how far that is from where the round began. */
function restart(point: Float64Array, sums: Float64Array, first: Float64Array, steps: Float64Array): number {
  let squares = 0
  for (let index = 0; index < point.length; index++) {
    point[index] = sums[index] / STEPS_IN_ROUND
    if (steps[index]) squares += (point[index] - first[index]) ** 2 / steps[index]
  }
  return Math.sqrt(squares)
}
