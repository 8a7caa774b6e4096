// The shapes that list a member's partners: pairs, and a form's answers.
import { quoted } from '../../../text/wording'
import { YES_LEVEL, exceptionsIn, levelOf, meansAny } from '../../cell-meaning'
import { columnName } from '../../read/sheet'
import { rowList } from '../table/body-rows'
import { ANY, LISTED, Side, columnsWith } from './content'
import type { SubjectRow, SheetFrame, PairVisitor, Relation } from './content'
import { formOrder, ordersDiffer } from './form-order'
import {
  asksForRanks,
  soundsInverted,
  hasChoiceWord,
  isNoun,
  isRankHeading,
  splitQuestion,
  statedRank,
} from '../headings'
import { byQuestion } from './read-grid'
import { isNoAnswer, splitAnswers } from './split-answers'
import { areDays, dayRanges } from '../times'
import { shareOf } from '../view'

export type Pair = Parameters<PairVisitor>

export function listed(partner: Side, pairs: Pair[], isRanked: boolean): Relation {
  return { partner, isGrid: false, isRanked, forEach: (visit) => pairs.forEach((pair) => visit(...pair)) }
}

/** Whether an answer stands for every member of the list, and tells the user if so. */
export function isAny({ view, known, notices, isLiteral }: SheetFrame, text: string): boolean {
  const [first, ...rest] = text.split(' ')
  const isOpen = meansAny(text) || (/^(?:any|either)$/i.test(first) && isNoun(rest.join(' ')))
  if (isLiteral || !isOpen || known.names.has(view.key(text))) return false
  notices.push(`${quoted(text)} was read as every one of them.`)
  return true
}

export function readPairs(frame: SheetFrame, entries: SubjectRow[], partner: Side): Relation {
  const { view, headerRow } = frame
  const [column] = partner.columns
  const [scoreColumn] = columnsWith(frame, 'score')
  const isScored = scoreColumn !== undefined
  // Beside scores, a blank still lists the pair. Beside ticks, it is a tick that was not given.
  const blank =
    isScored && !entries.some(({ row }) => view.isNumber(view.cell(row, scoreColumn))) ? '' : LISTED
  const pairs = entries.flatMap(({ row, subject }): Pair[] => {
    const name = partner.textIn(row)
    const isNew = !partner.positions.has(view.key(name))
    const text = isScored ? view.cell(row, scoreColumn) : ''
    if ((!name && !text) || (isNew && !text && !frame.isLiteral && isNoAnswer(name, frame.known.names)))
      return []
    return [
      [
        subject,
        isNew && isAny(frame, name) ? ANY : partner.readRow(row),
        text || blank,
        row,
        scoreColumn ?? column,
      ],
    ]
  })
  const isRanked =
    isScored &&
    (isRankHeading(view.cell(headerRow, scoreColumn)) ||
      pairs.slice(0, 20).some(([, , text]) => statedRank(text) !== null))
  return {
    ...listed(partner, pairs, isRanked),
    valueHeading: isScored ? view.cell(headerRow, scoreColumn) : '',
  }
}

/** A list under "Choices" may be a ranking. With plain commas it is likelier a form's tick boxes. */
function isMeantAsRanking(
  { questions }: SheetFrame,
  { heading, columns }: Side,
  hasCommas: boolean,
): boolean {
  if (!hasChoiceWord(heading)) return false
  const text = `Are the answers under ${quoted(heading)} in order, with the best first?`
  const labels = { yes: 'Yes, the first is best', no: 'No, they are all as good' }
  return questions.ask(`order-${columnName(columns[0])}`, text, labels, hasCommas ? 'no' : 'yes') === 'yes'
}

