import { joinNames, quoted } from '../../text/wording'
import { Side, columnsWith } from './content'
import type { Entry, Frame, Relation } from './content'
import { splitQuestion, statedRank, twoLabels } from './headings'
import { readCapacity } from './read-capacities'
import { shareOf } from './view'

const TIME_OF_DAY = /^(?:\d{1,2}(?:[:.h]\d\d|h| ?[ap]m)\b.*|am|pm|morning|afternoon|evening)$/i

/** Columns that share a form's question, "Exams [Algebra]" and "Exams [Optics]", are one table. */
export function byQuestion(frame: Frame, columns: number[]): Map<string | undefined, number[]> {
  const groups = new Map<string | undefined, number[]>()
  for (const column of columns) {
    const heading = frame.view.cell(frame.headerRow, column)
    const isName = frame.isLiteral || frame.known.names.has(frame.view.key(heading))
    const question = isName ? undefined : splitQuestion(heading)?.question
    if (!groups.get(question)?.push(column)) groups.set(question, [column])
  }
  return groups
}

/** The names across a grid. "9:00" under a merged "Monday" is "Monday 9:00", unless it is a name by itself. */
function namesAcross(frame: Frame, headerRow: number, columns: number[]): string[] {
  const { view, known, notices } = frame
  const upperRow = view.rows[view.rows.indexOf(headerRow) - 1]
  const lower = columns.map((column) => view.cell(headerRow, column))
  if (upperRow === undefined || !view.cell(upperRow, columns[0])) return lower
  let group = ''
  const joined = columns.map((column, index) => {
    group = view.cell(upperRow, column) || group
    return group === lower[index] ? group : `${group} ${lower[index]}`.trim()
  })
  const knownShare = (names: string[]): number => shareOf(names, (name) => known.names.has(view.key(name)))
  const isIncomplete = new Set(lower).size < lower.length || lower.includes('')
  const areTimes = lower.every((text) => TIME_OF_DAY.test(text)) && view.filled(upperRow).length > 1
  if (!isIncomplete && knownShare(joined) <= knownShare(lower) && (!areTimes || knownShare(lower) > 0))
    return lower
  notices.push(
    `The headings in rows ${upperRow + 1} and ${headerRow + 1} were joined, as in ${quoted(joined[0])}.`,
  )
  return joined
}

function readOneGrid(
  frame: Frame,
  entries: Entry[],
  columns: number[],
  { question, capacityRow }: { question?: string; capacityRow?: number },
): Relation {
  const { view, headerRow, notices } = frame
  if (headerRow === null) return view.fail('a grid needs names across its first row.', 'shape')
  const headings = namesAcross(frame, headerRow, columns)
  const names =
    question === undefined ? headings : headings.map((heading) => splitQuestion(heading)?.item ?? heading)
  const partner = new Side(frame, columns, question ?? '', true)
  const positions = columns.map((column, index) => partner.read(names[index], headerRow, column))
  if (partner.names.length < columns.length) {
    const repeated = new Set(positions.filter((position, index) => positions.indexOf(position) < index))
    notices.push(
      `Columns with the same name were combined: ${joinNames(
        [...repeated].map((position) => partner.names[position]),
        10,
      )}.`,
    )
  }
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
    isRanked: /\brank/i.test(question ?? '') || sample.some((text) => statedRank(text) !== null),
    forEach(visit) {
      for (const { row, subject } of entries)
        for (let index = 0; index < columns.length; index++)
          visit(subject, positions[index], view.cell(row, columns[index]), row, columns[index])
    },
  }
}

export function readGrids(frame: Frame, entries: Entry[], subjects: Side, capacityRow?: number): Relation[] {
  const columns = columnsWith(frame, 'grid')
  const groups = byQuestion(frame, columns)
  // Brackets in a few of a plain grid's names, as in "Optics [resit]", are no questions.
  const isPlain =
    frame.shape === 'grid' && (frame.isLiteral || groups.has(undefined) || groups.size * 2 > columns.length)
  if (!isPlain)
    return [...groups].map(([question, members]) =>
      readOneGrid(frame, entries, members, { question, capacityRow }),
    )
  const relation = readOneGrid(frame, entries, columns, { capacityRow })
  const labels = twoLabels(subjects.heading)
  if (labels) [subjects.label, relation.partner.label] = labels
  return [relation]
}
