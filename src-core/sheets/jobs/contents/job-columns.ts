// Columns whose meaning only the job makes plain, once it is known which list their sheet holds.
import { JOB_WORDS } from '../../../jobs/words'
import { type JobName, type ListIndex, type Problem } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { quoted } from '../../../text/wording'
import { readCellValue } from '../../cell-meaning'
import { lengthUnit, readLength } from '../../dates/lengths'
import { shareOf } from '../../import/view'
import { columnName } from '../../read/sheet'
import { namingRun } from '../columns/alike-columns'
import { choiceColumns, listedChoices } from '../columns/choice-columns'
import { knownShare } from '../columns/column-meanings'
import { allMeaning, columnsFor, has, isSetByUser, namesStudents, wantedStaff } from '../columns/meanings'
import { MOST, type TableColumn } from '../survey/table-column'
import { candidateColumn } from '../members/shared-rooms'
import { choice } from '../sheet-question'
import { suggestGroups } from './student-groups'
import type { JobSheet } from '../survey/surveyed-sheet'
import type { SheetChoices } from '../types'
import { speaksOf, speaksOnlyOf } from '../vocabulary'

type Marker = (sheet: JobSheet, sheets: JobSheet[], base?: Problem) => void

/** A time beside a workshop, or a tick under "Period 1", names a round in which it runs. */
function markSeatsAndRounds(sheet: JobSheet): void {
  const isOpen = (column: TableColumn): boolean => !isSetByUser(sheet, column)
  const ticked = columnsFor(sheet.meanings, 'detail').filter(
    (column) => column.isTicks && speaksOf(column.heading, 'rounds') && isOpen(column),
  )
  if (ticked.length > 1) for (const column of ticked) sheet.meanings.set(column, 'fits')
  const times = columnsFor(sheet.meanings, 'date', 'start', 'end')
  if (!times.length) return
  if (times.length === 1) {
    const later = columnsFor(sheet.meanings, 'detail').filter(
      (one) => one.times && speaksOf(one.heading, 'rounds'),
    )
    for (const column of [...times, ...later].filter(isOpen)) sheet.meanings.set(column, 'fits')
  }
  const seats = columnsFor(sheet.meanings, 'detail').find(
    (column) => isOpen(column) && column.numbers && speaksOf(column.heading, 'seats', 'most'),
  )
  if (seats && !has(sheet, 'seats', 'most')) sheet.meanings.set(seats, 'seats')
}

/** The programmes that each project suits are ticked as choices are, but they are no students. */
function unmarkAudience(sheet: JobSheet): void {
  const column = listedChoices(sheet)
  if (!column || isSetByUser(sheet, column) || sheet.meanings.get(column) !== 'fits') return
  if (knownShare(column, sheet, sheet.known) < 0.5 && !speaksOf(column.heading, 'students'))
    sheet.meanings.set(column, 'detail')
}

/** "Places" in the corner, over projects, beside a column for each of the tasks that students choose. */
export function countsPlacesByPair({
  view,
  columns: [corner, ...counts],
  choices,
  known,
}: JobSheet): boolean {
  // An update may bring the grid alone.
  const isTask = (key: string): boolean =>
    known.chosen.has(key) || (known.names.has(key) && !known.people.has(key))
  const saysPlaces = (text: string): boolean =>
    speaksOnlyOf(text, 'seats', 'capacity', 'projects') && speaksOf(text, 'seats', 'capacity')
  return (
    !choices.shape &&
    counts.length > 1 &&
    [corner.heading, view.title].some(saysPlaces) &&
    counts.every(({ texts }) => texts.map(readCellValue).every(Number.isInteger)) &&
    shareOf(counts, ({ heading }) => isTask(nameKey(heading))) > MOST
  )
}

function markPlacesByPair(sheet: JobSheet): void {
  if (!countsPlacesByPair(sheet)) return
  for (const column of sheet.columns.slice(1))
    if (!isSetByUser(sheet, column)) sheet.meanings.set(column, 'detail')
}

/** Those who mark a project do not supervise it. */
function unmarkMarkers(sheet: JobSheet): void {
  const { meanings } = sheet
  const staff = columnsFor(meanings, 'staff')
  const markers = staff.filter((column) => speaksOf(column.heading, 'markers') && !isSetByUser(sheet, column))
  if (markers.length < staff.length) for (const column of markers) meanings.set(column, 'detail')
}

/** Of two limits beside a project, the one that is the same for all of a supervisor's projects is hers. */
function markStaffLimit(sheet: JobSheet): void {
  const { view, body, meanings } = sheet
  const [staff] = columnsFor(meanings, 'staff')
  const limits = columnsFor(meanings, 'most', 'seats', 'detail').filter(
    (one) => one.numbers && speaksOf(one.heading, 'most', 'seats') && !isSetByUser(sheet, one),
  )
  const countOf = (...columns: TableColumn[]): number =>
    new Set(
      body
        .filter((row) => view.cell(row, columns.at(-1)!.index))
        .map((row) => String(columns.map(({ index }) => view.cell(row, index)))),
    ).size
  const isHers = (limit: TableColumn): boolean =>
    speaksOf(limit.heading, 'staff') ||
    (limits.length === 2 && staff.variety < 1 && countOf(staff, limit) <= countOf(staff))
  const [hers, another] = staff ? limits.filter(isHers) : []
  if (!hers || another) return
  meanings.set(hers, 'staff-most')
  for (const other of limits) if (other !== hers && !has(sheet, 'most')) meanings.set(other, 'most')
}

/** The teachers beside a pupil are those to be met. */
function markMet(sheet: JobSheet): void {
  const columns = [...wantedStaff(sheet), ...(has(sheet, 'fits') ? [] : columnsFor(sheet.meanings, 'staff'))]
  for (const column of columns)
    if (!column.numbers && !isSetByUser(sheet, column)) sheet.meanings.set(column, 'fits')
}

