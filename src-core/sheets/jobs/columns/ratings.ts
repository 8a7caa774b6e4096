// A form that asks for a mark for each project has other questions too, and some of those hold numbers as well.
import { levelOf } from '../../cell-meaning'
import { isRemarksHeading, splitQuestion, statedRank } from '../../import/headings'
import { shareOf } from '../../import/view'
import type { Known } from '../../import/view'
import { joinNames, quoted } from '../../../text/wording'
import { choiceColumns, listedChoices } from './choice-columns'
import { columnsFor } from './meanings'
import type { Meanings } from './meanings'
import { MOST } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import type { SheetQuestion } from '../types'
import { says, speaksOf, wordsOf } from '../vocabulary'

const FEWEST = 3
const MOST_OFFERED = 5
/** "P1", "I10: Robots" and "7. Tides". */
const CODED = /^\p{L}{0,4} ?\d{1,3}(?![\d\p{L}])/u

type Table = RecordTable & { meanings: Meanings; known: Known }

function holdsMarks({ numbers, texts, headingTime, heading }: TableColumn): boolean {
  if ((headingTime && !CODED.test(heading)) || isRemarksHeading(heading) || says(heading, 'need'))
    return false
  const isMark = (text: string): boolean =>
    levelOf(text) !== null || statedRank(text) !== null || /^\d\d? ?[-–=:(] ?\p{L}/u.test(text)
  return (
    !!heading && (numbers ? shareOf(numbers, (number) => number <= 100) > 0.9 : shareOf(texts, isMark) > MOST)
  )
}

export const isByRound = (heading: string): boolean =>
  speaksOf(splitQuestion(heading)?.question ?? '', 'rounds')

/** What a heading may share with the others of its question, the most telling first. */
function stemsOf({ heading }: TableColumn): string[] {
  const words = wordsOf(heading).split(' ')
  const question = splitQuestion(heading)?.question
  // A grid for each round is one question.
  if (question !== undefined) return [isByRound(heading) ? '[' : `[${question}`]
  return [
    ...(/\d/.test(heading) ? [`=${words.join(' ').replace(/\d+/g, '#')}`] : []),
    ...(CODED.test(heading) ? ['#'] : []),
    ...[4, 2, 1].flatMap((count) =>
      words.length > count
        ? [`<${words.slice(0, count).join(' ')}`, `>${words.slice(-count).join(' ')}`]
        : [],
    ),
  ].filter((stem) => !/^[<>]\S+$/.test(stem) || speaksOf(stem, 'rating', 'favourite', 'ability'))
}

/** The columns of marks, by the question that they answer. Those with nothing in common go with their neighbours. */
function blocksOf({ columns }: RecordTable, marked: TableColumn[]): TableColumn[][] {
  const stems = new Map(marked.map((column) => [column, stemsOf(column)]))
  const counts = new Map<string, number>()
  for (const stem of [...stems.values()].flat()) counts.set(stem, (counts.get(stem) ?? 0) + 1)
  const blocks = new Map<string, TableColumn[]>()
  let run = 0
  for (const column of columns) {
    const stem = stems.get(column)?.find((one) => counts.get(one)! >= FEWEST)
    if (stem !== undefined || (!stems.has(column) && column.texts.length)) run++
    const key = stem ?? String(run)
    if (stems.has(column) && !blocks.get(key)?.push(column)) blocks.set(key, [column])
  }
  return [...blocks.values()].filter(({ length }) => length >= FEWEST)
}

/** How sure it is that these columns say what people want. */
function meritOf(block: TableColumn[], isKnown: (column: TableColumn) => boolean): number {
  const most = (test: (heading: string) => boolean): number =>
    Number(shareOf(block, ({ heading }) => test(heading)) > MOST)
  return (
    4 * Number(shareOf(block, isKnown) > 0.5) +
    2 * most((heading) => speaksOf(heading, 'favourite', 'rating')) +
    2 * most((heading) => speaksOf(heading, 'projects', 'workshops')) +
    2 * Number(block[0].texts.some((text) => speaksOf(text, 'favourite', 'rating'))) +
    most((heading) => CODED.test(heading) && !/^q|^\d+$/i.test(heading)) -
    3 * most((heading) => speaksOf(heading, 'ability'))
  )
}

/** Whole numbers that reach about as high in each column, under headings that are no limits. */
function isOneScale(block: TableColumn[]): boolean {
  const tops = block.map(({ numbers }) => (numbers?.every(Number.isInteger) ? Math.max(...numbers) : 0))
  return (
    block.length > FEWEST &&
    tops.every((top) => top > 1 && top * 2 >= Math.max(...tops)) &&
    !block.some(({ heading }) =>
      speaksOf(heading, 'most', 'least', 'need', 'hours', 'seats', 'people', 'shifts'),
    )
  )
}

/** The sets of columns that may hold people's marks for projects or workshops, the likeliest first. */
export function ratingBlocks(table: Table): TableColumn[][] {
  const { view, columns, meanings } = table
  const isDated = columns.filter(({ headingTime, heading }) => headingTime && !CODED.test(heading)).length > 1
  const marked = columns.filter(
    (column, at) => (at > 0 || splitQuestion(column.heading)) && holdsMarks(column),
  )
  if (isDated || marked.length < FEWEST || choiceColumns(table).length > 1) return []
  const about = `${view.sheet.file} ${view.title} ${columns
    .map(({ heading }) => heading)
    .slice(0, 8)
    .join(' ')}`
  const merits = new Map(
    blocksOf(table, marked).map((block) => [block, meritOf(block, (one) => meanings.get(one) === 'fits')]),
  )
  const least = speaksOf(about, 'projects', 'workshops', 'students') ? 1 : 2
  const blocks = [...merits.keys()].sort((first, second) => merits.get(second)! - merits.get(first)!)
  const isAllThereIs =
    blocks.length > 0 &&
    !table.known.names.size &&
    isOneScale(blocks[0]) &&
    blocks[0].length + 2 <= columns.length
  return merits.get(blocks[0])! >= (isAllThereIs ? 0 : least) ? blocks : []
}

/** Only the likeliest set says who fits, unless another sheet has the names in the others too. False if there is none. */
export function markRatings(table: Table): boolean {
  const { meanings } = table
  const listed = listedChoices(table)
  if (listed) meanings.set(listed, 'fits')
  const isNew = columnsFor(meanings, 'fits').length < FEWEST
  const [best = [], ...others] = isNew ? ratingBlocks(table) : []
  for (const column of others.flat()) meanings.set(column, 'detail')
  for (const column of best) meanings.set(column, 'fits')
  return best.length > 0
}

export function ratingQuestions(table: Table, isAnswered: boolean): SheetQuestion[] {
  const blocks = ratingBlocks(table)
    .sort(([first], [second]) => first.index - second.index)
    .slice(0, MOST_OFFERED)
  const guess = blocks.findIndex(([column]) => table.meanings.get(column) === 'fits')
  const isListed = ({ heading }: TableColumn): boolean => table.known.names.has(table.view.key(heading))
  if (blocks.length < 2 || guess < 0 || blocks[guess].every(isListed)) return []
  const options = blocks.map((block, at) => ({
    id: String(at + 1),
    label: joinNames(
      block.map(({ heading }) => quoted(heading)),
      2,
    ),
    correction: {
      columns: Object.fromEntries(
        blocks.flat().map((column) => [column.index, block.includes(column) ? 'fits' : 'detail'] as const),
      ),
    },
  }))
  return [{ id: 'ratings', text: 'Which columns say what each person wants?', options, guess, isAnswered }]
}
