import type { Highs, Model, SparseMatrix } from 'highs'
import type { Programme } from './programme'

export type { Highs }

/** A model with the programme's rows, and no column yet. It must be disposed of. */
export function createModel(highs: Highs, programme: Programme): Model {
  const { upper, tight } = programme
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  model.passModel({
    numCols: 0,
    numRows: upper.length,
    colCost: [],
    colLower: [],
    colUpper: [],
    rowLower: upper.map((most, row) => (tight[row] ? most : -Infinity)),
    rowUpper: upper,
    matrix: matrixOf(programme, new Int32Array(0)),
  })
  return model
}

function matrixOf({ columns, entries, upper }: Programme, picked: Int32Array): SparseMatrix {
  const starts = new Int32Array(picked.length + 1)
  picked.forEach((column, at) => {
    starts[at + 1] = starts[at] + columns.starts[column + 1] - columns.starts[column]
  })
  const indices = new Int32Array(starts[picked.length])
  const values = new Float64Array(indices.length)
  picked.forEach((column, at) => {
    for (let from = columns.starts[column], to = starts[at]; to < starts[at + 1]; from++, to++) {
      indices[to] = columns.items[from]
      values[to] = entries[from]
    }
  })
  return { format: 'csc', numRows: upper.length, numCols: picked.length, starts, indices, values }
}

/** HiGHS minimises, so it is given the costs negated. */
export function addColumns(model: Model, programme: Programme, picked: Int32Array): void {
  model.addCols({
    cost: new Float64Array(picked.length).map((_, at) => -programme.cost[picked[at]]),
    lower: new Float64Array(picked.length),
    upper: new Float64Array(picked.length).fill(1),
    matrix: matrixOf(programme, picked),
  })
}
