// What a sheet itself says that it holds for a job.
import type { JobDraft } from '../../../jobs/draft'
import type { Job } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { LIST_INDEXES } from '../../../problem/model'
import type { ListIndex } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { inSentence } from '../../../text/wording'
import { isGivenName } from '../../import/headings'
import { shareOf } from '../../import/view'
import { choiceColumns, chosenIn } from '../columns/choice-columns'
import { saysPlaced } from '../members/placed-sheet'
import { roundColumn } from '../members/read-workshop-times'
import { countsPlacesByPair, panelColumns } from './job-columns'
import { columnsFor, fitGroups, givesHours, has, nameHeading } from '../columns/meanings'
import { isRegister } from '../columns/naming-columns'
import { namesPlacesByChance } from './member-columns'
import { countsDuties } from './open-counts'
import { MOST } from '../survey/table-column'
import { isCalledRooms, listsRooms } from './room-sheets'
import { isLookUp } from '../members/read-look-up'
import { periodsSaid } from '../survey/row-kinds'
import { choice } from '../sheet-question'
import { groupColumn } from './student-groups'
import type { JobSheet } from '../survey/surveyed-sheet'
import type { Holds } from '../types'
import { speaksOf, speaksOnlyOf } from '../vocabulary'
import { listCalled } from './list-called'

interface Setting {
  others: JobSheet[]
  job: Job
  draft: JobDraft
  /** The job's list that has times. */
  timed: ListIndex | null
  /** The list that the sheet's title, or the heading over its names, speaks of. */
  called: ListIndex | undefined
}

type Sign = (sheet: JobSheet, setting: Setting) => Holds | undefined

const NEARLY_ALL = 0.8

function leftOut(sheet: JobSheet, cause: string): 'skip' {
  sheet.leftOutFor = cause
  return 'skip'
}

/** Its rows are what another sheet's people choose, whatever its further columns look like. */
function isChosenFrom({ kind, names, view, meanings }: JobSheet, others: JobSheet[]): boolean {
  if (kind !== 'relations' || speaksOf(nameHeading({ meanings }), 'staff')) return false
  const chosen = others.flatMap(chosenIn)
  return shareOf(chosen, (text) => names.has(view.key(text))) > 0.5
}

const isUnused: Sign = (sheet) => {
  if (sheet.choices.shape === 'skip') return 'skip'
  if (sheet.kind !== 'nothing') return undefined
  if (sheet.view.sheet.hidden) return leftOut(sheet, 'It is hidden.')
  return sheet.body.length ? leftOut(sheet, 'It seems to hold notes or settings.') : 'skip'
}

const explainsNames: Sign = (sheet, { others }) =>
  sheet.kind === 'lookup' || isLookUp(sheet, others) ? 'lookup' : undefined

/** A sheet that looks like one table of who fits may say more of its rows than that. */
const isListWithFits: Sign = (sheet, { others, job, draft }) => {
  if (sheet.choices.shape) return undefined
  if (job.focus === 0 && has(sheet, 'most', 'seats') && isChosenFrom(sheet, others)) return 1
  if (sheet.kind === 'relations' && has(sheet, 'name') && fitGroups(sheet).length > 1) return 0
  const hasTimes = columnsFor(sheet.meanings, 'fits').some(({ headingTime }) => headingTime)
  if (
    job.focus === 1 &&
    hasTimes &&
    has(sheet, 'name') &&
    columnsFor(sheet.meanings, 'detail').some(countsDuties)
  )
    return 0
  if (job.name === 'panels' && panelColumns(sheet).length) return 1
  const choices = choiceColumns(sheet)
  if (job.name === 'projects' && choices.length && groupColumn(sheet, draft.base)) return 0
  const rulesOut = columnsFor(sheet.meanings, 'fits').some(
    (column) => !choices.includes(column) && speaksOf(column.heading, 'avoid'),
  )
  return job.focus === 0 && choices.length > 1 && rulesOut ? 0 : undefined
}

const listsPlaced: Sign = (sheet, { timed, others, draft }) => {
  if (timed !== 1 || sheet.choices.shape || !saysPlaced(sheet, others, draft)) return undefined
  sheet.questions.push(
    choice('holds', 'Does this sheet say who has been placed already?', [
      ['placed', 'Yes', { holds: 'placed' }],
      ['away', 'No, it says when they are busy', { holds: 'away' }],
      ['more', `No, it lists more ${inSentence(draft.lists[1].name)}`, { holds: 1 }],
    ]),
  )
  return 'placed'
}

/** A programme may have a row for each numbered round in which a workshop runs. */
const isProgramme: Sign = (sheet, { job }) =>
  job.name === 'workshops' &&
  sheet.kind === 'relations' &&
  !sheet.choices.shape &&
  has(sheet, 'seats', 'most') &&
  roundColumn(sheet)
    ? 1
    : undefined

const isStaffRegister: Sign = (sheet, { timed }) =>
  timed === 1 && !sheet.choices.shape && namesPlacesByChance(sheet) ? 0 : undefined

const givesPlacesByPair: Sign = (sheet, { job }) =>
  job.name === 'projects' && countsPlacesByPair(sheet) ? 1 : undefined

const saysWhoFits: Sign = (sheet, { timed }) => {
  const hasRowEach = columnsFor(sheet.meanings, 'name').some(({ variety }) => variety === 1)
  const isOfMembers = timed !== null && has(sheet, 'free') && hasRowEach
  return (sheet.kind === 'relations' && !isOfMembers) || sheet.choices.shape ? 'fits' : undefined
}

