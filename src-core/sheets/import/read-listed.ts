// The shapes that list a member's partners: pairs, a form's answers and ranked choices.
import { columnName } from '../read/sheet'
import { LISTED, Side, columnsWith } from './content'
import type { Entry, Frame, PairVisitor, Relation } from './content'
import { formOrder, ordersDiffer } from './form-order'
import { isNoun, isRankHeading, ordinalIn, splitQuestion, statedRank } from './headings'
import { byQuestion } from './read-grid'
import { isNoAnswer, splitAnswers } from './split-answers'

type Pair = Parameters<PairVisitor>

function listed(partner: Side, pairs: Pair[], isRanked: boolean): Relation {
  return { partner, isGrid: false, isRanked, forEach: (visit) => pairs.forEach((pair) => visit(...pair)) }
}

export function readPairs(frame: Frame, entries: Entry[], partner: Side): Relation {
  const { view, headerRow } = frame
  const [column] = partner.columns
  const [scoreColumn] = columnsWith(frame, 'score')
  const isScored = scoreColumn !== undefined
  // Beside scores, a blank still lists the pair. Beside ticks, it is a tick that was not given.
  const blank =
    isScored && !entries.some(({ row }) => view.isNumber(view.cell(row, scoreColumn))) ? '' : LISTED
  const pairs = entries.flatMap(({ row, subject }): Pair[] => {
    const name = view.cell(row, column)
    const text = isScored ? view.cell(row, scoreColumn) : ''
    if (!name && !text) return []
    return [[subject, partner.read(name, row, column), text || blank, row, scoreColumn ?? column]]
  })
  const isRanked =
    isScored &&
    (isRankHeading(view.cell(headerRow, scoreColumn)) ||
      pairs.slice(0, 20).some(([, , text]) => statedRank(text) !== null))
  return listed(partner, pairs, isRanked)
}

function readQuestion(frame: Frame, entries: Entry[], columns: number[], question?: string): Relation {
  const { view, headerRow, known, notices } = frame
  const partner = new Side(frame, columns, question ?? view.cell(headerRow, columns[0]))
  const cells = columns.flatMap((column) => frame.body.map((row) => view.cell(row, column)))
  const split = splitAnswers(cells.filter(Boolean), known.names)
  notices.push(...split.notices)
  const answered = entries.flatMap(({ row, subject }) =>
    columns.map((column) => {
      // In a grid of tick boxes, "9:00" under "Availability [Monday]" is "Monday 9:00".
      const prefix = columns.length > 1 ? `${splitQuestion(view.cell(headerRow, column))!.item} ` : ''
      const partners = split
        .answersOf(view.cell(row, column))
        .map((answer) => partner.read(prefix + answer, row, column))
      return { row, column, subject, partners: [...new Set(partners)] }
    }),
  )
  const lists = answered.map(({ partners }) => partners).filter((partners) => partners.length)
  const ranksAll = lists.length > 1 && lists.every(({ length }) => length === partner.names.length)
  const isRanked =
    /\b(rank|order of)/i.test(partner.heading) || ((ranksAll || frame.wantsRanks) && ordersDiffer(lists))
  partner.isIncidental =
    !isNoun(partner.label.split(' ').at(-1)!) && lists.every(({ length }) => length === 1)
  if (isRanked)
    notices.push(`The answers in column ${columnName(columns[0])} were read as ranked, best first.`)
  const seen = [...partner.names]
  if (frame.roles.includes('time') && !ordersDiffer(lists)) partner.reorder(formOrder(lists, seen))
  const moved = seen.map((name) => partner.add(name))
  const pairs = answered.flatMap(({ row, column, subject, partners }) =>
    partners.map((position, index): Pair => [
      subject,
      moved[position],
      isRanked ? String(index + 1) : LISTED,
      row,
      column,
    ]),
  )
  return listed(partner, pairs, isRanked)
}

export function readAnswers(frame: Frame, entries: Entry[]): Relation[] {
  return [...byQuestion(frame, columnsWith(frame, 'answers'))].flatMap(([question, columns]) =>
    question === undefined
      ? columns.map((column) => readQuestion(frame, entries, [column]))
      : [readQuestion(frame, entries, columns, question)],
  )
}

function readRanking(frame: Frame, entries: Entry[], ranked: [column: number, rank: number][]): Relation {
  const { view, headerRow, known, notices } = frame
  const columns = ranked.map(([column]) => column)
  const heading = view.cell(headerRow, columns[0])
  const partner = new Side(
    frame,
    columns,
    statedRank(heading) === null ? heading.replace(/\W*\d+\W*$/, '') : heading,
  )
  const pairs: Pair[] = []
  const bestFirst = [...ranked].sort((first, second) => first[1] - second[1])
  for (const { row, subject } of entries) {
    const chosen = new Set<number>()
    for (const [column, rank] of bestFirst) {
      const name = view.cell(row, column)
      if (!name || isNoAnswer(name, known.names)) continue
      const position = partner.read(name, row, column)
      if (chosen.has(position))
        notices.push(`Row ${row + 1} chooses ${name} twice; the better rank was used.`)
      else pairs.push([subject, position, String(rank), row, column])
      chosen.add(position)
    }
  }
  return listed(partner, pairs, true)
}

/** A second "first choice" starts another ranking: of projects, say, and then of supervisors. */
export function readChoices(frame: Frame, entries: Entry[]): Relation[] {
  const columns = columnsWith(frame, 'choice')
  const stated = columns.map((column) => ordinalIn(frame.view.cell(frame.headerRow, column)))
  const isStated =
    stated.includes(1) &&
    stated.every((rank) => rank && rank <= 2 * columns.length) &&
    new Set(stated).size > 1
  const rankings: [number, number][][] = []
  columns.forEach((column, index) => {
    const rank = isStated ? stated[index]! : index + 1
    if (!rankings.length || rankings.at(-1)!.some(([, other]) => other === rank)) rankings.push([])
    rankings.at(-1)!.push([column, rank])
  })
  return rankings.map((ranked) => readRanking(frame, entries, ranked))
}
