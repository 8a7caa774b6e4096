// Columns beside a member's name whose meaning is plain only once it is known which list the sheet holds.
import type { Meaning } from '../../../jobs/draft'
import type { Field } from '../../../jobs/job'
import { nameKey } from '../../../problem/names'
import { quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import { isNoteHeading, isTimestampHeading } from '../../import/headings'
import { columnName } from '../../read/sheet'
import { clausesIn } from '../availability/times-in-words'
import { readLength } from '../../dates/lengths'
import { shareOf } from '../../import/view'
import { choiceColumns } from '../columns/choice-columns'
import { allMeaning, columnsFor, has, isSetByUser } from '../columns/meanings'
import { isRegister } from '../columns/naming-columns'
import { avoidedIn } from '../fits/read-avoided'
import { isEmail, MOST, partsOf } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import type { JobSheet } from '../survey/surveyed-sheet'
import { choice } from '../sheet-question'
import type { Option } from '../sheet-question'
import { NOUNS, speaksOf, speaksOnlyOf } from '../vocabulary'

type Marker = (sheet: JobSheet, open: (...meanings: Meaning[]) => TableColumn[], others: JobSheet[]) => void

/** Gives the column the meaning or leaves it a detail, as guessed, and asks. */
function suggest(
  sheet: JobSheet,
  column: TableColumn,
  meaning: Meaning,
  text: string,
  isLikely: boolean,
): void {
  sheet.meanings.set(column, isLikely ? meaning : 'detail')
  const options: Option[] = [
    ['yes', 'Yes', { columns: { [column.index]: meaning } }],
    ['no', 'No, it is only a detail', { columns: { [column.index]: 'detail' } }],
  ]
  sheet.questions.push(
    choice(
      `column-${column.index + 1}`,
      `Does ${quoted(column.heading)} say ${text}?`,
      options,
      Number(!isLikely),
    ),
  )
}

/** "Available from 10:00" and "Leaves at 15:00" hold on every day, and "Contract ends" from a date on. */
const markFromAndUntil: Marker = (sheet, open) => {
  const columns = open('detail', 'start', 'end', 'date', 'free').filter(({ times }) =>
    times?.every(([when, more]) => !more && when.to === undefined && !when.lastDay && !when.part),
  )
  const isUntil = ({ heading }: TableColumn): boolean => speaksOf(heading, 'end', 'leaving')
  const isFrom = (column: TableColumn): boolean =>
    !isUntil(column) && speaksOf(column.heading, 'beginning', 'arriving')
  const [from, until] = [columns.find(isFrom), columns.find(isUntil)]
  // Two dates in each of a person's several rows are periods.
  if (from && until && [from, until].every((column) => sheet.meanings.get(column) === 'free')) return
  for (const column of [from ?? [], until ?? []].flat()) {
    const meaning = column === from ? 'from' : 'until'
    const isClock = column.times!.every(([{ day }]) => !day)
    if (isClock || speaksOf(column.heading, 'free')) sheet.meanings.set(column, meaning)
    else if (column === until)
      suggest(
        sheet,
        column,
        meaning,
        'until when they can come',
        speaksOnlyOf(column.heading, 'end', 'leaving', 'date', 'share'),
      )
  }
}

/** Where most people have nothing under any day, the few entries are likelier to be when they are busy. */
const checkSparseDays: Marker = (sheet, open) => {
  const days = open('free').filter(({ headingTime }) => headingTime?.day)
  const isSaid = speaksOf(`${sheet.view.title} ${days[0]?.heading}`, 'free')
  const isSilent = (row: number): boolean => days.every(({ index }) => !sheet.view.cell(row, index))
  if (days.length < 2 || isSaid || shareOf(sheet.body, isSilent) <= 0.5) return
  for (const column of days) sheet.meanings.set(column, 'away')
  sheet.questions.push(
    choice('days', 'Most people have nothing under any day. What do the entries say?', [
      ['away', 'When they are busy', allMeaning(days, 'away')],
      ['free', 'When they are free', allMeaning(days, 'free')],
    ]),
  )
}

/** Days under a heading that says neither, such as "Dates", are likelier absences if several people have none. */
const checkListedDays: Marker = (sheet, open) => {
  const [column, more] = open('free')
  const isSaid = (text: string): boolean =>
    speaksOf(text, 'free', 'able', 'poll', 'favourite', 'duties', 'placed')
  if (!column || more || column.headingTime || isSaid(`${sheet.view.title} ${column.heading}`)) return
  const isAway = column.fullness <= MOST && !!column.heading
  if (isAway) sheet.meanings.set(column, 'away')
  const called = column.heading ? `under ${quoted(column.heading)}` : `in column ${columnName(column.index)}`
  sheet.questions.push(
    choice(
      `column-${column.index + 1}`,
      `What do the days ${called} say?`,
      [
        ['away', 'When each is away', allMeaning([column], 'away')],
        ['free', 'When each is free', allMeaning([column], 'free')],
      ],
      Number(!isAway),
    ),
  )
}

/** Remarks say when people are away if some say so outright, as "Not on Friday" does. */
const markTimesInWords: Marker = (sheet, open) => {
  const reader = new DateReader([], sheet.context)
  for (const column of open('detail')) {
    const { heading, texts, numbers } = column
    const isAway = speaksOf(heading, 'away')
    const clauses =
      numbers || !(isAway || isNoteHeading(heading))
        ? []
        : texts.flatMap((text) => clausesIn(text, reader, sheet.context.near))
    if (clauses.some(({ restricts }) => restricts || isAway)) sheet.meanings.set(column, 'away')
  }
}

const markPeriodLimits: Marker = (sheet, open) => {
  for (const period of ['daily', 'weekly'] as const) {
    const column = open('detail').find(
      ({ heading, numbers }) =>
        numbers?.every(Number.isInteger) &&
        speaksOf(heading, period) &&
        speaksOf(heading, 'most') &&
        !speaksOf(heading, 'hours', 'length', 'rest') &&
        !/days|consecutive/i.test(heading),
    )
    if (column) sheet.meanings.set(column, `most-${period}`)
  }
}

/** In a register of staff, a column such as their own school may name the places of duty by chance. */
export function namesPlacesByChance(sheet: JobSheet): boolean {
  const [column, more] = columnsFor(sheet.meanings, 'fits')
  if (!column || more || column.numbers || column.headingTime || !isRegister(sheet, sheet.meanings))
    return false
  return (
    !sheet.columns.some(({ heading }) => isTimestampHeading(heading)) &&
    column.texts.every((text) => sheet.known.names.has(nameKey(text)) || partsOf(text).length === 1) &&
    !speaksOf(
      column.heading,
      'able',
      'favourite',
      'free',
      'away',
      'avoid',
      'choosing',
      'posts',
      'duties',
      ...NOUNS,
    )
  )
}

/** A column that happens to name members of the other list would rule out all the rest of them. */
export const checkOnlyThese = (sheet: JobSheet): void => {
  const [column, more] = columnsFor(sheet.meanings, 'fits').filter(({ texts }) => texts.length)
  if (!column || more || isSetByUser(sheet, column) || column.numbers || column.headingTime) return
  if (!speaksOf(column.heading, 'able', 'favourite', 'free', 'away', 'avoid', 'rating', 'choosing'))
    suggest(
      sheet,
      column,
      'fits',
      'the only ones that each may have',
      sheet.holds === 0 ? !namesPlacesByChance(sheet) : column.fullness >= MOST,
    )
}

/** "Active" plainly says who takes part, where "Fixed shift enabled" does not. */
const checkActive: Marker = (sheet, open) => {
  const [column] = open('active')
  if (!column || speaksOnlyOf(column.heading, 'active', 'free', 'invigilators', 'exams', 'people', 'filler'))
    return
  const isLikely = shareOf(column.texts, readCellValue) * column.fullness >= 0.5
  suggest(sheet, column, 'active', 'who takes part at all', isLikely)
}

/** Where no column names the staff, their addresses do. */
const markStaffAddresses: Marker = (sheet, open) => {
  if (has(sheet, 'staff')) return
  for (const column of open('detail', 'fits'))
    if (isEmail(column) && speaksOf(column.heading, 'staff')) sheet.meanings.set(column, 'staff')
}

/** "Teaches (cannot invigilate)". */
const rulesOutInBrackets = (heading: string): boolean =>
  /\((?:so )?(?:can ?not|can.t|must not|may not|do not|not to) [^()]*\)$/i.test(heading)

/** "Cannot invigilate" may name subjects, rooms or kinds of shift: anything that describes the other list. */
const markAvoided: Marker = (sheet, open, others) => {
  const values = new Set(
    others
      .flatMap(({ holds, columns }) => (holds === 1 || holds === 'rooms' ? columns : []))
      .flatMap(({ texts }) => texts.map(nameKey)),
  )
  const besideChoices = open('fits').filter(
    ({ heading }) =>
      (choiceColumns(sheet).length && speaksOf(heading, 'avoid')) || rulesOutInBrackets(heading),
  )
  for (const column of [...open('detail', 'subject', 'role', 'room'), ...besideChoices]) {
    const words = column.texts.flatMap(avoidedIn)
    if (
      !column.numbers &&
      speaksOf(column.heading, 'away', 'avoid') &&
      shareOf(words, (word) => values.has(nameKey(word))) >= 0.5
    )
      sheet.meanings.set(column, 'avoids')
  }
}

const markLength: Marker = (sheet, open) => {
  const column = open('detail', 'length', 'start').find(
    ({ heading, texts }) => speaksOf(heading, 'length') && shareOf(texts, (text) => readLength(text)) >= MOST,
  )
  if (column && !has(sheet, 'date')) sheet.meanings.set(column, 'length')
}

const MARKERS: [Meaning, Marker][] = [
  ['avoids', markAvoided],
  ['most-daily', markPeriodLimits],
  ['away', checkSparseDays],
  ['away', checkListedDays],
  ['away', markTimesInWords],
  ['active', checkActive],
  ['staff', markStaffAddresses],
]

export function markMemberColumns(sheet: JobSheet, fields: Field[], others: JobSheet[]): void {
  const open = (...meanings: Meaning[]): TableColumn[] =>
    columnsFor(sheet.meanings, ...meanings).filter((column) => !isSetByUser(sheet, column))
  const isAsked = (meaning: Meaning): boolean => fields.some((field) => field.meaning === meaning)
  if (isAsked('length') && !isAsked('start')) markLength(sheet, open, others)
  // Beside its day, a workshop's start and end are when it runs.
  const hasOwnTime =
    isAsked('date') &&
    (has(sheet, 'date') || columnsFor(sheet.meanings, 'name').some(({ variety }) => variety < MOST))
  if (isAsked('until') && !hasOwnTime) markFromAndUntil(sheet, open, others)
  for (const [meaning, mark] of MARKERS) if (isAsked(meaning)) mark(sheet, open, others)
}
