// Works out what some sheets mean and what importing them would do. It changes nothing.
import { JOBS } from '../../jobs/jobs'
import { applyEdits } from '../../problem/apply-edits'
import type { Edit } from '../../problem/edit'
import { MAX_NAME_LENGTH, listsIn } from '../../problem/model'
import type { JobName, ListIndex } from '../../problem/model'
import { cleanName } from '../../problem/names'
import { readOwnWorkbook } from '../import/own-workbook'
import { whensIn } from '../import/times'
import { SheetView } from '../import/view'
import { fileStem } from '../read/sheet'
import type { Sheet } from '../read/sheet'
import { amended } from './amendments'
import { hasNumberedDays } from './survey/day-numbers'
import { guessJob, jobOf } from './guess/guess-job'
import { examsOrShifts } from './guess/guess-staffing'
import type { JobGuess } from './guess/job-signs'
import { columnsFor, has } from './columns/meanings'
import { isReadInFull, plainSuffices } from './plain/plain-suffices'
import { planJob } from './plan-job'
import { planPlain } from './plain/plan-plain'
import { withSerialDates } from './survey/serial-dates'
import { withoutSpares } from './survey/spare-sheets'
import { withSplitDates } from './survey/split-dates'
import { surveySheets } from './survey/survey'
import type { Survey } from './survey/survey'
import { PLAIN } from './types'
import type { Plan, PlanOptions, Route } from './types'
import { speaksOf } from './vocabulary'

type Planned = Omit<Plan, 'guess'>

function withJob(job: JobName, sheets: Sheet[], survey: Survey, options: PlanOptions): Planned {
  const title = cleanName(fileStem(sheets[0]?.file ?? '')).slice(0, MAX_NAME_LENGTH) || 'Imported problem'
  const { unlisted, ...plan } = planJob(job, survey, title, options)
  const removals = unlisted.flatMap((positions, list): Edit[] =>
    positions.length ? [{ kind: 'remove-members', list: list as ListIndex, positions }] : [],
  )
  if (plan.outcome && options.clearMissing) applyEdits(plan.outcome.problem, removals)
  return plan.outcome && options.clearMissing
    ? { ...plan, outcome: { ...plan.outcome, summary: JOBS[job].summary(plan.outcome.problem) } }
    : plan
}

/** How many sheets make no sense. A question or an unknown word is no sign that the route is wrong. */
const misfitsIn = ({ sheets }: Planned): number =>
  sheets.filter(
    ({ fault, setAside }) =>
      setAside || (fault && fault.remedy !== 'meanings' && fault.remedy !== 'question'),
  ).length
const isSound = (planned: Planned): boolean => !misfitsIn(planned)

/** Two lists of which one is times, as a poll gives, are the start of a rota. */
function isPoll({ outcome, sheets }: Planned, survey: Survey): boolean {
  if (outcome?.problem.listCount !== 2) return false
  const lists = outcome.problem.lists.slice(0, 2)
  // Its names may be times only with the headings above them, or stand beside roles.
  const isOfDays = survey.sheets.some(
    (sheet, at) =>
      sheets[at].shape === 'grid' &&
      (sheets[at].isOfTimes || (has(sheet, 'role') && sheet.columns.some(({ headingTime }) => headingTime))),
  )
  return (
    isOfDays ||
    lists.filter(({ members }) => whensIn(members.map(({ name }) => name))?.some((when) => when?.day))
      .length === 1
  )
}

/** Some sheet asks people about times, whatever plain tables make of it. */
function asksWhen({ sheets }: Survey): boolean {
  return sheets.some((sheet) => {
    const columns = columnsFor(sheet.meanings, 'fits', 'free')
    return (
      hasNumberedDays(sheet) ||
      columns.filter(({ headingTime }) => headingTime?.day).length > 1 ||
      columns.some(({ heading }) => speaksOf(heading, 'free'))
    )
  })
}

