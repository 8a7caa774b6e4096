// What candidates and staff have in common, such as the post applied for, serves as a subject whatever its heading.
import { columnsMeaning, setDetail, textsOf, type DraftMember } from '../../../jobs/draft'
import type { DraftList, Meaning } from '../../../jobs/draft'
import { JOB_WORDS } from '../../../jobs/words'
import { detailOf } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { readCellValue } from '../../cell-meaning'
import { shareOf } from '../../import/view'
import type { Reading } from '../reading'
import { MOST, partsOf } from '../survey/table-column'
import { speaksOf } from '../vocabulary'

const [SUBJECTS, NEEDED_ROLE] = ['Subjects', 'Role needed']
const FEWEST_TICKED = 3
const OPEN: Meaning[] = ['subject', 'role', 'detail']

const wordsIn = (member: DraftMember, column: string): string[] =>
  textsOf(member, [column]).flatMap((text) => partsOf(text.replaceAll('/', ';')))

function wordsByColumn({ columns, members }: DraftList): [string, string[]][] {
  return [...columns]
    .filter(([, meaning]) => OPEN.includes(meaning))
    .map(([column]) => [
      column,
      members
        .flatMap((member) => wordsIn(member, column))
        .filter((text) => /\p{L}{2}/u.test(text) && readCellValue(text) === null)
        .map(nameKey),
    ])
}

/** Ticks under the same headings in both lists become the subjects of each member. */
function gatherTicks(lists: DraftList[]): void {
  const isTicks = ({ columns, members }: DraftList, column: string): boolean =>
    columns.get(column) === 'detail' &&
    members.every((member) => [0, 1].includes(readCellValue(String(detailOf(member, column) ?? ''))!))
  const ticked = [...lists[0].columns.keys()].filter((column) => lists.every((list) => isTicks(list, column)))
  if (ticked.length < FEWEST_TICKED || lists.some((list) => columnsMeaning(list, 'subject').length)) return
  for (const { columns, members } of lists) {
    for (const member of members) {
      const subjects = ticked.filter((column) => readCellValue(String(detailOf(member, column) ?? '')))
      for (const column of ticked) setDetail(member, column, undefined)
      setDetail(member, SUBJECTS, subjects.length ? subjects : undefined)
    }
    for (const column of ticked) columns.delete(column)
    columns.set(SUBJECTS, 'subject')
  }
}

/** Of a candidate's arrangements, "Reader" and "Scribe" are roles that some people have, and "Laptop" is not. */
function gatherNeededRoles(people: DraftList, things: DraftList): void {
  const held = new Set(
    people.members.flatMap((one) => textsOf(one, columnsMeaning(people, 'role'))).map(nameKey),
  )
  const rolesIn = (member: DraftMember, column: string): string[] =>
    wordsIn(member, column).filter((word) => held.has(nameKey(word)))
  const column = columnsMeaning(things, 'detail').find(
    (one) => speaksOf(one, 'support') && things.members.some((member) => rolesIn(member, one).length),
  )
  if (!column || columnsMeaning(things, 'role').length) return
  things.columns.set(NEEDED_ROLE, 'role')
  for (const member of things.members) setDetail(member, NEEDED_ROLE, rolesIn(member, column)[0])
}

/** Of several columns that could be the subject, the pair that shares its words is the one. */
export function pairSubjects({ job, draft }: Reading): void {
  const [people, things] = draft.lists
  if (draft.base || !job.lists[1].fields.some(({ meaning }) => meaning === 'subject')) return
  gatherTicks([people, things])
  if (JOB_WORDS[job.name].timed === 1) gatherNeededRoles(people, things)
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
  const asksRole = job.lists[1].fields.some((field) => field.meaning === 'role')
  const isRole = asksRole && people.columns.get(pair[0]) === 'role' && !columnsMeaning(things, 'role').length
  const meaning = isRole ? 'role' : 'subject'
  ;[people, things].forEach((list, at) => {
    for (const column of columnsMeaning(list, meaning)) list.columns.set(column, 'detail')
    if (list.columns.get(pair[at]) === 'detail')
      for (const member of list.members) {
        const parts = wordsIn(member, pair[at])
        if (parts.length > 1) setDetail(member, pair[at], parts)
      }
    list.columns.set(pair[at], meaning)
  })
}