/** Exams and shifts have no first names, no wishes and no days on which they are free, whatever the file is called. */
const listsStaff: Sign = (sheet, { timed }) => {
  if (timed !== 1 || sheet.kind !== 'members') return undefined
  const heading = nameHeading(sheet)
  const days = columnsFor(sheet.meanings, 'fits', 'free', 'away').filter(({ headingTime }) => headingTime)
  const hasDays = days.length > 1 && (sheet.body.length > 2 || !!heading)
  const hasWishes = columnsFor(sheet.meanings, 'preferred', 'free').some(({ headingTime }) => !headingTime)
  const isPersonal = hasDays || (hasWishes && !speaksOf(heading, 'subject'))
  const areNamed = isRegister(sheet, sheet.meanings) || isGivenName(heading)
  return areNamed || (isPersonal && !speaksOf(heading, 'exams', 'shifts')) ? 0 : undefined
}

const isTimetable: Sign = (sheet, { timed, called }) => {
  // Days without hours beside each room say when it can be used.
  const isOfRooms = listsRooms(sheet) && isCalledRooms(sheet) && !givesHours(sheet)
  if (sheet.kind !== 'things' || timed === null || isOfRooms) return undefined
  const areCandidates = called === 1 || (has(sheet, 'staff') && has(sheet, 'name') && !givesHours(sheet))
  return timed === 2 && areCandidates ? 1 : timed
}

/** The free times of those whom another sheet names as supervisors are the staff's, whatever the form is called. */
const isOfNamedStaff: Sign = (sheet, { job }) => {
  if (job.name !== 'panels' || sheet.kind !== 'members') return undefined
  if (!has(sheet, 'free', 'away') || has(sheet, 'staff')) return undefined
  const lastWord = (name: string): string => name.split(' ').at(-1)!
  const staff = new Set([...sheet.known.staff].map(lastWord))
  const names = columnsFor(sheet.meanings, 'name').flatMap(({ texts }) => texts.map(nameKey))
  return shareOf(names, (name) => staff.has(lastWord(name))) > NEARLY_ALL ? 0 : undefined
}

const namesPanels: Sign = ({ meanings }, { job }) =>
  job.name === 'panels' && columnsFor(meanings, 'staff').length > 1 ? 1 : undefined

const listsPeriods: Sign = (sheet, { timed }) => {
  if (sheet.kind !== 'periods' || timed === null) return undefined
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

const isOfRooms: Sign = (sheet, { job, timed, called }) => {
  const namesNoOthers = !has(sheet, 'name') || speaksOnlyOf(nameHeading(sheet), 'name', 'code', 'room')
  if (!(listsRooms(sheet) && called === undefined) && !(isCalledRooms(sheet) && namesNoOthers))
    return undefined
  return job.name === 'panels' || timed === 1
    ? 'rooms'
    : leftOut(sheet, 'It lists rooms, which this job does not share out.')
}

const hasStaffRoles: Sign = ({ meanings }, { job, called }) => {
  const isStaff = columnsFor(meanings, 'role').some(
    ({ texts }) => shareOf(texts, (text) => speaksOf(text, 'staff')) > 0.5,
  )
  if (!isStaff || called !== undefined || job.name === 'workshops') return undefined
  return job.name === 'projects' ? 2 : 0
}

const namesPresentMembers: Sign = ({ names, body }, { draft }) =>
  LIST_INDEXES.find(
    (list) =>
      draft.lists[list].members.filter(({ name }) => names.has(nameKey(name))).length > body.length / 2,
  )

/** Those who are chosen do not choose, even in a sheet called "Presenters". */
const listsChosen: Sign = ({ names, known, meanings }, { job, called }) =>
  job.focus === 0 &&
  !speaksOf(nameHeading({ meanings }), 'students', 'name') &&
  called === 0 &&
  shareOf([...names], (name) => known.chosen.has(name)) > MOST
    ? 1
    : undefined

/** So are those that head the columns of another sheet's grid. */
const headsGrid: Sign = ({ names, known }, { job, called }) =>
  job.focus === 0 &&
  called === undefined &&
  names.size > 2 &&
  shareOf([...names], (name) => known.headings.has(name)) > MOST
    ? 1
    : undefined

const isCalledList: Sign = (sheet, { called }) => called ?? (has(sheet, 'away') ? 0 : undefined)

/** The surest come first. */
const SIGNS: Sign[] = [
  isUnused,
  explainsNames,
  listsPlaced,
  isProgramme,
  isListWithFits,
  isStaffRegister,
  givesPlacesByPair,
  saysWhoFits,
  listsStaff,
  isTimetable,
  namesPanels,
  isOfNamedStaff,
  listsPeriods,
  isOfRooms,
  hasStaffRoles,
  namesPresentMembers,
  listsChosen,
  isCalledList,
  headsGrid,
]

export function evidentContent(
  sheet: JobSheet,
  others: JobSheet[],
  job: Job,
  draft: JobDraft,
): Holds | undefined {
  const called = listCalled(nameHeading(sheet), job, draft) ?? listCalled(sheet.view.title, job, draft)
  const setting: Setting = { others, job, draft, called, timed: JOB_WORDS[job.name].timed }
  return SIGNS.reduce<Holds | undefined>((holds, sign) => holds ?? sign(sheet, setting), undefined)
}