/** Whether the job says all that the tables do, or at least more than they can. */
function isJobBetter(asJob: Planned, asTables: Planned, wins: JobGuess['wins'], survey: Survey): boolean {
  const [problem, tables] = [asJob.outcome?.problem, asTables.outcome?.problem]
  const isWhole = !!problem && listsIn(problem).every((list) => problem.lists[list].members.length)
  const isFull = survey.sheets.every((sheet, at) => isReadInFull(sheet, asTables.sheets[at]))
  const losesList = isFull && isSound(asTables) && tables?.listCount !== 2 && problem?.listCount === 2
  // Beside one table of choices, a third list is only a column that describes some members.
  const hasOneTable =
    (wins === 'with-two-lists' ? asJob : asTables).sheets.filter(({ sides }) => sides.length > 1).length <= 1
  const mayLose = wins === 'unless-preferred' || hasOneTable
  const isKept = isWhole && (!losesList || mayLose)
  if (misfitsIn(asJob) > misfitsIn(asTables)) return false
  const awaitsAnswer = !problem && isSound(asJob) && asJob.sheets.some(({ fault }) => fault)
  if (awaitsAnswer && hasOneTable) return true
  return isKept || (misfitsIn(asJob) < misfitsIn(asTables) && (!tables || !problem))
}

function planBest(sheets: Sheet[], options: PlanOptions): Plan {
  const { base, prefersPlain, choices = [] } = options
  let surveyed: Survey | undefined
  const survey = (): Survey => (surveyed ??= surveySheets(sheets, options))
  const planAs = (route: Route): Planned =>
    route === PLAIN ? planPlain(sheets, survey, options) : withJob(route, sheets, survey(), options)
  if (readOwnWorkbook(sheets.map((sheet) => new SheetView(sheet)))) return { ...planAs(PLAIN), guess: PLAIN }
  if (base) {
    // An update stays with its problem's job, whose lists are there already.
    const job = jobOf(base) ?? PLAIN
    const isBlank = !base.job && listsIn(base).every((list) => !base.lists[list].members.length)
    return { ...planAs(job), guess: isBlank ? guessJob(survey().sheets).job : job }
  }
  const { job, wins, isOwnWorkbook } = guessJob(survey().sheets)
  const speaksOfJob = choices.some(({ holds, columns }) => holds !== undefined || columns)
  const speaksOfTables =
    !speaksOfJob && choices.some(({ shape, lists }) => (shape && shape !== 'skip') || lists)
  if (options.job || speaksOfTables) return { ...planAs(options.job ?? PLAIN), guess: job }
  if (job !== PLAIN && (speaksOfJob || isOwnWorkbook || (wins === 'always' && !prefersPlain)))
    return { ...planAs(job), guess: job }
  const asTables = planAs(PLAIN)
  if (job !== PLAIN && wins === 'always')
    return {
      ...(plainSuffices(job, asTables, survey().sheets, options) ? asTables : planAs(job)),
      guess: job,
    }
  const guess =
    job === PLAIN && (isPoll(asTables, survey()) || (!prefersPlain && asksWhen(survey())))
      ? examsOrShifts(survey().sheets)
      : job
  const suffices =
    isSound(asTables) && (wins !== 'with-two-lists' || asTables.outcome?.problem.listCount !== 2)
  if (guess === PLAIN || (suffices && prefersPlain)) return { ...asTables, guess }
  const asJob = planAs(guess)
  return isJobBetter(asJob, asTables, wins, survey()) ? { ...asJob, guess } : { ...asTables, guess: PLAIN }
}

export function planSheets(given: Sheet[], options: PlanOptions = {}): Plan {
  const choices = given.map((_, at) => options.choices?.[at] ?? {})
  const sheets = given.map((sheet, at) => {
    const { amendments } = choices[at]
    const result = amended(sheet, amendments)
    if (!amendments || result.rows.some((texts) => texts.some((text) => text.trim())))
      return withSplitDates(withSerialDates(result))
    // To leave out all of a sheet is to leave out the sheet.
    choices[at] = { shape: 'skip' }
    return sheet
  })
  return withoutSpares(sheets, { ...options, choices }, (kept) => planBest(sheets, kept))
}
