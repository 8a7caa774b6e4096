import { joinNames, quoted } from '../../text/wording'
import { columnName } from '../read/sheet'

import { Side, columnsWith } from './content'
import type { Content, Entry, Frame } from './content'
import { isCapacityHeading, isUnlimited, labelKey, mayBeCalledMax, plainWords } from './headings'
import { readCapacity } from './read-capacities'
import { latestEntries, nameColumns, readEntries } from './read-entries'
import { readGrids } from './read-grid'
import { readAnswers, readChoices, readPairs } from './read-listed'

function readCapacities(frame: Frame, column: number, side: Side, entries: Entry[]): void {
  for (const { row, subject } of entries) readCapacity(frame, side, subject, [row, column])
}

/** Under a grid, a row may give the capacities of the names across it. */
function findCapacityRow(frame: Frame): number | undefined {
  const { view, body, shape, isLiteral, known } = frame
  if (shape !== 'grid' || isLiteral) return undefined
  const [nameColumn] = nameColumns(frame)
  return [...body.slice(0, 2), ...body.slice(-2)].find((row) => {
    const label = view.cell(row, nameColumn)
    const figures = columnsWith(frame, 'grid')
      .map((column) => view.cell(row, column))
      .filter(Boolean)
    const isLabel = isCapacityHeading(label) && !mayBeCalledMax(label) && !known.names.has(view.key(label))
    return isLabel && figures.length > 0 && figures.every((text) => view.isNumber(text) || isUnlimited(text))
  })
}

/** The rows in which a column names someone. */
function entriesOf({ view }: Frame, side: Side, rows: number[]): Entry[] {
  const [column] = side.columns
  return rows
    .filter((row) => view.cell(row, column))
    .map((row) => ({ row, subject: side.read(view.cell(row, column), row, column) }))
}

/** One list, or several side by side, each with the capacities to its right. */
function readMembers(frame: Frame, sides: Side[]): Content {
  const entries = sides.map((side) =>
    sides.length > 1 ? entriesOf(frame, side, frame.body) : readEntries(frame, side),
  )
  for (const column of columnsWith(frame, 'capacity')) {
    const owner = Math.max(0, sides.filter((side) => side.columns[0] < column).length - 1)
    readCapacities(frame, column, sides[owner], entries[owner])
  }
  return { sides, relations: [], triples: null }
}

function readTriples(frame: Frame, sides: Side[]): Content {
  const { view } = frame
  if (sides.length < 3) view.fail('triples need three columns of names.', 'shape')
  const triples = readEntries(frame, sides[0]).map(({ row, subject }) => [
    subject,
    ...sides.slice(1).map((side) => side.read(view.cell(row, side.columns[0]), row, side.columns[0])),
  ])
  return { sides, relations: [], triples }
}

function noteRepeatedRows({ notices }: Frame, entries: Entry[], subjects: Side): void {
  const seen = new Set<number>()
  const repeated = new Set(
    entries
      .filter(({ subject }) => seen.size === seen.add(subject).size)
      .map(({ subject }) => subjects.names[subject]),
  )
  if (repeated.size) notices.push(`Rows with the same name were combined: ${joinNames([...repeated], 10)}.`)
}

function readRelations(frame: Frame, [subjects, partner]: Side[]): Content {
  const { view, shape, headerRow, roles, notices } = frame
  const capacityRow = findCapacityRow(frame)
  let entries = readEntries({ ...frame, body: frame.body.filter((row) => row !== capacityRow) }, subjects)
  if (shape === 'answers' || shape === 'choices' || roles.includes('time'))
    entries = latestEntries(frame, entries, subjects)
  else if (shape === 'grid') noteRepeatedRows(frame, entries, subjects)
  const relations = [
    ...(partner ? [readPairs(frame, entries, partner)] : []),
    ...readGrids(frame, entries, subjects, capacityRow),
    ...readChoices(frame, entries),
    ...readAnswers(frame, entries),
  ].sort((first, second) => first.partner.columns[0] - second.partner.columns[0])
  if (relations.every((relation) => relation.partner.isIncidental))
    for (const relation of relations) relation.partner.isIncidental = false
  if (!relations.length) view.fail('no column says who goes with whom.', 'shape')
  for (const column of columnsWith(frame, 'capacity')) {
    const heading = view.cell(headerRow, column)
    const isPartners = partner?.label && plainWords(heading).startsWith(labelKey(partner.label))
    const owner = isPartners ? partner : subjects
    readCapacities(
      frame,
      column,
      owner,
      isPartners
        ? entriesOf(
            frame,
            partner,
            entries.map(({ row }) => row),
          )
        : entries,
    )
    notices.push(
      `Column ${columnName(column)} (${quoted(heading)}) was read as the capacities of the names in column ${columnName(owner.columns[0])}.`,
    )
  }
  for (const relation of relations)
    relation.partner.isOptional = relations.length > 1 || (shape === 'pairs' && subjects.capacities.size > 0)
  return { sides: [subjects, ...relations.map((relation) => relation.partner)], relations, triples: null }
}

export function readContent(frame: Frame): Content {
  const { view, shape, headerRow } = frame
  if (!nameColumns(frame).length) view.fail('no column holds names.', 'shape')
  const sides = [
    nameColumns(frame),
    columnsWith(frame, 'second').slice(0, 1),
    columnsWith(frame, 'third').slice(0, 1),
  ]
    .filter((columns) => columns.length)
    .map((columns) => new Side(frame, columns, view.cell(headerRow, columns[0])))
  if (shape === 'members') return readMembers(frame, sides)
  return shape === 'triples' ? readTriples(frame, sides) : readRelations(frame, sides)
}
