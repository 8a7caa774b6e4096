import type { Run } from '../run'
import { Simplex, fractionsOf } from './highs'
import type { Highs } from './highs'
import { PriceSearch, priceOut } from './prices'
import type { Pricing } from './prices'
import { gainOf } from './programme'
import type { Programme } from './programme'

export interface Relaxation extends Pricing {
  values: Float64Array
  /** How many triples it takes in part: a measure of how hard branching would be. */
  fractions: number
}

export interface Relaxing {
  until: number
  /** The least gain that is worth having. */
  step: number
  /** Gets values to round. Returns true if a dive for better ones is wanted. */
  onRelaxed(relaxation: Relaxation): boolean
  onDived(values: Float64Array): void
}

const MOST_ROUNDS = 60
/** The gradient method stops when this many rounds have gained under a tenth of a step. */
const PATIENCE = 5
const SIMPLEX_SHARE = 0.7
const CLEAR_FRACTION = 0.02

function relaxationOf(programme: Programme, pricing: Pricing, values: Float64Array): Relaxation {
  return {
    ...pricing,
    values,
    fractions: fractionsOf(values, programme.triples.length, CLEAR_FRACTION).length,
  }
}

export function relaxByGradient(programme: Programme, run: Run, until: number, step: number): Relaxation {
  const search = new PriceSearch(programme)
  const bounds: number[] = []
  while (bounds.length < MOST_ROUNDS && run.link.now() < until && search.best.mostGain >= step) {
    search.round()
    const { mostGain } = search.best
    const hasStalled = bounds.push(mostGain) > PATIENCE && bounds.at(-1 - PATIENCE)! - mostGain < step / 10
    if (hasStalled && Math.abs(mostGain - gainOf(programme, search.values)) < step) break
  }
  return relaxationOf(programme, search.best, search.values)
}

/** Solves the linear relaxation: exactly by the simplex method where that is quick, else nearly. */
export function relax(highs: Highs | null, programme: Programme, run: Run, relaxing: Relaxing): Relaxation {
  const { until, step } = relaxing
  if (highs && programme.upper.length && programme.triples.length) {
    const simplex = new Simplex(highs, programme, run)
    try {
      const now = run.link.now()
      if (simplex.solve(now + SIMPLEX_SHARE * (until - now))) {
        const exact = relaxationOf(programme, priceOut(programme, simplex.prices), simplex.values)
        if (relaxing.onRelaxed(exact) && exact.fractions) {
          simplex.dive(until)
          relaxing.onDived(simplex.values)
        }
        return exact
      }
    } finally {
      simplex.dispose()
    }
  }
  const near = relaxByGradient(programme, run, until, step)
  relaxing.onRelaxed(near)
  return near
}
