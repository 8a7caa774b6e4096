// Plain tables of who fits with whom. A sheet that makes no sense beside the others is set aside.
import { askQuestions } from '../../../jobs/ask'
import { quoted } from '../../../text/wording'
import { planImport } from '../../import/plan-import'
import type { Correction, ImportPlan } from '../../import/types'
import { sheetPlace } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { addLookUp, findCategoryLink } from './look-ups'
import { PLAIN_QUESTIONS, THIRD_LIST_QUESTION } from './plain-questions'
import { makesNoSense } from '../preview/sheet-reading'
import type { Survey } from '../survey/survey'
import { PLAIN } from '../types'
import type { Plan, PlanOptions, SheetReading } from '../types'

/** Each try reads every sheet again. */
const MOST_SET_ASIDE = 4

type Read = (sheets: Sheet[], corrections: Correction[]) => ImportPlan

const faultsIn = ({ sheets }: ImportPlan): number => sheets.filter(({ fault }) => makesNoSense(fault)).length

function throughCategory(
  sheets: Sheet[],
  corrections: Correction[],
  survey: Survey,
  read: Read,
): ImportPlan | null {
  const found = findCategoryLink(survey.sheets)
  if (!found || corrections[found.link].shape) return null
  const { link, owner, column, pairs } = found
  const plan = read(
    sheets.map((sheet, index) => (index === link ? pairs : sheet)),
    corrections.map((correction, index): Correction => {
      if (index === link) return { shape: 'pairs', headerRow: 0 }
      return index === owner
        ? { ...correction, roles: { [column.index]: 'ignore', ...correction.roles } }
        : correction
    }),
  )
  plan.sheets[owner].notices = plan.sheets[owner].notices.filter(
    (notice) => !notice.includes(`(${quoted(column.heading)}) was left out`),
  )
  plan.sheets[link].notices.push(
    `Its pairs follow from the column ${quoted(column.heading)} of ${sheetPlace(sheets[owner])}.`,
  )
  return faultsIn(plan) ? null : plan
}

/** The sheet at fault is the one without which the others make sense: not always the one that was blamed. */
function withoutSenseless(
  sheets: Sheet[],
  corrections: Correction[],
  first: ImportPlan,
  read: Read,
): [ImportPlan, Map<number, string>] {
  const aside = new Map<number, string>()
  const skipping = (more: number): Correction[] =>
    corrections.map((one, index) => (index === more || aside.has(index) ? { shape: 'skip' } : one))
  let plan = first
  while (faultsIn(plan) && aside.size < MOST_SET_ASIDE) {
    const open = [...sheets.keys()].filter(
      (index) => plan.sheets[index].shape !== 'skip' || plan.sheets[index].fault,
    )
    const blamed = open.filter((index) => makesNoSense(plan.sheets[index].fault))
    const suspects = (blamed.length > 1 ? [...blamed, ...open.slice(0, MOST_SET_ASIDE)] : blamed).filter(
      (index) => !corrections[index].shape && !corrections[index].lists,
    )
    if (open.length < 2 || !suspects.length) break
    const tries = [...new Set(suspects)].map((index) => ({ index, plan: read(sheets, skipping(index)) }))
    const best = tries.reduce((one, other) => (faultsIn(other.plan) < faultsIn(one.plan) ? other : one))
    aside.set(
      best.index,
      plan.sheets[best.index].fault?.text ??
        `${sheetPlace(sheets[best.index])}: its names are in none of the other sheets.`,
    )
    plan = best.plan
  }
  return faultsIn(plan) ? [first, new Map()] : [plan, aside]
}

export function planPlain(sheets: Sheet[], survey: () => Survey, options: PlanOptions): Omit<Plan, 'guess'> {
  const { base, clearMissing, respellings, region, answers = {} } = options
  const corrections = sheets.map((_, index) => options.choices?.[index] ?? {})
  const settings = { keepsThirdList: false }
  const [third] = askQuestions([THIRD_LIST_QUESTION], settings, answers)
  const read: Read = (some, given) =>
    planImport(some, { base, clearMissing, respellings, locale: region, corrections: given, ...settings })
  const first = read(sheets, corrections)
  const linked =
    sheets.length > 2 && faultsIn(first) ? throughCategory(sheets, corrections, survey(), read) : null
  const [{ sheets: reports, listNames, outcome }, aside] = withoutSenseless(
    sheets,
    corrections,
    linked ?? first,
    read,
  )
  const readings = reports.map((report, index): SheetReading => {
    const lookUp = aside.has(index) && outcome ? addLookUp(outcome.problem, survey().sheets[index]) : null
    const reading = {
      ...report,
      holds: null,
      columns: [],
      setAside: lookUp ? null : (aside.get(index) ?? null),
    }
    return lookUp
      ? { ...reading, shape: 'members', headerRow: survey().sheets[index].headerRow, summary: lookUp }
      : reading
  })
  const isOpen = !!outcome && !outcome.isWholeProblem && !base?.lists[0].members.length
  const asksThird = isOpen && !base && (outcome.problem.listCount === 2 || settings.keepsThirdList)
  const questions = isOpen
    ? [...(asksThird ? [third] : []), ...askQuestions(PLAIN_QUESTIONS, outcome.problem, answers)]
    : []
  const isReady = outcome && questions.every(({ fault }) => !fault)
  return {
    job: PLAIN,
    sheets: readings,
    listNames: listNames.slice(0, base?.listCount),
    questions,
    fault: null,
    outcome: isReady
      ? {
          ...outcome,
          keepsAbsences: false,
          isUnrelated: false,
          canClear: !isOpen && outcome.missing.length > 0,
        }
      : null,
  }
}