/** A viva goes by its candidate, even where the thesis stands first. */
function nameByCandidate({ meanings, choices }: JobSheet): void {
  const [name] = columnsFor(meanings, 'name')
  const candidate = columnsFor(meanings, 'detail').find(
    (column) => column.variety * column.fullness === 1 && namesStudents(column),
  )
  if (candidate && name && speaksOf(name.heading, 'projects') && !choices.columns)
    meanings.set(name, 'detail').set(candidate, 'name')
}

/** Choices under headings that do not say so. */
function suggestChoices(sheet: JobSheet, sheets: JobSheet[]): void {
  const isSaid = has(sheet, 'fits') || sheets.some((one) => one.holds !== 'skip' && choiceColumns(one).length)
  const run = isSaid || sheet.choices.columns ? [] : namingRun(sheet, columnsFor(sheet.meanings, 'detail'))
  if (!run.length) return
  for (const column of run) sheet.meanings.set(column, 'fits')
  const [first, last] = [run[0], run.at(-1)!].map(({ index }) => columnName(index))
  sheet.questions.push(
    choice('choices', `Are columns ${first} to ${last} what each has chosen?`, [
      ['yes', 'Yes', allMeaning(run, 'fits')],
      ['no', 'No, they are only details', allMeaning(run, 'detail')],
    ]),
  )
}

/** Several columns that draw on one stock of names are each row's panel, if one is headed as staff. */
export function panelColumns(sheet: JobSheet): TableColumn[] {
  if (sheet.kind === 'things' || choiceColumns(sheet).length || !has(sheet, 'name', 'code')) return []
  const run = namingRun(sheet, columnsFor(sheet.meanings, 'staff', 'detail', 'fits'))
  return run.some(({ heading }) => speaksOf(heading, 'staff')) ? run : []
}

function markPanel(sheet: JobSheet): void {
  for (const column of panelColumns(sheet))
    if (!isSetByUser(sheet, column)) sheet.meanings.set(column, 'staff')
  if (wantedStaff(sheet).length)
    sheet.notices.push(
      `A panel meets all together. If they are to be met one at a time, go back and choose "${JOB_WORDS.workshops.title}".`,
    )
}

/** "Extra time (mins)" may hold only what is added. */
function isShorter(column: TableColumn, usual: TableColumn): boolean {
  const longest = ({ heading, texts }: TableColumn): number =>
    Math.max(...texts.map((text) => readLength(text, lengthUnit(heading, texts)) ?? 0))
  return speaksOf(usual.heading, 'length') && longest(column) < longest(usual)
}

/** Invigilators stay until the last candidate has finished. */
function suggestExtraTime(sheet: JobSheet): void {
  for (const meaning of ['end', 'length'] as const) {
    const [usual] = columnsFor(sheet.meanings, meaning)
    const longer = sheet.columns.find(
      (one) =>
        one.fullness > MOST &&
        !!usual &&
        !isShorter(one, usual) &&
        speaksOf(one.heading, 'extraTime') &&
        speaksOf(one.heading, meaning),
    )
    if (!usual || !longer || usual === longer || isSetByUser(sheet, longer) || isSetByUser(sheet, usual))
      continue
    const taking = (column: TableColumn): SheetChoices => ({
      columns: { [usual.index]: 'detail', [longer.index]: 'detail', [column.index]: meaning },
    })
    // Where it has gaps, some exams would be left without an end.
    const isWhole = longer.fullness >= usual.fullness
    if (isWhole) sheet.meanings.set(usual, 'detail').set(longer, meaning)
    else sheet.meanings.set(longer, 'detail')
    return void sheet.questions.push(
      choice(
        'extra-time',
        'Which column says how long the invigilators stay?',
        [
          ['longer', quoted(longer.heading), taking(longer)],
          ['usual', quoted(usual.heading), taking(usual)],
        ],
        Number(!isWhole),
      ),
    )
  }
}

/** A seating list goes by its papers, and not by the candidate in each row. */
function nameByPaper(sheet: JobSheet): void {
  if (!candidateColumn(sheet)) return
  const isPaper = ({ heading, times }: TableColumn): boolean =>
    !times && speaksOf(heading, 'exams', 'subject') && !speaksOf(heading, 'students')
  const open = sheet.columns.filter((column) => !isSetByUser(sheet, column))
  const paper = columnsFor(sheet.meanings, 'name', 'subject', 'detail').find(
    (one) => isPaper(one) && open.includes(one),
  )
  for (const column of open) {
    const isOwn =
      ['name', 'code', 'detail'].includes(sheet.meanings.get(column)!) &&
      !isPaper(column) &&
      !speaksOf(column.heading, 'support')
    if (column === paper || isOwn) sheet.meanings.set(column, column === paper ? 'name' : 'ignore')
  }
}

/** By job and list. */
const MARKERS: Partial<Record<JobName, Marker[][]>> = {
  invigilation: [[], [suggestExtraTime, nameByPaper]],
  panels: [[], [markPanel, nameByCandidate, suggestGroups]],
  projects: [
    [suggestChoices, suggestGroups],
    [markPlacesByPair, unmarkAudience, unmarkMarkers, markStaffLimit],
  ],
  workshops: [[markMet, suggestChoices], [markSeatsAndRounds]],
}

export function markJobColumns(
  sheet: JobSheet,
  job: JobName,
  list: ListIndex,
  sheets: JobSheet[],
  base?: Problem,
): void {
  for (const mark of MARKERS[job]?.[list] ?? []) mark(sheet, sheets, base)
}
