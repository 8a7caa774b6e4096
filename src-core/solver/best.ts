// The default method: which tool works on which goal, and for how long.
import { seededRandom } from '../random'
import type { Random } from '../random'
import { boundLoads } from './bounds/load-bound'
import { usableRoom } from './bounds/size-bound'
import { Growth } from './dense/growth'
import { LAST_LOAD, SIZE } from './goals'
import type { Goal } from './goals'
import { Listing } from './model/listing'
import { Space } from './model/space'
import { openSolve } from './opening'
import type { Highs } from './programme/highs'
import { Prover } from './programme/prover'
import type { Run } from './run'
import { Colony } from './search/colony'
import { Neighbourhoods } from './search/neighbourhoods'
import { Team } from './search/searcher'
import type { Searcher } from './search/searcher'
import type { PerList } from '../problem/model'

const MOST_LISTED = 400_000
/** The share of the time that is kept for later goals while an earlier one is unproven. */
const POLISHING_SHARE = 0.15
/** What matters least gets as long again as the rest took, and at least this many seconds. */
const BRIEF_SECONDS = 1.5
const RELAXING_SHARE = 0.5
/** With up to this many fractions in the relaxation, branching is likely to end soon. */
const FEW_FRACTIONS = 300
/** With more, it is hopeless. */
const MANY_FRACTIONS = 1000
/** On a problem of few triples, this many cycles of the colony come first: they often spare all the rest. */
const OPENING_CYCLES = 4
const FEW_TRIPLES = 3000

class Best {
  private readonly team: Team
  private readonly colony: Colony | undefined
  private readonly room: PerList<Int32Array>
  private helpers: number | undefined
  private deadline: number

  constructor(
    private readonly run: Run,
    private readonly highs: Highs | null,
    space: Space,
    private readonly listing: Listing | null,
    random: Random,
  ) {
    this.room = usableRoom(space, listing?.packing.keys ?? null)
    this.deadline = run.after(1)
    const searchers: Searcher[] = []
    if (listing) searchers.push((this.colony = new Colony(run, listing, random)))
    else searchers.push(new Growth(run, space, this.room, random))
    if (listing && highs && run.uses('neighbourhoods'))
      searchers.push(new Neighbourhoods(highs, run, listing, random))
    this.team = new Team(run, searchers)
  }

  /** Proves what can be proven, goal by goal, and searches where that fails. */
  lead(): void {
    const { run, listing } = this
    const prover = listing && new Prover(this.highs, run, listing)
    if (prover) this.open(prover, listing)
    for (const goal of run.board.goals) {
      if (goal !== SIZE) boundLoads(run, this.room)
      if (goal === LAST_LOAD) this.deadline = this.afterBriefly()
      if (prover && this.isOpen(goal)) this.prove(prover, goal)
      this.search(goal, this.endOf(goal))
      if (!run.board.isProven(goal)) return this.polish(goal)
    }
    if (!run.board.isScoreProven()) prover?.relaxScoreAlone(this.afterBriefly())
  }

  /** Searches on whichever goal is open, beside the thread that leads. */
  help(): void {
    const { run } = this
    run.listen()
    for (let goal = run.board.openGoal(); goal !== undefined; goal = run.board.openGoal()) {
      this.search(goal, this.endOf(goal))
      if (!run.board.isProven(goal)) return this.polish(goal)
    }
  }

  private isOpen(goal: Goal): boolean {
    this.run.listen()
    return !this.run.board.isProven(goal) && this.run.link.now() < this.deadline
  }

  private after(share: number, end = this.deadline): number {
    const now = this.run.link.now()
    return now + share * (end - now)
  }

  private afterBriefly(): number {
    const now = this.run.link.now()
    return Math.min(this.deadline, now + Math.max(BRIEF_SECONDS, now))
  }

  private laterGoals(goal: Goal): Goal[] {
    const { board } = this.run
    return board.goals.filter((later) => later > goal && !board.isProven(later))
  }

  /** When work on a goal must make way for the later ones. */
  private endOf(goal: Goal): number {
    return this.laterGoals(goal).length ? this.after(1 - POLISHING_SHARE) : this.deadline
  }

  private recruit(): number {
    return (this.helpers ??= this.run.link.recruit?.(Infinity) ?? 0)
  }

  private open(prover: Prover, listing: Listing): void {
    const { run, colony } = this
    const blended = run.board.goals.filter((goal) => goal < LAST_LOAD && listing.blend([goal])[goal])
    if (blended.length > 1) {
      if (blended.some((goal) => this.isOpen(goal))) prover.relaxBlend(blended, this.after(RELAXING_SHARE))
      return
    }
    if (this.isOpen(SIZE)) colony!.repair(20, this.after(0.1))
    const cycles = listing.count <= FEW_TRIPLES ? OPENING_CYCLES : 1
    for (let cycle = 0; cycle < cycles && this.isOpen(SIZE); cycle++) colony!.step(SIZE, this.after(0.3))
  }

  private prove(prover: Prover, goal: Goal): void {
    const end = this.endOf(goal)
    prover.relaxGoal(goal, this.after(RELAXING_SHARE, end))
    if (!this.isOpen(goal) || prover.fractions > MANY_FRACTIONS) return
    if (prover.fractions > FEW_FRACTIONS) {
      this.search(goal, this.after(this.recruit() ? 0.15 : 0.7, end))
      if (!this.isOpen(goal)) return
    }
    prover.branchOn(goal, this.after(this.recruit() ? 1 : 0.7, end))
  }

  private search(goal: Goal, until: number): void {
    while (this.isOpen(goal) && this.run.link.now() < until) {
      this.recruit()
      if (!this.team.step(goal, until)) return
    }
  }

  /** With a goal unproven, shares what time is left among the later ones. */
  private polish(unproven: Goal): void {
    boundLoads(this.run, this.room)
    const later = this.laterGoals(unproven)
    later.forEach((goal, index) => this.search(goal, this.after(index + 1 < later.length ? 0.75 : 1)))
  }
}

/** Lane 0 leads, and any others help it. Says whether it ended before the time limit. */
export function runBest(run: Run, highs: Highs | null, lane = 0): boolean {
  const space = new Space(run.task)
  const keys = lane ? space.list(MOST_LISTED) : openSolve(run, space, () => space.list(MOST_LISTED))
  if (run.board.openGoal() === undefined) return true
  if (!run.hasTime()) return false
  const random = seededRandom(run.task.settings.seed + lane * 0x9e3779b9)
  const best = new Best(
    run,
    run.uses('highs') ? highs : null,
    space,
    keys && new Listing(space, keys),
    random,
  )
  if (lane) best.help()
  else best.lead()
  return run.board.openGoal() === undefined || run.hasTime()
}
