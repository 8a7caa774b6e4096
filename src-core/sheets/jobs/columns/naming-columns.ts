// Finds the columns that say which member a row is about: its name and its code.
import type { Meaning } from '../../../jobs/draft'
import { nameKey } from '../../../problem/names'
import { shareOf } from '../../import/view'
import { isBareName, isFamilyName, isGivenName, isNameHeading, isRemarksHeading } from '../../import/headings'
import { columnsFor, givesHours, has } from './meanings'
import type { Meanings, Others } from './meanings'
import { isEmail, MOST, partsOf } from '../survey/table-column'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { mostly } from './time-meanings'
import { NOUNS, speaksOf, speaksOnlyOf, wordsOf } from '../vocabulary'

const holdsTitles = ({ texts, numbers }: TableColumn): boolean =>
  !numbers && shareOf(texts, (text) => speaksOnlyOf(text, 'honorific')) >= MOST

/** "No. of candidates" counts them, where "Candidate no." names one. */
const isCountHeading = (heading: string): boolean =>
  /^(?:no|nr|num|number|#)(?: of |s? )\p{L}+s\b|^(?:no|number) of /u.test(wordsOf(heading))

function headingScore(
  column: TableColumn,
  meaning: Meaning,
  position: number,
  isAfterNumber: boolean,
): number {
  const { heading, numbers, variety } = column
  if (isEmail(column)) return 0.1
  if (numbers || speaksOf(heading, 'code')) return isSerial(column) ? 0.3 : 0.8
  // A session that many rows share says when they are, not what.
  if (speaksOnlyOf(heading, 'rounds') && variety < MOST) return 1
  const isName =
    speaksOf(heading, 'name') || isNameHeading(heading) || isGivenName(heading) || isFamilyName(heading)
  if (isName && speaksOf(heading, 'contact')) return 1
  if (isName || speaksOnlyOf(heading, ...NOUNS)) return meaning === 'staff' && position ? 1.5 : 3
  if (meaning === 'subject' || speaksOf(heading, ...NOUNS)) return 1.5
  // What follows a row's number is likelier its name than the number is.
  return position === 1 && variety > 0.8 && isAfterNumber ? 1.4 : position ? 0.2 : 1
}

/** How much a column looks like the one that names the rows. */
function nameScore(
  column: TableColumn,
  meaning: Meaning,
  position: number,
  isTimed: boolean,
  isAfterNumber: boolean,
): number {
  const { heading, variety, fullness, numbers, isTicks, texts } = column
  const mayName = ['detail', 'staff', 'subject'].includes(meaning)
  if (isRemarksHeading(heading) || (numbers && (speaksOf(heading, 'parts') || isCountHeading(heading))))
    return 0
  // When a row was sent or changed does not say whose it is.
  if (
    position > 0 &&
    mostly(column, ({ day, from }) => /^\d/.test(day ?? '') && from !== undefined) &&
    !speaksOf(heading, 'name', 'rounds')
  )
    return 0
  if (isTimed && texts.length > 10 && new Set(texts).size === 1 && speaksOf(heading, 'rounds')) return 0
  if (isTimed && isSerial(column) && !speaksOf(heading, ...NOUNS)) return 0
  if (!mayName || isTicks || holdsTitles(column) || !texts.length || fullness < 0.5) return 0
  if (numbers && !speaksOf(heading, 'code') && (position > 0 || variety < 1)) return 0
  // The teacher of a lab is not its name, while a list of teachers begins with them.
  if (meaning === 'staff' && position > 0 && (isTimed || variety < 1)) return 0
  // A section that many rows share names none of them.
  if (!isTimed && position > 0 && variety < 0.2 && texts.length > 10 && !speaksOf(heading, 'name')) return 0
  return headingScore(column, meaning, position, isAfterNumber) + variety - Math.min(position, 6) * 0.25
}

/** A heading without the words that say which part of a name it is: "Supervisor" of "Supervisor ID". */
function stemOf({ heading }: TableColumn): string {
  const words = wordsOf(heading).split(' ')
  return String(words.filter((word) => !speaksOf(word, 'code', 'name') && !isGivenName(word)))
}

function isCodeOf(code: TableColumn, name: TableColumn): boolean {
  return speaksOf(code.heading, 'code') && !speaksOf(name.heading, 'code') && stemOf(code) === stemOf(name)
}

/** A plain "Name" beside a given name is the family name. */
function isFamilyBeside(column: TableColumn, given: TableColumn): boolean {
  const isPlain = speaksOf(column.heading, 'name') && ['', stemOf(given)].includes(stemOf(column))
  return column !== given && isPlain && !holdsTitles(column)
}

export const isSerial = ({ numbers }: TableColumn): boolean =>
  !!numbers && numbers.length > 1 && numbers.every((number, at) => !at || number === numbers[at - 1] + 1)

/** A register of staff has dates too, of birth or of contracts, but no hours. */
export function isRegister({ columns }: RecordTable, meanings: Meanings): boolean {
  const isPersonal = (column: TableColumn): boolean =>
    column.variety > 0.95 && (isEmail(column) || isFamilyName(column.heading))
  const isNamed =
    columns.some(({ heading }) => isGivenName(heading)) ||
    columns.some((column) => isPersonal(column) && !speaksOf(column.heading, 'staff'))
  const dates = columnsFor(meanings, 'date', 'end')
  return (
    isNamed &&
    columns.some(isPersonal) &&
    columns.length > 4 &&
    !givesHours({ meanings }) &&
    dates.every(
      ({ heading }) =>
        !speaksOnlyOf(heading, 'date', 'exams', 'shifts', 'vivas') && !speaksOf(heading, 'away', 'free'),
    )
  )
}

/** "Paper 1" is no name without its course. "Lab 2", time and again beside a module, is where that is taught. */
function refineNumbered(meanings: Meanings, name: TableColumn): void {
  const [subject] = columnsFor(meanings, 'subject')
  const isNumbered = shareOf(name.texts, (text) => /^(?:\p{L}+ ?)?\d$/u.test(text)) >= MOST
  if (!subject || !isNumbered || name.variety > 0.4 || subject.fullness < MOST) return
  const isPart = [name.heading, name.texts[0]].some((text) => speaksOf(text, 'component'))
  if (!isPart && (!/^lab/i.test(name.heading) || has({ meanings }, 'room'))) return
  meanings.set(subject, 'name').set(name, isPart ? 'name' : 'room')
}

export function markNames(
  meanings: Meanings,
  isTimed: boolean,
  { available, chosen, headings, people }: Others,
): void {
  const isMeeting = columnsFor(meanings, 'staff').length > 1
  const isAttending = (column: TableColumn): boolean =>
    isMeeting &&
    meanings.get(column) === 'staff' &&
    available.some((names) => shareOf(column.texts, (text) => names.has(nameKey(text))) > MOST)
  const isPerson = (text: string): boolean => people.has(nameKey(text))
  const listsPeople = ({ texts, index }: TableColumn): boolean =>
    index > 0 && shareOf(texts, (text) => text.includes(';') && partsOf(text).every(isPerson)) > 0.3
  const columns = [...meanings.keys()].filter(
    (one) => meanings.get(one) !== 'ignore' && !isAttending(one) && !listsPeople(one),
  )
  // A timetable's times come first, and its names after them.
  const untimed = columns.filter((column) => !column.times && meanings.get(column) !== 'length')
  // Staff who come round again do not name the rows, wherever the students stand.
  const [first] = columns
  const students =
    !isTimed && meanings.get(first) === 'staff' && first.variety < 1
      ? columns.find(
          (one) => speaksOnlyOf(one.heading, 'students', 'name') && one.variety * one.fullness === 1,
        )
      : undefined
  const leading =
    students ?? (untimed.length === 1 && meanings.get(untimed[0]) === 'staff' ? untimed[0] : undefined)
  const scores = columns.map((column, position) =>
    nameScore(
      column,
      meanings.get(column)!,
      column === leading ? 0 : isTimed && position ? Math.max(1, untimed.indexOf(column)) : position,
      isTimed,
      !isTimed && isSerial(columns[0]),
    ),
  )
  const best = scores.reduce((most, score) => Math.max(most, score), 0)
  // A list of what others choose goes by that, whoever presents it.
  const isChosen = (column: TableColumn, at: number): boolean =>
    (at === 0
      ? scores[0] > 0
      : at === columns.length - 1 && meanings.get(column) === 'detail' && first.isTicks) &&
    !column.numbers &&
    !speaksOf(column.heading, 'code') &&
    column.variety === 1 &&
    shareOf(column.texts, (text) => [chosen, headings].some((names) => names.has(nameKey(text)))) > MOST
  const likeliest =
    columns.find(isChosen) ?? (best > (isTimed ? 1 : 0) ? columns[scores.indexOf(best)] : undefined)
  // "Supervisor name" names the rows beside "Supervisor number", even if two of them share it.
  const isSpeltOut = (column: TableColumn): boolean =>
    speaksOf(column.heading, 'name') && column.variety > 0.9 && isCodeOf(likeliest!, column)
  const name = likeliest && (columns.find(isSpeltOut) ?? likeliest)
  // A plain "Name" beside a surname is the given name.
  const given =
    columns.find(({ heading }) => isGivenName(heading)) ??
    (columns.some(({ heading }) => isFamilyName(heading))
      ? (columns.find(
          ({ heading, texts }) =>
            /^initials?$/i.test(heading) && shareOf(texts, (text) => text.length < 2) > MOST,
        ) ??
        columns.find(
          ({ heading, texts }) => isBareName(heading) && shareOf(texts, (text) => text.includes(' ')) < 0.5,
        ))
      : undefined)
  const family =
    given &&
    (columns.find((column) => column !== given && isFamilyName(column.heading)) ??
      columns.find((column) => isFamilyBeside(column, given)))
  const [home, visitors] = (['home', 'visitors'] as const).map((side) =>
    columns.find((column) => isTimed && !column.numbers && speaksOf(column.heading, side)),
  )
  const whole = columns.find(
    (one) => given && isBareName(one.heading) && one !== family && one.fullness > given.fullness,
  )
  const pair = whole ? [whole] : given && family ? [given, family] : home && visitors && [home, visitors]
  const names = pair || (name ? [name] : [])
  for (const column of names) meanings.set(column, 'name')
  if (isTimed && name && !pair) refineNumbered(meanings, name)
  const staff = columnsFor(meanings, 'staff')
  for (const column of staff) {
    const isOwnCode =
      column.variety === 1 && speaksOf(column.heading, 'code') && (names.length > 1 || column === columns[0])
    if (isOwnCode || [...names, ...staff].some((other) => isCodeOf(column, other)))
      meanings.set(column, 'detail')
  }
  const codes = columns.filter(
    (column, position) =>
      (meanings.get(column) === 'detail' ||
        (!isTimed &&
          meanings.get(column) === 'subject' &&
          column.variety === 1 &&
          names.some((one) => isCodeOf(column, one)))) &&
      column.fullness > MOST &&
      (speaksOf(column.heading, 'code') || (!position && isSerial(column))) &&
      !isCountHeading(column.heading) &&
      !staff.some((other) => !names.includes(other) && isCodeOf(column, other)) &&
      (position < 3 || column.variety === 1),
  )
  const code = codes.find(({ variety }) => variety === 1) ?? codes[0]
  // A time and a room say more of a row than its running number does.
  if (!code || (isTimed && !names.length && isSerial(code))) return
  // A topic that many rows share describes them, where each has a code of its own.
  const isTopic =
    !isTimed && !pair && !!name && name.variety < MOST && speaksOnlyOf(name.heading, 'projects', 'subject')
  if (isTopic && code.variety === 1 && !code.numbers) meanings.set(name, 'subject').set(code, 'name')
  else meanings.set(code, 'code')
}
