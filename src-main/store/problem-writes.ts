import { applyEdits } from '@core/problem/apply-edits'
import type { Edit } from '@core/problem/edit'
import { LIST_INDEXES, TABLE_KEYS, TABLE_SIDES, TRIPLE_RULES, perList, tablesOf } from '@core/problem/model'
import type { ListIndex, Member, Problem, TableKey, TripleRule } from '@core/problem/model'
import { packNumbers, packTriples } from './blobs'
import type { Database } from './connection'
import { saveTiles } from './tiles'

function saveList(db: Database, id: number, problem: Problem, list: ListIndex): void {
  const { name, evenLoadFirst, nextId, defaultCapacity, members } = problem.lists[list]
  const order = packNumbers(members.map((member) => member.id))
  const write = db.prepare('INSERT OR REPLACE INTO lists VALUES (?, ?, ?, ?, ?, ?, ?)')
  write.run(id, list, name, Number(evenLoadFirst), nextId, defaultCapacity ?? null, order)
}

function saveMembers(db: Database, id: number, list: ListIndex, members: Member[]): void {
  const write = db.prepare('INSERT OR REPLACE INTO members VALUES (?, ?, ?, ?, ?)')
  for (const member of members)
    write.run(id, list, member.id, member.name, member.capacity === Infinity ? null : member.capacity)
}

function dropFormerMembers(db: Database, id: number, problem: Problem, list: ListIndex): void {
  const present = JSON.stringify(problem.lists[list].members.map((member) => member.id))
  db.prepare(
    'DELETE FROM members WHERE problem_id = ? AND list = ? AND id NOT IN (SELECT value FROM json_each(?))',
  ).run(id, list, present)
}

function saveTableRules(db: Database, id: number, problem: Problem, table: TableKey): void {
  const { once, default: fill } = problem.tables[table]
  db.prepare('INSERT OR REPLACE INTO pair_tables VALUES (?, ?, ?, ?)').run(id, table, Number(once), fill)
}

function saveTriples(db: Database, id: number, problem: Problem, rule: TripleRule): void {
  const byId = problem[rule]?.map((triple) => perList((list) => problem.lists[list].members[triple[list]].id))
  db.prepare('INSERT OR REPLACE INTO triple_rules VALUES (?, ?, ?)').run(
    id,
    rule,
    byId ? packTriples(byId) : null,
  )
}

/** Writes what one edit changed. `problem` is as the edit left it. */
function saveEdit(db: Database, id: number, problem: Problem, edit: Edit): void {
  switch (edit.kind) {
    case 'rename-problem':
    case 'set-focus':
      db.prepare('UPDATE problems SET name = ?, focus = ? WHERE id = ?').run(problem.name, problem.focus, id)
      return
    case 'update-list':
    case 'reorder-members':
      return saveList(db, id, problem, edit.list)
    case 'update-table':
      return saveTableRules(db, id, problem, edit.table)
    case 'set-triples':
      return saveTriples(db, id, problem, edit.rule)
    case 'set-cells':
      return saveTiles(db, id, problem, edit.table, edit.rows, edit.columns)
    case 'update-members': {
      const changed = edit.changes.map(({ position }) => problem.lists[edit.list].members[position])
      return saveMembers(db, id, edit.list, changed)
    }
    case 'insert-members':
      saveMembers(db, id, edit.list, edit.members)
      for (const table of tablesOf(edit.list)) {
        const [rows, columns] = TABLE_SIDES[table].map((side) =>
          side === edit.list ? edit.positions : undefined,
        )
        saveTiles(db, id, problem, table, rows, columns)
      }
      return saveList(db, id, problem, edit.list)
    case 'remove-members':
      dropFormerMembers(db, id, problem, edit.list)
      for (const rule of TRIPLE_RULES) saveTriples(db, id, problem, rule)
      return saveList(db, id, problem, edit.list)
  }
}

/** Applies the edits to `problem` and to the database, or to neither. */
export function commitEdits(db: Database, id: number, problem: Problem, edits: Edit[]): void {
  let undo: Edit[] = []
  try {
    db.transaction(() => {
      undo = applyEdits(problem, edits, (edit) => saveEdit(db, id, problem, edit))
      db.prepare('UPDATE problems SET revision = revision + 1 WHERE id = ?').run(id)
    })()
  } catch (error) {
    applyEdits(problem, undo)
    throw error
  }
}

export function insertProblem(db: Database, problem: Problem): number {
  return db.transaction(() => {
    const insert = db.prepare('INSERT INTO problems (name, focus, created_at) VALUES (?, ?, ?)')
    const id = Number(insert.run(problem.name, problem.focus, Date.now()).lastInsertRowid)
    for (const list of LIST_INDEXES) {
      saveList(db, id, problem, list)
      saveMembers(db, id, list, problem.lists[list].members)
    }
    for (const table of TABLE_KEYS) {
      saveTableRules(db, id, problem, table)
      saveTiles(db, id, problem, table)
    }
    for (const rule of TRIPLE_RULES) saveTriples(db, id, problem, rule)
    return id
  })()
}
