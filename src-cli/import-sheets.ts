import { InputError } from '@core/input-error'
import type { AskedQuestion } from '@core/jobs/ask'
import type { ReadProblem } from '@core/problem/file/read'
import { LIST_INDEXES, listsIn } from '@core/problem/model'
import type { Problem } from '@core/problem/model'
import { LIST_LETTERS } from '@core/rules/rule'
import { readTables, withPeriods } from '@core/sheets/import/table/read-tables'
import type { Remedy } from '@core/sheets/import/types'
import { changesBetween } from '@core/sheets/jobs/preview/changes'
import { mergeChoices } from '@core/sheets/jobs/choices'
import { planSheets } from '@core/sheets/jobs/plan'
import { readBack } from '@core/sheets/jobs/preview/read-back'
import { PLAIN } from '@core/sheets/jobs/types'
import type { Plan, PlanOptions, SheetQuestion, SheetReading } from '@core/sheets/jobs/types'
import { checkEncoding } from '@core/sheets/read/decode-text'
import type { SheetFile } from '@core/sheets/read/read-sheets'
import { columnName, sheetPlace } from '@core/sheets/read/sheet'
import type { Sheet } from '@core/sheets/read/sheet'
import { joinNames, quoted } from '@core/text/wording'
import { givenChoices, laterChoices } from './sheet-choices'
import { optionName } from './sheet-names'
import type { SheetOptions } from './sheet-options'

const HINTS: Record<Remedy, string> = {
  shape: 'If the sheet was misunderstood, see --job, --shape and --headings.',
  lists: 'Name its lists with --lists, or leave it out with --shape SHEET=skip.',
  inverted: 'Say which with --pairs SHEET=allowed or --pairs SHEET=forbidden.',
  meanings: 'Say what it stands for with --cell TEXT=NUMBER.',
  question: '',
}

const inShell = (text: string): string => (/^[\w.:=|/-]+$/.test(text) ? text : `"${text}"`)

function replyHint(sheet: Sheet, { id, options }: SheetQuestion): string {
  const choices = options.map((option) => `${option.id} (${option.label})`).join(', ')
  return `Reply with --reply ${inShell(`${optionName(sheet)}:${id}=OPTION`)}, where OPTION is ${options.length > 1 ? 'one of ' : ''}${choices}.`
}

function faultLines(sheet: Sheet, { fault, questions }: SheetReading): string[] {
  if (!fault) return []
  const open = questions.filter(({ guess }) => guess === null)
  const hints = open.map(
    (one) => `${fault.text.includes(one.text.slice(1)) ? '' : `${one.text} `}${replyHint(sheet, one)}`,
  )
  return [[fault.text, fault.remedy && HINTS[fault.remedy], ...hints].filter(Boolean).join(' ')]
}

function columnLines({ columns }: SheetReading): string[] {
  const called = ({ heading, index }: SheetReading['columns'][number]): string =>
    heading ? quoted(heading) : columnName(index)
  const meanings = [...new Set(columns.map(({ meaning }) => meaning))].filter(
    (meaning) => meaning !== 'ignore',
  )
  const parts = meanings.map(
    (meaning) => `${meaning} = ${joinNames(columns.filter((one) => one.meaning === meaning).map(called), 6)}`,
  )
  return parts.length ? [`Columns (see --column): ${parts.join('; ')}.`] : []
}

function sheetLines(sheet: Sheet, reading: SheetReading): string[] {
  const { setAside, summary, shape, holds, notices, questions } = reading
  if (setAside)
    return [
      `${setAside} This sheet was set aside, and the others were read without it. To use it, see --job, --holds, --shape and --lists.`,
    ]
  const guesses = questions
    .filter(({ isAnswered }) => !isAnswered)
    .map((one) => `${one.text} Taken as: ${one.options[one.guess!].label}. ${replyHint(sheet, one)}`)
  const readAs = summary
    ? [holds === null || holds === 'fits' ? `Read as ${shape}: ${summary}.` : `Read ${summary}.`]
    : []
  return [...readAs, ...columnLines(reading), ...notices, ...guesses].map(
    (line) => `${sheetPlace(sheet)}: ${line}`,
  )
}

function answerLine({ id, text, answer, unit, blank, options }: AskedQuestion): string {
  const said = answer ? [answer, unit].filter(Boolean).join(' ') : (blank ?? 'no').toLowerCase()
  return `  ${id}: ${text}${text.endsWith('?') ? '' : ':'} ${said}${options.length ? ` (options: ${joinNames(options, 8)})` : ''}`
}

