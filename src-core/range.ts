/** The whole numbers from `start`, `length` of them. */
export function range(length: number, start = 0): number[] {
  return Array.from({ length }, (_, index) => start + index)
}
