import * as fc from 'fast-check'
import type { Edit } from '@core/problem/edit'
import { LIST_INDEXES, TABLE_KEYS, TRIPLE_RULES, tableShape } from '@core/problem/model'
import type { Problem } from '@core/problem/model'
import { range } from '@core/range'
import { allTriples } from './problems'

/** Any edit that fits the problem as it is now. */
export function drawEdit(draw: fc.GeneratorValue, problem: Problem): Edit {
  const pick = <T>(choices: readonly T[]) => choices[draw(fc.nat, choices.length - 1)]
  const some = <T>(items: T[]) => items.filter(() => draw(fc.boolean))
  const [list, table] = [pick(LIST_INDEXES), pick(TABLE_KEYS)]
  const { members, nextId } = problem.lists[list]
  const capacity = () => pick([0, 1, 2, Infinity])
  const edits: (() => Edit)[] = [
    () => ({ kind: 'rename-problem', name: `Problem ${draw(fc.nat)}` }),
    () => ({ kind: 'set-focus', focus: pick([null, list]) }),
    () => ({
      kind: 'update-list',
      list,
      name: `List ${list} ${draw(fc.nat)}`,
      evenLoadFirst: draw(fc.boolean),
    }),
    () => ({ kind: 'update-table', table, once: draw(fc.boolean), default: pick([0, 1, 7]) }),
    () => ({
      kind: 'set-triples',
      rule: pick(TRIPLE_RULES),
      triples: pick([null, some(allTriples(problem))]),
    }),
    () => ({ kind: 'remove-members', list, positions: some(range(members.length)) }),
    () => ({
      kind: 'reorder-members',
      list,
      order: draw(fc.shuffledSubarray, range(members.length), { minLength: members.length }),
    }),
    () => {
      const changes = some(range(members.length)).map((position) => ({
        position,
        name: `Renamed ${members[position].id}`,
        capacity: capacity(),
      }))
      return { kind: 'update-members', list, changes }
    },
    () => {
      // Far-apart ids land in different tiles of the store.
      const ids = range(pick([1, 2]), nextId + pick([0, 62, 200]))
      const first = draw(fc.nat, members.length)
      const added = ids.map((id) => ({ id, name: `New ${id}`, capacity: capacity() }))
      return { kind: 'insert-members', list, positions: range(ids.length, first), members: added }
    },
    () => {
      const [rows, columns] = tableShape(problem, table).map((length) => some(range(length)))
      const values = new Uint8Array(rows.length * columns.length).map(() => pick([0, 1, 100]))
      return { kind: 'set-cells', table, rows, columns, values: pick([values, 0, 5]) }
    },
  ]
  return pick(edits)()
}
