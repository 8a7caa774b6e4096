import { Worker } from 'node:worker_threads'
import { InputError } from '@core/input-error'
import type { Board } from '@core/solver/board'
import { compareValues } from '@core/solver/goals'
import type { News } from '@core/solver/run'
import type { Ending } from '@core/solver/types'
import { workerPath } from '../worker-path'
import { highsModule } from './highs-module'
import { secondsSince, usesHighs } from './messages'
import type { Assignment, Report } from './messages'
import type { Reporter } from './reporter'

export interface CrewListener {
  reporter: Reporter
  onEnd(ending: Ending): void
  onError(error: unknown): void
}

/** Most problems are solved by the leading thread before helpers would have started. */
const HEAD_START_SECONDS = 0.6

/** The threads of one solve. What one finds goes on the board, and on to the others. */
export class Crew {
  private readonly workers: Worker[] = []
  private highs: WebAssembly.Module | undefined
  private hiring: NodeJS.Timeout | undefined

  constructor(
    private readonly board: Board,
    private readonly started: bigint,
    private readonly listener: CrewListener,
  ) {
    const leader = this.startLane()
    // Compiled while the thread starts.
    if (usesHighs(board.task))
      highsModule().then((highs) => leader.postMessage((this.highs = highs)), listener.onError)
  }

  /**
   * Ends every thread, in the middle of HiGHS if need be. Their work stops at once, but Node lets a thread go only
   * when V8 has finished compiling in the background. That can take seconds, so nothing waits for it.
   */
  dismiss(): void {
    clearTimeout(this.hiring)
    for (const worker of this.workers) void worker.removeAllListeners('message').terminate()
  }

  private startLane(): Worker {
    const workerData: Assignment = { task: this.board.task, started: this.started, lane: this.workers.length }
    const worker = new Worker(workerPath('solver'), { workerData })
    worker.on('error', this.listener.onError).on('message', (report: Report) => {
      try {
        this.hear(report, worker)
      } catch (error) {
        this.listener.onError(error)
      }
    })
    this.workers.push(worker)
    return worker
  }

  private startHelpers(helpers: number): void {
    const news: News = { found: this.board.best, limits: this.board.limits }
    for (let count = helpers; count; count--) {
      const helper = this.startLane()
      helper.postMessage(this.highs)
      helper.postMessage(news)
    }
  }

  private hear(report: Report, from: Worker): void {
    const { board, listener } = this
    const headStart = Math.min(HEAD_START_SECONDS, board.task.settings.timeLimit / 10)
    switch (report.kind) {
      case 'failed':
        throw report.isRefusal ? new InputError(report.message) : new Error(report.message)
      case 'ended':
        if (from !== this.workers[0]) return
        // Of equal matchings the leader's is kept: it is the one that repeats from the seed.
        if (!compareValues(report.best.values, board.best.values)) board.best = report.best
        return listener.onEnd(report.finished ? 'finished' : 'time-limit')
      case 'cycle':
        return listener.reporter.addPoint(report.point)
      case 'recruit':
        this.hiring = setTimeout(
          () => this.startHelpers(report.helpers),
          1000 * Math.max(0, headStart - secondsSince(this.started)),
        )
        return
      case 'news': {
        const found = report.found && board.offer(report.found) ? report.found : undefined
        const limits = report.limits?.filter((limit) => board.prove(limit))
        if (!found && !limits?.length) return
        for (const worker of this.workers)
          if (worker !== from) worker.postMessage({ found, limits } satisfies News)
        listener.reporter.chart()
      }
    }
  }
}
