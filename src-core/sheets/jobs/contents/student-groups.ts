// Students who work in groups have a row each, but it is the group that is examined or given a project.
import type { Problem } from '../../../problem/model'
import { quoted } from '../../../text/wording'
import { choiceColumns } from '../columns/choice-columns'
import { allMeaning, columnsFor, has, isSetByUser } from '../columns/meanings'
import type { TableColumn } from '../survey/table-column'
import { groupsOf, nameIn } from '../members/row-names'
import { choice } from '../sheet-question'
import type { JobSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

const [FEWEST_GROUPS, LARGEST_GROUP] = [3, 8]

/** The column of groups, if each has one supervisor or one set of choices, given once or repeated in its rows. */
export function groupColumn(sheet: JobSheet, base?: Problem): TableColumn | undefined {
  const { view, body } = sheet
  const column = sheet.columns
    .slice(0, 3)
    .find(({ heading }) => speaksOf(heading, 'team') && speaksOnlyOf(heading, 'team', 'code', 'projects'))
  const shared = [...choiceColumns(sheet), ...columnsFor(sheet.meanings, 'staff')]
  if (!column || !shared.length || !has(sheet, 'name') || sheet.meanings.get(column) === 'name')
    return undefined
  const isAlone = (row: number): boolean =>
    !view.cell(row, column.index) && shared.some(({ index }) => view.cell(row, index))
  // A problem that has the students one by one keeps them so.
  const isKnown = (row: number): boolean =>
    !!base?.lists.some(({ members }) => members.some(({ name }) => name === nameIn(sheet, row)))
  if (body.some(isAlone) || body.slice(0, LARGEST_GROUP).some(isKnown)) return undefined
  let above = ''
  const groups = groupsOf(body, (row) => (above = view.cell(row, column.index) || above))
  const agrees = (rows: number[]): boolean =>
    rows.length <= LARGEST_GROUP &&
    shared.every(({ index }) => new Set(rows.map((row) => view.cell(row, index)).filter(Boolean)).size <= 1)
  return groups.length >= FEWEST_GROUPS && groups.length * 2 <= body.length && groups.every(agrees)
    ? column
    : undefined
}

export function suggestGroups(sheet: JobSheet, _: JobSheet[], base?: Problem): void {
  const column = groupColumn(sheet, base)
  if (!column || isSetByUser(sheet, column)) return
  const own = columnsFor(sheet.meanings, 'name', 'code').filter((other) => other !== column)
  const together = { columns: { ...allMeaning(own, 'detail').columns, [column.index]: 'name' as const } }
  for (const other of own) sheet.meanings.set(other, 'detail')
  sheet.meanings.set(column, 'name')
  sheet.questions.push(
    choice('groups', `Do the students of one ${quoted(column.heading)} go together?`, [
      ['yes', 'Yes, and limits count groups', together],
      ['no', 'No, each goes alone', allMeaning([column], 'detail')],
    ]),
  )
}
