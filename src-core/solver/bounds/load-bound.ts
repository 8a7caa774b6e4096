import { LIST_INDEXES } from '../../problem/model'
import type { ListIndex, PerList } from '../../problem/model'
import { FIRST_LOAD, LAST_LOAD, SIZE, loadGoalOf, sharesLoad } from '../goals'
import { pinLoads } from '../model/task'
import type { Run } from '../run'

const HALVINGS = 50
/** No triple adds more than this to the load of a list. */
const HIGHEST_PRICE = 2

interface Spread {
  size: number
  load: number
}

/** Gives each member every triple that adds less than `price` to its load squared over capacity. */
function spreadAt(capacities: Float64Array, pinned: Int32Array, room: Int32Array, price: number): Spread {
  const spread = { size: 0, load: 0 }
  capacities.forEach((capacity, member) => {
    const wanted = sharesLoad(capacity) ? Math.floor((price * capacity + 1) / 2) : Infinity
    const taken = Math.max(pinned[member], Math.min(pinned[member] + room[member], wanted))
    spread.size += taken
    if (sharesLoad(capacity)) spread.load += taken ** 2 / capacity
  })
  return spread
}

/** Limits the load goals at the present size by the most even spread that each list's `room` allows by itself. */
export function boundLoads(run: Run, room: PerList<Int32Array>): void {
  const { task, board } = run
  const size = board.best.values[SIZE]
  const pinned = pinLoads(task)
  const leastLoad = (list: ListIndex): number => {
    const at = (price: number): Spread => spreadAt(task.capacities[list], pinned[list], room[list], price)
    let [low, high] = [0, HIGHEST_PRICE]
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2
      if (at(middle).size > size) high = middle
      else low = middle
    }
    // True at any price, since the spread has the least load less price times size.
    const spread = at(low)
    return spread.load + low * (size - spread.size)
  }
  for (const goal of [FIRST_LOAD, LAST_LOAD] as const) {
    if (!board.goals.includes(goal)) continue
    const lists = LIST_INDEXES.filter((list) => loadGoalOf(task, list) === goal)
    run.prove({ goal, given: [size], most: -lists.reduce<number>((sum, list) => sum + leastLoad(list), 0) })
  }
}
