// Deleting only marks a problem, a run or an experiment. It stays in the bin until the user empties it.
import type { Database } from './connection'
import { dropUnusedSnapshots } from './snapshots'

export const BIN_KINDS = ['problem', 'run', 'experiment'] as const

export interface BinItem {
  kind: (typeof BIN_KINDS)[number]
  id: number
}

export interface BinEntry extends BinItem {
  /** For a run, its problem's. */
  name: string
  runNumber: number | null
  runLabel: string | null
  deletedAt: number
}

const TABLES = { problem: 'problems', run: 'runs', experiment: 'experiments' } as const

export function moveToBin(db: Database, { kind, id }: BinItem): void {
  db.prepare(`UPDATE ${TABLES[kind]} SET deleted_at = ? WHERE id = ?`).run(Date.now(), id)
}

export function bringBack(db: Database, { kind, id }: BinItem): void {
  db.prepare(`UPDATE ${TABLES[kind]} SET deleted_at = NULL WHERE id = ?`).run(id)
}

/** Newest first. The deleted runs of a deleted problem show again once it is back. */
export function listBin(db: Database): BinEntry[] {
  const entries = db.prepare<[], BinEntry>(`
    SELECT 'problem' AS kind, id, name, NULL AS runNumber, NULL AS runLabel, deleted_at AS deletedAt
    FROM problems WHERE deleted_at IS NOT NULL
    UNION ALL
    SELECT 'run', runs.id, name, number, label, runs.deleted_at
    FROM runs JOIN problems ON problems.id = problem_id
    WHERE runs.deleted_at IS NOT NULL AND problems.deleted_at IS NULL
    UNION ALL
    SELECT 'experiment', id, name, NULL, NULL, deleted_at FROM experiments WHERE deleted_at IS NOT NULL
    ORDER BY deletedAt DESC`)
  return entries.all()
}

export function emptyBin(db: Database): void {
  // The data is about real people: what is removed for good must not linger in free pages.
  db.pragma('secure_delete = ON')
  try {
    db.transaction(() => {
      for (const table of Object.values(TABLES)) db.exec(`DELETE FROM ${table} WHERE deleted_at IS NOT NULL`)
      dropUnusedSnapshots(db)
    })()
    db.pragma('wal_checkpoint(TRUNCATE)')
  } finally {
    db.pragma('secure_delete = OFF')
  }
}
