export function wordsFor(bitCount: number): number {
  return (bitCount + 31) >>> 5
}

/** The position of the lowest bit that is set. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word)
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

export function setBit(bits: Int32Array, position: number): void {
  bits[position >>> 5] |= 1 << position
}

export function clearBit(bits: Int32Array, position: number): void {
  bits[position >>> 5] &= ~(1 << position)
}

/** The positions of the amounts above 0, as bits. */
export function positiveBits(amounts: ArrayLike<number>): Int32Array {
  const bits = new Int32Array(wordsFor(amounts.length))
  for (let position = 0; position < amounts.length; position++)
    if (amounts[position] > 0) setBit(bits, position)
  return bits
}

/** A table of yes and no, 32 cells to a word. Each row starts a new word. */
export class BitMatrix {
  readonly rowWords: number
  readonly bits: Int32Array

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    this.rowWords = wordsFor(width)
    this.bits = new Int32Array(height * this.rowWords)
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.rowWords + (column >>> 5)] & (1 << column)) !== 0
  }

  set(row: number, column: number): void {
    this.bits[row * this.rowWords + (column >>> 5)] |= 1 << column
  }

  clear(row: number, column: number): void {
    this.bits[row * this.rowWords + (column >>> 5)] &= ~(1 << column)
  }

  /** The first column from `from` on that is set in this row, or -1. */
  next(row: number, from: number): number {
    if (from >= this.width) return -1
    const offset = row * this.rowWords
    let index = from >>> 5
    let word = this.bits[offset + index] & (-1 << from)
    while (!word && ++index < this.rowWords) word = this.bits[offset + index]
    return word ? index * 32 + lowestBit(word) : -1
  }

  countRow(row: number): number {
    let count = 0
    for (let index = row * this.rowWords; index < (row + 1) * this.rowWords; index++)
      count += countBits(this.bits[index])
    return count
  }

  count(): number {
    let count = 0
    for (let row = 0; row < this.height; row++) count += this.countRow(row)
    return count
  }

  /** Turns 32 x 32 blocks by swapping ever smaller quarters. */
  transposed(): BitMatrix {
    const turned = new BitMatrix(this.width, this.height)
    const block = new Int32Array(32)
    for (let top = 0; top < this.height; top += 32)
      for (let index = 0; index < this.rowWords; index++) {
        for (let row = 0; row < 32; row++)
          block[row] = top + row < this.height ? this.bits[(top + row) * this.rowWords + index] : 0
        for (let half = 16, mask = 0xffff; half; half >>= 1, mask ^= mask << half)
          for (let row = 0; row < 32; row = (row + half + 1) & ~half) {
            const swapped = ((block[row] >>> half) ^ block[row + half]) & mask
            block[row + half] ^= swapped
            block[row] ^= swapped << half
          }
        for (let row = 0; row < 32 && index * 32 + row < this.width; row++)
          turned.bits[(index * 32 + row) * turned.rowWords + (top >>> 5)] = block[row]
      }
    return turned
  }

  copy(): BitMatrix {
    const copy = new BitMatrix(this.height, this.width)
    copy.bits.set(this.bits)
    return copy
  }
}
