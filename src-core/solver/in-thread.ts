// Solving on the caller's own thread, for those who solve many small problems. Every answer is checked.
import type { Problem } from '../problem/model'
import { runAnts } from './ants'
import type { AntCycle } from './ants'
import { runBest } from './best'
import { runExact } from './exact'
import { runGreedy } from './greedy'
import { createTask } from './model/task'
import type { Highs } from './programme/highs'
import { Run } from './run'
import { DEFAULT_SETTINGS } from './types'
import type { SolveRequest, SolveResult, SolveSettings } from './types'
import { verified, verifyPins } from './verify'

export type { AntCycle, Highs }

function solveWith(request: SolveRequest, method: (run: Run) => boolean): SolveResult {
  const started = performance.now()
  const now = (): number => (performance.now() - started) / 1000
  verifyPins(request.problem)
  const run = new Run(createTask(request), { now })
  const ending = method(run) ? 'finished' : 'time-limit'
  const answer = verified(request.problem, run.board.answer())
  return run.board.result(ending, now(), answer)
}

export function solveGreedy(problem: Problem, settings: Partial<SolveSettings> = {}): SolveResult {
  return solveWith({ problem, settings: { ...DEFAULT_SETTINGS, ...settings, method: 'greedy' } }, runGreedy)
}

/** `observe` sees the colony after each cycle. */
export function solveAnts(
  problem: Problem,
  settings: Partial<SolveSettings> = {},
  observe?: (cycle: AntCycle) => void,
): SolveResult {
  const request: SolveRequest = { problem, settings: { ...DEFAULT_SETTINGS, ...settings, method: 'ants' } }
  return solveWith(request, (run) => runAnts(run, observe))
}

/** The method `best` on one thread. `highs` is what the default export of the package `highs` resolves to. */
export function solveBest(
  problem: Problem,
  highs: Highs,
  settings: Partial<SolveSettings> = {},
  goals: Omit<SolveRequest, 'problem' | 'settings'> = {},
): SolveResult {
  const request: SolveRequest = { ...goals, problem, settings: { ...DEFAULT_SETTINGS, ...settings } }
  return solveWith(request, (run) => (request.settings.method === 'exact' ? runExact : runBest)(run, highs))
}
