import { boundByFlows } from './bounds/size-bound'
import { Space } from './model/space'
import { openSolve } from './opening'
import type { Run } from './run'

/** Up to this many triples are listed, for a closer bound. */
const MOST_LISTED = 500_000

/** First fit, in the order of the lists. Says whether it finished in time. */
export function runGreedy(run: Run): boolean {
  const space = new Space(run.task)
  const opening = openSolve(run, space, () => space.list(MOST_LISTED))
  if (opening) boundByFlows(run, space, opening.usable)
  return run.hasTime()
}
