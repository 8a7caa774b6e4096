// Column generation: the prices of a sample's relaxation point to better triples, and bound all the others.
import { LIST_INDEXES, MAX_MEMBERS, TABLE_KEYS, TABLE_SIDES, perList } from '../../problem/model'
import type { PerList } from '../../problem/model'
import type { Random } from '../../random'
import { KEPT, SCORE, SIZE, loadGoalOf, measure, sharesLoad } from '../goals'
import { NO_KEYS, tripleOf } from '../model/keys'
import type { Keys } from '../model/keys'
import type { Listing } from '../model/listing'
import { byFalling } from '../model/order'
import { memberOffsets } from '../model/packing'
import type { Space } from '../model/space'
import { pinLoads, scoreOf } from '../model/task'
import type { Programme } from '../programme/programme'
import type { Run } from '../run'
import { limitFrom } from '../weights'
import type { Weights } from '../weights'
import { Scout, emptyPriceList } from './scout'
import type { PriceList } from './scout'

/** A profit up to this is counted in the bound without looking for its triple. */
const NO_PROFIT = 1e-9
/** A spread looks at no more than about this many partners in all, for each of the two lists. */
const SPREAD_PARTNERS = 1_000_000
/** A member may be in this many times its share of a spread. */
const SPREAD_SLACK = 1.5

export class Market {
  private prices: PriceList
  private readonly scout: Scout

  constructor(
    private readonly run: Run,
    private readonly space: Space,
    private readonly usable: PerList<Int32Array>,
    private readonly weights: Weights,
    private readonly random: Random,
  ) {
    this.prices = emptyPriceList(space)
    this.scout = new Scout(space)
  }

  /** Takes the prices of the members and pairs from those of a sample's rows. */
  setPrices({ packing }: Listing, { resources, loadRows }: Programme, rowPrices: Float64Array): void {
    const { members, pairs } = (this.prices = emptyPriceList(this.space))
    resources.forEach((resource, row) => {
      if (resource < 0 || !rowPrices[row]) return
      const owner = packing.owners[resource]
      const triple = tripleOf(packing.keys[packing.users.items[packing.users.starts[resource]]])
      if (typeof owner === 'number') members[owner][triple[owner]] = rowPrices[row]
      else pairs[owner].set(pairKey(triple, TABLE_SIDES[owner]), rowPrices[row])
    })
    const offsets = memberOffsets(members)
    for (const list of LIST_INDEXES)
      members[list] = members[list].map((price, member) => {
        const row = loadRows[offsets[list] + member]
        return row < 0 ? price : price + rowPrices[row]
      })
  }

  /** About `count` profitable triples, shared out among the members by their room. */
  spread(count: number, until: number): Keys {
    const { random, usable } = this
    const left = perList((list) => {
      const total = usable[list].reduce((sum, room) => sum + room, 0)
      return usable[list].map((room) => Math.ceil(((list ? SPREAD_SLACK : 1) * count * room) / total))
    })
    const spread = { left, random, mostPartners: SPREAD_PARTNERS / usable[0].length }
    const keys: number[] = []
    for (const a of byFalling(Float64Array.from(left[0], random))) {
      if (this.run.link.now() >= until) break
      if (!left[0][a]) continue
      for (const { key } of this.scout.best(a, left[0][a], -Infinity, this.weights, this.prices, spread)) {
        keys.push(key)
        const [, b, c] = tripleOf(key)
        left[1][b]--
        left[2][c]--
      }
    }
    return Float64Array.from(keys)
  }

  /** Each member's most profitable triples. If it gets through them all in time, it proves the Lagrangian bound. */
  survey(until: number): Keys {
    const { run, space, weights, prices } = this
    const keys: number[] = []
    let mostGain = this.income()
    for (let a = 0; a < this.usable[0].length; a++) {
      if (run.link.now() >= until) return Float64Array.from(keys)
      const room = Math.min(this.usable[0][a], run.board.ceiling(SIZE))
      if (!room) continue
      mostGain += room * NO_PROFIT
      for (const { key, profit } of this.scout.best(a, room, NO_PROFIT, weights, prices)) {
        keys.push(key)
        mostGain += profit
      }
    }
    for (const key of run.task.closeTo ?? [])
      if (space.has(key)) mostGain += Math.max(0, this.profitOfKept(key))
    run.prove(limitFrom(weights, measure(run.task, NO_KEYS), mostGain))
    return Float64Array.from(keys)
  }

  private profitOfKept(key: number): number {
    const { weights, prices } = this
    const triple = tripleOf(key)
    let profit = weights[SIZE] + weights[KEPT] + weights[SCORE] * scoreOf(this.run.task, ...triple)
    for (const list of LIST_INDEXES) profit -= prices.members[list][triple[list]]
    for (const table of TABLE_KEYS)
      profit -= prices.pairs[table].get(pairKey(triple, TABLE_SIDES[table])) ?? 0
    return profit
  }

  /** The most that the members and pairs can earn at their prices, less what their loads then cost. */
  private income(): number {
    const { task } = this.run
    const pinned = pinLoads(task)
    let income = 0
    for (const table of TABLE_KEYS) for (const price of this.prices.pairs[table].values()) income += price
    for (const list of LIST_INDEXES)
      this.prices.members[list].forEach((price, member) => {
        const [capacity, base] = [task.capacities[list][member], pinned[list][member]]
        const weight = sharesLoad(capacity) ? this.weights[loadGoalOf(task, list)] / capacity : 0
        const wanted = weight ? Math.round(price / weight / 2 - base) : Infinity
        const taken = Math.max(0, Math.min(this.usable[list][member], wanted))
        income += price * taken - weight * ((base + taken) ** 2 - base ** 2)
      })
    return income
  }
}

function pairKey(triple: number[], [rows, columns]: readonly number[]): number {
  return triple[rows] * MAX_MEMBERS + triple[columns]
}
