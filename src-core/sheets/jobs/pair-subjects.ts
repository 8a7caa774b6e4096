// What candidates and staff have in common, such as the post applied for, serves as a subject whatever its heading.
import { columnsMeaning, textsOf } from '../../jobs/draft'
import type { DraftList, Meaning } from '../../jobs/draft'
import { nameKey } from '../../problem/names'
import { readCellValue } from '../cell-meaning'
import { shareOf } from '../import/view'
import type { Reading } from './reading'
import { MOST } from './record-table'

const OPEN: Meaning[] = ['subject', 'role', 'detail']

function wordsByColumn({ columns, members }: DraftList): [string, string[]][] {
  return [...columns]
    .filter(([, meaning]) => OPEN.includes(meaning))
    .map(([column]) => [
      column,
      members
        .flatMap((member) => textsOf(member, [column]))
        .filter((text) => /\p{L}{2}/u.test(text) && readCellValue(text) === null)
        .map(nameKey),
    ])
}

/** Of several columns that could be the subject, the pair that shares its words is the one. */
export function pairSubjects({ job, draft }: Reading): void {
  const [people, things] = draft.lists
  if (draft.base || !job.lists[1].fields.some(({ meaning }) => meaning === 'subject')) return
  const held = wordsByColumn(people).map(([column, words]) => ({ column, words: new Set(words) }))
  const pairs = wordsByColumn(things).flatMap(([wanted, words]) =>
    held
      .filter((one) => new Set(words).size > 1 && shareOf(words, (word) => one.words.has(word)) >= MOST)
      .map(({ column }) => [column, wanted]),
  )
  const isMatched = (meaning: Meaning): boolean =>
    pairs.some((pair) => [people, things].every((list, at) => columnsMeaning(list, meaning)[0] === pair[at]))
  const [pair] = pairs.filter(([, wanted]) => things.columns.get(wanted) !== 'role')
  if (!pair || isMatched('subject')) return
  ;[people, things].forEach((list, at) => {
    for (const column of columnsMeaning(list, 'subject')) list.columns.set(column, 'detail')
    list.columns.set(pair[at], 'subject')
  })
}
