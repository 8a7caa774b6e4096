// Runs an experiment's trials on a pool of threads, for the app and the command line alike.
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { checkPlan } from '@core/experiments/check-plan'
import { Forecast } from '@core/experiments/progress'
import type { ExperimentProgress } from '@core/experiments/progress'
import { setupsOf, trialsOf } from '@core/experiments/trials'
import type { Outcome } from '@core/experiments/trials'
import { InputError } from '@core/input-error'
import { range } from '@core/range'
import { workerPath } from '../worker-path'
import type { ExperimentRequest, TrialReply } from './messages'

export interface ExperimentOptions {
  /** Stops the experiment, which then resolves with the outcomes so far. */
  signal?: AbortSignal
  /** Every core if absent. */
  threads?: number
  /** Called four times a second, and once more at the end, however that comes. */
  onProgress?: (progress: ExperimentProgress) => void
}

const REPORT_MILLISECONDS = 250

export async function runExperiment(
  request: ExperimentRequest,
  { signal, threads = availableParallelism(), onProgress }: ExperimentOptions = {},
): Promise<Outcome[]> {
  checkPlan(request.plan)
  const started = performance.now()
  const trials = trialsOf(request.plan)
  const workers = range(Math.min(threads, trials.length)).map(
    () => new Worker(workerPath('experiment'), { workerData: request }),
  )
  const forecast = new Forecast(setupsOf(request.plan), workers.length)
  const outcomes: Outcome[] = []
  const waiting = trials.values()
  let reported = 0

  function report(): void {
    const [done, seconds] = [outcomes.length, (performance.now() - started) / 1000]
    const fresh = outcomes.slice(reported)
    reported = done
    onProgress?.({
      outcomes: fresh,
      done,
      total: trials.length,
      seconds,
      secondsLeft: forecast.secondsLeft(),
    })
  }

  // All threads draw on the one iterator, so each trial goes to the first that is free.
  async function keepBusy(worker: Worker): Promise<void> {
    for (const trial of waiting) {
      worker.postMessage(trial)
      const [reply] = (await once(worker, 'message')) as [TrialReply]
      if ('failure' in reply) throw new (reply.isRefusal ? InputError : Error)(reply.failure)
      outcomes.push(reply.outcome)
      forecast.add(reply.outcome)
    }
  }

  const ticker = setInterval(report, REPORT_MILLISECONDS)
  try {
    if (!signal?.aborted)
      await Promise.race([Promise.all(workers.map(keepBusy)), ...(signal ? [once(signal, 'abort')] : [])])
    return outcomes
  } finally {
    clearInterval(ticker)
    // Not awaited: a thread that has loaded HiGHS can be slow to end, and the outcomes need not wait for it.
    for (const worker of workers) void worker.removeAllListeners('message').terminate()
    report()
  }
}
