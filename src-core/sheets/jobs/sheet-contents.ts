// Decides what each sheet holds for a job, and keeps of its columns' meanings those that the job asks for.
import type { JobDraft, Meaning } from '../../jobs/draft'
import type { Field, Job } from '../../jobs/job'
import { JOB_WORDS } from '../../jobs/words'
import { LIST_INDEXES } from '../../problem/model'
import type { JobName, ListIndex } from '../../problem/model'
import { nameKey } from '../../problem/names'
import { inSentence, quoted } from '../../text/wording'
import { labelKey, labelOf } from '../import/headings'
import { shareOf } from '../import/view'
import { columnsFor, dayTickColumns, fitGroups, has, nameHeading } from './meanings'
import { choiceColumns } from './choice-columns'
import { knownShare } from './column-meanings'
import { unusedColumnQuestions } from './doubts'
import { fieldsFor } from './fields'
import { markOffered, suggestPlaces } from './places'
import { postColumns } from './posts'
import { MOST } from './record-table'
import type { TableColumn } from './record-table'
import { periodsSaid } from './row-kinds'
import type { SurveyedSheet } from './survey'
import type { Holds, SheetQuestion } from './types'
import { speaksOf, speaksOnlyOf } from './vocabulary'
import type { Concept } from './vocabulary'

export interface JobSheet extends SurveyedSheet {
  holds: Holds
  questions: SheetQuestion[]
  /** Why it is of no use to the job, if it is not. */
  leftOutFor?: string
}

/** What people call the members of each list. */
const LIST_CONCEPTS: Record<JobName, Concept[][]> = {
  invigilation: [['people'], ['exams', 'subject']],
  shifts: [
    ['people', 'students'],
    ['shifts', 'exams'],
  ],
  panels: [['people', 'staff'], ['students', 'vivas'], ['rounds']],
  projects: [['students'], ['projects', 'workshops', 'subject'], ['staff', 'people']],
  workshops: [['students'], ['workshops', 'people', 'subject'], ['rounds']],
}
/** Where a job does not ask for a meaning, the nearest that it may. */
const NEAREST: Partial<Record<Meaning, Meaning>> = { seats: 'most', most: 'seats', need: 'most' }
const LARGEST_NEED = 20

/** The list that a heading or a title speaks of. */
export function listCalled(text: string, job: Job, draft: JobDraft): ListIndex | undefined {
  const lists = LIST_INDEXES.slice(0, job.lists.length)
  const label = labelKey(labelOf(text))
  return (
    lists.find((list) => label && labelKey(draft.lists[list].name) === label) ??
    lists.find((list) => speaksOf(text, ...LIST_CONCEPTS[job.name][list]))
  )
}

function choice(
  id: string,
  text: string,
  options: [string, string, SheetQuestion['options'][number]['correction']][],
): SheetQuestion {
  return {
    id,
    text,
    guess: 0,
    isAnswered: false,
    options: options.map(([id, label, correction]) => ({ id, label, correction })),
  }
}

function leftOut(sheet: JobSheet, cause: string): 'skip' {
  sheet.leftOutFor = cause
  return 'skip'
}

/** What the sheet itself says that it holds. */
function evidentContent(sheet: JobSheet, job: Job, draft: JobDraft): Holds | undefined {
  const { kind, view, names } = sheet
  const { timed } = JOB_WORDS[job.name]
  if (sheet.choices.shape === 'skip') return 'skip'
  if (kind === 'nothing')
    return view.sheet.hidden
      ? leftOut(sheet, 'It is hidden.')
      : sheet.body.length
        ? leftOut(sheet, 'It seems to hold notes.')
        : 'skip'
  if (kind === 'relations' && !sheet.choices.shape && has(sheet, 'name') && fitGroups(sheet).length > 1)
    return 0
  if (kind === 'relations' || sheet.choices.shape) return 'fits'
  const called = listCalled(nameHeading(sheet), job, draft) ?? listCalled(view.title, job, draft)
  const isRota =
    (sheet.body.length > 2 || !!nameHeading(sheet)) &&
    columnsFor(sheet.meanings, 'fits', 'free', 'away').filter(({ headingTime }) => headingTime).length > 1
  if (kind === 'members' && timed === 1 && isRota && !speaksOf(nameHeading(sheet), 'exams', 'shifts'))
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
  const isByRoom = sheet.meanings.get(sheet.columns[0]) === 'room' && called === undefined
  const isRooms = isByRoom || speaksOnlyOf(view.title, 'room')
  if (
    isRooms &&
    (!has(sheet, 'name') || speaksOnlyOf(nameHeading(sheet), 'name', 'code', 'room') || isByRoom)
  )
    return job.name === 'panels'
      ? 'rooms'
      : leftOut(sheet, 'It lists rooms, which this job does not share out.')
  const present = LIST_INDEXES.find(
    (list) =>
      draft.lists[list].members.filter(({ name }) => names.has(nameKey(name))).length > sheet.body.length / 2,
  )
  return present ?? (has(sheet, 'away') && called === undefined ? 0 : called)
}

