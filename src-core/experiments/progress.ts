import type { Outcome, Setup } from './trials'

export interface ExperimentProgress {
  /** Those since the last report. */
  outcomes: Outcome[]
  done: number
  total: number
  seconds: number
  /** Null until there is something to go by. */
  secondsLeft: number | null
}

/** Until every setup has been tried, a guess is made only once solving has taken this long. */
const SECONDS_BEFORE_GUESSING = 6

/** Foretells the time left from how long each setup's solves have taken. */
export class Forecast {
  private readonly spent = new Map<string, { count: number; seconds: number }>()

  constructor(
    private readonly setups: readonly Setup[],
    private readonly threads: number,
  ) {}

  add({ setup, seconds }: Outcome): void {
    const before = this.spent.get(setup) ?? { count: 0, seconds: 0 }
    this.spent.set(setup, { count: before.count + 1, seconds: before.seconds + seconds })
  }

  secondsLeft(): number | null {
    const spentInAll = [...this.spent.values()].reduce((sum, { seconds }) => sum + seconds, 0)
    if (this.spent.size < this.setups.length && spentInAll < SECONDS_BEFORE_GUESSING) return null
    const latest = new Map<string, number>()
    let left = 0
    for (const { key, method, repeats } of this.setups) {
      const { count = 0, seconds = 0 } = this.spent.get(key) ?? {}
      if (count) latest.set(method, seconds / count)
      // A setup that is yet to be tried is taken to be like its method's setup before it.
      const each = latest.get(method)
      if (each === undefined) return null
      left += each * (repeats - count)
    }
    return left / this.threads
  }
}

export function describeTimeLeft(seconds: number | null): string {
  if (seconds === null) return 'working out the time left'
  if (seconds < 90) return `about ${Math.max(1, Math.round(seconds))} s left`
  return seconds < 5400
    ? `about ${Math.round(seconds / 60)} min left`
    : `about ${Math.round(seconds / 3600)} hours left`
}
