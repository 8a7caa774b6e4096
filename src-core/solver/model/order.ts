const POSITION_BITS = 2 ** 22 - 1

/**
 * The positions of up to four million finite values, highest value first. Each position rides in the lowest
 * bits of its value, so that the built-in numeric sort does the work; values within a billionth count as equal.
 */
export function byFalling(values: Float64Array): Int32Array {
  const tagged = values.map((value) => -value)
  const halves = new Int32Array(tagged.buffer)
  for (let position = 0; position < tagged.length; position++)
    halves[2 * position] = (halves[2 * position] & ~POSITION_BITS) | position
  tagged.sort()
  const order = new Int32Array(tagged.length)
  for (let rank = 0; rank < order.length; rank++) order[rank] = halves[2 * rank] & POSITION_BITS
  return order
}

/** The positions below `count` that pass the test. */
export function positionsWhere(count: number, passes: (position: number) => unknown): Int32Array {
  const positions = new Int32Array(count)
  let found = 0
  for (let position = 0; position < count; position++) if (passes(position)) positions[found++] = position
  return positions.slice(0, found)
}
