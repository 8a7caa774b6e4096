// Columns that stand side by side and draw on the same values belong together, whatever their headings.
import { nameKey } from '../../../problem/names'
import { levelOf } from '../../cell-meaning'
import { isTotalHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import { columnsFor, has } from './meanings'
import type { Meanings, Others } from './meanings'
import { shareWithoutRepeats } from '../survey/record-table'
import { MOST } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { speaksOf } from '../vocabulary'

const [FEWEST, MOST_WORDS] = [3, 8]
/** Fewer different words than this, such as yes and no, are shared by columns of all kinds. */
const TELLING_WORDS = 3

const valuesIn = (columns: TableColumn[]): Set<string> =>
  new Set(columns.flatMap(({ texts }) => texts.map(nameKey)))

/** The longest run of neighbours among `columns` in which each `joins` those before it. */
function longestRun(
  { columns: all }: RecordTable,
  columns: TableColumn[],
  joins: (column: TableColumn, run: TableColumn[]) => boolean,
): TableColumn[] {
  const open = new Set(columns)
  let [longest, run]: TableColumn[][] = [[], []]
  for (const column of all) {
    if (!open.has(column)) run = []
    else if (run.length && joins(column, run)) run.push(column)
    else run = [column]
    if (run.length > longest.length) longest = run
  }
  return longest.length < FEWEST ? [] : longest
}

export const holdsAnswers = ({ texts, isTicks, numbers }: TableColumn): boolean =>
  isTicks ||
  (!numbers && new Set(texts).size <= MOST_WORDS && shareOf(texts, (text) => levelOf(text) !== null) > 0.3)

/** "Person 7" is somebody, where "Nurses" are a post. */
export const isNumberedPerson = ({ heading }: TableColumn): boolean =>
  /\d$/.test(heading) && speaksOf(heading, 'people')

/** A timetable that comes alone may go on with a column of answers for each person. */
function markPeopleAcross(table: RecordTable, meanings: Meanings, { names }: Others): void {
  if (names.size || !(has({ meanings }, 'date') || table.hasDayRows)) return
  const isPoll = speaksOf(table.view.title, 'poll', 'free')
  const open = columnsFor(meanings, 'detail', 'fits', 'need').filter(
    (column) =>
      (meanings.get(column) !== 'need' || isNumberedPerson(column)) &&
      (holdsAnswers(column) ||
        (column.numbers && (isPoll || isNumberedPerson(column)) && !isTotalHeading(column.heading))) &&
      !column.headingTime &&
      /^\p{Lu}[^?]{0,30}$/u.test(column.heading) &&
      !speaksOf(column.heading, 'need', 'able'),
  )
  const run = longestRun(table, open, () => true)
  if (run.length > FEWEST || has({ meanings }, 'need')) for (const column of run) meanings.set(column, 'fits')
}

/** A grid may have columns whose headings are neither times nor known names, answered in the same words. */
function widenGrid(meanings: Meanings): void {
  const grid = columnsFor(meanings, 'fits').filter(({ numbers }) => !numbers)
  const words = valuesIn(grid.slice(0, 100))
  if (grid.length < FEWEST || words.size < TELLING_WORDS || words.size > MOST_WORDS) return
  const isOfForm = grid.every(({ heading }) => heading.endsWith(']'))
  for (const [column, meaning] of meanings) {
    const isInside = column.index > grid[0].index && column.index < grid.at(-1)!.index
    const isOpen = isOfForm
      ? meaning !== 'ignore' && column.heading.endsWith(']')
      : isInside && meaning === 'detail' && !!column.heading
    if (isOpen && column.texts.every((text) => words.has(nameKey(text)))) meanings.set(column, 'fits')
  }
}

export function markGrids(table: RecordTable, meanings: Meanings, known: Others): void {
  markPeopleAcross(table, meanings, known)
  widenGrid(meanings)
}

/** Columns of names from one stock, in which hardly anyone gives a name twice, as choices are. */
export function namingRun(table: RecordTable, among: TableColumn[]): TableColumn[] {
  const open = among.filter(
    (column) => !column.numbers && !column.times && column.texts.length && !holdsAnswers(column),
  )
  const run = longestRun(table, open, ({ texts, heading }, before) => {
    const names = valuesIn(before)
    return (
      (!!heading && heading === before[0].heading) ||
      shareOf(texts, (text) => names.has(nameKey(text))) >= 0.5
    )
  })
  return valuesIn(run).size > run.length && shareWithoutRepeats(table, run) >= MOST ? run : []
}
