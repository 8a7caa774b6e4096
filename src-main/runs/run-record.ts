import { checkMatching } from '@core/problem/checker'
import type { Problem } from '@core/problem/model'
import type { Answer, SolveResult } from '@core/solver/types'
import type { Run, RunSummary } from '../store/runs'

type RunOrigin = Pick<
  Run,
  'id' | 'problemId' | 'number' | 'snapshotHash' | 'settings' | 'closeTo' | 'continues'
>

/** No matching has more triples than there are, or than any one list has room for. */
function countingBound({ lists }: Problem): number {
  const room = lists.map(({ members }) => members.reduce((sum, { capacity }) => sum + capacity, 0))
  const triples = lists.reduce((product, { members }) => product * members.length, 1)
  return Math.min(triples, ...room)
}

/** A run starts with a true answer, its pins, so that it reads true however early it is cut short. */
export function newRun(problem: Problem, origin: RunOrigin): Run {
  return {
    ...origin,
    ...checkMatching(problem, problem.pins),
    problem,
    triples: problem.pins,
    bound: countingBound(problem),
    label: '',
    startedAt: Date.now(),
    status: 'running',
    seconds: 0,
    scoreProven: false,
    closenessProven: false,
    loadProven: false,
    curve: [],
  }
}

/** Takes the solver's answer into the run, once it has passed the checker in this process too. */
export function acceptAnswer(run: Run, answer: Answer & Partial<SolveResult>): void {
  const measure = checkMatching(run.problem, answer.triples)
  const bound = Math.min(run.bound, answer.bound)
  if (bound < measure.size) throw new Error(`The bound ${bound} is below the answer's size, ${measure.size}.`)
  const { triples, scoreProven, closenessProven = false, loadProven = false } = answer
  Object.assign(run, measure, { triples, bound, scoreProven, closenessProven, loadProven })
}

export function summaryOf(run: Run): RunSummary {
  const { problem: _problem, triples: _triples, curve: _curve, ...summary } = run
  return summary
}
