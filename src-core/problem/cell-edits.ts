import { InputError } from '../input-error'
import type { Edit, SetCells } from './edit'
import { MAX_SCORE, tableShape } from './model'
import type { Problem, TableKey } from './model'

export function checkPositions(positions: readonly number[], length: number): void {
  const stray = positions.find(
    (position) => !Number.isInteger(position) || position < 0 || position >= length,
  )
  if (stray !== undefined) throw new InputError(`There is no position ${stray} in a list of ${length}.`)
}

/** The edit that writes these cells as they are now. */
export function readCells(problem: Problem, table: TableKey, rows: number[], columns: number[]): SetCells {
  const { cells } = problem.tables[table]
  const [, width] = tableShape(problem, table)
  const values = new Uint8Array(rows.length * columns.length)
  let next = 0
  for (const row of rows)
    for (let index = 0; index < columns.length; index++) values[next++] = cells[row * width + columns[index]]
  return { kind: 'set-cells', table, rows, columns, values }
}

function checkValues({ rows, columns, values }: SetCells): void {
  if (typeof values !== 'number' && values.length !== rows.length * columns.length)
    throw new InputError(`${values.length} values do not fill ${rows.length} x ${columns.length} cells.`)
  const all = typeof values === 'number' ? [values] : values
  for (let index = 0; index < all.length; index++)
    if (!Number.isInteger(all[index]) || all[index] < 0 || all[index] > MAX_SCORE)
      throw new InputError(`A score is a whole number from 0 to ${MAX_SCORE}, not ${all[index]}.`)
}

export function setCells(problem: Problem, edit: SetCells): Edit[] {
  const { table, rows, columns, values } = edit
  const [height, width] = tableShape(problem, table)
  checkPositions(rows, height)
  checkPositions(columns, width)
  checkValues(edit)
  const undo = readCells(problem, table, rows, columns)
  const { cells } = problem.tables[table]
  let next = 0
  for (const row of rows)
    for (let index = 0; index < columns.length; index++)
      cells[row * width + columns[index]] = typeof values === 'number' ? values : values[next++]
  problem.tables = { ...problem.tables, [table]: { ...problem.tables[table] } }
  return [undo]
}
