// A column beside a person may name what she must not be given: an exam, or all those of a subject or in a room.
import { membersByText } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import { nameKey } from '../../../problem/names'
import { counted, inSentence, joinNames, quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import { partsOf } from '../survey/table-column'

export const avoidedIn = (text: string): string[] =>
  readCellValue(text) === null ? partsOf(text.replace(/[/、，]/g, ',')) : []

/** Returns what was read, such as "12 forbidden pairs". */
export function readAvoided(
  { view, meanings, notices, members = [] }: OpenSheet,
  { draft, index }: Reading,
): string {
  const columns = columnsFor(meanings, 'avoids')
  if (!columns.length) return ''
  const things = draft.lists[1]
  const described = membersByText(things, [...things.columns.keys()])
  const findAsWritten = (text: string): DraftMember[] => [
    ...index.findExactly(1, text),
    ...(described.get(nameKey(text)) ?? []),
  ]
  // The reason may follow in brackets.
  const find = (text: string): DraftMember[] =>
    [text, text.replace(/ ?\([^()]*\)$/, '')].map(findAsWritten).find(({ length }) => length) ?? []
  const words = members.map(([row]) =>
    columns
      .map((column) => view.cell(row, column.index))
      .flatMap((text) => (find(text).length ? text : avoidedIn(text))),
  )
  const unknown = [...new Set(words.flat())].filter((word) => !find(word).length).map(quoted)
  if (unknown.length)
    notices.push(
      `None of the ${inSentence(things.name)} is described by ${joinNames(unknown, 6)}, so that rules nothing out.`,
    )
  const avoided = words.map((some) => new Set(some.flatMap(find)))
  const all = [...things.members]
  draft.fits.push({
    lists: [0, 1],
    rows: members.map(([, member]) => member),
    columns: all,
    scoreAt: (row, column) => Number(!avoided[row].has(all[column])),
    effect: 'forbid',
  })
  return counted(
    avoided.reduce((sum, { size }) => sum + size, 0),
    'forbidden pair',
  )
}