/** A sheet that does not say joins the one whose names it shares, or else gives the first list that has none. */
function likelyContent(sheet: JobSheet, placed: JobSheet[], job: Job, draft: JobDraft): Holds {
  const isListed = ({ holds }: JobSheet): boolean => typeof holds === 'number'
  const twin = placed.find(
    (other) => isListed(other) && shareOf([...sheet.names], (name) => other.names.has(name)) >= 0.5,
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

/** Beside the sheet of what people choose, one with other headings and other names is likelier a form's drop-down lists. */
function doubtSecondList(sheet: JobSheet, sheets: JobSheet[], draft: JobDraft): void {
  const limits = (one: JobSheet): boolean => has(one, 'most', 'seats', 'staff', 'date', 'start')
  const main = sheets.find((one) => one.holds === 1 && limits(one))
  if (sheet.holds !== 1 || sheet.choices.holds !== undefined || limits(sheet) || !main) return
  if (nameHeading(main) === nameHeading(sheet) || [...sheet.names].some((name) => main.names.has(name)))
    return
  if (!sheets.some((one) => choiceColumns(one).length)) return
  sheet.holds = 'skip'
  sheet.questions.push(
    choice(
      'holds',
      `Another sheet lists the ${inSentence(draft.lists[1].name)}. Does this one list more of them?`,
      [
        ['no', 'No, leave it out', { holds: 'skip' }],
        ['yes', 'Yes', { holds: 1 }],
      ],
    ),
  )
}

/** "Groups" beside each exam may be how many people it needs. */
function suggestNeed(sheet: JobSheet, fields: Field[], job: Job): void {
  if (
    has(sheet, 'need', 'least', 'most') ||
    !has(sheet, 'date') ||
    !fields.some(({ meaning }) => meaning === 'need')
  )
    return
  const isParts = (heading: string): boolean =>
    speaksOnlyOf(heading, 'parts', 'code') && speaksOf(heading, 'parts')
  const column = sheet.columns.find(
    ({ index, heading, numbers }) =>
      !sheet.choices.columns?.[index] &&
      (isParts(heading) || (job.name === 'shifts' && speaksOnlyOf(heading, 'capacity'))) &&
      numbers?.every((number) => Number.isInteger(number) && number <= LARGEST_NEED),
  )
  if (!column) return
  sheet.meanings.set(column, 'need')
  sheet.questions.push(
    choice(
      'need',
      isParts(column.heading)
        ? `Is one person needed for each of the ${quoted(column.heading)}?`
        : `Is ${quoted(column.heading)} how many people are needed?`,
      [
        ['yes', 'Yes', { columns: { [column.index]: 'need' } }],
        ['no', 'No, it is only a detail', { columns: { [column.index]: 'detail' } }],
      ],
    ),
  )
}

/** A workshop has no time of its own, so a time beside it names the round in which it runs. */
function markSeatsAndRounds(sheet: JobSheet): void {
  markOffered(sheet)
  const times = columnsFor(sheet.meanings, 'date', 'start', 'end')
  const isOpen = ({ index }: TableColumn): boolean => !sheet.choices.columns?.[index]
  if (!times.length) return
  if (times.length === 1 && isOpen(times[0])) sheet.meanings.set(times[0], 'fits')
  const later = columnsFor(sheet.meanings, 'detail').filter(
    (one) => one.times && speaksOf(one.heading, 'rounds'),
  )
  if (times.length === 1) for (const column of later.filter(isOpen)) sheet.meanings.set(column, 'fits')
  const seats = columnsFor(sheet.meanings, 'detail').find(
    (column) => isOpen(column) && column.numbers && speaksOf(column.heading, 'seats', 'most'),
  )
  if (seats && !has(sheet, 'seats', 'most')) sheet.meanings.set(seats, 'seats')
}

function keepAsked(sheet: JobSheet, job: Job): void {
  if (sheet.holds === 'fits') return
  const fields = fieldsFor(job, sheet.holds)
  const isAsked = (meaning?: Meaning): boolean => fields.some((field) => field.meaning === meaning)
  const isMembers = typeof sheet.holds === 'number'
  if (sheet.holds === JOB_WORDS[job.name].timed)
    for (const column of dayTickColumns(sheet)) sheet.meanings.set(column, 'ignore')
  if (job.name === 'workshops' && sheet.holds === 1) markSeatsAndRounds(sheet)
  for (const [column, meaning] of sheet.meanings) {
    if (isAsked(meaning) || meaning === 'ignore') continue
    const isSaid = !!sheet.choices.columns?.[column.index]
    const nearest = isSaid ? undefined : NEAREST[meaning]
    // A supervisor's subjects may be what the students choose from, and a pupil's teachers those to be met.
    const isChosen = sheet.holds === 2 && knownShare(column, sheet, sheet.known) > MOST
    const isMet = job.name === 'workshops' && sheet.holds === 0 && meaning === 'staff' && !has(sheet, 'fits')
    if (!isSaid && !column.numbers && (isChosen || isMet)) {
      sheet.meanings.set(column, 'fits')
      continue
    }
    sheet.meanings.set(
      column,
      isAsked(nearest) && !has(sheet, nearest!) ? nearest! : isMembers ? 'detail' : 'ignore',
    )
  }
  const [room] = sheet.holds === 'rooms' && !has(sheet, 'room') ? sheet.columns : []
  if (room) sheet.meanings.set(room, 'room')
  const [sessions] = sheet.columns.filter(
    ({ heading, index, texts }) =>
      speaksOf(heading, 'rounds', 'start') &&
      texts.some((text) => /\d/.test(text)) &&
      !sheet.choices.columns?.[index],
  )
  if (
    sessions &&
    (sheet.holds === 'away' || sheet.holds === 'free') &&
    !has(sheet, 'start') &&
    sheet.meanings.get(sessions) === 'ignore'
  )
    sheet.meanings.set(sessions, 'start')
  suggestNeed(sheet, fields, job)
  sheet.questions.push(...suggestPlaces(sheet, job), ...unusedColumnQuestions(sheet, fields))
  if (postColumns(sheet).length > 1 && sheet.choices.holds === undefined)
    sheet.questions.push(
      choice('posts', 'Do the numbers in this sheet say how many people are needed?', [
        ['yes', 'Yes', { holds: sheet.holds }],
        ['no', 'No, they say who fits', { holds: 'fits' }],
      ]),
    )
}

export function sheetsForJob(surveyed: SurveyedSheet[], job: Job, draft: JobDraft): JobSheet[] {
  const sheets = surveyed.map((sheet): JobSheet => ({
    ...sheet,
    meanings: new Map(sheet.meanings),
    holds: 'skip',
    questions: [],
  }))
  const placed: JobSheet[] = []
  for (const sheet of sheets) {
    const given = sheet.choices.holds
    const holds = typeof given === 'number' && given >= job.lists.length ? undefined : given
    const evident = holds ?? evidentContent(sheet, job, draft)
    if (evident !== undefined) placed.push(Object.assign(sheet, { holds: evident }))
  }
  for (const sheet of sheets.filter((one) => !placed.includes(one)))
    placed.push(Object.assign(sheet, { holds: likelyContent(sheet, placed, job, draft) }))
  for (const sheet of sheets) doubtSecondList(sheet, sheets, draft)
  for (const sheet of sheets) keepAsked(sheet, job)
  return sheets
}
