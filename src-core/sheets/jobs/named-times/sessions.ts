// Sessions that sheets give by a name that another sheet defines, or by a number whose hours must be asked for.
import { nameKey } from '../../../problem/names'
import { columnsFor, givesHours, has, nameHeading } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf } from '../vocabulary'
import { definitionsIn } from './defined'
import type { Definition } from './defined'
import { earlierTimes } from './earlier'
import { namingCells, tolerant } from './give-times'
import type { NamingStep } from './naming-step'
import { numberIn } from './numbered'
import { guessedHours, sessionQuestion } from './session-question'
import { sessionReader } from './session-reader'
import type { Sessions } from './session-reader'

const MOST_SESSIONS = 16

/** A sheet of exams names the one slot of each, where a sheet of people would say which slots suit them. */
function placesThings(sheet: SurveyedSheet, { times }: Definition): boolean {
  const about = `${nameHeading(sheet)} ${sheet.view.title}`
  return (
    sheet.columns.length > 2 &&
    !givesHours(sheet) &&
    speaksOf(about, 'exams', 'subject') &&
    !speaksOf(about, 'people', 'free', 'away', 'favourite') &&
    (columnsFor(sheet.meanings, 'name').some(({ variety }) => variety === 1) || has(sheet, 'room')) &&
    sheet.columns.some(
      ({ heading, texts }) =>
        speaksOf(heading, 'session', 'date') && texts.length > 0 && texts.every((text) => times.has(text)),
    )
  )
}

/** Those that would be read if every number had its hours. */
function numbersIn(sheet: SurveyedSheet, sessions: Sessions): number[] {
  const numbers = new Set<number>()
  let met: number[] = []
  const timeOfNumber = (number: number): string => {
    met.push(number)
    return sessions.timeOfNumber(number) || '09:00-10:00'
  }
  const translate = tolerant(sessionReader(sheet, { ...sessions, timeOfNumber }))
  for (const [row, place] of namingCells(sheet, translate)) {
    met = []
    if (translate(sheet.view.dateText(row, place.column.index), place))
      for (const number of met) numbers.add(number)
  }
  return [...numbers]
}

export const namedSessions: NamingStep = (sheets, { context, base, ask, defining }) => {
  // Slots that only people name are themselves what is to be staffed, and stay names.
  const definitions = sheets
    .filter(({ choices }) => choices.holds !== 'skip')
    .flatMap((sheet) => definitionsIn(sheet, context))
    .filter(
      (one) => !one.hasDays || one.column.variety < 1 || sheets.some((sheet) => placesThings(sheet, one)),
    )
  defining.push(
    ...definitions.filter(({ column }) => column.variety === 1).map(({ sheet }) => sheets.indexOf(sheet)),
  )
  const defined = [
    ...definitions.flatMap(({ times }) => [...times]),
    ...earlierTimes(base, 'session'),
  ].reverse()
  const named = new Map(
    defined.flatMap(([name, time]) => (/^\d+$/.test(name) ? [] : [[nameKey(name), time]])),
  )
  const hours = new Map(defined.map(([name, time]) => [numberIn(name, 'session'), time]))
  const things = sheets.flatMap((sheet) =>
    sheet.kind === 'things' && givesHours(sheet) ? [...sheet.names] : [],
  )
  const sessions: Sessions = {
    named,
    things: new Set(things.filter((key) => !named.has(key))),
    areNumbersDated: [...hours].some(([number, time]) => number >= 0 && time.includes(' ')),
    timeOfNumber: (number) => hours.get(number) ?? '',
  }
  const numbers = sheets.flatMap((sheet) => numbersIn(sheet, sessions))
  const isOpen = !sessions.areNumbersDated && numbers.some((number) => !hours.has(number))
  if (isOpen && Math.max(...numbers) <= MOST_SESSIONS)
    ask(sessionQuestion(numbers, (count) => guessedHours(count, sheets, context), hours))
  if (!hours.size) return null
  // A number without hours must not be passed over in silence, so it is left as a text that is no time.
  return (sheet) => sessionReader(sheet, { ...sessions, timeOfNumber: (number) => hours.get(number) ?? '?' })
}
