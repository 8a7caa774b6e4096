// Sheets beside plain tables that are no table of their own: one that describes a list's members, such as teachers'
// rooms, and one that links two lists through a category, such as who may interview for each role.
import { setDetail } from '../../../jobs/draft'
import { MAX_COLUMNS, MAX_DETAIL_LENGTH, MAX_NAME_LENGTH, columnsWith, listsIn } from '../../../problem/model'
import type { Problem } from '../../../problem/model'
import { cleanName, countedIn, nameKey } from '../../../problem/names'
import { joinNames, quoted } from '../../../text/wording'
import { isRemarksHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import type { Sheet } from '../../read/sheet'
import { columnsFor } from '../columns/meanings'
import { partsOf, MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import { nameIn } from '../members/row-names'
import type { SurveyedSheet } from '../survey/surveyed-sheet'

/** Keeps the sheet's columns as details of the members that it names. Returns what it did, or null if it names none. */
export function addLookUp(
  problem: Problem,
  { view, body, columns, headerRow }: SurveyedSheet,
): string | null {
  if (headerRow === null || columns.length < 2 || columns.length > MAX_COLUMNS / 2) return null
  // Ticks say who fits, and describe nobody.
  if (columns.slice(1).every(({ isTicks, headingTime }) => isTicks || headingTime)) return null
  for (const key of columns.filter(({ variety }) => variety === 1))
    for (const list of listsIn(problem).map((index) => problem.lists[index])) {
      const positions = new Map(list.members.map(({ name }, position) => [nameKey(name), position]))
      if (shareOf(key.texts, (text) => positions.has(nameKey(text))) < MOST) continue
      const described = columns.filter(
        (column) => column !== key && cleanName(column.heading) && column.texts.length,
      )
      const rows = body.filter((row) => positions.has(view.key(view.cell(row, key.index))))
      for (const row of rows) {
        const position = positions.get(view.key(view.cell(row, key.index)))!
        const member = (list.members[position] = { ...list.members[position] })
        for (const { heading, index } of described)
          setDetail(
            member,
            cleanName(heading).slice(0, MAX_NAME_LENGTH),
            view.cell(row, index).slice(0, MAX_DETAIL_LENGTH) || undefined,
          )
      }
      list.columns = columnsWith(list.columns ?? [], list.members)
      return `${joinNames(
        described.map(({ heading }) => quoted(heading)),
        6,
      )} of ${countedIn(rows.length, list)}, kept as details`
    }
  return null
}

export interface CategoryLink {
  /** The sheet that says who fits each category, and the list of pairs that it comes to. */
  link: number
  pairs: Sheet
  /** The sheet and the column that give each member's categories. */
  owner: number
  column: TableColumn
}

export function findCategoryLink(sheets: SurveyedSheet[]): CategoryLink | null {
  for (const [link, { columns: all, view, body, known, headerRow }] of sheets.entries()) {
    const columns = all.filter(({ heading }) => !isRemarksHeading(heading))
    const isPeople = ({ texts }: TableColumn): boolean =>
      shareOf(texts.flatMap(partsOf), (text) => known.names.has(nameKey(text))) >= MOST
    const people = columns.length === 2 && headerRow !== null ? columns.find(isPeople) : undefined
    const categories = columns.find((column) => column !== people)
    if (!people || !categories || isPeople(categories)) continue
    const fitting = new Map<string, string[]>()
    for (const row of body)
      for (const key of partsOf(view.cell(row, categories.index)).map(nameKey))
        fitting.set(key, [...(fitting.get(key) ?? []), ...partsOf(view.cell(row, people.index))])
    for (const [owner, other] of sheets.entries()) {
      const [name] = columnsFor(other.meanings, 'name')
      const column = other.columns.find(
        (one) =>
          one !== name && shareOf(one.texts.flatMap(partsOf), (text) => fitting.has(nameKey(text))) >= MOST,
      )
      if (owner === link || !name || !column) continue
      const rows = other.body.flatMap((row) => {
        const partners = partsOf(other.view.cell(row, column.index)).flatMap(
          (text) => fitting.get(nameKey(text)) ?? [],
        )
        return [...new Set(partners)].map((partner) => [nameIn(other, row), partner])
      })
      return {
        link,
        owner,
        column,
        pairs: { ...view.sheet, facts: undefined, rows: [[name.heading, ''], ...rows] },
      }
    }
  }
  return null
}
