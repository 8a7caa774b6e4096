// Decides what each sheet holds for a job, and keeps of its columns' meanings those that the job asks for.
import type { JobDraft } from '../../jobs/draft'
import type { Job } from '../../jobs/job'
import { JOB_WORDS } from '../../jobs/words'
import { LIST_INDEXES } from '../../problem/model'
import type { JobName, ListIndex } from '../../problem/model'
import { nameKey } from '../../problem/names'
import { inSentence } from '../../text/wording'
import { isGivenName, labelKey, labelOf } from '../import/headings'
import { shareOf } from '../import/view'
import { keepAsked } from './asked-columns'
import { choiceColumns } from './choice-columns'
import { panelColumns } from './job-columns'
import { columnsFor, fitGroups, has, nameHeading } from './meanings'
import { isRegister } from './naming-columns'
import { settleTimetables } from './other-timetables'
import { isCalledRooms, listsRooms, staffRooms } from './room-sheets'
import { isLookUp } from './read-look-up'
import { periodsSaid } from './row-kinds'
import { doubtLoneStaff, doubtSecondList, haveSameHeadings } from './second-list'
import { choice } from './sheet-question'
import type { JobSheet, SurveyedSheet } from './surveyed-sheet'
import { placeTopicPair } from './topic-pair'
import type { Holds } from './types'
import { speaksOf, speaksOnlyOf } from './vocabulary'
import type { Concept } from './vocabulary'

/** What people call the members of each list. */
const LIST_CONCEPTS: Record<JobName, Concept[][]> = {
  invigilation: [['people'], ['exams', 'subject']],
  shifts: [
    ['people', 'students'],
    ['shifts', 'exams'],
  ],
  panels: [['people', 'staff'], ['students', 'vivas', 'projects'], ['rounds']],
  projects: [['students'], ['projects', 'workshops', 'subject'], ['staff', 'people']],
  workshops: [['students'], ['workshops', 'people', 'subject'], ['rounds']],
}

/** The list that a heading or a title speaks of. */
export function listCalled(text: string, job: Job, draft: JobDraft): ListIndex | undefined {
  const lists = LIST_INDEXES.slice(0, job.lists.length)
  const label = labelKey(labelOf(text))
  return (
    lists.find((list) => label && labelKey(draft.lists[list].name) === label) ??
    lists.find((list) => speaksOf(text, ...LIST_CONCEPTS[job.name][list]))
  )
}

function leftOut(sheet: JobSheet, cause: string): 'skip' {
  sheet.leftOutFor = cause
  return 'skip'
}

/** Its rows are what another sheet's people choose, whatever its further columns look like. */
function isChosenFrom({ kind, names, view, meanings }: JobSheet, others: JobSheet[]): boolean {
  if (kind !== 'relations' || speaksOf(nameHeading({ meanings }), 'staff')) return false
  const chosen = others.flatMap(choiceColumns).flatMap(({ numbers, texts }) => (numbers ? [] : texts))
  return shareOf(chosen, (text) => names.has(view.key(text))) > 0.5
}

/** What the sheet itself says that it holds. */
function evidentContent(sheet: JobSheet, others: JobSheet[], job: Job, draft: JobDraft): Holds | undefined {
  const { kind, view, names } = sheet
  const { timed } = JOB_WORDS[job.name]
  if (sheet.choices.shape === 'skip') return 'skip'
  if (kind === 'nothing')
    return view.sheet.hidden
      ? leftOut(sheet, 'It is hidden.')
      : sheet.body.length
        ? leftOut(sheet, 'It seems to hold notes.')
        : 'skip'
  if (kind === 'lookup' || isLookUp(sheet, others)) return 'lookup'
  if (job.focus === 0 && has(sheet, 'most', 'seats') && !sheet.choices.shape && isChosenFrom(sheet, others))
    return 1
  if (kind === 'relations' && !sheet.choices.shape && has(sheet, 'name') && fitGroups(sheet).length > 1)
    return 0
  if (job.name === 'panels' && !sheet.choices.shape && panelColumns(sheet).length) return 1
  const choices = choiceColumns(sheet)
  const rulesOut = columnsFor(sheet.meanings, 'fits').some(
    (column) => !choices.includes(column) && speaksOf(column.heading, 'avoid'),
  )
  if (job.name === 'projects' && choices.length > 1 && rulesOut && !sheet.choices.shape) return 0
  const isOfMembers =
    has(sheet, 'free') && columnsFor(sheet.meanings, 'name').some(({ variety }) => variety === 1)
  if ((kind === 'relations' && !(isOfMembers && timed !== null)) || sheet.choices.shape) return 'fits'
  const called = listCalled(nameHeading(sheet), job, draft) ?? listCalled(view.title, job, draft)
  const isRota =
    (sheet.body.length > 2 || !!nameHeading(sheet)) &&
    columnsFor(sheet.meanings, 'fits', 'free', 'away').filter(({ headingTime }) => headingTime).length > 1
  if (kind === 'members' && timed === 1 && isRota && !speaksOf(nameHeading(sheet), 'exams', 'shifts'))
    return 0
  const hasWishes = columnsFor(sheet.meanings, 'preferred', 'free').some(({ headingTime }) => !headingTime)
  // Exams and shifts have no first names and no wishes, whatever the file is called.
  if (
    timed === 1 &&
    kind === 'members' &&
    (isRegister(sheet, sheet.meanings) ||
      isGivenName(nameHeading(sheet)) ||
      (hasWishes && !speaksOf(nameHeading(sheet), 'exams', 'shifts', 'subject')))
  )
    return 0
  if (kind === 'things' && timed !== null) return timed === 2 && called === 1 ? 1 : timed
  if (job.name === 'panels' && columnsFor(sheet.meanings, 'staff').length > 1) return 1
  if (kind === 'periods' && timed !== null) {
    const said = periodsSaid(sheet)
    if (said) return said
    sheet.questions.push(
      choice('holds', 'Are these the times when people are away, or when they are free?', [
        ['away', 'Away', { holds: 'away' }],
        ['free', 'Free', { holds: 'free' }],
      ]),
    )
    return 'away'
  }
  const isByRoom = listsRooms(sheet) && called === undefined
  const isRooms = isByRoom || isCalledRooms(sheet)
  if (
    isRooms &&
    (!has(sheet, 'name') || speaksOnlyOf(nameHeading(sheet), 'name', 'code', 'room') || isByRoom)
  )
    return job.name === 'panels' || timed === 1
      ? 'rooms'
      : leftOut(sheet, 'It lists rooms, which this job does not share out.')
  const isStaff = columnsFor(sheet.meanings, 'role').some(
    ({ texts }) => shareOf(texts, (text) => speaksOf(text, 'staff')) > 0.5,
  )
  if (isStaff && called === undefined && job.name !== 'workshops') return job.name === 'projects' ? 2 : 0
  const present = LIST_INDEXES.find(
    (list) =>
      draft.lists[list].members.filter(({ name }) => names.has(nameKey(name))).length > sheet.body.length / 2,
  )
  return present ?? (has(sheet, 'away') && called === undefined ? 0 : called)
}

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
  if (!isPlain)
    sheet.questions.push(
      choice('holds', `Is each row one of the ${inSentence(draft.lists[list].name)}?`, [
        ['yes', 'Yes', { holds: list }],
        ['no', 'No, leave it out', { holds: 'skip' }],
      ]),
    )
  return list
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
    const holds = typeof given === 'number' && given >= job.lists.length ? undefined : given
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
  for (const sheet of sheets) keepAsked(sheet, job, sheets)
  return sheets
}
