// What the form of a sheet settles about its sides, before their names are looked at.
import { JOB_WORDS } from '../../../jobs/words'
import type { ListIndex } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { LIST_LETTERS } from '../../../rules/rule'
import { joinNames, quoted } from '../../../text/wording'
import type { NamedSide, SheetRelations } from '../../import/relations'
import { shareOf } from '../../import/view'
import type { OpenSheet, Reading } from '../reading'
import { choice } from '../sheet-question'
import type { Option } from '../sheet-question'
import { tieSides } from './tie-sides'
import type { SideTie } from './tie-sides'
import type { SheetQuestion } from '../types'
import { speaksOf } from '../vocabulary'

type Given = Record<number, ListIndex | null>

/** The lists that a workshops' sheet settles by its own form. */
function roundTies({ holds }: OpenSheet, { sides, relations, triples }: SheetRelations): Given {
  const chosen = sides.indexOf(relations[0]?.columns)
  if (triples && relations.length === 1) return { 0: 0, [chosen]: 1, [3 - chosen]: 2 }
  if (holds === 1 && sides[1]?.names.every((name) => speaksOf(name, 'rounds'))) return { 1: 2 }
  const hasGridEach =
    relations.length > 1 &&
    relations.every(({ columns, isGrid }) => isGrid && speaksOf(columns.heading, 'rounds'))
  return hasGridEach ? { ...sides.map((_, at) => (at ? 1 : 0)) } : {}
}

/** Those who choose are the first list, even if one of them is a supervisor's namesake. */
function choiceTies({ sides, triples, report }: SheetRelations, { job, draft, index }: Reading): Given {
  const isChosenBy = (list: ListIndex): boolean =>
    shareOf(sides[0].names, (name) => index.findExactly(list, name).length) > 0.5
  if (report.shape !== 'choices' || job.focus !== 0 || isChosenBy(1) || isChosenBy(2)) return {}
  const rankings = sides.filter((_, at) => at && report.roles[report.sides[at].columns[0]] === 'choice')
  const headings = new Set([...draft.lists[1].columns.keys()].map(nameKey))
  const tasks = rankings.find(({ names }) => shareOf(names, (name) => headings.has(nameKey(name))) > 0.5)
  if (job.name === 'projects' && tasks && rankings.length === 2) return { 0: 0, [sides.indexOf(tasks)]: 2 }
  const hasLists = draft.lists.slice(1).some(({ members }) => members.length)
  // "First choice of session" is of a workshop, and no round.
  const isSurelySecond = job.name === 'workshops' && !rankings[0]?.whens.some(Boolean)
  if (triples || rankings.length !== 1 || (sides.length < 3 && !isSurelySecond) || hasLists) return { 0: 0 }
  // With no list to go by, the one ranking is of the second list, whatever the other questions speak of.
  const names = new Set(rankings[0].names.map(nameKey))
  const given: Given = { 0: 0 }
  sides.forEach((side, at) => {
    if (at && shareOf(side.names, (name) => names.has(nameKey(name))) > 0.5) given[at] = 1
  })
  return given
}

/** The list whose members these times are, where no sheet lists the things that have times. */
function listOfTimes(
  { whens }: NamedSide,
  { holds }: OpenSheet,
  { relations }: SheetRelations,
  reading: Reading,
): ListIndex | null {
  const { job, draft, listed } = reading
  if (JOB_WORDS[job.name].timed === 1) {
    const areAbsences = relations.some(({ isInverted, isGrid }) => isInverted && !isGrid)
    return listed.has(1) || draft.base?.lists[1].members.length || areAbsences ? null : 1
  }
  // Half-days cannot be cut into rounds, so each is one.
  const areHalfDays = whens.every((when) => when?.from === undefined)
  return job.name === 'workshops' && holds === 1 && !listed.has(2) && !draft.base && areHalfDays ? 2 : null
}

/** Where nothing says who the names down the side are, and they could be either of two lists. */
export function sideQuestions(
  { sides, report }: SheetRelations,
  [first, second]: (SideTie | null)[],
  { job, draft }: Reading,
): SheetQuestion[] {
  if (first?.kind !== 'list' || !first.isDefault || first.list !== 0 || draft.lists[1].members.length)
    return []
  const isBesideList = second?.kind === 'list' && second.isDefault && report.shape !== 'answers'
  const arePeople = speaksOf(sides[0].heading, 'name') || report.sides[0]?.columns.length > 1
  if ((!isBesideList || arePeople) && job.name !== 'panels') return []
  const text = `Which list do ${joinNames(sides[0].names.map(quoted), 2)} belong to?`
  const option = (list: ListIndex): Option => [
    LIST_LETTERS[list],
    draft.lists[list].name,
    { lists: { 0: list } },
  ]
  return [choice('rows', text, [option(0), option(1)])]
}

export function tiesOf(sheet: OpenSheet, read: SheetRelations, reading: Reading): (SideTie | null)[] {
  const { sides, report } = read
  const given: Given = {
    ...choiceTies(read, reading),
    ...(reading.job.name === 'workshops' && roundTies(sheet, read)),
    ...sheet.choices.lists,
  }
  if (typeof sheet.holds === 'number') given[0] = sheet.holds
  // The choices are what the sheet is about, and a single column beside them only describes its rows.
  const widthOf = (side: number): number => (side ? (report.sides[side]?.columns.length ?? 0) : Infinity)
  const order = [...sides.keys()].sort((first, second) => widthOf(second) - widthOf(first))
  const isChosen = (side: number): boolean => report.roles[report.sides[side]?.columns[0]] === 'choice'
  const isRanked = sides.some((_, side) => given[side] === 1 && isChosen(side))
  return tieSides(sides, order, given, reading).map((tie, side) => {
    // Another question about projects, answered in other words, adds none to those that are ranked.
    if (isRanked && tie?.kind === 'list' && tie.list === 1 && given[side] === undefined) return null
    const list = tie?.kind === 'times' ? listOfTimes(sides[side], sheet, read, reading) : null
    return list === null ? tie : { kind: 'list', list }
  })
}
