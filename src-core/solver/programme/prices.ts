// Prices on the rows of a programme, and what follows from them.
import type { Programme } from './programme'

export interface Pricing {
  /** Of each row; only a tight row's can be below 0. */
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
  const { cost, start, columns, entries, upper, tight } = programme
  const prices = rowPrices.map((price, row) =>
    Number.isFinite(price) && (price > 0 || tight[row]) ? price : 0,
  )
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
