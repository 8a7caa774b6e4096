// A small sheet may give figures for what another sheet names: the limit of each grade, or the need of each room.
import { distinctNames, textsOf } from '../../../jobs/draft'
import type { DraftMember, Meaning } from '../../../jobs/draft'
import { listsIn } from '../../../problem/model'
import { countedIn, nameKey } from '../../../problem/names'
import { counted, joinNames, quoted } from '../../../text/wording'
import { readNumber } from '../../cell-meaning'
import { shareOf } from '../../import/view'
import { columnsFor, has } from '../columns/meanings'
import { readDetails, readLimits } from './read-members'
import { needBands } from '../survey/need-bands'
import { readNeedBands } from './read-need-bands'
import type { OpenSheet, Reading } from '../reading'
import { partsOf } from '../survey/table-column'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import type { RecordEntry } from './row-parts'

const LEAST_SHARE = 0.3
const FIGURES: Meaning[] = ['need', 'least', 'most', 'hours', 'share']

/** Its first column of texts lists the values of a column that describes another sheet's rows, and the rest are figures. */
export function isLookUp(sheet: SurveyedSheet, others: SurveyedSheet[]): boolean {
  const key = sheet.columns.find(({ numbers }) => !numbers)
  if (!key || key.variety < 1 || sheet.kind === 'things' || !has(sheet, ...FIGURES)) return false
  // People have roles and limits too, but also a name or a number of their own.
  if (columnsFor(sheet.meanings, 'name', 'code').some((column) => column.index < key.index)) return false
  const keys = new Set(key.texts.map(nameKey))
  return others.some(
    ({ kind, meanings }) =>
      (kind === 'members' || kind === 'things') &&
      columnsFor(meanings, 'role').some(
        ({ texts }) => shareOf(texts, (text) => keys.has(nameKey(text))) >= LEAST_SHARE,
      ),
  )
}

/** An exam in two rooms needs the people of both. */
function addNeeds(sheet: OpenSheet, rows: Map<DraftMember, number[]>, reading: Reading): void {
  const [column] = columnsFor(sheet.meanings, 'need')
  const detail = [...reading.draft.lists[1].columns].find(([, meaning]) => meaning === 'need')?.[0]
  for (const [member, some] of rows) {
    if (!column || !detail || some.length < 2) continue
    member.capacity = some.reduce(
      (sum, row) => sum + (readNumber(sheet.view.cell(row, column.index)) ?? 0),
      0,
    )
    member.details = { ...member.details, [detail]: member.capacity }
  }
}

/** Gives each figure to the members that name its row and have no limit of their own. Returns what it did. */
export function readLookUp(sheet: OpenSheet, reading: Reading): string {
  const { view, body, meanings, columns } = sheet
  if (needBands(sheet)) return readNeedBands(sheet, reading)
  const figures = columnsFor(meanings, ...FIGURES)
  const times =
    sheet.holds === 'lookup' && has(sheet, 'start', 'date')
      ? [`the times of ${counted(body.length, 'name')}`]
      : []
  if (!figures.length) return times.join()
  const keys = [
    ...columnsFor(meanings, 'name', 'code', 'room'),
    ...columns.filter(({ numbers }) => !numbers).slice(0, 1),
  ]
  const rowOf = new Map(
    keys.flatMap(({ index }) => body.map((row) => [view.key(view.cell(row, index)), row])),
  )
  rowOf.delete('')
  const rowsOf = (member: DraftMember, detail: string): number[] =>
    textsOf(member, [detail])
      .flatMap((text) => (rowOf.has(nameKey(text)) ? text : partsOf(text)))
      .flatMap((text) => rowOf.get(nameKey(text)) ?? rowOf.get(nameKey(text.replace(/\.$/, ''))) ?? [])
  const [best] = listsIn(reading.draft)
    .flatMap((list) =>
      [...reading.draft.lists[list].columns]
        .filter(
          ([, meaning]) => !FIGURES.includes(meaning) && (sheet.holds !== 'rooms' || meaning === 'room'),
        )
        .map(([detail]) => {
          const { members } = reading.draft.lists[list]
          return { list, detail, named: members.filter((member) => rowsOf(member, detail).length) }
        }),
    )
    .sort((first, second) => second.named.length - first.named.length)
  const headings = joinNames(figures.map(({ heading }) => quoted(heading)))
  const open =
    best?.named.filter(({ capacity, isRead }) => isRead && (capacity === undefined || reading.draft.base)) ??
    []
  if (!open.length) {
    sheet.notices.push(`What stands under ${headings} has no effect, since no other sheet leaves it open.`)
    return times.join()
  }
  const lacking = distinctNames(
    reading.draft.lists[best.list].members.flatMap((member) =>
      rowsOf(member, best.detail).length ? [] : textsOf(member, [best.detail]),
    ),
  )
  if (lacking.length) sheet.notices.push(`It has no row for ${joinNames(lacking.map(quoted), 6)}.`)
  const rows = new Map(open.map((member) => [member, rowsOf(member, best.detail)]))
  const entries = new Map<RecordEntry, DraftMember>([...rows].map(([member, [row]]) => [{ row }, member]))
  const table = {
    ...sheet,
    columns: figures,
    meanings: new Map(figures.map((one) => [one, meanings.get(one)!])),
  }
  readDetails(table, entries, best.list, reading)
  readLimits(table, entries)
  addNeeds(sheet, rows, reading)
  const given = `${headings} for ${countedIn(open.length, reading.draft.lists[best.list])}, by their ${quoted(best.detail)}`
  return [...times, given].join(', ')
}
