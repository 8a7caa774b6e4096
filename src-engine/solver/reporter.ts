import type { Problem } from '@core/problem/model'
import type { Board } from '@core/solver/board'
import { SCORE, SIZE } from '@core/solver/goals'
import type { Answer, Progress, ProgressPoint } from '@core/solver/types'
import { verified } from '@core/solver/verify'

/** A point comes at least this many times later than the one before, which bounds their number. */
const POINT_SPACING = 1.02
/** Checking may take one part in this many of the calling thread's time. */
const CHECKING_SHARE = 5

/** Turns what is on a board into checked answers and a progress curve. */
export class Reporter {
  private points: ProgressPoint[] = []
  private lastPoint: ProgressPoint | undefined
  private checked: { answer: Answer; found: Board['best']; limits: Board['limits'] } | undefined
  private reported: Answer | undefined
  private nextCheck = 0

  constructor(
    private readonly problem: Problem,
    private readonly board: Board,
    private readonly now: () => number,
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  addPoint(point: ProgressPoint): void {
    this.points.push(point)
    this.lastPoint = point
  }

  /** Charts the board as it stands, unless the last point is too recent. The ants chart their own cycles. */
  chart(isLast = false): void {
    const { board, lastPoint } = this
    if (board.task.settings.method === 'ants' && (lastPoint || !isLast)) return
    const seconds = this.now()
    if (!isLast && lastPoint && seconds < lastPoint.seconds * POINT_SPACING) return
    const { values } = board.best
    this.addPoint({ seconds, size: values[SIZE], score: values[SCORE], bound: board.ceiling(SIZE) })
  }

  /** The board's answer, checked. It is the same object until the answer changes. */
  answer(): Answer {
    const { best: found, limits } = this.board
    const before = this.checked
    if (before?.found === found && before.limits === limits) return before.answer
    const started = this.now()
    let answer = this.board.answer()
    if (before?.found !== found || answer.bound < answer.size) {
      verified(this.problem, answer)
      this.nextCheck = started + CHECKING_SHARE * (this.now() - started)
    } else if (answer.bound === before.answer.bound && answer.scoreProven === before.answer.scoreProven)
      answer = before.answer
    this.checked = { answer, found, limits }
    return answer
  }

  report(isLast = false): void {
    this.chart(isLast)
    const progress: Progress = { points: this.points }
    this.points = []
    if (isLast || this.now() >= this.nextCheck) {
      const answer = this.answer()
      if (answer !== this.reported) progress.answer = this.reported = answer
    }
    this.onProgress?.(progress)
  }
}
