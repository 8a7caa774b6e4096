import { boundByFlows } from './bounds/size-bound'
import { Listing } from './model/listing'
import { positionsWhere } from './model/order'
import { openSolve } from './opening'
import { closeGap } from './programme/close-gap'
import type { Highs } from './programme/highs'
import { listOrRefuse } from './refusals'
import { Space } from './model/space'
import type { Run } from './run'

/** More would take HiGHS over a gigabyte. */
const MOST_TRIPLES = 200_000

/** HiGHS alone, on the whole programme, one goal after another. Says whether it proved them all. */
export function runExact(run: Run, highs: Highs): boolean {
  const space = new Space(run.task)
  const keys = listOrRefuse(space, MOST_TRIPLES)
  const opening = openSolve(run, space, () => keys)
  if (!opening) return false
  boundByFlows(run, space, opening.usable)
  const listing = new Listing(space, keys)
  const everything = positionsWhere(listing.count, () => true)
  return run.board.goals.every((goal) => {
    if (!run.board.isProven(goal)) closeGap(highs, run, listing, goal, [everything], run.after(1))
    return run.board.isProven(goal)
  })
}
