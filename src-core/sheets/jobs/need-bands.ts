// A small table may give the invigilators for each size of exam: "1-50, 2" over "51-120, 3" and "121+, 4".
import { candidatesColumn, setNeed } from '../../jobs/fixed-times'
import { detailOf } from '../../problem/model'
import { countedIn } from '../../problem/names'
import { quoted } from '../../text/wording'
import { columnsFor } from './meanings'
import type { OpenSheet, Reading } from './reading'
import type { RecordTable } from './record-table'
import { speaksOf } from './vocabulary'

const BAND =
  /^(?:(\d+) ?(?:[-–]|to) ?|up to |<=? ?|≤ ?)(\d+)$|^(?:(\d+) ?\+|(?:over |more than |> ?)(\d+)|(\d+) or more)$/i

/** For each row, the most candidates and their need. Null for any other table. */
export function needBands({ view, body, columns }: RecordTable): [most: number, need: number][] | null {
  const [sizes, needs] = columns
  if (
    !needs?.numbers ||
    body.length < 2 ||
    !speaksOf(sizes.heading, 'students', 'sitters') ||
    !speaksOf(needs.heading, 'people', 'need')
  )
    return null
  const bands = body.map((row): [number, number] => {
    const match = BAND.exec(view.cell(row, sizes.index))
    return [match ? Number(match[2] ?? Infinity) : NaN, Number(view.cell(row, needs.index))]
  })
  const areSound = bands.every(([most, need]) => most >= 0 && Number.isInteger(need))
  return areSound ? bands.sort(([first], [second]) => first - second) : null
}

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
