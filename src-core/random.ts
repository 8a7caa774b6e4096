/** Returns a number from 0 up to, but not including, 1. */
export type Random = () => number

export const MAX_SEED = 2 ** 32 - 1

/** The sfc32 generator: 128 bits of state, so that neighbouring seeds give unrelated streams. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x243f6a88, 0x13198a2e, seed, 1)
  const next = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result
    return (result >>> 0) / 2 ** 32
  }
  for (let round = 0; round < 16; round++) next()
  return next
}