function guessLines({ job, guess, questions, listNames }: Plan, options: SheetOptions): string[] {
  if (job !== PLAIN)
    return questions.length
      ? ['These answers were used. Change one with --answer NAME=ANSWER.', ...questions.map(answerLine)]
      : []
  const isOpen = (list: number): boolean =>
    questions.some(({ id, isGuess }) => id === `limit-${LIST_LETTERS[list]}` && isGuess) &&
    !options.capacity?.some(([other]) => other === list)
  const lists = LIST_INDEXES.filter(isOpen).map((list) => `${listNames[list]} (${LIST_LETTERS[list]})`)
  return [
    ...(lists.length
      ? [
          `Each member of ${joinNames(lists)} has a capacity of 1, and is used once at most. Give another limit with --capacity.`,
        ]
      : []),
    ...(guess !== PLAIN && !options.job && !options.update
      ? [`The sheets were read as plain tables. They would also suit --job ${guess}.`]
      : []),
  ]
}

function changeLines(base: Problem, problem: Problem): string[] {
  const { added, changed, removed } = changesBetween(base, problem)
  const lines = Object.entries({ Added: added, Changed: changed, Removed: removed }).flatMap(([kind, some]) =>
    some.map((line) => `${kind}: ${line}`),
  )
  return lines.length ? lines : ['The sheets change nothing.']
}

function checkLines(problem: Problem): string[] {
  return listsIn(problem)
    .flatMap((list) => readBack(problem, list, 1))
    .map(({ name, sentences }) => `To check, ${quoted(name)}: ${sentences.join(' ')}`)
}

function checkPlan(sheets: Sheet[], plan: Plan, options: SheetOptions): void {
  const faults = [
    ...plan.sheets.flatMap((reading, index) => faultLines(sheets[index], reading)),
    ...plan.questions.flatMap(({ id, answer, fault }) =>
      fault ? `--answer ${inShell(`${id}=${answer}`)}: ${fault}` : [],
    ),
    ...(plan.fault ? [plan.fault] : []),
  ]
  if (faults.length) throw new InputError(faults.join('\n'))
  if (!plan.outcome)
    throw new InputError(
      [
        ...plan.sheets.flatMap(({ setAside }) => setAside ?? []),
        'Every sheet was left out, so there is nothing to import.',
      ].join(' '),
    )
  const ids = plan.questions.map(({ id }) => id)
  const [stray] = options.answer?.find(([id]) => !ids.includes(id)) ?? []
  if (stray)
    throw new InputError(
      `--answer ${stray}: these sheets raise no such question.${ids.length ? ` They raise ${joinNames(ids)}.` : ''}`,
    )
}

/** Two lists are too few if the options speak of a third, or if one of them is empty. */
function mayLackThirdList({ outcome }: Plan, { capacity = [], once = [] }: SheetOptions): boolean {
  if (outcome?.problem.listCount !== 2) return false
  return (
    capacity.some(([list]) => list === 2) ||
    once.some((table) => table !== 'ab') ||
    outcome.problem.lists.slice(0, 2).some(({ members }) => !members.length)
  )
}

export function importSheets(files: SheetFile[], options: SheetOptions, base?: Problem): ReadProblem {
  const encoding = options.encoding === undefined ? undefined : checkEncoding(options.encoding)
  const sheets = withPeriods(files.flatMap((file) => readTables({ ...file, encoding })))
  const request: PlanOptions = {
    job: options.job,
    prefersPlain: true,
    capacities: options.capacity,
    base,
    answers: Object.fromEntries(options.answer ?? []),
    respellings: options.same?.flatMap(([from, to]) => LIST_INDEXES.map((list) => ({ list, from, to }))),
    replacesAbsences: options.replaceAbsences,
    clearMissing: options.removeMissing,
    region: options.region ?? new Intl.DateTimeFormat().resolvedOptions().locale,
  }
  let choices = givenChoices(sheets, options)
  let plan = planSheets(sheets, { ...request, choices })
  if (!base && !options.job && mayLackThirdList(plan, options)) {
    // Scripts expect a day and its hours to be two lists.
    const apart = choices.map((given) => mergeChoices({ answers: [['day-and-time', 'apart']] }, given))
    const other = planSheets(sheets, { ...request, choices: apart })
    if (other.outcome?.problem.listCount === 3) [plan, choices] = [other, apart]
  }
  if (options.column || options.reply)
    plan = planSheets(sheets, { ...request, choices: laterChoices(sheets, plan, choices, options) })
  checkPlan(sheets, plan, options)
  const { problem, summary, notices, missing, nearMisses } = plan.outcome!
  const isJob = plan.job !== PLAIN
  return {
    problem,
    notices: [
      ...(isJob && !options.job && !base
        ? [`The job was guessed: ${plan.job}. Name another with --job.`]
        : []),
      ...plan.sheets.flatMap((reading, index) => sheetLines(sheets[index], reading)),
      ...notices,
      ...missing,
      ...nearMisses.map(
        ({ text, remedies: [{ from, to }] }) =>
          `${text} If they are one, add --same ${inShell(`${from}=${to}`)}.`,
      ),
      ...guessLines(plan, options),
      ...(base ? changeLines(base, problem) : []),
      ...(isJob && !base ? checkLines(problem) : []),
      ...(isJob ? [summary] : []),
    ],
  }
}
