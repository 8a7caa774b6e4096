import { MAX_NAME_LENGTH } from '../../../problem/model'
import { quoted } from '../../../text/wording'
import { Side, columnsWith } from './content'
import type { SubjectRow, SheetFrame, Relation } from './content'
import { readColours } from '../scores/coloured-cells'
import { asksForRanks, splitQuestion, statedRank, twoLabels } from '../headings'
import { timesWithin } from '../times-within'
import { namesAcross } from './names-across'
import { readCapacity } from './read-capacities'

/** Columns that share a form's question, "Exams [Algebra]" and "Exams [Optics]", are one table. */
export function byQuestion(frame: SheetFrame, columns: number[]): Map<string | undefined, number[]> {
  const groups = new Map<string | undefined, number[]>()
  for (const column of columns) {
    const heading = frame.view.cell(frame.headerRow, column)
    const isName = frame.isLiteral || frame.known.names.has(frame.view.key(heading))
    const question = isName ? undefined : splitQuestion(heading)?.question
    if (!groups.get(question)?.push(column)) groups.set(question, [column])
  }
  return groups
}

/** A heading may go on to describe its project at length. */
function shortened(heading: string): string {
  return heading.length > MAX_NAME_LENGTH
    ? heading.split(/\n|\s{3}|(?<=\p{Ll}\.) /u)[0].slice(0, MAX_NAME_LENGTH)
    : heading
}

/** The side across a grid, and the position in it of each column, for one period after another. */
export function readAcross(
  frame: SheetFrame,
  columns: number[],
  question?: string,
  periods = [''],
): { partner: Side; positions: number[] } {
  const itemOf = (heading: string): string =>
    shortened((question === undefined ? null : splitQuestion(heading))?.item ?? heading)
  const { names, timeTexts } = namesAcross(frame, columns, itemOf)
  const partner = new Side(frame, columns, question ?? '', true)
  const row = frame.headerRow ?? frame.body[0]
  return {
    partner,
    positions: periods.flatMap((period) =>
      columns.map((column, index) => {
        const [name, timeText] = [names[index], timeTexts[index]].map((text) =>
          period ? `${period} ${text}` : text,
        )
        return partner.read(name, row, column, timeText)
      }),
    ),
  }
}

function readOneGrid(
  frame: SheetFrame,
  entries: SubjectRow[],
  columns: number[],
  { question, capacityRow }: { question?: string; capacityRow?: number },
): Relation {
  const { view, notices } = frame
  const periods = [...new Set(entries.map(({ period = '' }) => period))]
  const { partner, positions } = readAcross(frame, columns, question, periods.length ? periods : undefined)
  if (periods.length > 1) {
    partner.label ||= 'Slots'
    notices.push(
      `Its rows speak of different times, which were kept apart, as in ${quoted(partner.names[0])}.`,
    )
  }
  const colours = readColours(
    frame,
    entries.map(({ row }) => row),
    columns,
  )
  const textAt = (row: number, column: number): string =>
    (colours.size > 0 && colours.get(view.sheet.facts?.[row]?.[column]?.colour)) || view.cell(row, column)
  if (capacityRow !== undefined) {
    columns.forEach((column, index) => readCapacity(frame, partner, positions[index], [capacityRow, column]))
    notices.push(`Row ${capacityRow + 1} was read as the capacities of the names across the top.`)
  }
  const sample = entries
    .slice(0, 20)
    .flatMap(({ row }) => columns.slice(0, 50).map((column) => view.cell(row, column)))
  return {
    partner,
    isGrid: true,
    isSettled: colours.size > 0,
    isRanked: asksForRanks(question ?? '') || sample.some((text) => statedRank(text) !== null),
    forEach(visit) {
      for (const { row, subject, period = '' } of entries) {
        const first = periods.indexOf(period) * columns.length
        for (let index = 0; index < columns.length; index++)
          visit(subject, positions[first + index], textAt(row, columns[index]), row, columns[index])
      }
    },
  }
}

export function readGrids(
  frame: SheetFrame,
  entries: SubjectRow[],
  subjects: Side,
  capacityRow?: number,
): Relation[] {
  const columns = columnsWith(frame, 'grid')
  const groups = byQuestion(frame, columns)
  // Brackets in a few of a plain grid's names, as in "Optics [resit]", are no questions.
  const isPlain =
    (frame.shape === 'grid' &&
      (frame.isLiteral || groups.has(undefined) || groups.size * 2 > columns.length)) ||
    // "Monday [9-12]" and "Tuesday [9-12]" are two times of one list.
    !!timesWithin([...groups.keys()].map((question = '') => question))
  if (!isPlain)
    return [...groups].map(([question, members]) =>
      readOneGrid(frame, entries, members, { question, capacityRow }),
    )
  const relation = readOneGrid(frame, entries, columns, { capacityRow })
  const labels = twoLabels(subjects.heading)
  if (labels) [subjects.label, relation.partner.label] = labels
  return [relation]
}
