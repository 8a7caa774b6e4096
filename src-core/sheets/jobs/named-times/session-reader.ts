// Finds the names and numbers of sessions in a sheet's cells. They count only where a day goes with them.
import { nameKey } from '../../../problem/names'
import { readCellValue } from '../../cell-meaning'
import { DateReader } from '../../dates/date-reader'
import { areDays } from '../../import/times'
import { givesHours, has } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf, speaksOnlyOf } from '../vocabulary'
import type { Place, Translate } from './give-times'
import { numberIn, replaceBare, replaceNumbered, withLetterNumbered } from './numbered'

const LONGEST_TEXT = 1000
const DAY_AND_NUMBER = /^(\p{L}{2,})[ .:_-]*(\d\d?)$/u

/** What all the sheets together say of sessions. */
export interface Sessions {
  /** The time of each name, by its key. */
  named: Map<string, string>
  /** The keys of names such as S1 that stand for an exam or a shift, and so for no session. */
  things: Set<string>
  /** Whether a number says on which day a session is, too. */
  areNumbersDated: boolean
  timeOfNumber(number: number): string
}

function isUnderDay({ view }: SurveyedSheet, { column, headingRow }: Place): boolean {
  if (headingRow === null) return !!column.headingTime?.day && column.headingTime.from === undefined
  const above = view
    .filled(headingRow - 1)
    .filter((other) => other <= column.index)
    .at(-1)
  return above !== undefined && areDays([view.dateText(headingRow - 1, above)])
}

function isBesideDay(sheet: SurveyedSheet, { column, headingRow }: Place): boolean {
  const isEdge = headingRow === null && column === sheet.columns[0]
  return (
    has(sheet, 'date') ||
    sheet.hasDayRows ||
    (isEdge && sheet.columns.some(({ headingTime }) => headingTime?.day))
  )
}

/** Under a day, numbers are periods if a row of them runs 1, 2, 3, or if some cell lists several. */
function countsFromOne({ view }: SurveyedSheet, { column, headingRow }: Place): boolean {
  return headingRow === null
    ? column.texts.some((text) => /\d ?[,;] ?\d+ ?[,;]|^\d, \d/.test(text))
    : /^(?:[^|\d]*\|)*1\|2\|/.test(view.texts(headingRow).join('|'))
}

const isUnderSessions = ({ column: { heading }, headingRow }: Place): boolean =>
  headingRow === null &&
  speaksOf(heading, 'session') &&
  speaksOnlyOf(heading, 'session', 'code', 'exams', 'start', 'free', 'away')

/** "Mon 2" is a period where there is a "Mon 1" too, and otherwise a date. */
function dayAndPeriod(text: string, { columns }: SurveyedSheet, sessions: Sessions): string | null {
  const [, day, number] = DAY_AND_NUMBER.exec(text) ?? []
  const numbers = columns
    .map(({ heading }) => DAY_AND_NUMBER.exec(heading))
    .filter((match) => day && match?.[1] === day)
  const isCounted = ['1', '2'].every((one) => numbers.some((match) => match![2] === one))
  return isCounted && areDays([day]) ? `${day} ${sessions.timeOfNumber(Number(number))}` : null
}

function namesPattern({ named }: Sessions): RegExp | null {
  const names = [...named.keys()]
    .sort((first, second) => second.length - first.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  return names.length ? new RegExp(`(?<![\\p{L}\\d])(?:${names.join('|')})(?![\\p{L}\\d])`, 'giu') : null
}

export function sessionReader(sheet: SurveyedSheet, sessions: Sessions): Translate {
  if (givesHours(sheet)) return () => null
  const { named, things, areNumbersDated, timeOfNumber } = sessions
  const [pattern, reader] = [namesPattern(sessions), new DateReader([])]
  // N is a night beside E and L, and a no beside Y.
  const hasCodes = sheet.columns.some(({ texts }) =>
    texts.some((text) => named.has(nameKey(text)) && readCellValue(text) === null),
  )
  const timesIn = (text: string, takesLetters: boolean): string => {
    const said = pattern ? text.replace(pattern, (name) => named.get(nameKey(name)) ?? name) : text
    return things.has(nameKey(text)) ? said : replaceNumbered(said, 'session', takesLetters, timeOfNumber)
  }
  return (given, place) => {
    const { column, headingRow } = place
    const written =
      headingRow === null && !named.has(nameKey(given)) ? withLetterNumbered(given, column) : given
    if (written.length > LONGEST_TEXT || speaksOf(column.heading, 'able')) return null
    if (headingRow !== null && column.times) return null
    const [underDay, besideDay] = [isUnderDay(sheet, place), isBesideDay(sheet, place)]
    const isNumbered = isUnderSessions(place)
      ? (besideDay || areNumbersDated) && !(column.variety === 1 && speaksOf(column.heading, 'code'))
      : underDay && countsFromOne(sheet, place)
    const bare = isNumbered
      ? replaceBare(written, timeOfNumber)
      : headingRow !== null && dayAndPeriod(written, sheet, sessions)
    if (bare) return bare
    if (readCellValue(written) !== null && !(hasCodes && /\p{L}/u.test(written))) return null
    const text = named.has(nameKey(written)) ? written : written.replaceAll('_', ' ')
    // P1 by itself may as well be a person or a project.
    const said = timesIn(text, isUnderSessions(place) || underDay || Number.isNaN(numberIn(text, 'session')))
    const whens = said === text ? null : reader.list(said)
    return whens && (underDay || besideDay || whens.every(({ day }) => day)) ? said : null
  }
}
