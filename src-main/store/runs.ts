import { InputError } from '@core/input-error'
import type { Problem, Triple } from '@core/problem/model'
import type { Ending, ProgressPoint, SolveSettings } from '@core/solver/types'
import { packTriples, unpackTriples } from './blobs'
import type { Database } from './connection'
import { decodeSnapshot, dropUnusedSnapshots, writeSnapshot } from './snapshots'

/** `interrupted`: the solver or the app ended without warning; the run holds its best answer until then. */
export type RunStatus = Ending | 'running' | 'interrupted'

export interface RunSummary {
  id: number
  problemId: number
  /** Counts the problem's runs from 1. */
  number: number
  snapshotHash: string
  label: string
  settings: SolveSettings
  /** The numbers of the runs that this one stayed close to, or carried on from. */
  closeTo: number | null
  continues: number | null
  startedAt: number
  status: RunStatus
  seconds: number
  size: number
  score: number
  bound: number
  scoreProven: boolean
  closenessProven: boolean
  loadProven: boolean
}

export interface Run extends RunSummary {
  /** The problem as it was then. `triples` are positions in it. */
  problem: Problem
  triples: Triple[]
  curve: ProgressPoint[]
}

type Proof = 'scoreProven' | 'closenessProven' | 'loadProven'
type SummaryRow = Omit<RunSummary, 'settings' | Proof> & { settings: string } & Record<Proof, number>

const SUMMARY_COLUMNS = `runs.id, problem_id AS problemId, number, snapshot_hash AS snapshotHash, label, settings,
  close_to_number AS closeTo, continues_number AS continues, started_at AS startedAt, status, seconds, size, score,
  bound, score_proven AS scoreProven, closeness_proven AS closenessProven, load_proven AS loadProven`

function toSummary(row: SummaryRow): RunSummary {
  return {
    ...row,
    settings: JSON.parse(row.settings),
    scoreProven: Boolean(row.scoreProven),
    closenessProven: Boolean(row.closenessProven),
    loadProven: Boolean(row.loadProven),
  }
}

function toRow(run: Run): object {
  return {
    ...run,
    settings: JSON.stringify(run.settings),
    scoreProven: Number(run.scoreProven),
    closenessProven: Number(run.closenessProven),
    loadProven: Number(run.loadProven),
    triples: packTriples(run.triples),
    curve: JSON.stringify(run.curve),
  }
}

export function lastRunNumber(db: Database, problemId: number): number {
  const last = db.prepare<[number], number | null>('SELECT max(number) FROM runs WHERE problem_id = ?')
  return last.pluck().get(problemId) ?? 0
}

/** Returns the id that the run got. */
export function insertRun(db: Database, run: Run, snapshot: Buffer): number {
  const insert = db.prepare(`
    INSERT INTO runs (problem_id, number, snapshot_hash, label, settings, close_to_number, continues_number,
      started_at, status, seconds, size, score, bound, score_proven, closeness_proven, load_proven, triples, curve)
    VALUES (@problemId, @number, @snapshotHash, @label, @settings, @closeTo, @continues,
      @startedAt, @status, @seconds, @size, @score, @bound, @scoreProven, @closenessProven, @loadProven, @triples,
      @curve)`)
  return db.transaction(() => {
    writeSnapshot(db, run.snapshotHash, snapshot)
    return Number(insert.run(toRow(run)).lastInsertRowid)
  })()
}

export function updateRunAnswer(db: Database, run: Run): void {
  db.prepare(
    `UPDATE runs SET status = @status, seconds = @seconds, size = @size, score = @score, bound = @bound,
      score_proven = @scoreProven, closeness_proven = @closenessProven, load_proven = @loadProven,
      triples = @triples, curve = @curve
    WHERE id = @id`,
  ).run(toRow(run))
}

export function labelRun(db: Database, id: number, label: string): void {
  db.prepare('UPDATE runs SET label = ? WHERE id = ?').run(label, id)
}

/** Forgets a run that the solver refused to make. */
export function discardRun(db: Database, id: number): void {
  db.prepare('DELETE FROM runs WHERE id = ?').run(id)
  dropUnusedSnapshots(db)
}

/** Newest first. */
export function listRuns(db: Database, problemId: number): RunSummary[] {
  const rows = db.prepare<[number], SummaryRow>(
    `SELECT ${SUMMARY_COLUMNS} FROM runs WHERE problem_id = ? AND deleted_at IS NULL ORDER BY number DESC`,
  )
  return rows.all(problemId).map(toSummary)
}

export function loadRun(db: Database, id: number): Run {
  const row = db
    .prepare<[number], SummaryRow & { triples: Buffer; curve: string; content: Buffer; name: string }>(
      `SELECT ${SUMMARY_COLUMNS}, triples, curve, content, name
      FROM runs JOIN snapshots ON hash = snapshot_hash JOIN problems ON problems.id = problem_id
      WHERE runs.id = ?`,
    )
    .get(id)
  if (!row) throw new InputError('This run no longer exists.')
  const { triples, curve, content, name, ...summary } = row
  return {
    ...toSummary(summary),
    problem: decodeSnapshot(content, name),
    triples: unpackTriples(triples),
    curve: JSON.parse(curve),
  }
}