function readQuestion(
  frame: SheetFrame,
  entries: SubjectRow[],
  columns: number[],
  question?: string,
): Relation {
  const { view, headerRow, known, notices } = frame
  const partner = new Side(frame, columns, question ?? view.cell(headerRow, columns[0]))
  const cells = columns.flatMap((column) => frame.body.map((row) => view.cell(row, column)))
  const listedIn = (cell: string): string => (columns.length === 1 && exceptionsIn(cell)) || cell
  const split = splitAnswers(cells.filter(Boolean).map(listedIn), known.names)
  const expanded = dayRanges([...new Set(cells.map(listedIn))].flatMap(split.answersOf))
  notices.push(...split.notices)
  const answered = entries.flatMap(({ row, subject, period }) =>
    columns.map((column) => {
      // In a grid of tick boxes, "9:00" under "Availability [Monday]" is "Monday 9:00".
      const heading = view.cell(headerRow, column)
      const day = columns.length > 1 ? (splitQuestion(heading)?.item ?? heading) : period
      const prefix = day ? `${day} ` : ''
      const timePrefix =
        columns.length > 1 && !splitQuestion(heading) ? `${view.dateText(headerRow, column)} ` : prefix
      const refuses = listedIn(view.cell(row, column)) !== view.cell(row, column)
      const answers = split
        .answersOf(listedIn(view.cell(row, column)))
        .flatMap((answer) => expanded.get(answer) ?? answer)
        .filter((answer) => !prefix || levelOf(answer) !== 0)
      const named = answers.filter(
        (answer) => !(prefix && levelOf(answer) === YES_LEVEL) && !isAny(frame, answer),
      )
      const partners = named.map((answer) =>
        partner.read(prefix + answer, row, column, prefix ? timePrefix + answer : undefined),
      )
      return {
        row,
        column,
        subject,
        prefix,
        refuses,
        takesAll: refuses || named.length < answers.length,
        partners: [...new Set(partners)],
      }
    }),
  )
  // "All day" under Monday is each of the hours that anyone gives for Monday.
  for (const answer of answered.filter(({ prefix, takesAll }) => prefix && takesAll)) {
    const hours = [...partner.names.keys()].filter((position) =>
      partner.names[position].startsWith(answer.prefix),
    )
    answer.partners = hours.length ? hours : [partner.read(answer.prefix.trim(), answer.row, answer.column)]
  }
  const unanswered = answered.filter(({ row, column }) => !view.cell(row, column))
  if (
    columns.length === 1 &&
    unanswered.length &&
    entries.length > new Set(entries.map(({ subject }) => subject)).size
  )
    notices.push(
      `${rowList(unanswered.map(({ row }) => row))} named nobody in column ${columnName(columns[0])}.`,
    )
  const lists = answered.map(({ partners }) => partners).filter((partners) => partners.length)
  const ranksAll = lists.length > 1 && shareOf(lists, ({ length }) => length === partner.names.length) > 0.8
  const isRanked =
    asksForRanks(partner.heading) ||
    split.isOrdered ||
    (ordersDiffer(lists) && (ranksAll || frame.wantsRanks)) ||
    ((ordersDiffer(lists) || !split.isPlain) &&
      isMeantAsRanking(frame, partner, split.isPlain && !frame.isForJob))
  // "Intended start date of thesis" beside some choices speaks of a date, and yet of no list.
  const isAside = frame.roles.includes('choice') && /^(?:[^\s?]+ ){4,}[^\s?]+$/.test(partner.heading)
  const namesList = isNoun(partner.label.split(' ').at(-1)!) && !isAside
  // One word about each person, or a question that most passed over.
  partner.isIncidental =
    (!namesList && lists.every(({ length }) => length === 1)) ||
    (columns.length === 1 && unanswered.length * 2 > answered.length && !soundsInverted(partner.heading))
  if (isRanked)
    notices.push(`The answers in column ${columnName(columns[0])} were read as ranked, best first.`)
  const seen = [...partner.names]
  if (frame.roles.includes('time') && !ordersDiffer(lists)) partner.reorder(formOrder(lists, seen))
  const moved = seen.map((name) => partner.add(name))
  const pairs = answered.flatMap(({ row, column, subject, partners, refuses }) =>
    partners.map((position, index): Pair => [
      subject,
      moved[position],
      refuses ? '0' : isRanked ? String(index + 1) : LISTED,
      row,
      column,
    ]),
  )
  for (const { row, column, subject, prefix, takesAll } of answered)
    if (takesAll && !prefix) pairs.push([subject, ANY, LISTED, row, column])
  return listed(partner, pairs, isRanked)
}

export function readAnswers(frame: SheetFrame, entries: SubjectRow[]): Relation[] {
  const readPlain = (columns: number[]): Relation[] => {
    const days = columns.filter((column) => areDays([frame.view.cell(frame.headerRow, column)]))
    const byDay = days.length > 1 ? [readQuestion(frame, entries, days, 'Slots')] : []
    const others = columns.filter((column) => !byDay.length || !days.includes(column))
    return [...byDay, ...others.map((column) => readQuestion(frame, entries, [column]))]
  }
  return [...byQuestion(frame, columnsWith(frame, 'answers'))].flatMap(([question, columns]) =>
    question === undefined ? readPlain(columns) : [readQuestion(frame, entries, columns, question)],
  )
}
