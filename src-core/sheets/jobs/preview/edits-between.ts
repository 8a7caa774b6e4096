// The edits that turn a problem into what an import makes of it, as one undo step.
import { applyEdits } from '../../../problem/apply-edits'
import type { Changes, Edit, ListFields, MemberChange } from '../../../problem/edit'
import {
  TRIPLE_RULES,
  createList,
  createProblem,
  listsIn,
  tableShape,
  tablesIn,
} from '../../../problem/model'
import type { ListIndex, MemberList, Problem, TableKey } from '../../../problem/model'
import { range } from '../../../range'

const isSame = (first: unknown, second: unknown): boolean =>
  first === second || (typeof first === 'object' && JSON.stringify(first) === JSON.stringify(second))

/** It names no field, so it can drop none. */
export function fieldChanges<T extends object>(before: T, after: T): Changes<T> {
  const fields = [...new Set([...Object.keys(before), ...Object.keys(after)])] as (keyof T)[]
  const changed = fields.filter((field) => !isSame(before[field], after[field]))
  return Object.fromEntries(changed.map((field) => [field, after[field] ?? null])) as Changes<T>
}

const listFields = ({ members: _members, nextId: _nextId, ...fields }: MemberList): ListFields => fields

function memberEdits(before: MemberList, after: MemberList, list: ListIndex): Edit[] {
  const ids = new Set(after.members.map(({ id }) => id))
  const gone = [...before.members.keys()].filter((position) => !ids.has(before.members[position].id))
  const kept = before.members.filter(({ id }) => ids.has(id))
  const changes = kept.flatMap((member, position): MemberChange[] => {
    const fields = fieldChanges(member, after.members[position])
    return Object.keys(fields).length ? [{ ...fields, position }] : []
  })
  const members = after.members.slice(kept.length)
  const edits: (Edit | false)[] = [
    gone.length > 0 && { kind: 'remove-members', list, positions: gone },
    changes.length > 0 && { kind: 'update-members', list, changes },
    members.length > 0 && {
      kind: 'insert-members',
      list,
      positions: range(members.length, kept.length),
      members,
    },
  ]
  return edits.filter((edit) => edit !== false)
}

/** One block that holds every cell that differs. */
function cellEdits(before: Problem, after: Problem, table: TableKey): Edit[] {
  const [height, width] = tableShape(after, table)
  const [old, cells] = [before.tables[table].cells, after.tables[table].cells]
  const [inRow, inColumn] = [new Uint8Array(height), new Uint8Array(width)]
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++, at++)
      if (old[at] !== cells[at]) inRow[row] = inColumn[column] = 1
  const [rows, columns] = [inRow, inColumn].map((marks) =>
    [...marks.keys()].filter((position) => marks[position]),
  )
  const values = new Uint8Array(rows.length * columns.length)
  let next = 0
  for (const row of rows) for (const column of columns) values[next++] = cells[row * width + column]
  return values.length ? [{ kind: 'set-cells', table, rows, columns, values }] : []
}

/** Members that stay keep their ids and their order, and new ones follow them. */
export function editsBetween(before: Problem, after: Problem): Edit[] {
  const edits: Edit[] = []
  for (const table of tablesIn(after)) {
    const [old, { once, default: value }] = [before.tables[table], after.tables[table]]
    if (old.once !== once || old.default !== value)
      edits.push({ kind: 'update-table', table, once, default: value })
  }
  for (const list of listsIn(after)) {
    const fields = fieldChanges(listFields(before.lists[list]), listFields(after.lists[list]))
    if (Object.keys(fields).length) edits.push({ kind: 'update-list', list, ...fields })
    edits.push(...memberEdits(before.lists[list], after.lists[list], list))
  }
  if (!isSame(before.rules, after.rules)) edits.push({ kind: 'set-rules', rules: after.rules })
  if (before.focus !== after.focus) edits.push({ kind: 'set-focus', focus: after.focus })
  if (before.job !== after.job) edits.push({ kind: 'set-job', job: after.job ?? null })
  const resized = structuredClone(before)
  applyEdits(resized, edits)
  for (const table of tablesIn(after)) edits.push(...cellEdits(resized, after, table))
  for (const rule of TRIPLE_RULES)
    if (!isSame(resized[rule], after[rule])) edits.push({ kind: 'set-triples', rule, triples: after[rule] })
  return edits
}

/** What the edits of a new problem start from. */
export function emptyProblem(name: string, listNames: string[]): Problem {
  const [a, b, c] = listNames.map((listName) => createList(listName))
  return createProblem(name, c ? [a, b, c] : [a, b])
}
