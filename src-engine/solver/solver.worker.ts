import { parentPort, workerData } from 'node:worker_threads'
import { InputError } from '@core/input-error'
import { runAnts } from '@core/solver/ants'
import type { AntCycle } from '@core/solver/ants'
import { SCORE, SIZE } from '@core/solver/goals'
import { runGreedy } from '@core/solver/greedy'
import { Run } from '@core/solver/run'
import { secondsSince } from './messages'
import type { Assignment, Report } from './messages'

/** Every cycle is charted up to this one, and then ever fewer. */
const EVERY_CYCLE_UNTIL = 250

const { task, started } = workerData as Assignment
const report = (message: Report): void => parentPort!.postMessage(message)
const run = new Run(task, {
  now: () => secondsSince(started),
  send: (news) => report({ kind: 'news', ...news }),
})

let nextCharted = 1

function chart({ cycle, cycleBest, size }: AntCycle): void {
  if (cycle < nextCharted && cycle < task.settings.cycles) return
  nextCharted = cycle < EVERY_CYCLE_UNTIL ? cycle + 1 : cycle * 1.02
  const [score, bound] = [run.board.best.values[SCORE], run.board.ceiling(SIZE)]
  report({ kind: 'cycle', point: { seconds: run.link.now(), size, score, bound, cycle, cycleBest } })
}

try {
  report({ kind: 'ended', finished: task.settings.method === 'ants' ? runAnts(run, chart) : runGreedy(run) })
} catch (error) {
  if (!(error instanceof InputError)) throw error
  report({ kind: 'refused', message: error.message })
}
