import type { PerList } from '../problem/model'
import { boundScoreByTop, topScore } from './bounds/score-bound'
import { boundByCounting } from './bounds/size-bound'
import { KEPT, measure } from './goals'
import { Draft } from './model/draft'
import type { Keys } from './model/keys'
import type { Space } from './model/space'
import type { Run } from './run'

export interface Opening {
  /** All the triples, if they are few enough. */
  keys: Keys | null
  usable: PerList<Int32Array>
}

/**
 * How a solve begins: first fit, on top of any earlier matching, and the bounds that cost little. `list` gives all
 * the triples if they are few enough; it is called once there is an answer to show. Null if time runs out first.
 */
export function openSolve(run: Run, space: Space, list: () => Keys | null): Opening | null {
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
  return { keys, usable: boundByCounting(run, space, keys) }
}
