// Gives every named or numbered time in the sheets its day and hours, before a job is chosen.
import { askQuestions } from '../../../jobs/ask'
import type { AskedQuestion } from '../../../jobs/ask'
import { startDraft } from '../../../jobs/draft'
import type { DateContext } from '../../dates/date-reader'
import type { Sheet } from '../../read/sheet'
import { dayTickColumns } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import type { PlanOptions } from '../types'
import { daysOfMonth, kindsOfDay, numberedDays } from './days'
import { tolerant, withTimesGiven } from './give-times'
import type { Naming } from './naming-step'
import { namedSessions } from './sessions'

interface NamedTimes {
  sheets: SurveyedSheet[]
  questions: AskedQuestion[]
}

const namesItsHours = ({ kind, columns }: SurveyedSheet): boolean =>
  kind === 'things' && columns.some(({ namesTimes, isNamedTime }) => namesTimes || isNamedTime)

/** `survey` looks at the sheets again, since a column that has become times may change what its rows are. */
export function withNamedTimes(
  first: SurveyedSheet[],
  survey: (sheets: Sheet[]) => SurveyedSheet[],
  context: DateContext,
  { answers = {}, region, base }: PlanOptions,
): NamedTimes {
  const questions: AskedQuestion[] = []
  const draft = startDraft([], undefined, region)
  const naming: Naming = {
    context,
    base,
    defining: [],
    ask: (question) => void questions.push(...askQuestions([question], draft, answers)),
  }
  let sheets = first
  for (const step of [kindsOfDay, daysOfMonth, numberedDays, namedSessions]) {
    const translatorOf = step(sheets, naming)
    const changed = sheets.map((sheet) =>
      translatorOf && sheet.kind !== 'nothing' ? withTimesGiven(sheet, tolerant(translatorOf(sheet))) : null,
    )
    if (changed.some(Boolean)) sheets = survey(sheets.map(({ view }, at) => changed[at] ?? view.sheet))
  }
  // A table of shifts only explains its names once another sheet says on which days they are needed.
  const isExplaining = (sheet: SurveyedSheet, at: number): boolean =>
    naming.defining.includes(at) &&
    !dayTickColumns(sheet).length &&
    sheets.some((other) => other !== sheet && namesItsHours(other))
  return {
    questions,
    sheets: sheets.map((sheet, at) => (isExplaining(sheet, at) ? { ...sheet, kind: 'lookup' } : sheet)),
  }
}
