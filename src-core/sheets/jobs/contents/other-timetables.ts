// Of several sheets with times, not all list the job's things: one may be the staff's lessons, or a forecast by day.
import type { JobDraft } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { inSentence } from '../../../text/wording'
import { shareOf } from '../../import/view'
import { peopleShare } from '../columns/column-meanings'
import { columnsFor, givesHours, has } from '../columns/meanings'
import { periodsSaid } from '../survey/row-kinds'
import type { JobSheet } from '../survey/surveyed-sheet'
import { choice } from '../sheet-question'
import type { Option } from '../sheet-question'
import { speaksOf } from '../vocabulary'

const namesPeople = (sheet: JobSheet): boolean =>
  columnsFor(sheet.meanings, 'name', 'code', 'staff', 'fits', 'detail').some(
    (column) => !column.numbers && column.fullness > 0.9 && peopleShare(column, sheet) > 0.5,
  )

function isLike(sheet: JobSheet, other: JobSheet): boolean {
  const headings = new Set(other.columns.map(({ heading }) => other.view.key(heading)))
  return shareOf(sheet.columns, ({ heading }) => headings.has(sheet.view.key(heading))) > 0.8
}

/** How much a sheet looks like the one that the job is about. */
function weightOf(sheet: JobSheet, job: Job): number {
  const title = `${sheet.view.title} ${columnsFor(sheet.meanings, 'name')[0]?.heading ?? ''}`
  const isCalled = speaksOf(
    title,
    job.name === 'invigilation' ? 'exams' : job.name === 'shifts' ? 'shifts' : 'rounds',
  )
  return (
    2 * Number(givesHours(sheet)) +
    2 * Number(has(sheet, 'need', 'least')) +
    Number(isCalled) -
    Number(namesPeople(sheet))
  )
}

export function settleTimetables(sheets: JobSheet[], job: Job, draft: JobDraft): void {
  const { timed } = JOB_WORDS[job.name]
  const timetables = sheets.filter(({ holds, kind }) => holds === timed && kind === 'things')
  const [main] = [...timetables].sort((first, second) => weightOf(second, job) - weightOf(first, job))
  for (const sheet of timetables) {
    if (
      timed === null ||
      sheet.choices.holds !== undefined ||
      isLike(sheet, main) ||
      weightOf(sheet, job) === weightOf(main, job)
    )
      continue
    const things = inSentence(draft.lists[timed].name)
    if (namesPeople(sheet) && !has(sheet, 'need', 'least')) {
      sheet.holds = periodsSaid(sheet) ?? 'away'
      const options: Option[] = [
        ['away', 'When people are busy', { holds: 'away' }],
        ['free', 'When people are free', { holds: 'free' }],
        ...(timed === 1
          ? [['placed', 'Who has been placed already', { holds: 'placed' }] satisfies Option]
          : []),
        ['more', `More ${things}`, { holds: timed }],
      ]
      sheet.questions.push(
        choice(
          'holds',
          'Each row has a person and a time. What does it say?',
          options,
          Number(sheet.holds === 'free'),
        ),
      )
    } else if (givesHours(main) && !givesHours(sheet) && !has(sheet, 'name', 'code')) {
      sheet.holds = 'skip'
      sheet.questions.push(
        choice('holds', `This sheet has days, but no names or hours. Are its rows ${things} too?`, [
          ['no', 'No, leave it out', { holds: 'skip' }],
          ['yes', 'Yes', { holds: timed }],
        ]),
      )
    }
  }
}
