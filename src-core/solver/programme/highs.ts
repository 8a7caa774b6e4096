// Everything that calls HiGHS.
import type { Highs, Model } from 'highs'
import { positionsWhere } from '../model/order'
import type { Run } from '../run'
import type { Programme } from './programme'

export type { Highs }

const WHOLE = 1e-6
/** Allowed for in every bound that is HiGHS's word; above its own tolerances. */
const BOUND_TOLERANCE = 1e-4
/** With more fractions than this the simplex method's factors fill in, and its steps slow down a hundredfold. */
const MOST_FRACTIONS = 700
const LEAST_STEPS_AT_A_TIME = 1500
/** Each step of a dive fixes one in this many of the fractions. */
const DIVE_STRIDE = 12

/** HiGHS minimises, so it is given the costs negated. */
function createModel(highs: Highs, { cost, columns, entries, upper }: Programme, wholeColumns = 0): Model {
  const [numCols, numRows] = [cost.length, upper.length]
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  model.passModel({
    numCols,
    numRows,
    colCost: cost.map((worth) => -worth),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower: new Float64Array(numRows).fill(-Infinity),
    rowUpper: upper,
    matrix: {
      format: 'csc',
      numRows,
      numCols,
      starts: columns.starts,
      indices: columns.items,
      values: entries,
    },
    integrality: wholeColumns ? new Int32Array(numCols).fill(1, 0, wholeColumns) : undefined,
  })
  return model
}

export function fractionsOf(values: Float64Array, count = values.length, margin = WHOLE): Int32Array {
  return positionsWhere(count, (column) => Math.abs(values[column] - Math.round(values[column])) > margin)
}

/** A programme's linear relaxation in HiGHS's simplex solver. It must be disposed of. */
export class Simplex {
  values: Float64Array
  prices: Float64Array
  private readonly model: Model

  constructor(
    private readonly highs: Highs,
    private readonly programme: Programme,
    private readonly run: Run,
  ) {
    this.model = createModel(highs, programme)
    this.model.options.set({ presolve: 'off', solver: 'simplex' })
    this.values = programme.start
    this.prices = new Float64Array(programme.upper.length)
  }

  dispose(): void {
    this.model.dispose()
  }

  /** Says whether it reached the optimum. It gives up at `until`, or on bogging down. */
  solve(until: number): boolean {
    const { model } = this
    const { optimal, iterationLimit } = this.highs.constants.modelStatus
    const steps = Math.max(LEAST_STEPS_AT_A_TIME, this.prices.length >> 1)
    for (;;) {
      const seconds = until - this.run.link.now()
      if (seconds <= 0) return false
      model.zeroAllClocks()
      model.options.set({ time_limit: seconds, simplex_iteration_limit: steps })
      // The raw call reports a numerical failure as a status: the other methods then carry on.
      model.raw.run()
      const status = model.getModelStatus()
      if (status !== optimal && status !== iterationLimit) return false
      const { colValue, rowDual } = model.getSolution()
      this.values = colValue
      this.prices = rowDual.map((dual) => -dual)
      if (status === optimal) return true
      if (fractionsOf(colValue).length > MOST_FRACTIONS) return false
    }
  }

  /** From the optimum, fixes the largest fractions at 1 and solves again, until all is whole or that fails. */
  dive(until: number): void {
    const { triples, columns, entries, upper } = this.programme
    const left = upper.slice()
    for (;;) {
      const { values } = this
      const fractions = fractionsOf(values, triples.length).sort((one, other) => values[other] - values[one])
      if (!fractions.length) return
      const touched = new Set<number>()
      let fixed = 0
      for (const column of fractions.subarray(0, Math.ceil(fractions.length / DIVE_STRIDE))) {
        const first = columns.starts[column]
        const rows = columns.items.subarray(first, columns.starts[column + 1])
        const limited = rows.filter((row, at) => entries[first + at] > 0 && upper[row] > 0)
        if (fixed && (values[column] <= 0.5 || limited.some((row) => touched.has(row) && left[row] < 1)))
          continue
        for (const row of limited) {
          touched.add(row)
          left[row]--
        }
        this.model.changeColBounds(column, 1, 1)
        fixed++
      }
      if (!this.solve(until)) return
    }
  }
}

export interface Branching {
  until: number
  /** The least gain that is worth having. */
  step: number
  mostNodes?: number
  /** Gets each better solution. */
  onSolution(values: Float64Array): void
  /** Gets the most that any solution beats the start by, as that falls. Returns true to stop. */
  onBound?(mostGain: number): boolean
}

/** Branch and cut, from the programme's start. Returns the most that any solution beats the start by. */
export function branch(highs: Highs, programme: Programme, run: Run, branching: Branching): number {
  const { cost, start, triples } = programme
  const seconds = branching.until - run.link.now()
  if (!triples.length) return 0
  if (seconds <= 0) return Infinity
  const startValue = cost.reduce((sum, worth, column) => sum + worth * start[column], 0)
  const mostGain = (dualBound: number): number =>
    Number.isFinite(dualBound) ? Math.max(0, -dualBound - startValue) + BOUND_TOLERANCE : Infinity
  const { callbackType, modelStatus } = highs.constants
  const model = createModel(highs, programme, triples.length)
  try {
    model.options.set({
      time_limit: seconds,
      random_seed: run.task.settings.seed % 2 ** 31,
      mip_rel_gap: 0,
      mip_abs_gap: Math.max(BOUND_TOLERANCE, 0.9 * branching.step),
      mip_max_nodes: branching.mostNodes ?? 2 ** 31 - 1,
    })
    model.setSolution({ colValue: start })
    const { modelStatus: status } = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void branching.onSolution(data.mip_solution!),
      [callbackType.mipInterrupt]: (event) => {
        if (branching.onBound?.(mostGain(event.data.mip_dual_bound ?? NaN))) event.interrupt()
      },
    })
    const { optimal, timeLimit, interrupted, solutionLimit } = modelStatus
    if (![optimal, timeLimit, interrupted, solutionLimit].some((sound) => sound === status)) return Infinity
    if (model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible)
      branching.onSolution(model.getSolution().colValue)
    return mostGain(Number(model.info.get('mip_dual_bound')))
  } catch (error) {
    // A numerical failure proves nothing, and loses nothing.
    if (error instanceof highs.errors.HighsError && !(error instanceof highs.errors.HighsValidationError))
      return Infinity
    throw error
  } finally {
    model.dispose()
  }
}
