import type { Goal } from '../goals'
import { compareValues } from '../goals'
import type { Run } from '../run'

/** A way to look for better matchings, a little at a time. */
export interface Searcher {
  suits(goal: Goal): boolean
  /** Works on a goal for a short while, and not past `until`. Offers what it finds. */
  step(goal: Goal, until: number): void
}

/** A success counts for this many seconds, give or take. */
const MEMORY_SECONDS = 1.5
/** A searcher that is succeeding gets up to this many times the time of one that is not. */
const MOST_FAVOUR = 8

/** Shares the time among searchers, in favour of those that have lately succeeded. */
export class Team {
  private readonly records: { searcher: Searcher; charged: number; successes: number }[]

  constructor(
    private readonly run: Run,
    searchers: Searcher[],
  ) {
    this.records = searchers.map((searcher) => ({ searcher, charged: 0, successes: 0 }))
  }

  /** One step by the searcher whose turn it is. False if none suits the goal. */
  step(goal: Goal, until: number): boolean {
    const { board, link } = this.run
    const suited = this.records.filter(({ searcher }) => searcher.suits(goal))
    if (!suited.length) return false
    const record = suited.reduce((next, other) => (other.charged < next.charged ? other : next))
    // One that has sat out must not then take all the time.
    for (const other of this.records) other.charged = Math.max(other.charged, record.charged)
    const [before, started] = [board.best.values.slice(0, goal + 1), link.now()]
    record.searcher.step(goal, until)
    const seconds = link.now() - started
    record.successes *= Math.exp(-seconds / MEMORY_SECONDS)
    if (compareValues(board.best.values, before) > 0) record.successes++
    record.charged += seconds / Math.min(MOST_FAVOUR, 1 + record.successes)
    return true
  }
}
