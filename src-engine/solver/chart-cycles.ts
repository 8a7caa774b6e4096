import type { AntCycle } from '@core/solver/ants'
import { SCORE, SIZE } from '@core/solver/goals'
import type { Run } from '@core/solver/run'
import type { ProgressPoint } from '@core/solver/types'

/** Every cycle is charted up to this one, and then ever fewer. */
const EVERY_CYCLE_UNTIL = 250

/** An observer of the ants that turns their cycles into points of the progress curve. */
export function chartCycles(run: Run, addPoint: (point: ProgressPoint) => void): (cycle: AntCycle) => void {
  let nextCharted = 1
  return ({ cycle, cycleBest, size }) => {
    if (cycle < nextCharted && cycle < run.task.settings.cycles) return
    nextCharted = cycle < EVERY_CYCLE_UNTIL ? cycle + 1 : cycle * 1.02
    const [score, bound] = [run.board.best.values[SCORE], run.board.ceiling(SIZE)]
    addPoint({ seconds: run.link.now(), size, score, bound, cycle, cycleBest })
  }
}
