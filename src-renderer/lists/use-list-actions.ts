import { appendMembers } from '@core/problem/member-edits'
import type { ListIndex, MemberList } from '@core/problem/model'
import { range } from '@core/range'
import { counted, countedMembers, inSentence, joinNames } from '@core/text/wording'
import { compareNames } from '../shared/format'
import { useEditor, useOpenProblem } from '../stores/editor'
import { readEntry } from './member-entry'

export interface ListActions {
  /** Returns the names that were skipped as repeats. */
  add: (text: string) => string[]
  rename: (position: number, name: string) => void
  setCapacity: (positions: number[], capacity: number) => void
  remove: (positions: number[]) => void
  move: (from: number, to: number) => void
  sort: () => void
}

/** What the user can do to the members of one list, each as one undo step. */
export function useListActions(list: ListIndex): ListActions {
  const [editor, problem] = [useEditor(), useOpenProblem()]
  const current = (): MemberList => problem.value.lists[list]
  const describe = (names: string[]): string =>
    names.length === 1 ? names[0] : countedMembers(names.length, current().name)
  const namesAt = (positions: number[]): string[] =>
    positions.map((position) => current().members[position].name)

  function add(text: string): string[] {
    const { fresh, repeated } = readEntry(text, current())
    if (fresh.length)
      editor.apply(`add ${describe(fresh.map(({ name }) => name))}`, [
        appendMembers(problem.value, list, fresh),
      ])
    return repeated
  }

  function rename(position: number, name: string): void {
    editor.apply(`rename ${namesAt([position])}`, [
      { kind: 'update-members', list, changes: [{ position, name }] },
    ])
  }

  function setCapacity(positions: number[], capacity: number): void {
    const changes = positions.map((position) => ({ position, capacity }))
    editor.apply(`change the limit of ${describe(namesAt(positions))}`, [
      { kind: 'update-members', list, changes },
    ])
  }

  function remove(positions: number[]): void {
    const [who, before] = [describe(namesAt(positions)), problem.value]
    editor.apply(`delete ${who}`, [{ kind: 'remove-members', list, positions }])
    const lost = (['pin', 'ban'] as const).flatMap((word) => {
      const count = before[`${word}s`].length - problem.value[`${word}s`].length
      return count ? [counted(count, word)] : []
    })
    if (lost.length) editor.offerUndo(`Deleted ${who}, together with ${joinNames(lost)}.`, 'warn')
    else editor.offerUndo(`Deleted ${who}.`)
  }

  function move(from: number, to: number): void {
    const order = range(current().members.length)
    if (from === to || to < 0 || to >= order.length) return
    order.splice(to, 0, ...order.splice(from, 1))
    editor.apply(`move ${namesAt([from])}`, [{ kind: 'reorder-members', list, order }])
  }

  function sort(): void {
    const { members, name } = current()
    const order = range(members.length).sort((first, second) =>
      compareNames(members[first].name, members[second].name),
    )
    editor.apply(`sort the ${inSentence(name)}`, [{ kind: 'reorder-members', list, order }])
  }

  return { add, rename, setCapacity, remove, move, sort }
}
