// Puts a job's sheets together: members first, then what refers to them, then the job's questions.
import { startDraft } from '../../jobs/draft'
import { JOBS } from '../../jobs/jobs'
import { settleDraft } from '../../jobs/new-problem'
import { JOB_WORDS } from '../../jobs/words'
import { listsIn } from '../../problem/model'
import type { JobName, ListIndex } from '../../problem/model'
import { isNoun, labelOf } from '../import/headings'
import { nearMissesIn } from '../import/lists/outcome'
import type { SheetReport } from '../import/types'
import { SheetError } from '../import/view'
import { askDays, guessCalendar } from './availability/calendar'
import { askRotaDates } from './availability/weekly-dates'
import { combineFits } from './fits/combine-fits'
import { divideLongSittings } from './members/long-sittings'
import { columnsFor, has } from './columns/meanings'
import { MemberIndex } from './members/member-index'
import { readPlacedSheet } from './members/placed-sheet'
import { gapNotices, likenessNotices, missingNotices, unusedDetailNotices } from './preview/notices'
import { askShifts } from './availability/poll-shifts'
import { pairSubjects } from './members/pair-subjects'
import { readPlacedPeople } from './members/placed-people'
import { readAbsenceColumns } from './availability/read-absences'
import { readPeriods } from './availability/read-periods'
import { readAvoided } from './fits/read-avoided'
import { idleWarnings } from './preview/read-back'
import { readFits } from './fits/read-fits'
import { readLookUp } from './members/read-look-up'
import { addNamedStaff, readStaffLimits } from './members/named-staff'
import { readMembers } from './members/read-members'
import { readRooms } from './members/read-rooms'
import { readTimeColumns } from './availability/read-time-columns'
import { readWorkshopTimes } from './members/read-workshop-times'
import type { OpenSheet, Reading } from './reading'
import { isOnlyAbsences } from './members/row-names'
import { settleAbsences, withOpenEndsApart } from './availability/settle-absences'
import { askHalfDays } from './availability/half-days'
import { listCalled } from './contents/list-called'
import { sheetsForJob } from './contents/sheet-contents'
import { emptyReport, readingOf } from './preview/sheet-reading'
import { readRemarks } from './availability/remarks'
import { foldSupervisors } from './members/supervisors-only'
import type { Survey } from './survey/survey'
import type { SurveyedSheet } from './survey/surveyed-sheet'
import type { Plan, PlanOptions, SheetReading } from './types'
import { speaksOf } from './vocabulary'
import { askFirstWeek } from './availability/weeks'
import { leaveOutWithdrawn } from './contents/withdrawn'

/** "Lab" over the names makes the list Labs, whatever the job calls it. */
function nameList(sheet: OpenSheet, list: ListIndex, { job, draft }: Reading): void {
  if (sheet.listName && !draft.base) return void (draft.lists[list].name = sheet.listName)
  const label = labelOf(columnsFor(sheet.meanings, 'name')[0]?.heading ?? '')
  const isFree = !draft.base && !draft.lists[list].members.length && listCalled(label, job, draft) === list
  if (isFree && isNoun(label) && label.endsWith('s') && !speaksOf(label, 'subject'))
    draft.lists[list].name = label
}

function readAll(sheets: OpenSheet[], reading: Reading): Map<OpenSheet, SheetReport> {
  const reports = new Map(sheets.map((sheet) => [sheet, emptyReport(sheet)]))
  const read = (some: OpenSheet[], step: (sheet: OpenSheet) => string | SheetReport): void => {
    for (const sheet of some.filter((one) => !reports.get(one)!.fault)) {
      const before = reports.get(sheet)!
      try {
        const result = step(sheet)
        const report = typeof result === 'string' ? { ...before, summary: result } : result
        reports.set(sheet, {
          ...report,
          summary: [before.summary, report.summary].filter(Boolean).join(', '),
        })
      } catch (error) {
        if (!(error instanceof SheetError)) throw error
        before.fault = error.fault
      }
    }
  }
  const holding = (...contents: unknown[]): OpenSheet[] =>
    sheets.filter(({ holds }) => contents.includes(holds))
  // People first, whose roles the things may name. Then fuller sheets first, so that the others' codes are known.
  const rank = (sheet: OpenSheet): number =>
    (sheet.holds ? 3 : 0) + (isOnlyAbsences(sheet) ? 2 : has(sheet, 'code') ? 0 : 1)
  const lists = holding(0, 1, 2).sort((first, second) => rank(first) - rank(second))
  read(holding('rooms'), (sheet) => readRooms(sheet, reading))
  read(lists, (sheet) => {
    nameList(sheet, sheet.holds as ListIndex, reading)
    return readMembers(sheet, sheet.holds as ListIndex, reading)
  })
  // After all the lists, since a cell may name shifts.
  read(lists, (sheet) => {
    readTimeColumns(sheet, reading)
    return readAbsenceColumns(sheet, reading)
  })
  read(holding('lookup', 'rooms'), (sheet) => readLookUp(sheet, reading))
  addNamedStaff(reading)
  read(lists, (sheet) => readStaffLimits(sheet, reading))
  pairSubjects(reading)
  read(holding(1), (sheet) => readWorkshopTimes(sheet, reading))
  read(lists, (sheet) => readAvoided(sheet, reading))
  read(lists, (sheet) => readPlacedPeople(sheet, reading))
  read(holding('placed'), (sheet) => readPlacedSheet(sheet, reading))
  const hasFits = (sheet: OpenSheet): boolean =>
    columnsFor(sheet.meanings, 'fits').some(({ texts }) => texts.length)
  // Bare names with their places mean nothing until a table has named them.
  const isBare = (sheet: OpenSheet): number =>
    Number(sheet.columns.length === 2 && !!sheet.columns[1].numbers)
  const tables = holding('fits').sort((first, second) => isBare(first) - isBare(second))
  read([...lists.filter(hasFits), ...tables], (sheet) => readFits(sheet, reading))
  combineFits(reading)
  read(holding('away', 'free'), (sheet) => readPeriods(sheet, reading))
  return reports
}

