// A column beside the choices in which the organiser has already placed some of the students.
import type { DraftMember } from '../../../jobs/draft'
import { quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { shareOf } from '../../import/view'
import { choiceColumns } from '../columns/choice-columns'
import { columnsFor } from '../columns/meanings'
import { chosenList } from '../reading'
import type { OpenSheet, Reading } from '../reading'
import { MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import { nameIn } from '../members/row-names'
import { ask } from '../sheet-question'
import { speaksOf } from '../vocabulary'

export function placedColumn(sheet: OpenSheet, { job }: Reading): TableColumn | undefined {
  const choices = choiceColumns(sheet)
  if (job.focus !== 0 || !choices.length) return undefined
  return sheet.columns.find(
    (column) => !choices.includes(column) && column.texts.length && speaksOf(column.heading, 'placed'),
  )
}

const withoutYes = (text: string): string => text.replace(/^yes ?[-–:,] ?/i, '')

/** A column that is full is likelier the result of an earlier try. */
export function readPlaced(sheet: OpenSheet, reading: Reading): void {
  const { index, draft, job } = reading
  const [column, list] = [placedColumn(sheet, reading), chosenList(reading)]
  const texts = column?.texts.filter((text) => readCellValue(text) !== 0) ?? []
  if (!column || shareOf(texts, (text) => index.find(list, withoutYes(text)).length === 1) < MOST) return
  const text = `${quoted(column.heading)} says where some are placed already. Should they stay there?`
  const labels = { yes: 'Yes, whatever they chose', no: 'No, place them afresh' }
  const answer = ask(sheet, 'placed', text, labels, texts.length < sheet.body.length * MOST ? 'yes' : 'no')
  if (answer === 'no') return
  const [code] = columnsFor(sheet.meanings, 'code')
  const pairs = sheet.body.flatMap((row): DraftMember[][] => {
    const keys = [nameIn(sheet, row), code ? sheet.view.cell(row, code.index) : '']
    const student = keys.map((key) => index.find(0, key)).find(({ length }) => length === 1)
    const place = index.find(list, withoutYes(sheet.view.cell(row, column.index)))
    return student && place.length === 1 ? [[student[0], place[0]]] : []
  })
  const columns = draft.lists[list].members
  draft.fits.push({
    lists: [0, list],
    rows: pairs.map(([student]) => student),
    columns,
    scoreAt: (row, at) => Number(pairs[row][1] === columns[at]),
    // A pupil goes to other workshops in the other rounds.
    effect: job.name === 'projects' ? 'only' : 'add',
  })
  draft.placed = [...(draft.placed ?? []), ...pairs]
}
