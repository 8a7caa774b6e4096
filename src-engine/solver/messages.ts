import type { Found } from '@core/solver/board'
import type { Task } from '@core/solver/model/task'
import type { News } from '@core/solver/run'
import type { ProgressPoint } from '@core/solver/types'

/** What a solver thread starts with. Its messages are then the HiGHS module, if it uses that, and `News`. */
export interface Assignment {
  task: Task
  /** When the solve began, by `process.hrtime`, which all threads share. */
  started: bigint
  /** Lane 0 leads; the others help it to search. */
  lane: number
}

export type Report =
  | ({ kind: 'news' } & News)
  | { kind: 'cycle'; point: ProgressPoint }
  | { kind: 'recruit'; helpers: number }
  | { kind: 'failed'; message: string; isRefusal: boolean }
  | { kind: 'ended'; finished: boolean; best: Found }

export function usesHighs({ settings }: Task): boolean {
  return settings.method === 'best' || settings.method === 'exact'
}

export function secondsSince(started: bigint): number {
  return Number(process.hrtime.bigint() - started) / 1e9
}
