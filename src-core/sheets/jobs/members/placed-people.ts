// A timetable often has columns for those who will staff each row: empty, filled in part, or left from last time.
import { setNeed } from '../../../jobs/fixed-times'
import { counted, joinNames, quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { peopleShare } from '../columns/column-meanings'
import { columnsFor, isSetByUser } from '../columns/meanings'
import { namesIn } from './read-cells'
import type { OpenSheet, Reading } from '../reading'
import { MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import { ask } from '../sheet-question'
import type { JobSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf, wordsOf } from '../vocabulary'

const withoutNumber = ({ heading }: TableColumn): string =>
  wordsOf(heading).replace(/ (?:\d+|[a-d]|i{1,3})$/, '')

/** "Invigilator 1" and "Invigilator 2" are seats, where "Teacher" says whose exam it is and "Possible tutors" who may. */
export function markPlaced(sheet: JobSheet): void {
  const columns = columnsFor(sheet.meanings, 'detail', 'fits', 'staff').filter(
    ({ index, heading, texts, isTicks, headingTime }) =>
      !isSetByUser(sheet, { index }) &&
      !texts.some(sheet.view.isNumber) &&
      !(isTicks && texts.some(readCellValue)) &&
      !headingTime &&
      !speaksOf(heading, 'able', 'free', 'away', 'favourite', 'need', 'subject'),
  )
  const isSeat = (column: TableColumn): boolean =>
    speaksOf(column.heading, 'invigilators') ||
    (speaksOf(column.heading, 'placed') && speaksOnlyOf(column.heading, 'placed', 'people', 'filler')) ||
    (speaksOf(column.heading, 'people') &&
      sheet.meanings.get(column) !== 'staff' &&
      columns.some((other) => other !== column && withoutNumber(other) === withoutNumber(column)))
  // "Referee", "AR1" and "AR2" are there to be filled in.
  const empty = columns.filter(
    ({ texts, heading }) => !texts.length && heading && !speaksOf(heading, 'staff'),
  )
  const isBlank = (column: TableColumn): boolean =>
    empty.includes(column) &&
    empty.some(({ heading }) => speaksOf(heading, 'people')) &&
    (speaksOf(column.heading, 'people') || /\d$/.test(column.heading))
  const namesOne = (column: TableColumn): boolean =>
    sheet.meanings.get(column) !== 'staff' &&
    peopleShare(column, sheet) >= MOST &&
    column.texts.every((text) => !/[;,]/.test(text) || sheet.known.people.has(sheet.view.key(text)))
  // Where only some rows say who may take them, the others are for anyone.
  const partial = columnsFor(sheet.meanings, 'fits').filter(
    (column, _, { length }) =>
      length === 1 &&
      column.fullness < 1 &&
      speaksOf(column.heading, 'able') &&
      !speaksOf(column.heading, 'away', 'avoid') &&
      !isSetByUser(sheet, column) &&
      peopleShare(column, sheet) >= MOST,
  )
  const placed = [
    ...partial,
    ...columns.filter((column) => isSeat(column) || isBlank(column) || namesOne(column)),
  ]
  for (const column of placed) sheet.meanings.set(column, 'placed')
}

/** Returns what was read, such as "12 people placed already". */
export function readPlacedPeople(sheet: OpenSheet, { draft, index, listed }: Reading): string {
  const { view, members = [] } = sheet
  const columns = columnsFor(sheet.meanings, 'placed')
  if (!columns.length) return ''
  const isKnown = (name: string): boolean => index.find(0, name).length > 0
  const rows = members.map(([row, thing, seat]) => {
    const texts =
      seat === undefined ? columns.map((column) => view.cell(row, column.index)) : [view.cell(row, seat)]
    const names = texts.flatMap((text) =>
      readCellValue(text) === 0 ? [] : namesIn(text, (name) => index.isWholeName(0, name)),
    )
    // A dash closes a seat, where an empty cell is one to be filled.
    return { thing, names, seats: names.length + texts.filter((text) => !text).length }
  })
  // A sheet of its own lists only some of the places.
  const isApart = sheet.holds === 'placed'
  const isFinished = !isApart && rows.every(({ names }) => names.length)
  const lacking = rows.filter(({ thing }) => thing.capacity === undefined)
  if (!isApart && lacking.length && (columns.length > 1 || isFinished)) {
    for (const { thing, names, seats } of lacking) setNeed(draft, thing, isFinished ? names.length : seats)
    sheet.notices.push(
      `The number of people needed was taken from the ${isFinished ? 'names' : 'cells'} under ${joinNames(
        columns.map(({ heading }) => quoted(heading)),
        4,
      )}.`,
    )
  }
  const count = rows.reduce((sum, { names }) => sum + names.length, 0)
  if (!count) return ''
  const isChoice = speaksOf(columns[0].heading, 'able')
  if (draft.base && !isChoice) {
    sheet.notices.push(
      'An update places nobody. To keep someone where this sheet has them, pin them in the plan.',
    )
    return ''
  }
  const text = `${counted(count, 'name')} ${count > 1 ? 'stand' : 'stands'} under ${joinNames(
    columns.map(({ heading }) => quoted(heading)),
    4,
  )} already. What should become of them?`
  const labels = { pin: 'Keep them there', afresh: 'Plan afresh', only: 'Choose among them' }
  const answer = ask(sheet, 'placed', text, labels, isChoice ? 'only' : isFinished ? 'afresh' : 'pin')
  const strangers = new Set(
    listed.has(0) ? rows.flatMap(({ names }) => names.filter((name) => !isKnown(name))) : [],
  )
  if (strangers.size)
    sheet.notices.push(
      `${joinNames([...strangers].map(quoted), 6)} ${strangers.size > 1 ? 'are' : 'is'} in no list of people, and could not be placed.`,
    )
  const people = rows.map(
    ({ names }) => new Set(names.flatMap((name) => (strangers.has(name) ? [] : index.findOrAdd(0, name)))),
  )
  const everyone = draft.lists[0].members
  if (answer === 'only')
    draft.fits.push({
      lists: [1, 0],
      rows: rows.map(({ thing }) => thing),
      columns: everyone,
      scoreAt: (row, column) => Number(!people[row].size || people[row].has(everyone[column])),
      effect: 'forbid',
    })
  if (answer !== 'pin') return ''
  rows.forEach(({ thing }, at) => people[at].forEach((person) => (draft.placed ??= []).push([person, thing])))
  return `${counted(
    people.reduce((sum, { size }) => sum + size, 0),
    'place',
  )} filled already`
}
