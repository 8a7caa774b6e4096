// What the guesses of a job go by, and what they come to.
import { has, nameHeading } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import type { Route } from '../types'
import { speaksOf } from '../vocabulary'
import type { Concept } from '../vocabulary'

export interface JobGuess {
  job: Route
  /**
   * When the job is better than plain tables: `always`; `unless-preferred`, where nobody prefers those;
   * `with-two-lists`, where they have no third list; or only `on-fault`, where they cannot be read at all.
   */
  wins: 'always' | 'unless-preferred' | 'with-two-lists' | 'on-fault'
  /** The sheets are the job's blank workbook, filled in. */
  isOwnWorkbook?: boolean
}

export const titleOf = ({ view }: SurveyedSheet): string =>
  `${view.sheet.file.replace(/^.*[\\/]/, '')} ${view.title}`

/** What several of the guesses go by. */
export interface Signs {
  sheets: SurveyedSheet[]
  things: SurveyedSheet[]
  /** The lists whose rows name staff. */
  staffed: SurveyedSheet[]
  /** A name and a time alone are a list of pairs to plain tables, where these say more. */
  hasWideThings: boolean
  hasAbsences: boolean
  hasTimes: boolean
}

export function signsOf(sheets: SurveyedSheet[]): Signs {
  const things = sheets.filter(({ kind }) => kind === 'things')
  const hasAbsences = sheets.some(
    (sheet) =>
      (sheet.kind === 'periods' && has(sheet, 'end')) || (sheet.kind === 'members' && has(sheet, 'away')),
  )
  const isTimed = (sheet: SurveyedSheet): boolean =>
    has(sheet, 'date', 'free') || sheet.columns.some(({ headingTime }) => headingTime)
  return {
    sheets,
    things,
    staffed: sheets.filter((sheet) => sheet.kind === 'members' && has(sheet, 'staff')),
    hasWideThings: things.some(({ columns }) => columns.length > 2),
    hasAbsences,
    hasTimes: hasAbsences || sheets.some(isTimed),
  }
}

export const lists = (sheet: SurveyedSheet, ...concepts: Concept[]): boolean =>
  sheet.kind !== 'things' && speaksOf(`${nameHeading(sheet)} ${sheet.view.title}`, ...concepts)
