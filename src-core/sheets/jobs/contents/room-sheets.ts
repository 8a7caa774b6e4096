// Which sheets list rooms, and what becomes of them where no timetable says when they are used.
import { addRule } from '../../../jobs/draft'
import type { JobDraft } from '../../../jobs/draft'
import { columnsFor, has, isSetByUser } from '../columns/meanings'
import { isSerial } from '../columns/naming-columns'
import type { TableColumn } from '../survey/table-column'
import { choice } from '../sheet-question'
import type { JobSheet, SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

export const isCalledRooms = ({ view: { title } }: Pick<SurveyedSheet, 'view'>): boolean =>
  speaksOf(title, 'room') && speaksOnlyOf(title.replace(/\d+/g, ' '), 'room', 'table', 'exams')

/** Its rows begin with a room, perhaps after a running number. */
export function listsRooms({ columns, meanings }: SurveyedSheet): boolean {
  const [first, second] = columns
  return [first, ...(first && isSerial(first) ? [second] : [])].some((one) => meanings.get(one) === 'room')
}

/** The column of a sheet's own rooms, if that is what it lists. */
export function roomNames(sheet: SurveyedSheet): TableColumn | undefined {
  if (sheet.kind === 'things' || !(listsRooms(sheet) || isCalledRooms(sheet))) return undefined
  return columnsFor(sheet.meanings, 'room')[0] ?? columnsFor(sheet.meanings, 'name')[0]
}

/** With nothing but staff and rooms, it is the rooms that need people. */
export function staffRooms(sheets: JobSheet[], draft: JobDraft): void {
  const hasThings =
    draft.lists[1].members.length > 0 ||
    sheets.some(
      ({ holds, columns }) =>
        holds === 1 || holds === 'fits' || columns.some(({ headingTime }) => headingTime),
    )
  for (const sheet of sheets.filter(({ holds }) => holds === 'rooms' || holds === 1)) {
    const column = roomNames(sheet)
    const isChosen = sheet.choices.holds === 1
    if (!column || !(isChosen || (!hasThings && sheet.choices.holds === undefined))) continue
    sheet.holds = 1
    sheet.listName = 'Rooms'
    // Rooms have no times to keep anyone out of two at once.
    draft.lists[0].defaultCapacity ??= 1
    if (sheets.some((one) => one.holds === 0 && has(one, 'most')))
      addRule(draft, { rule: 'limit', each: ['a'], most: 1 })
    for (const other of columnsFor(sheet.meanings, 'name', 'most', 'seats'))
      if (!isSetByUser(sheet, other)) sheet.meanings.set(other, 'detail')
    if (!isSetByUser(sheet, column)) sheet.meanings.set(column, 'name')
    if (!isChosen)
      sheet.questions.push(
        choice('holds', 'No sheet gives any times. Are people to be shared out over these rooms, once?', [
          ['yes', 'Yes', { holds: 1 }],
          ['no', 'No, the times will follow', { holds: 'rooms' }],
        ]),
      )
  }
}
