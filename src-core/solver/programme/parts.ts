import type { Programme } from './programme'

/** Smaller parts are solved together, since each call to HiGHS has its cost. */
const SMALLEST_BATCH = 150

/** The programme's triples in groups that share none of its rows, smallest first. */
export function splitIntoParts({ triples, columns, upper }: Programme): Int32Array[] {
  const parent = new Int32Array(upper.length).map((_, row) => row)
  const rootOf = (row: number): number => {
    while (parent[row] !== row) row = parent[row] = parent[parent[row]]
    return row
  }
  const { starts, items } = columns
  for (let column = 0; column < triples.length; column++)
    for (let index = starts[column] + 1; index < starts[column + 1]; index++) {
      const root = rootOf(items[starts[column]])
      parent[rootOf(items[index])] = root
    }
  const parts = new Map<number, number[]>()
  triples.forEach((triple, column) => {
    const root = starts[column] < starts[column + 1] ? rootOf(items[starts[column]]) : -1
    if (!parts.get(root)?.push(triple)) parts.set(root, [triple])
  })
  const batches: number[][] = []
  for (const part of [...parts.values()].sort((first, second) => first.length - second.length)) {
    const last = batches.at(-1)
    if (last && last.length + part.length <= SMALLEST_BATCH) last.push(...part)
    else batches.push(part)
  }
  return batches.map((batch) => Int32Array.from(batch))
}