/** Sheets that name nobody whom the problem has are another job's, unless they only add to one list. */
function isUnrelated({ draft, index }: Reading, sheets: SheetReading[]): boolean {
  if (!draft.base || index.hasFoundEarlier) return false
  const grown = draft.lists.filter(
    ({ members }) => members.some(({ isRead }) => isRead) && members.some(({ id }) => id !== undefined),
  )
  return grown.length > (sheets.some(({ setAside }) => setAside) ? 0 : 1)
}

export interface JobPlan extends Omit<Plan, 'guess'> {
  /** By list, the positions of the members that `clearMissing` removes. */
  unlisted: number[][]
}

/** `aside` holds the readings of the sheets that an earlier try set aside, by position. */
export function planJob(
  name: JobName,
  survey: Survey,
  title: string,
  options: PlanOptions,
  aside = new Map<number, SheetReading>(),
): JobPlan {
  const { base, region, answers = {} } = options
  const job = JOBS[name]
  const draft = startDraft(
    job.lists.map((list) => list.name),
    base,
    region,
  )
  const index = new MemberIndex(draft, options.respellings)
  const surveyed = survey.sheets.map((sheet, at): SurveyedSheet =>
    aside.has(at) ? { ...sheet, choices: { holds: 'skip' } } : sheet,
  )
  const open = sheetsForJob(surveyed, job, draft).map((sheet): OpenSheet => ({
    ...sheet,
    unread: [],
  }))
  for (const sheet of open) if (sheet.holds !== 'fits' && sheet.holds !== 'skip') leaveOutWithdrawn(sheet)
  const reading: Reading = {
    job,
    draft,
    index,
    context: survey.context,
    availability: [],
    fitSources: [],
    listed: new Set(),
    sheets: open,
  }
  const first = [
    ...survey.questions,
    ...askDays(open, reading, answers),
    ...askFirstWeek(open, reading, answers),
    ...askRotaDates(open, reading, answers),
    ...askHalfDays(open, reading, answers),
  ]
  const reports = readAll(open, reading)
  divideLongSittings(reading)
  const sheets = [...reports].map(([sheet, report], at) => aside.get(at) ?? readingOf(sheet, report))
  // A list that failed halfway has left members behind, so the others are read again without it.
  const failed = sheets.findIndex(({ setAside }, at) => setAside && typeof open[at].holds === 'number')
  if (failed >= 0) return planJob(name, survey, title, options, new Map([...aside, [failed, sheets[failed]]]))
  foldSupervisors(reading, sheets)
  reading.availability = reading.availability.map(withOpenEndsApart)
  first.push(...askShifts(reading, answers))
  if (!base && JOB_WORDS[name].timed !== 2 && !draft.lists[2].members.length) draft.listCount = 2
  guessCalendar(draft, [
    ...reading.availability.flatMap(({ away }) => away),
    ...[...draft.roomsAway.values()].flat(),
  ])
  readRemarks(reading)
  let keepsAbsences = false
  const {
    questions: later,
    problem,
    fault,
  } = settleDraft(job, draft, answers, title, () => {
    keepsAbsences = settleAbsences(reading, !!options.replacesAbsences)
  })
  const questions = [...first, ...later]
  const unlisted = listsIn(draft).map((list) =>
    draft.lists[list].members.flatMap(({ id, isRead }, position) =>
      reading.listed.has(list) && id !== undefined && !isRead ? position : [],
    ),
  )
  const isReady =
    problem &&
    first.every((one) => !one.fault) &&
    sheets.every((sheet) => !sheet.fault) &&
    sheets.some(({ holds }) => holds !== 'skip')
  return {
    job: name,
    sheets,
    questions,
    fault,
    listNames: draft.lists.slice(0, base?.listCount ?? job.lists.length).map((list) => list.name),
    unlisted,
    outcome: isReady
      ? {
          problem,
          summary: job.summary(problem),
          notices: [
            ...draft.notices,
            ...likenessNotices(reading),
            ...gapNotices(problem),
            ...unusedDetailNotices(problem, reading),
          ],
          nearMisses: listsIn(problem)
            .filter((list) => list !== JOB_WORDS[name].timed)
            .flatMap((list) => nearMissesIn(problem, list, base?.lists[list].members.length ?? 0)),
          missing: [...idleWarnings(problem), ...missingNotices(problem, reading)],
          keepsAbsences,
          canClear: unlisted.some((positions) => positions.length),
          isUnrelated: isUnrelated(reading, sheets),
          isWholeProblem: false,
        }
      : null,
  }
}
