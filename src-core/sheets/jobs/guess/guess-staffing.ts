// Signs that exams, shifts or panels are to be staffed.
import type { JobName } from '../../../problem/model'
import { postColumns } from '../columns/posts'
import { columnsFor, has, nameHeading, namesStudents, sessionColumns } from '../columns/meanings'
import type { TableColumn } from '../survey/table-column'
import type { SurveyedSheet } from '../survey/surveyed-sheet'
import { speaksOf } from '../vocabulary'
import { titleOf, lists } from './job-signs'
import type { JobGuess, Signs } from './job-signs'

/** What a sheet calls itself and its rows counts double. Without a word of either, subjects on dates are exams. */
export function examsOrShifts(sheets: SurveyedSheet[]): JobName {
  const texts = sheets.flatMap((sheet) => [
    ...[titleOf(sheet), sheet.view.title, sessionColumns(sheet).length ? '' : nameHeading(sheet)],
    ...sheet.columns
      .slice(0, 12)
      .flatMap(({ heading }) => (speaksOf(heading, 'rounds', 'year') ? [] : heading)),
  ])
  const [exams, shifts] = (['exams', 'shifts'] as const).map(
    (concept) => texts.filter((text) => speaksOf(text, concept)).length,
  )
  if (texts.some((text) => speaksOf(text, 'invigilators'))) return 'invigilation'
  if (exams || shifts) return exams >= shifts ? 'invigilation' : 'shifts'
  const isExams = (sheet: SurveyedSheet): boolean =>
    sheet.columns.some(({ heading }) => speaksOf(heading, 'subject')) &&
    columnsFor(sheet.meanings, 'date').some(({ times }) => /^\d/.test(times?.[0][0].day ?? ''))
  return sheets.some(isExams) ? 'invigilation' : 'shifts'
}

export function byPanels({
  sheets,
  things,
  staffed,
  hasWideThings,
  hasAbsences,
  hasTimes,
}: Signs): JobGuess | undefined {
  const namesSeveral = (sheet: SurveyedSheet): boolean => columnsFor(sheet.meanings, 'staff').length > 1
  const hasPanellists = hasTimes && sheets.some((sheet) => lists(sheet, 'panellists'))
  const candidates = staffed.find(
    (sheet) =>
      lists(sheet, 'students', 'vivas') ||
      (hasTimes && !things.length && sheet.columns.some(namesStudents)) ||
      (hasPanellists && lists(sheet, 'projects')) ||
      (hasTimes && !things.length && namesSeveral(sheet)),
  )
  const isViva = sheets.some((sheet) => speaksOf(titleOf(sheet), 'vivas'))
  if (candidates && (hasTimes || isViva || namesSeveral(candidates))) {
    const isPlainly = hasTimes
      ? isViva ||
        hasAbsences ||
        (hasPanellists && has(candidates, 'need')) ||
        namesSeveral(candidates) ||
        sheets.some((sheet) => has(sheet, 'role'))
      : namesSeveral(candidates) && candidates.columns.length > 3
    return { job: 'panels', wins: isPlainly ? 'always' : 'on-fault' }
  }
  const hasBothLists = (['students', 'panellists'] as const).every((one) =>
    sheets.some((sheet) => lists(sheet, one)),
  )
  if (!hasTimes || !hasBothLists || things.some((sheet) => has(sheet, 'need'))) return undefined
  return { job: 'panels', wins: hasWideThings ? 'always' : 'on-fault' }
}

export function byThings({ sheets, things, hasWideThings, hasAbsences }: Signs): JobGuess | undefined {
  const job = examsOrShifts(sheets)
  // Numbers under days are scores to plain tables, which may be right.
  const isNeedGrid = (sheet: SurveyedSheet): boolean =>
    postColumns(sheet).length > 1 && !has(sheet, 'start') && !speaksOf(titleOf(sheet), 'need')
  if (things.length && things.every(isNeedGrid)) return { job, wins: 'unless-preferred' }
  const isTimetable = (sheet: SurveyedSheet): boolean =>
    has(sheet, 'need', 'least', 'placed') ||
    sessionColumns(sheet).length > 0 ||
    (!speaksOf(nameHeading(sheet), 'rounds') && has(sheet, 'end', 'length', 'start'))
  const hasRelations = sheets.some(({ kind }) => kind === 'relations')
  if (things.some(isTimetable) || (hasAbsences && (hasWideThings || !hasRelations)))
    return { job, wins: 'always' }
  return hasWideThings || (hasAbsences && things.length) ? { job, wins: 'on-fault' } : undefined
}

/** Sheets that describe their rows, without any time, still say by their words what they are for. */
export function byWords({ sheets, staffed }: Signs): JobGuess | undefined {
  const described = sheets.filter(({ kind, columns }) => kind === 'members' && columns.length > 2)
  const speaksOfStaff = ({ heading }: TableColumn): boolean => speaksOf(heading, 'staff')
  const isPanels = (sheet: SurveyedSheet): boolean =>
    (speaksOf(titleOf(sheet), 'vivas') && !speaksOf(titleOf(sheet), 'projects')) ||
    sheet.columns
      .slice(1)
      .filter(speaksOfStaff)
      .filter(({ heading }) => speaksOf(heading, 'panellists')).length > 1
  // Students who have their supervisors already are waiting for their vivas.
  const areSupervised =
    sheets.length > 1 &&
    staffed.some((sheet) => lists(sheet, 'students')) &&
    sheets.every(({ kind }) => kind === 'members')
  if (described.some(isPanels) || areSupervised) return { job: 'panels', wins: 'on-fault' }
  const isWork = (sheet: SurveyedSheet): boolean =>
    lists(sheet, 'shifts', 'exams') && has(sheet, 'need', 'least')
  const isOffers = sheets.every(
    (sheet) => (sheet.kind === 'members' && has(sheet, 'free', 'preferred')) || sheet.kind === 'periods',
  )
  // Plain tables would take two tiers of times for two lists.
  const hasTiers = isOffers && sheets.some((sheet) => columnsFor(sheet.meanings, 'preferred').length > 1)
  return described.some(isWork) || (sheets.length > 0 && isOffers)
    ? { job: examsOrShifts(sheets), wins: hasTiers ? 'unless-preferred' : 'on-fault' }
    : undefined
}
