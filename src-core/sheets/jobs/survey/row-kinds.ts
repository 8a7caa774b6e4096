// What a table's rows are, whatever the job.
import type { Meaning } from '../../../jobs/draft'
import { readCellValue } from '../../cell-meaning'
import { isGivenName, isNoteHeading, isTimestampHeading } from '../../import/headings'
import { shareOf } from '../../import/view'
import { bidsIn } from '../columns/bids'
import { choiceColumns, listedChoices } from '../columns/choice-columns'
import {
  columnsFor,
  dayTickColumns,
  has,
  nameHeading,
  roomColumns,
  rotaColumns,
  sessionColumns,
} from '../columns/meanings'
import type { Meanings } from '../columns/meanings'
import { isRegister, isSerial } from '../columns/naming-columns'
import { needBands } from './need-bands'
import { postColumns } from '../columns/posts'
import { varietyOf, type RecordTable } from './record-table'
import { NOUNS, says, speaksOf, speaksOnlyOf } from '../vocabulary'

/**
 * `things` have a time each, and `periods` say when someone is away or free. `members` have a row each and no time.
 * `relations` say nothing but who fits with whom, and a `lookup` explains the names that another sheet uses.
 */
export type RowKind = 'things' | 'periods' | 'members' | 'relations' | 'lookup' | 'nothing'

type Table = RecordTable & { meanings: Meanings }

const DESCRIBING: Meaning[] = [
  ...(['away', 'subject', 'role', 'staff', 'room', 'need', 'least', 'seats'] as const),
  ...(['hours', 'least-hours', 'share', 'active', 'preferred'] as const),
]

/** What the title, a heading, or one word that stands in every row says of the periods. */
export function periodsSaid({ view, columns }: RecordTable): 'away' | 'free' | null {
  const words = columns.flatMap(({ texts }) =>
    texts.length > 1 && new Set(texts).size === 1 ? texts[0] : [],
  )
  const text = [view.title, ...columns.map(({ heading }) => heading)].join(' ')
  // A teacher who is off timetable is free for this.
  if (/off.timetable/i.test(view.title)) return 'free'
  const sayer = [...words, text].find((one) => speaksOf(one, 'away', 'free'))
  if (sayer === undefined) return null
  const isDenied = sayer === text && words.some((word) => !/\d/.test(word) && readCellValue(word) === 0)
  return speaksOf(sayer, 'away') !== isDenied ? 'away' : 'free'
}

function timedKind(sheet: Table, people: ReadonlySet<string>): RowKind {
  const { view, columns, meanings } = sheet
  const [name] = columnsFor(meanings, 'name')
  if (has(sheet, 'need', 'least', 'most')) return 'things'
  if (name && dayTickColumns(sheet).length && speaksOf(name.heading, 'exams', 'shifts')) return 'things'
  const isGrid =
    columnsFor(meanings, 'fits').some((column) => column.isTicks || column.numbers || !column.texts.length) ||
    (!name && columnsFor(meanings, 'detail').filter(({ isTicks }) => isTicks).length > 1)
  const isCalledThing = speaksOf(nameHeading(sheet), 'exams', 'shifts', 'rounds', 'home')
  const isThing = isCalledThing || has(sheet, 'room')
  // Two sheets that number their rows share those numbers by chance.
  const isKnown =
    !(name?.numbers && (isCalledThing || (name.variety === 1 && speaksOf(view.title, 'exams', 'shifts')))) &&
    shareOf(name?.texts ?? [], (text) => people.has(view.key(text))) > 0.5
  const isPerson =
    isKnown || isGivenName(nameHeading(sheet)) || speaksOf(nameHeading(sheet), 'people', 'students')
  // A "yes" or a "no" in each row makes it a long table of answers, and several columns of them a grid on its side.
  const answers = columns.filter(
    ({ isTicks, numbers, texts, fullness }) =>
      isTicks && !numbers && (fullness < 1 || new Set(texts).size > 1 || !periodsSaid(sheet)),
  )
  const isScored =
    isPerson &&
    !has(sheet, 'room') &&
    columns.some(({ heading, numbers }) => numbers && speaksOnlyOf(heading, 'favourite', 'score'))
  const isAnswered =
    isPerson &&
    columns.some(({ heading, times, texts }) => !times && says(heading, 'free') && new Set(texts).size > 1)
  const areSignedUp =
    speaksOf(view.title, 'free', 'away', 'poll') &&
    columns.filter(({ headingTime, times }) => headingTime && !times).length > 1
  if (
    isGrid ||
    areSignedUp ||
    isScored ||
    isAnswered ||
    (answers.length && !isCalledThing && (answers.length > 1 || !isThing))
  )
    return 'relations'
  // Hours without a day, once for each person, are her usual hours.
  const isUsual = name?.variety === 1 && !has(sheet, 'date') && !sheet.hasDayRows && !isThing
  if (isUsual && (isPerson || speaksOf(view.title, 'people')) && !speaksOf(view.title, 'away'))
    return 'members'
  if (!name || (isThing && !isPerson)) return 'things'
  // In a list of staff, a date is when they joined or were born.
  if (
    (isPerson || !speaksOf(view.title, 'exams', 'shifts')) &&
    !isKnown &&
    columnsFor(meanings, 'name', 'code').some(({ variety }) => variety === 1) &&
    !has(sheet, 'start') &&
    speaksOf(view.title, 'people') &&
    !speaksOf(view.title, 'away', 'free')
  )
    return 'members'
  if (periodsSaid(sheet) && (isPerson || name.variety < 1 || speaksOf(view.title, 'away', 'free')))
    return 'periods'
  // One day for each person, under a heading such as "DBS checked", only describes her.
  const isDescribed =
    !has(sheet, 'start', 'end') &&
    columnsFor(meanings, 'date').every(
      ({ heading }) => /\p{L} \p{L}/u.test(heading) && !speaksOf(heading, 'date', 'start'),
    )
  if (isPerson && name.variety === 1 && (has(sheet, 'staff') || isDescribed)) return 'members'
  return (isPerson || /^who$/i.test(name.heading)) && !has(sheet, 'room') ? 'periods' : 'things'
}

