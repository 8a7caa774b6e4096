import type { Method } from '@core/solver/types'

export const METHOD_NAMES: Record<Method, string> = {
  best: 'Best',
  ants: 'Ants',
  greedy: 'Greedy',
  exact: 'Exact',
}

const moment = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function formatMoment(time: number): string {
  return moment.format(time)
}

export function formatSeconds(seconds: number): string {
  if (seconds >= 120) return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`
  return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`
}

/** "Run 3", or "Run 3: sent to staff". */
export function runTitle({ number, label }: { number: number; label: string }): string {
  return label ? `Run ${number}: ${label}` : `Run ${number}`
}

/** Sorts "Room 2" before "Room 10". */
export const compareNames = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' }).compare
