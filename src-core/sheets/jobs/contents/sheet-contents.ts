// Decides what each sheet holds for a job, and keeps of its columns' meanings those that the job asks for.
import type { JobDraft } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { LIST_INDEXES } from '../../../problem/model'
import { inSentence } from '../../../text/wording'
import { shareOf } from '../../import/view'
import { keepAsked } from './asked-columns'
import { columnsFor, has, nameHeading } from '../columns/meanings'
import { settleTimetables } from './other-timetables'
import { staffRooms } from './room-sheets'
import { doubtLoneStaff, doubtSecondList, haveSameHeadings } from './second-list'
import { choice } from '../sheet-question'
import type { JobSheet, SurveyedSheet } from '../survey/surveyed-sheet'
import { placeTopicPair } from './topic-pair'
import type { Holds } from '../types'
import { speaksOnlyOf } from '../vocabulary'
import { evidentContent } from './evident-content'

/** A sheet that does not say joins the one whose names it shares, or else gives the first list that has none. */
function likelyContent(sheet: JobSheet, placed: JobSheet[], job: Job, draft: JobDraft): Holds {
  const isListed = ({ holds }: JobSheet): boolean => typeof holds === 'number'
  // Two sheets that number their rows share those numbers by chance.
  const names = [...sheet.names].filter((name) => !/^\d{1,3}$/.test(name))
  const twin = placed.find(
    (other) =>
      isListed(other) &&
      (shareOf(names, (name) => other.names.has(name)) >= 0.5 ||
        (sheet.columns.length > 2 && haveSameHeadings(other, sheet))),
  )
  if (twin) return twin.holds
  const isChosen = placed.some(
    ({ holds, meanings, view }) =>
      holds === 'fits' &&
      columnsFor(meanings, 'fits').some(({ texts, heading }) =>
        [heading, ...texts].some((text) => sheet.names.has(view.key(text))),
      ),
  )
  const open = LIST_INDEXES.slice(0, 2).filter(
    (list) => !placed.some(({ holds }) => holds === list) && !draft.lists[list].members.length,
  )
  const list = isChosen && JOB_WORDS[job.name].timed !== 1 ? 1 : open[0]
  if (list === undefined) return 'fits'
  const isPlain =
    isChosen || speaksOnlyOf(nameHeading(sheet), 'name', 'code') || has(sheet, 'subject', 'most', 'free')
  // Exams and shifts are not called after the staff.
  const surnames = new Set([...sheet.known.people].map((name) => name.split(' ').at(-1)))
  const isOfStaff =
    list === 1 && JOB_WORDS[job.name].timed === 1 && shareOf(names, (name) => surnames.has(name)) > 0.5
  if (!isPlain || isOfStaff)
    sheet.questions.push(
      choice(
        'holds',
        `Is each row one of the ${inSentence(draft.lists[list].name)}?`,
        [
          ['yes', 'Yes', { holds: list }],
          ['no', 'No, leave it out', { holds: 'skip' }],
        ],
        Number(isOfStaff),
      ),
    )
  return isOfStaff ? 'skip' : list
}

export function sheetsForJob(surveyed: SurveyedSheet[], job: Job, draft: JobDraft): JobSheet[] {
  const sheets = surveyed.map((sheet): JobSheet => ({
    ...sheet,
    meanings: new Map(sheet.meanings),
    holds: 'skip',
    notices: [...sheet.notices],
    questions: [],
  }))
  const placed = job.name === 'projects' ? placeTopicPair(sheets) : []
  for (const sheet of sheets.filter((one) => !placed.includes(one))) {
    const given = sheet.choices.holds
    const isForeign =
      typeof given === 'number'
        ? given >= job.lists.length
        : given === 'placed' && JOB_WORDS[job.name].timed !== 1
    const holds = isForeign ? undefined : given
    const evident =
      holds ??
      evidentContent(
        sheet,
        sheets.filter((other) => other !== sheet),
        job,
        draft,
      )
    if (evident !== undefined) placed.push(Object.assign(sheet, { holds: evident }))
  }
  for (const sheet of sheets.filter((one) => !placed.includes(one)))
    placed.push(Object.assign(sheet, { holds: likelyContent(sheet, placed, job, draft) }))
  for (const sheet of sheets) doubtSecondList(sheet, sheets, job, draft)
  if (job.name === 'panels') doubtLoneStaff(sheets, draft)
  settleTimetables(sheets, job, draft)
  if (JOB_WORDS[job.name].timed === 1) staffRooms(sheets, draft)
  for (const sheet of sheets) keepAsked(sheet, job, sheets, draft.base)
  return sheets
}
