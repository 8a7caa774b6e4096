// A timetable may have the morning and the afternoon side by side: "Exam, Length, Room, Exam, Length, Room".
import { PARTS_OF_DAY } from '../../dates/languages'
import type { Sheet } from '../../read/sheet'
import { isPlainHeading, plainWords } from '../headings'
import { areDays, areHours } from '../times'
import { SheetView } from '../view'

const [TITLE_ROWS, MOST_COLUMNS, SAMPLED_ROWS] = [8, 40, 20]
const SHORTEST_BLOCK = 3
const PART = new RegExp(
  `(?<=^| )(?:am|pm|${Object.values(PARTS_OF_DAY).join(' ').replaceAll(' ', '|')})(?= |$)`,
)

const stemOf = (heading: string): string => plainWords(heading).replace(PART, '').trim()

/** The columns of each block, if the row ends in the same few headings again and again. */
function blocksIn(view: SheetView, row: number): number[][] {
  const columns = view.filled(row)
  const stems = columns.map((column) => stemOf(view.cell(row, column)))
  const first = stems.findIndex((stem, at) => at && stem && stems.includes(stem, at + 1))
  const length = stems.indexOf(stems[first], first + 1) - first
  if (first < 1 || length < SHORTEST_BLOCK || !stems.slice(first, first + length).some(isPlainHeading))
    return []
  const repeated = stems.slice(first)
  if (repeated.length % length || repeated.some((stem, at) => stem !== repeated[at % length])) return []
  return repeated.flatMap((_, at) => (at % length ? [] : [columns.slice(first + at, first + at + length)]))
}

/** Each block becomes a table of its own, with the days beside it and its session in a last column. */
export function splitSessionBlocks(sheet: Sheet): Sheet[] {
  // Before the view is made, which looks at every cell of a large grid.
  if (sheet.rows.some((texts) => texts.slice(MOST_COLUMNS).some((text) => text.trim()))) return [sheet]
  const view = new SheetView(sheet)
  const top = view.rows.slice(0, TITLE_ROWS).find((row) => blocksIn(view, row).length)
  if (top === undefined) return [sheet]
  const [blocks, body] = [blocksIn(view, top), view.rows.filter((row) => row > top)]
  const sampleOf = (column: number): string[] =>
    body.slice(0, SAMPLED_ROWS).flatMap((row) => view.dateText(row, column) || [])
  const leading = view.columns.filter((column) => column < blocks[0][0])
  if (!leading.some((column) => areDays(sampleOf(column)))) return [sheet]
  const facts = sheet.facts?.map((cells) => cells && [...cells]) ?? []
  const filled = sheet.rows.map((texts) =>
    Array.from({ length: view.width }, (_, column) => texts[column] ?? ''),
  )
  // A day that stands once over several rows must go with each, since a block may lack its first.
  for (const [at, row] of body.entries())
    for (const column of at && !leading.some((one) => view.cell(row, one)) ? leading : []) {
      filled[row][column] = filled[body[at - 1]][column]
      ;(facts[row] ??= [])[column] = facts[body[at - 1]]?.[column]
    }
  return blocks.map((block, index) => {
    const label = [
      view.cell(top - 1, block[0]),
      PART.exec(plainWords(view.cell(top, block[0])))?.[0] ?? '',
    ].find((text) => text && areHours([text]))
    const rows = filled.map((texts, row) => {
      if (row < top || !block.some((column) => view.cell(row, column))) return []
      const kept = texts.map((text, column) =>
        leading.includes(column) || block.includes(column) ? text : '',
      )
      return label ? [...kept, row === top ? 'Session' : label] : kept
    })
    return {
      ...sheet,
      rows,
      facts,
      table: { number: index + 1, title: '' },
      notices: index ? [] : sheet.notices,
    }
  })
}