function untimedKind(sheet: Table): RowKind {
  const { columns, meanings, headerRow } = sheet
  const names = columnsFor(meanings, 'name')
  if (meanings.get(columns[0]) === 'room') return 'members'
  if (!names.length) return has(sheet, 'room', 'staff') ? 'members' : 'relations'
  if (has(sheet, 'away')) return 'members'
  // A form on which staff offer projects is sent again to correct one.
  const isOffers = has(sheet, 'staff') && speaksOf(names[0].heading, 'projects') && names[0].variety > 0.6
  if (isOffers && columns.some(({ heading }) => isTimestampHeading(heading))) return 'members'
  const isRepeated =
    varietyOf(sheet, names) < 0.9 && !columnsFor(meanings, 'code').some(({ variety }) => variety === 1)
  if (isRepeated)
    return has(sheet, 'free') || (has(sheet, 'role') && !has(sheet, 'fits', 'need')) ? 'members' : 'relations'
  if (has(sheet, ...DESCRIBING) || (has(sheet, 'free') && !has(sheet, 'fits'))) return 'members'
  const isOfPeople = speaksOnlyOf(sheet.view.title, 'people', 'name') && names[0].variety === 1
  if (
    isRegister(sheet, meanings) &&
    !has(sheet, 'fits') &&
    columns.filter(({ isTicks, texts }) => isTicks && texts.length > 1).length < 3
  )
    return 'members'
  if (isOfPeople && headerRow === null && columns.length === 2 && columns[1].variety < 0.5) return 'members'
  const isNumberedList =
    columns.length === 2 && isSerial(columns[0]) && columns[1].variety === 1 && !columns[1].numbers
  if (isNumberedList && headerRow === null && speaksOnlyOf(sheet.view.title, ...NOUNS, 'table'))
    return 'members'
  if (has(sheet, 'fits') || headerRow === null) return columns.length > 1 ? 'relations' : 'members'
  if (isOfPeople && has(sheet, 'code')) return 'members'
  const cells = columnsFor(meanings, 'detail').filter(
    ({ heading, isTicks, numbers, texts }) =>
      (isTicks || numbers || !texts.length) && !speaksOf(heading, 'most') && !isNoteHeading(heading),
  )
  return cells.length > 2 && cells.length * 3 > columns.length ? 'relations' : 'members'
}

const hasRanges = ({ meanings }: Table): boolean =>
  columnsFor(meanings, 'start').some(({ times }) => times?.every(([{ to }]) => to !== undefined))

/** `people` holds the keys of the names that other sheets list without a time. */
export function kindOf(sheet: Table, people: ReadonlySet<string>): RowKind {
  if (needBands(sheet)) return 'lookup'
  if (bidsIn(sheet)) return 'relations'
  if (postColumns(sheet).length || sessionColumns(sheet).length || rotaColumns(sheet).length) return 'things'
  if (roomColumns(sheet).length && has(sheet, 'date')) return 'things'
  // The date beside someone's choices is when they answered.
  const rated = columnsFor(sheet.meanings, 'fits').filter(
    ({ numbers, headingTime }) => numbers && !headingTime,
  )
  const isRating =
    rated.length > 3 &&
    columnsFor(sheet.meanings, 'name').some(({ heading }) => speaksOf(heading, 'name', 'students'))
  if ((choiceColumns(sheet).length > 1 || listedChoices(sheet) || isRating) && !has(sheet, 'need'))
    return untimedKind(sheet)
  const hasHours =
    has(sheet, 'start') &&
    (has(sheet, 'end', 'need') || sheet.hasDayRows || (sheet.columns.length > 3 && hasRanges(sheet)))
  return (has(sheet, 'date') || hasHours) && !has(sheet, 'away', 'free') && !isRegister(sheet, sheet.meanings)
    ? timedKind(sheet, people)
    : untimedKind(sheet)
}
