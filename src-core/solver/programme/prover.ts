import { SCORE, SIZE } from '../goals'
import type { Goal, Values } from '../goals'
import type { Listing } from '../model/listing'
import { byFalling, positionsWhere } from '../model/order'
import type { Run } from '../run'
import { lastGoalOf, weigh, weightsFor } from '../weights'
import type { Weights } from '../weights'
import { closeGap, goalsBefore } from './close-gap'
import { branch } from './highs'
import type { Highs } from './highs'
import { splitIntoParts } from './parts'
import { createProgramme, rounded } from './programme'
import type { Region } from './programme'
import { relax } from './relax'

/** What a relaxation showed: no weighed sum is above `most`, and going against a reduced cost loses that much. */
interface Certificate {
  weights: Weights
  most: number
  triples: Int32Array
  reduced: Float64Array
}

/** Covers the rounding of a weighed sum, as a share of its size. */
const ROUNDING = 1e-13
const FIXING_TOLERANCE = 1e-6
/** Larger parts take HiGHS too much memory. */
const LARGEST_PART = 120_000
/** The core holds this many triples for each fraction of the relaxation. */
const CORE_WIDTH = 6

/** Proves goals one after another, on a listing of all the triples. Each proof narrows the choice for the next. */
export class Prover {
  /** How many triples the last relaxation took in part. */
  fractions = 0
  private readonly certificates: Certificate[] = []

  constructor(
    private readonly highs: Highs | null,
    private readonly run: Run,
    private readonly listing: Listing,
  ) {}

  /** Relaxes several goals at once. With real allocations this is, as a rule, the answer and its proof. */
  relaxBlend(goals: Goal[], until: number): void {
    const { listing } = this
    this.relaxRegion(this.regionFor(SIZE), listing.blend(goals), [], [], until)
  }

  /** Relaxes one goal, among the matchings that equal the best in the earlier ones. Those must be proven. */
  relaxGoal(goal: Goal, until: number): void {
    const held = goalsBefore(this.run, this.listing, goal)
    const given = this.run.board.best.values.slice(0, goal)
    this.relaxRegion(this.regionFor(goal), weightsFor(this.run.task, goal), held, given, until)
  }

  /** Limits the score of every matching of the best size, whatever the goals between the two. */
  relaxScoreAlone(until: number): void {
    const given = [this.run.board.best.values[SIZE]]
    this.relaxRegion(this.regionFor(SIZE), weightsFor(this.run.task, SCORE), [SIZE], given, until)
  }

  /** Branches on the triples that the relaxations leave open. */
  branchOn(goal: Goal, until: number): void {
    const { highs, run, listing } = this
    if (!highs) return
    this.branchOnCore(highs, goal, (run.link.now() + until) / 2)
    if (run.board.isProven(goal)) return
    const weights = listing.blend(run.board.goals.filter((earlier) => earlier <= goal))
    const parts = splitIntoParts(createProgramme(this.regionFor(goal), weights))
    if (parts.every((part) => part.length <= LARGEST_PART)) closeGap(highs, run, listing, goal, parts, until)
  }

  /** Looks first among the triples nearest to the relaxation: a better matching leaves far fewer open. */
  private branchOnCore(highs: Highs, goal: Goal, until: number): void {
    const { run, listing } = this
    const region = this.regionFor(goal)
    const { triples, reduced, weights: relaxed } = this.certificates.at(-1)!
    const coreSize = CORE_WIDTH * this.fractions + run.board.best.keys.length
    if (goal === SIZE || lastGoalOf(relaxed) !== goal || region.free.length < 3 * coreSize) return
    const inCore = region.chosen.slice()
    for (const column of byFalling(reduced.subarray(0, triples.length)).subarray(0, coreSize))
      inCore[triples[column]] = 1
    const core = { ...region, free: region.free.filter((triple) => inCore[triple]) }
    const weights = weightsFor(run.task, goal)
    const programme = createProgramme(core, weights, goalsBefore(run, listing, goal))
    branch(highs, programme, run, {
      until,
      step: run.board.steps[goal] * weights[goal],
      onSolution: (values) => run.offer(listing.keysWhere(rounded(core, programme, values, 0.5))),
      onBound: () => run.board.isProven(goal),
    })
  }

  /** The triples in which the best matching can differ from one that is as good up to this goal. */
  private regionFor(goal: Goal): Region {
    const { listing } = this
    const { keys, values } = this.run.board.best
    const fixed = new Uint8Array(listing.count)
    for (const { weights, most, triples, reduced } of this.certificates) {
      if (lastGoalOf(weights) > goal) continue
      const slack = most - weigh(weights, values) + FIXING_TOLERANCE
      for (let column = 0; column < triples.length; column++)
        if (Math.abs(reduced[column]) > slack) fixed[triples[column]] = 1
    }
    return { listing, chosen: listing.flags(keys), free: positionsWhere(fixed.length, (one) => !fixed[one]) }
  }

  private relaxRegion(region: Region, weights: Weights, held: Goal[], given: Values, until: number): void {
    const { run, listing } = this
    const { values: start } = run.board.best
    const goal = lastGoalOf(weights)
    const programme = createProgramme(region, weights, held)
    const offer = (values: Float64Array): boolean =>
      run.offer(listing.keysWhere(rounded(region, programme, values, 1e-6)))
    this.fractions = relax(this.highs, programme, run, {
      until,
      step: run.board.steps[goal] * weights[goal],
      onRelaxed: ({ mostGain, reduced, values }) => {
        const most = weigh(weights, start) + mostGain + ROUNDING * weigh(weights, start.map(Math.abs))
        this.certificates.push({ weights, most, reduced, triples: programme.triples })
        offer(values)
        run.prove({
          goal,
          most: most / weights[goal],
          given,
          rates: weights.slice(0, goal).map((weight) => -weight / weights[goal]),
        })
        return (run.board.openGoal() ?? Infinity) <= goal
      },
      onDived: offer,
    }).fractions
  }
}
