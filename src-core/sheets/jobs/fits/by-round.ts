// Choices that are made for each round.
import type { DraftMember } from '../../../jobs/draft'
import { perList } from '../../../problem/model'
import type { NamedSide } from '../../import/relations'
import type { Reading } from '../reading'
import { speaksOf } from '../vocabulary'

/** Where a form has a grid for each round, a workshop runs in the rounds under which it stands. */
export function offerInRounds(grids: [NamedSide, DraftMember[]][], { job, draft, index }: Reading): void {
  if (job.name !== 'workshops' || !grids.every(([{ heading }]) => speaksOf(heading, 'rounds'))) return
  const rows = draft.lists[1].members
  if (!grids.every(([, offered]) => offered.every((one) => rows.includes(one)))) return
  for (const [{ heading }, offered] of grids)
    draft.fits.push({
      lists: [1, 2],
      rows,
      columns: index.findOrAdd(2, /(?:\p{L}+ (?:\d+|[A-Z])\b)/u.exec(heading)?.[0] ?? heading),
      scoreAt: (row) => Number(offered.includes(rows[row])),
      effect: 'allow',
    })
}

/** Choices that hold for one round each. */
export function addTriples(triples: string[][], lists: number[], { draft, index }: Reading): void {
  for (const names of triples)
    (draft.only ??= []).push(perList((list) => index.find(list, names[lists.indexOf(list)])[0]))
}
