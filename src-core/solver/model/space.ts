import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES, perList, perTable } from '../../problem/model'
import type { PerList, TableKey } from '../../problem/model'
import { MAX_ANSWER_SIZE } from '../settings'
import { BitMatrix, clearBit, countBits, lowestBit, positiveBits, setBit } from './bit-matrix'
import { findKey, joinKeys, keyOf, lowerBound, sortedSet, tripleOf } from './keys'
import type { Keys } from './keys'
import type { Task } from './task'

/** Stands for any larger capacity. A matching that used it up would be refused for its size. */
const AMPLE = MAX_ANSWER_SIZE + 1

/** The cells above 0 whose two members have room. */
function openPairs(cells: Uint8Array, rowRoom: Int32Array, columnRoom: Int32Array): BitMatrix {
  const width = columnRoom.length
  const pairs = new BitMatrix(rowRoom.length, width)
  const openColumns = positiveBits(columnRoom)
  const view = new DataView(cells.buffer, cells.byteOffset, cells.byteLength)
  for (let row = 0; row < rowRoom.length; row++) {
    if (!rowRoom[row]) continue
    for (let index = 0; index < pairs.rowWords; index++) {
      const first = row * width + index * 32
      const length = Math.min(32, width - index * 32)
      let word = 0
      let bit = 0
      // Four cells at once: adding 127 sets the top bit of a cell above 0, and the product gathers those bits.
      for (; bit + 4 <= length; bit += 4) {
        const tops = ((view.getInt32(first + bit, true) + 0x7f7f7f7f) >>> 7) & 0x01010101
        word |= (Math.imul(tops, 0x10204080) >>> 28) << bit
      }
      for (; bit < length; bit++) if (cells[first + bit]) word |= 1 << bit
      pairs.bits[row * pairs.rowWords + index] = word & openColumns[index]
    }
  }
  return pairs
}

/** The triples that can join the pins, held as three tables of bits and not one by one. */
export class Space {
  /** What the pins leave of each member's capacity. */
  readonly room: PerList<Int32Array>
  readonly pairs: Record<TableKey, BitMatrix>
  /** Banned or pinned. */
  private readonly excluded: Keys
  private readonly only: Keys | null

  constructor(readonly task: Task) {
    const pins = Array.from(task.pins, tripleOf)
    this.room = perList((list) => Int32Array.from(task.capacities[list], (most) => Math.min(most, AMPLE)))
    for (const pin of pins) for (const list of LIST_INDEXES) this.room[list][pin[list]]--
    this.pairs = perTable((table) => {
      const [rows, columns] = TABLE_SIDES[table]
      const pairs = openPairs(task.cells[table], this.room[rows], this.room[columns])
      if (task.once[table]) for (const pin of pins) pairs.clear(pin[rows], pin[columns])
      return pairs
    })
    this.excluded = sortedSet(joinKeys(task.bans, task.pins))
    this.only = task.only && sortedSet(task.only.filter((key) => this.hasPairs(key)))
    if (this.only) this.keepPairsOf(this.only)
  }

  private hasPairs(key: number): boolean {
    const [a, b, c] = tripleOf(key)
    return this.pairs.ab.has(a, b) && this.pairs.bc.has(b, c) && this.pairs.ac.has(a, c)
  }

  /** Drops the pairs that are in none of these triples. */
  keepPairsOf(keys: Keys): void {
    const { ab, bc, ac } = this.pairs
    for (const table of TABLE_KEYS) this.pairs[table].bits.fill(0)
    for (let index = 0; index < keys.length; index++) {
      const [a, b, c] = tripleOf(keys[index])
      ab.set(a, b)
      bc.set(b, c)
      ac.set(a, c)
    }
  }

  /** Whether the bans, the pins and `only` leave this triple open. Its pairs are not looked at. */
  permits(key: number): boolean {
    return findKey(this.excluded, key) < 0 && (!this.only || findKey(this.only, key) >= 0)
  }

  has(key: number): boolean {
    return this.hasPairs(key) && this.permits(key)
  }

  /** Writes, as bits, the members of the third list that complete the open pair (a, b). */
  thirds(a: number, b: number, into: Int32Array): void {
    const { only, excluded } = this
    const { bc, ac } = this.pairs
    const first = keyOf(a, b, 0)
    const end = first + ac.width
    if (only) {
      into.fill(0)
      for (let index = lowerBound(only, first); index < only.length && only[index] < end; index++)
        setBit(into, only[index] - first)
    } else {
      const words = ac.rowWords
      for (let index = 0; index < words; index++)
        into[index] = ac.bits[a * words + index] & bc.bits[b * words + index]
    }
    for (let index = lowerBound(excluded, first); index < excluded.length && excluded[index] < end; index++)
      clearBit(into, excluded[index] - first)
  }

  /** Every triple, sorted; or null if there are more than `most`. */
  list(most: number): Keys | null {
    if (this.only) {
      const keys = this.only.filter((key) => findKey(this.excluded, key) < 0)
      return keys.length > most ? null : keys
    }
    const { ab, ac } = this.pairs
    const thirds = new Int32Array(ac.rowWords)
    let keys: Keys = new Float64Array(Math.min(most, 1024))
    let count = 0
    for (let a = 0; a < ab.height; a++) {
      if (ac.next(a, 0) < 0) continue
      for (let b = ab.next(a, 0); b >= 0; b = ab.next(a, b + 1)) {
        this.thirds(a, b, thirds)
        for (let index = 0; index < thirds.length; index++) {
          if (!thirds[index]) continue
          const needed = count + countBits(thirds[index])
          if (needed > most) return null
          if (needed > keys.length) keys = joinKeys(keys, new Float64Array(keys.length))
          for (let word = thirds[index]; word; word &= word - 1)
            keys[count++] = keyOf(a, b, index * 32 + lowestBit(word))
        }
      }
    }
    return keys.slice(0, count)
  }
}
