import type { Triple } from '@core/problem/model'

/** Whole numbers as 32 bits each, little-endian. */
export function packNumbers(numbers: readonly number[]): Buffer {
  const blob = Buffer.alloc(numbers.length * 4)
  numbers.forEach((number, index) => blob.writeUInt32LE(number, index * 4))
  return blob
}

export function unpackNumbers(blob: Buffer): number[] {
  return Array.from({ length: blob.length / 4 }, (_, index) => blob.readUInt32LE(index * 4))
}

export function packTriples(triples: readonly Triple[]): Buffer {
  return packNumbers(triples.flat())
}

export function unpackTriples(blob: Buffer): Triple[] {
  const numbers = unpackNumbers(blob)
  const triples: Triple[] = []
  for (let at = 0; at < numbers.length; at += 3) triples.push([numbers[at], numbers[at + 1], numbers[at + 2]])
  return triples
}
