// A workbook often keeps an earlier result, a backup or an example beside what is to be imported.
import { quoted } from '../../../text/wording'
import { statedRank } from '../../import/headings'
import { Questions } from '../../import/questions'
import { SheetView, shareOf } from '../../import/view'
import type { Sheet } from '../../read/sheet'
import type { Plan, PlanOptions, SheetQuestion } from '../types'
import { speaksOf, wordsOf } from '../vocabulary'

const SAMPLED_ROWS = 200

/** By column, the texts under the first row that could be names. */
function namesIn(view: SheetView): string[][] {
  const rows = view.rows.slice(1, SAMPLED_ROWS)
  return view.columns
    .slice(0, 30)
    .map((column) => rows.map((row) => view.cell(row, column)).filter((text) => text && !view.isValue(text)))
    .map((texts) => [...new Set(texts.map(view.key))])
}

const headingsOf = (view: SheetView): string => view.texts(view.rows[0]).join('|')

/** The title alone is not enough: "Matches" may be a club's fixtures, and "Old Hall" a building. */
function isSpare(view: SheetView, inputs: SheetView[]): boolean {
  const known = new Set(
    inputs.flatMap((input) => input.rows.slice(0, 2000).flatMap((row) => input.texts(row).map(input.key))),
  )
  const shared = namesIn(view).filter(
    (names) => names.length && shareOf(names, (name) => known.has(name)) > 0.5,
  )
  // The results of a form are choices.
  const hasChoices = view.texts(view.rows[0]).some((text) => statedRank(text) === 2)
  if (speaksOf(view.title, 'result')) return shared.length > 1 && !hasChoices
  const isAlike = inputs.some((input) => headingsOf(input) === headingsOf(view))
  return isAlike && (shared.length > 0 || speaksOf(view.title, 'example'))
}

/** "Phones hourly" with the very cells of "Phones". Sheets called "Library" and "Law library" may be alike and both meant. */
function repeats(view: SheetView, earlier: SheetView): boolean {
  const [fewer, more] = [view, earlier]
    .map(({ title }) => wordsOf(title).split(' '))
    .sort((first, second) => first.length - second.length)
  return (
    fewer.every((word) => more.includes(word)) &&
    more.every((word) => fewer.includes(word) || speaksOf(word, 'copy', 'table')) &&
    fewer.length < more.length &&
    String(view.rows) === String(earlier.rows) &&
    view.rows.every((row) => String(view.sheet.rows[row]) === String(earlier.sheet.rows[row]))
  )
}

/** By sheet, the question whether to read it, if it seems spare. */
function spareQuestions(sheets: Sheet[], { choices = [] }: PlanOptions): (SheetQuestion | undefined)[] {
  const views = sheets.map((sheet) => new SheetView(sheet))
  const isSuspect = ({ title }: SheetView): boolean =>
    speaksOf(title, 'result', 'copy', 'example') && !speaksOf(title, 'favourite', 'free', 'away', 'choosing')
  const inputs = views.filter((view) => view.rows.length > 1 && !view.sheet.hidden && !isSuspect(view))
  return views.map((view, at) => {
    const { holds, shape, ...said } = choices[at] ?? {}
    const isOpen = holds === undefined && !shape && view.rows.length > 1 && !view.sheet.hidden
    if (!isOpen) return undefined
    const isCopy = views.slice(0, at).some((earlier) => inputs.includes(earlier) && repeats(view, earlier))
    if (!isCopy && !(isSuspect(view) && isSpare(view, inputs))) return undefined
    const questions = new Questions(said)
    const kind = speaksOf(view.title, 'result')
      ? 'an earlier result'
      : 'a copy or an example of another sheet'
    const text = `${quoted(view.title)} seems to be ${kind}. Should it be read too?`
    questions.ask('spare', text, { no: 'No, leave it out', yes: 'Yes' }, 'no')
    return questions.asked[0]
  })
}

/** Scripts name the sheets that they want, so all of theirs are read. */
export function withoutSpares(
  sheets: Sheet[],
  options: PlanOptions,
  plan: (options: PlanOptions) => Plan,
): Plan {
  const questions = options.prefersPlain || sheets.length < 2 ? [] : spareQuestions(sheets, options)
  if (!questions.some(Boolean)) return plan(options)
  const choices = questions.map((question, at) => ({
    ...options.choices?.[at],
    ...(question?.guess === 0 && { shape: 'skip' as const }),
  }))
  const planned = plan({ ...options, choices })
  const readings = planned.sheets.map((reading, at) => {
    const question = questions[at]
    return question ? { ...reading, questions: [question, ...reading.questions] } : reading
  })
  return { ...planned, sheets: readings }
}
