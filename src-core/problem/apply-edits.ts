import { InputError } from '../input-error'
import { setCells } from './cell-edits'
import { isInLists } from './checker'
import type { Edit } from './edit'
import { insertMembers, removeMembers, reorderMembers, replaceList, updateMembers } from './member-edits'
import { otherLists } from './model'
import type { Problem } from './model'
import { checkName, nameKey } from './names'

/** Refuses an edit before it changes anything. Returns the edits that undo it. */
function applyEdit(problem: Problem, edit: Edit): Edit[] {
  switch (edit.kind) {
    case 'rename-problem': {
      checkName(edit.name, 'The problem')
      const undo = { ...edit, name: problem.name }
      problem.name = edit.name
      return [undo]
    }
    case 'set-focus': {
      const undo = { ...edit, focus: problem.focus }
      problem.focus = edit.focus
      return [undo]
    }
    case 'update-list': {
      const before = problem.lists[edit.list]
      const { name = before.name, evenLoadFirst = before.evenLoadFirst } = edit
      checkName(name, 'A list')
      if (otherLists(edit.list).some((other) => nameKey(problem.lists[other].name) === nameKey(name)))
        throw new InputError(`Another list is already called ${name}.`)
      replaceList(problem, edit.list, { name, evenLoadFirst })
      return [{ ...edit, name: before.name, evenLoadFirst: before.evenLoadFirst }]
    }
    case 'update-table': {
      const before = problem.tables[edit.table]
      const after = { ...before, once: edit.once ?? before.once, default: edit.default ?? before.default }
      problem.tables = { ...problem.tables, [edit.table]: after }
      return [{ ...edit, once: before.once, default: before.default }]
    }
    case 'set-triples': {
      const stray = edit.triples?.find((triple) => !isInLists(problem, triple))
      if (stray) throw new InputError(`The triple [${stray}] points outside the lists.`)
      const undo = { ...edit, triples: problem[edit.rule] }
      if (edit.rule === 'only') problem.only = edit.triples
      else problem[edit.rule] = edit.triples ?? []
      return [undo]
    }
    case 'insert-members':
      return insertMembers(problem, edit)
    case 'remove-members':
      return removeMembers(problem, edit)
    case 'reorder-members':
      return reorderMembers(problem, edit)
    case 'update-members':
      return updateMembers(problem, edit)
    case 'set-cells':
      return setCells(problem, edit)
  }
}

/**
 * Applies all the edits or none, and returns the edits that undo them. `afterEach` sees the problem as each
 * edit leaves it, and may throw to call everything off.
 *
 * Cells change in place. Every other part that changes is replaced, tables included, so that comparing
 * references tells what changed.
 */
export function applyEdits(
  problem: Problem,
  edits: readonly Edit[],
  afterEach?: (edit: Edit) => void,
): Edit[] {
  const undoSteps: Edit[][] = []
  try {
    for (const edit of edits) {
      undoSteps.push(applyEdit(problem, edit))
      afterEach?.(edit)
    }
  } catch (error) {
    for (const edit of undoSteps.reverse().flat()) applyEdit(problem, edit)
    throw error
  }
  return undoSteps.reverse().flat()
}
