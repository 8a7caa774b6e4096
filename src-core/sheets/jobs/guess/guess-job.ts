// Which job some sheets look like, and whether plain tables could say all that they do.
import { blankSheets } from '../../../jobs/blank-workbook'
import { JOBS } from '../../../jobs/jobs'
import { JOB_WORDS } from '../../../jobs/words'
import { JOB_NAMES } from '../../../problem/model'
import type { JobName, Problem } from '../../../problem/model'
import { timedList } from '../../../problem/time'
import { teamRuleOf } from '../../../rules/rule'
import type { OutputSheet } from '../../write/write-xlsx'
import { columnsFor, has, nameHeading, wantedStaff } from '../columns/meanings'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { topicPair } from '../contents/topic-pair'
import { PLAIN } from '../types'
import { speaksOf } from '../vocabulary'
import { titleOf, signsOf, lists } from './job-signs'
import type { JobGuess } from './job-signs'
import { byChoices, byRatings } from './guess-choosing'
import { byPanels, byThings, byWords } from './guess-staffing'

/** A problem that was opened from a file may have no job, and yet the form of one. */
export function jobOf(problem: Problem): JobName | undefined {
  if (problem.job) return problem.job
  const timed = timedList(problem)
  if (teamRuleOf(problem)?.list === 'b' && timed === JOB_WORDS.panels.timed) return 'panels'
  if (timed !== 1 || problem.listCount === 3) return undefined
  return speaksOf(problem.lists.map(({ name }) => name).join(' '), 'exams') ? 'invigilation' : 'shifts'
}

/** The job whose blank workbook this is, by the names and the first headings of its sheets. */
function blankJob(sheets: SurveyedSheet[]): JobName | undefined {
  const isFilledIn = ({ name, rows: [headings] }: OutputSheet): boolean =>
    sheets.some(
      ({ view, columns }) =>
        view.sheet.name === name && headings.every((heading, at) => columns[at]?.heading === heading),
    )
  return JOB_NAMES.find((job) => blankSheets(JOBS[job]).slice(0, 2).every(isFilledIn))
}

export function guessJob(all: SurveyedSheet[]): JobGuess {
  const blank = blankJob(all)
  if (blank) return { job: blank, wins: 'always', isOwnWorkbook: true }
  const signs = signsOf(
    all.filter(({ kind, choices }) => kind !== 'nothing' && kind !== 'lookup' && choices.shape !== 'skip'),
  )
  const saysWhen = signs.hasTimes || signs.sheets.some((sheet) => speaksOf(titleOf(sheet), 'free'))
  if (saysWhen && signs.sheets.some((sheet) => sheet.kind !== 'things' && wantedStaff(sheet).length))
    return { job: 'workshops', wins: 'unless-preferred' }
  if (topicPair(signs.sheets)) return { job: 'projects', wins: 'unless-preferred' }
  const areJudged = signs.sheets.some((sheet) => lists(sheet, 'students') && has(sheet, 'fits', 'subject'))
  const hasProjects = (areJudged ? signs.sheets : signs.staffed).some((sheet) =>
    speaksOf(nameHeading(sheet), 'projects'),
  )
  const hasWorkshops = signs.sheets.some((sheet) => has(sheet, 'seats', 'most') && lists(sheet, 'workshops'))
  const isRanked = signs.sheets.some((sheet) =>
    columnsFor(sheet.meanings, 'fits').some(({ heading }) => speaksOf(heading, 'favourite')),
  )
  const last = hasProjects ? 'projects' : hasWorkshops && isRanked ? 'workshops' : PLAIN
  return (
    byChoices(signs) ??
    byPanels(signs) ??
    byRatings(signs) ??
    byThings(signs) ??
    byWords(signs) ?? { job: last, wins: 'on-fault' }
  )
}
