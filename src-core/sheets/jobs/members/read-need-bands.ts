// Gives each exam the need that a table of sizes has for its candidates.
import { candidatesColumn, setNeed } from '../../../jobs/fixed-times'
import { detailOf } from '../../../problem/model'
import { countedIn } from '../../../problem/names'
import { quoted } from '../../../text/wording'
import { columnsFor } from '../columns/meanings'
import type { OpenSheet, Reading } from '../reading'
import { needBands } from '../survey/need-bands'

/** Returns what it did. An exam keeps a need of its own. */
export function readNeedBands(sheet: OpenSheet, { draft, sheets }: Reading): string {
  const [bands, column] = [needBands(sheet) ?? [], candidatesColumn(draft)]
  const withOwnNeed = new Set(
    sheets.flatMap(({ view, meanings, members = [] }) => {
      const needs = columnsFor(meanings, 'need')
      return members.flatMap(([row, exam]) => (needs.some(({ index }) => view.cell(row, index)) ? exam : []))
    }),
  )
  let count = 0
  for (const exam of draft.lists[1].members) {
    const size = column && detailOf(exam, column)
    const [, need] = bands.find(([most]) => typeof size === 'number' && size <= most) ?? []
    if (
      need === undefined ||
      !exam.isRead ||
      withOwnNeed.has(exam) ||
      (exam.capacity !== undefined && exam.id === undefined)
    )
      continue
    setNeed(draft, exam, size ? need : 0)
    count++
  }
  if (!count)
    sheet.notices.push('It has no effect, since no exam has a number of candidates and no need of its own.')
  return count ? `the needs of ${countedIn(count, draft.lists[1])}, by their ${quoted(column!)}` : ''
}
