// A snapshot is a problem as a run saw it: the length of a JSON header, the header, then the three tables'
// cells, all deflated. It leaves out the problem's name and next ids, which change no answer.
import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { deflate, inflateSync } from 'node:zlib'
import { TABLE_KEYS, createProblem, perList, perTable } from '@core/problem/model'
import type { PerList, Problem, Table, TableKey } from '@core/problem/model'
import { packNumbers } from './blobs'
import type { Database } from './connection'

interface Header extends Pick<Problem, 'focus' | 'pins' | 'bans' | 'only'> {
  lists: PerList<{
    name: string
    evenLoadFirst: boolean
    /** JSON writes an unlimited capacity as null. */
    members: [id: number, name: string, capacity: number | null][]
  }>
  tables: Record<TableKey, Omit<Table, 'cells'>>
}

function parts({ lists, tables, focus, pins, bans, only }: Problem): Uint8Array[] {
  const header: Header = {
    lists: perList((list) => ({
      name: lists[list].name,
      evenLoadFirst: lists[list].evenLoadFirst,
      members: lists[list].members.map(({ id, name, capacity }) => [id, name, capacity]),
    })),
    tables: perTable((table) => ({ once: tables[table].once, default: tables[table].default })),
    ...{ focus, pins, bans, only },
  }
  const json = Buffer.from(JSON.stringify(header))
  return [packNumbers([json.length]), json, ...TABLE_KEYS.map((table) => tables[table].cells)]
}

/** Equal for problems with equal snapshots. */
export function snapshotHash(problem: Problem): string {
  return parts(problem)
    .reduce((hash, part) => hash.update(part), createHash('sha256'))
    .digest('hex')
}

export function encodeSnapshot(problem: Problem): Promise<Buffer> {
  return promisify(deflate)(Buffer.concat(parts(problem)), { level: 1, chunkSize: 2 ** 20 })
}

export function decodeSnapshot(content: Buffer, name: string): Problem {
  const bytes = inflateSync(content, { chunkSize: 2 ** 20 })
  let at = 4 + bytes.readUInt32LE(0)
  const { lists, tables, ...rules }: Header = JSON.parse(bytes.toString('utf8', 4, at))
  const memberLists = perList((list) => ({
    ...lists[list],
    members: lists[list].members.map(([id, name, capacity]) => ({
      id,
      name,
      capacity: capacity ?? Infinity,
    })),
    nextId: Math.max(0, ...lists[list].members.map(([id]) => id + 1)),
  }))
  const problem = { ...createProblem(name, memberLists), ...rules }
  for (const key of TABLE_KEYS) {
    const { cells } = Object.assign(problem.tables[key], tables[key])
    cells.set(bytes.subarray(at, (at += cells.length)))
  }
  return problem
}

export function readSnapshot(db: Database, hash: string): Buffer | undefined {
  return db.prepare<[string], Buffer>('SELECT content FROM snapshots WHERE hash = ?').pluck().get(hash)
}

export function writeSnapshot(db: Database, hash: string, content: Buffer): void {
  db.prepare('INSERT OR IGNORE INTO snapshots VALUES (?, ?)').run(hash, content)
}

export function dropUnusedSnapshots(db: Database): void {
  db.exec('DELETE FROM snapshots WHERE hash NOT IN (SELECT snapshot_hash FROM runs)')
}
