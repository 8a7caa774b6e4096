import type { TextQuestion } from '../../../jobs/job'
import type { Problem } from '../../../problem/model'
import type { DateContext } from '../../dates/date-reader'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import type { Translate } from './give-times'

export interface Naming {
  context: DateContext
  /** The problem that is being updated. */
  base?: Problem
  /** Puts a question to the user, and applies her answer or else the guess. */
  ask(question: TextQuestion): void
  /** The positions of the sheets that have a row for each name. */
  defining: number[]
}

/** Null if the sheets have no names of its kind. */
export type NamingStep = (
  sheets: SurveyedSheet[],
  naming: Naming,
) => ((sheet: SurveyedSheet) => Translate) | null
