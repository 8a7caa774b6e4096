import { compareValues, measure, roundDown } from '../goals'
import type { Goal } from '../goals'
import type { Listing } from '../model/listing'
import type { Run } from '../run'
import { weightsFor } from '../weights'
import { branch } from './branch'
import type { Highs } from './highs'
import { createProgramme, rounded } from './programme'

/** The goals before this one that a programme must be told to hold. */
export function goalsBefore(run: Run, listing: Listing, goal: Goal): Goal[] {
  return run.board.goals.filter((earlier) => earlier < goal && listing.blend([earlier])[earlier])
}

/**
 * Branches on one part after another, to make a goal as high as it can be and to prove that. The earlier goals must
 * be at their best, and the parts must hold every triple in which a better matching could differ from the board's.
 */
export function closeGap(
  highs: Highs,
  run: Run,
  listing: Listing,
  goal: Goal,
  parts: Int32Array[],
  until: number,
): void {
  const { board, task } = run
  const weights = weightsFor(task, goal)
  const step = board.steps[goal]
  const given = board.best.values.slice(0, goal)
  let chosen = listing.flags(board.best.keys)
  let reached = board.best.values[goal]
  // What the parts dealt with so far might still gain.
  let gap = 0
  parts.forEach((free, index) => {
    const region = { listing, chosen, free, held: goalsBefore(run, listing, goal) }
    const programme = createProgramme(region, weights)
    const before = reached
    const ceilingAt = (mostGain: number): number => before + roundDown(mostGain / weights[goal], step)
    const isLast = index === parts.length - 1
    const now = run.link.now()
    const mostGain = branch(highs, programme, run, {
      until: isLast ? until : now + (until - now) / 2,
      step: step * weights[goal],
      onSolution(solution) {
        const next = rounded(region, programme, solution)
        const keys = listing.keysWhere(next)
        const values = measure(task, keys)
        if (compareValues(values, [...given, reached]) <= 0) return
        chosen = next
        reached = values[goal]
        run.offer(keys)
      },
      onBound(mostGain) {
        if (isLast) run.prove({ goal, given, most: Math.max(reached, ceilingAt(mostGain)) + gap })
        run.listen()
        return board.isProven(goal)
      },
    })
    gap += Math.max(0, ceilingAt(mostGain) - reached)
  })
  run.prove({ goal, given, most: reached + gap })
}
