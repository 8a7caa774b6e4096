import { boundScoreByTop, topScore } from './bounds/score-bound'
import { sizeBound } from './bounds/size-bound'
import { KEPT, measure } from './goals'
import { Draft } from './model/draft'
import type { Keys } from './model/keys'
import type { Space } from './model/space'
import type { Run } from './run'

/**
 * How a solve begins: first fit, on top of any earlier matching, and the bounds that cost little. `list` gives all
 * the triples if they are few enough; it is called once there is an answer to show, and its result is returned.
 */
export function openSolve(run: Run, space: Space, list: () => Keys | null): Keys | null {
  const { start, closeTo } = run.task
  const earlier = closeTo ? [closeTo, ...(start.length ? [start] : [])] : [start]
  for (const keys of earlier) run.offer(new Draft(space).addFitting(keys).fill(run.hasTime).keys())
  if (closeTo)
    run.prove({
      goal: KEPT,
      most: measure(
        run.task,
        closeTo.filter((key) => space.has(key)),
      )[KEPT],
    })
  if (!run.hasTime()) return null
  const keys = list()
  boundScoreByTop(run, topScore(space, keys))
  run.boundSize(sizeBound(space, keys, run.board.best.keys.length))
  return keys
}
