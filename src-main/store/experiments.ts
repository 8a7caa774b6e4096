import { planName } from '@core/experiments/plan'
import type { ExperimentStatus, Plan } from '@core/experiments/plan'
import type { Outcome } from '@core/experiments/trials'
import { InputError } from '@core/input-error'
import type { Database } from './connection'

export interface ExperimentSummary {
  id: number
  plan: Plan
  startedAt: number
  status: ExperimentStatus
  /** Why it was interrupted or refused, where that is known. */
  fault: string | null
  seconds: number
}

export interface Experiment extends ExperimentSummary {
  outcomes: Outcome[]
}

type SummaryRow = Omit<ExperimentSummary, 'plan'> & { plan: string }

// Only the process that runs an experiment knows that it still does. To any reader, it was cut short.
const SELECT_SUMMARIES = `SELECT id, plan, started_at AS startedAt, fault, seconds,
  iif(status = 'running', 'interrupted', status) AS status FROM experiments`

function toSummary(row: SummaryRow): ExperimentSummary {
  return { ...row, plan: JSON.parse(row.plan) }
}

/** Returns the id that the experiment got. */
export function insertExperiment(db: Database, plan: Plan, startedAt: number): number {
  const insert = db.prepare(
    `INSERT INTO experiments (name, plan, started_at, status, seconds) VALUES (?, ?, ?, 'running', 0)`,
  )
  return Number(insert.run(planName(plan), JSON.stringify(plan), startedAt).lastInsertRowid)
}

/** Stores how the experiment stands, and the outcomes that are not stored yet. */
export function updateExperiment(
  db: Database,
  { id, status, fault, seconds }: ExperimentSummary,
  outcomes: readonly Outcome[],
): void {
  const update = db.prepare('UPDATE experiments SET status = ?, fault = ?, seconds = ? WHERE id = ?')
  const insert = db.prepare(`
    INSERT INTO experiment_outcomes (experiment_id, setup, repeat, size, score, bound, seconds)
    VALUES (@id, @setup, @repeat, @size, @score, @bound, @seconds)`)
  db.transaction(() => {
    update.run(status, fault, seconds, id)
    for (const outcome of outcomes) insert.run({ id, ...outcome })
  })()
}

export function listExperiments(db: Database): ExperimentSummary[] {
  return db.prepare<[], SummaryRow>(`${SELECT_SUMMARIES} WHERE deleted_at IS NULL`).all().map(toSummary)
}

export function loadExperiment(db: Database, id: number): Experiment {
  const row = db.prepare<[number], SummaryRow>(`${SELECT_SUMMARIES} WHERE id = ?`).get(id)
  if (!row) throw new InputError('This experiment no longer exists.')
  const outcomes = db.prepare<[number], Outcome>(
    'SELECT setup, repeat, size, score, bound, seconds FROM experiment_outcomes WHERE experiment_id = ?',
  )
  return { ...toSummary(row), outcomes: outcomes.all(id) }
}
