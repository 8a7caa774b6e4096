import { boundScoreByTop, topScore } from './bounds/score-bound'
import { sizeBound } from './bounds/size-bound'
import { Draft } from './model/draft'
import { Space } from './model/space'
import type { Run } from './run'

/** Up to this many triples are listed, for a closer bound. */
const MOST_LISTED = 500_000

/** First fit, in the order of the lists. Says whether it finished in time. */
export function runGreedy(run: Run): boolean {
  const space = new Space(run.task)
  const keys = new Draft(space).addFitting(run.task.start).fill(run.hasTime).keys()
  run.offer(keys)
  if (!run.hasTime()) return false
  const listed = space.list(MOST_LISTED)
  run.boundSize(sizeBound(space, listed, keys.length))
  boundScoreByTop(run, topScore(space, listed))
  return true
}
