// Signs that people choose projects or workshops.
import { shareOf } from '../../import/view'
import { bidsIn } from '../columns/bids'
import { choiceColumns, choosesInRounds, listedChoices } from '../columns/choice-columns'
import { isByRound, ratingBlocks } from '../columns/ratings'
import { columnsFor, has, nameHeading } from '../columns/meanings'
import type { TableColumn } from '../survey/table-column'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf } from '../vocabulary'
import type { Concept } from '../vocabulary'
import { titleOf } from './job-signs'
import type { JobGuess, Signs } from './job-signs'

export function byChoices({ sheets, things, staffed, hasWideThings, hasTimes }: Signs): JobGuess | undefined {
  const choices = sheets.map((sheet) => (has(sheet, 'fits') ? choiceColumns(sheet) : []))
  if (choices.flat().every(({ times }) => times) || things.some((sheet) => has(sheet, 'need', 'least'))) {
    const asksToMeet = (sheet: SurveyedSheet): boolean =>
      speaksOf(nameHeading(sheet), 'students') && speaksOf(titleOf(sheet), 'workshops')
    const isEvening = (sheet: SurveyedSheet): boolean =>
      speaksOf(nameHeading(sheet), 'parents') &&
      columnsFor(sheet.meanings, 'staff', 'fits').some(({ heading }) => speaksOf(heading, 'staff'))
    if (sheets.some(isEvening)) return { job: 'workshops', wins: 'unless-preferred' }
    return sheets.some(asksToMeet) ? { job: 'workshops', wins: 'on-fault' } : undefined
  }
  const hasRounds = (sheet: SurveyedSheet, at: number): boolean =>
    speaksOf(nameHeading(sheet), 'rounds') ||
    speaksOf(
      String([titleOf(sheet), ...sheet.columns.slice(0, 12).map(({ heading }) => heading)]),
      'workshops',
    ) ||
    choosesInRounds(choices[at])
  if (things.length || sheets.some(hasRounds)) {
    const saysMore = sheets.some(
      (sheet) => has(sheet, 'least') || (has(sheet, 'room') && has(sheet, 'seats')),
    )
    return { job: 'workshops', wins: hasWideThings || saysMore ? 'always' : 'with-two-lists' }
  }
  const limitsStaff = sheets.some(
    (sheet) => has(sheet, 'most', 'seats') && speaksOf(nameHeading(sheet), 'staff'),
  )
  return { job: 'projects', wins: staffed.length && !limitsStaff && !hasTimes ? 'always' : 'with-two-lists' }
}

/** Marks for each project or workshop, in a grid or in a row for each bid. */
export function byRatings({ sheets, things, hasTimes }: Signs): JobGuess | undefined {
  const bids = sheets.flatMap((sheet) => bidsIn(sheet) ?? [])
  const isOfShifts = bids.some(
    ({ targets }) =>
      targets.length > 1 && targets.some(({ heading, times }) => times ?? speaksOf(heading, 'shifts')),
  )
  if (isOfShifts && !things.length) return { job: 'shifts', wins: 'unless-preferred' }
  const marksIn = (sheet: SurveyedSheet): TableColumn[] =>
    columnsFor(sheet.meanings, 'fits').filter(({ headingTime, times }) => !headingTime?.day && !times)
  const rated = sheets.filter((sheet) => marksIn(sheet).length > 2 || bidsIn(sheet) || listedChoices(sheet))
  const isOf = (concept: Concept): boolean =>
    sheets.some((sheet) => speaksOf(`${titleOf(sheet)} ${nameHeading(sheet)}`, concept)) ||
    rated.some((sheet) => shareOf(marksIn(sheet), ({ heading }) => speaksOf(heading, concept)) > 0.5)
  if (!rated.length || things.some((sheet) => has(sheet, 'need'))) return undefined
  const hasRounds = rated.some((sheet) => ratingBlocks(sheet)[0]?.every(({ heading }) => isByRound(heading)))
  if ((hasRounds || isOf('workshops')) && !isOf('people')) return { job: 'workshops', wins: 'with-two-lists' }
  const isForm = rated.some(
    (sheet) =>
      listedChoices(sheet) ??
      (ratingBlocks(sheet).length > 0 &&
        (has(sheet, 'ignore') || columnsFor(sheet.meanings, 'detail', 'role').length > 1)),
  )
  if (things.length || isOf('free') || (hasTimes && !isForm)) return undefined
  return isForm || isOf('projects') || isOf('students')
    ? { job: 'projects', wins: 'with-two-lists' }
    : undefined
}
