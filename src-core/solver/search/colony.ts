import type { Random } from '../../random'
import { KEPT, SCORE, SIZE } from '../goals'
import type { Goal } from '../goals'
import type { Listing } from '../model/listing'
import { byFalling } from '../model/order'
import { keysAt } from '../model/packing'
import type { Run } from '../run'
import { Odds } from './odds'
import type { Searcher } from './searcher'
import { Walk } from './walk'
import type { Pace } from './walk'

/** The logarithm of a triple's weight before pheromone: high, so that larger matchings are far likelier. */
const BASE_FIELD = 13
/** What full pheromone adds to it. */
const PHEROMONE_FIELD = 1
const NOISE_FIELD = 0.1
/** What reinforcement adds, over a cycle, to that of a triple that is certain. */
const REINFORCEMENT = 15
const PERSISTENCE = 0.7
const FIRST_SWEEPS = 60
const MOST_SWEEPS = 1500
const SWEEP_GROWTH = 1.6
/** The walk's tries for each triple and sweep. */
const WALK_EFFORT = 0.7
const STUMBLE = 5e-6
/** Tries between two looks at the clock. */
const TRIES_AT_A_TIME = 100_000

/**
 * The improved ant colony. In each cycle belief propagation turns the pheromone into odds, an ant takes triples by
 * falling odds, and the walk improves its matching. Cycles grow longer as the run goes on.
 */
export class Colony implements Searcher {
  private readonly odds: Odds
  private readonly walk: Walk
  /** From 0 to 1: how often a triple has lately been in a best matching. */
  private readonly pheromone: Float64Array
  private sweeps = FIRST_SWEEPS

  constructor(
    private readonly run: Run,
    private readonly listing: Listing,
    private readonly random: Random,
  ) {
    this.odds = new Odds(listing.packing)
    this.walk = new Walk(listing.packing, random)
    this.pheromone = new Float64Array(listing.count)
  }

  suits(goal: Goal): boolean {
    return goal === SIZE || goal === KEPT || goal === SCORE
  }

  step(goal: Goal, until: number): void {
    const gains = this.gainsIn(goal)
    const sweeps = Math.round(this.sweeps)
    this.sweeps = Math.min(MOST_SWEEPS, this.sweeps * SWEEP_GROWTH)
    this.walk.begin(byFalling(this.oddsFor(gains, sweeps, until)), gains)
    this.roam(WALK_EFFORT * sweeps, { stumble: STUMBLE, temperature: 0 }, until)
    const matching = this.walk.best()
    this.run.offer(keysAt(this.listing.packing, matching))
    this.deposit(matching.length < this.run.board.best.keys.length ? this.incumbent() : matching)
  }

  /** Walks on from the best matching so far, for this many tries a triple. */
  repair(effort: number, until: number): void {
    this.walk.begin(this.incumbent(), null)
    this.roam(effort, { stumble: 0, temperature: 0 }, until)
  }

  private incumbent(): Int32Array {
    return this.listing.positions(this.run.board.best.keys)
  }

  private gainsIn(goal: Goal): Float64Array | null {
    if (goal === SIZE) return null
    const weights = this.listing.blend(this.run.board.goals.filter((one) => one === KEPT || one === SCORE))
    return this.pheromone.map((_, triple) => this.listing.worth(triple, weights))
  }

  private oddsFor(gains: Float64Array | null, sweeps: number, until: number): Float64Array {
    const { run, odds, random } = this
    if (!run.uses('odds')) return this.pheromone.map((amount) => random() ** Math.exp(-5 * amount))
    odds.reset(
      this.pheromone.map((amount) =>
        Math.exp(BASE_FIELD + PHEROMONE_FIELD * amount + NOISE_FIELD * random()),
      ),
    )
    for (let sweep = 1; sweep <= sweeps && run.link.now() < until; sweep++) {
      odds.sweep()
      odds.reinforce((2 * REINFORCEMENT * sweep) / sweeps ** 2)
    }
    return odds.values
  }

  private roam(effort: number, pace: Pace, until: number): void {
    const { run, walk, listing } = this
    const enough = run.board.ceiling(SIZE) - run.task.pins.length
    let tries = run.uses('walk') ? effort * listing.count : 0
    for (; tries > 0 && walk.size < enough && run.link.now() < until; tries -= TRIES_AT_A_TIME) {
      walk.roam(Math.min(tries, TRIES_AT_A_TIME), pace, enough)
      if (walk.bestSize() > run.board.best.keys.length) run.offer(keysAt(listing.packing, walk.best()))
    }
  }

  private deposit(matching: Int32Array): void {
    if (!this.run.uses('pheromone')) return
    const { pheromone } = this
    for (let triple = 0; triple < pheromone.length; triple++) pheromone[triple] *= PERSISTENCE
    for (const triple of matching) pheromone[triple] += 1 - PERSISTENCE
  }
}
