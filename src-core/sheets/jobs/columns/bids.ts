// A row for each bid: who, for what, and how much.
import { levelOf } from '../../cell-meaning'
import { isNoteHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import { has } from './meanings'
import type { Meanings } from './meanings'
import { MOST, isEmail } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

interface Bids {
  person: TableColumn
  /** Those that say what the bid is for. */
  targets: TableColumn[]
  bid: TableColumn
}

export const isChosen = ({ heading }: TableColumn): boolean =>
  speaksOnlyOf(heading, 'projects', 'workshops', 'name') && !speaksOnlyOf(heading, 'name')

/** Null unless people come round again, each time with a bid. */
export function bidsIn(sheet: RecordTable & { meanings: Meanings }): Bids | null {
  const { columns } = sheet
  const bids = columns.filter(
    ({ heading, numbers, texts }) =>
      speaksOf(heading, 'rating', 'favourite') &&
      !speaksOf(heading, 'hours', 'most', 'least') &&
      (numbers ?? shareOf(texts, (text) => levelOf(text) !== null) > MOST),
  )
  const person = columns.find(
    ({ heading }) => speaksOf(heading, 'people', 'students') || speaksOnlyOf(heading, 'name'),
  )
  if (bids.length !== 1 || !person || person.variety > MOST || has(sheet, 'need')) return null
  const targets = columns.filter(
    (column) =>
      column !== person &&
      (column.index < bids[0].index || isChosen(column)) &&
      column.fullness > MOST &&
      (column.variety < 1 || column.times) &&
      sheet.meanings.get(column) !== 'ignore' &&
      !speaksOf(column.heading, 'people', 'students') &&
      !isEmail(column) &&
      !isNoteHeading(column.heading),
  )
  return targets.length ? { person, targets, bid: bids[0] } : null
}
