// Says in plain words what a problem holds of one member, so that the user can compare it with her sheets.
import { JOB_WORDS } from '../../../jobs/words'
import { TABLE_SIDES, cellAt, detailOf, listsIn, tableBetween } from '../../../problem/model'
import type { ListIndex, Member, MemberList, Problem, Table } from '../../../problem/model'
import { countedIn } from '../../../problem/names'
import { intervalOf, minutesOf, overlaps, spanText } from '../../../problem/time'
import type { Interval } from '../../../problem/time'
import { referencesIn } from '../../../rules/kinds'
import { detailReference } from '../../../rules/references'
import { counted, formatNumber, inSentence, joinNames, quoted } from '../../../text/wording'
import { mergedSpans } from '../availability/spans'

export interface MemberReading {
  name: string
  sentences: string[]
}

const [NAMED, SPANS] = [4, 3]
/** A few who can have nothing are usual. More than this share is a sign of a misread sheet. */
const USUAL_IDLE = 0.25

type ScoreOf = (own: number, other: number) => number

/** Names that hold a comma themselves are set apart by quotation marks. */
function someNames(names: string[]): string {
  const hasComma = names.slice(0, NAMED + 1).some((name) => name.includes(','))
  return joinNames(hasComma ? names.map(quoted) : names, NAMED)
}

/** The score of a pair by its table, or 0 where one is away at the other's time. */
function scoresBetween(problem: Problem, own: ListIndex, other: ListIndex): ScoreOf {
  const table = tableBetween(own, other)
  const isRow = TABLE_SIDES[table][0] === own
  const [mine, theirs] = [own, other].map((list) =>
    problem.lists[list].members.map((member) => ({
      time: intervalOf(member),
      away: (member.away ?? []).map((span) => span.map(minutesOf) as Interval),
    })),
  )
  const misses = ({ away }: (typeof mine)[number], { time }: (typeof mine)[number]): boolean =>
    !!time && away.some((span) => overlaps(span, time))
  return (first, second) => {
    const score = isRow ? cellAt(problem, table, first, second) : cellAt(problem, table, second, first)
    return score && !misses(mine[first], theirs[second]) && !misses(theirs[second], mine[first]) ? score : 0
  }
}

function partnersText(list: MemberList, scores: number[]): string {
  if (scores.length === 1) return scores[0] ? list.members[0].name : `none of the ${inSentence(list.name)}`
  const all = `the ${countedIn(scores.length, list)}`
  const namesOf = (positions: number[]): string => someNames(positions.map((at) => list.members[at].name))
  const open = [...scores.keys()].filter((at) => scores[at]).sort((one, two) => scores[two] - scores[one])
  if (!open.length) return `none of ${all}`
  const share = open.length === scores.length ? `any of ${all}` : `${formatNumber(open.length)} of ${all}`
  if (scores[open[0]] > scores[open.at(-1)!]) return `${share}, best first: ${namesOf(open)}`
  if (open.length === scores.length) return share
  return open.length * 2 > scores.length
    ? `${share}, but not ${namesOf([...scores.keys()].filter((at) => !scores[at]))}`
    : `${share}: ${namesOf(open)}`
}

function limitSentence({ job }: Problem, list: ListIndex, { capacity }: Member): string[] {
  if (capacity === Infinity) return []
  if (!job) return [`Is used ${capacity === 1 ? 'once' : counted(capacity, 'time')} at most.`]
  if (job === 'panels' && list === 1) return [`Has a panel of ${formatNumber(capacity)}.`]
  const { timed, triple } = JOB_WORDS[job]
  return list === 1 && timed === 1
    ? [`Takes ${counted(capacity, 'person', 'people')}.`]
    : [`Has ${counted(capacity, ...triple)} at most.`]
}

function ownSentences(problem: Problem, list: ListIndex, member: Member, columns: string[]): string[] {
  const away = mergedSpans(member.away ?? []).map((span) => spanText(...span))
  const more = away.length > SPANS ? `; and at ${counted(away.length - SPANS, 'other time')}` : ''
  const details = columns.flatMap((column) => {
    const value = detailOf(member, column)
    const isLimit = value === member.capacity
    return value === undefined || isLimit ? [] : `${column}: ${[value].flat().join(', ')}.`
  })
  return [
    ...(member.start && member.end ? [`Is on ${spanText(member.start, member.end)}.`] : []),
    ...limitSentence(problem, list, member),
    ...(away.length ? [`Is away on ${away.slice(0, SPANS).join('; ')}${more}.`] : []),
    ...details,
  ]
}

const isOpen = ({ cells }: Table): boolean => cells.every((cell) => cell === 1)

/** The first members of a list. Of their details, only those are told that a rule reads. */
export function readBack(problem: Problem, list: ListIndex, count: number): MemberReading[] {
  const used = new Set(problem.rules.flatMap(referencesIn))
  const { members, columns = [] } = problem.lists[list]
  const told = columns.filter((column) => used.has(detailReference(list, column)))
  const others = listsIn(problem)
    .filter((other) => other !== list && problem.lists[other].members.length)
    // A student's supervisor follows from her project, unless a table says otherwise.
    .filter((other) => problem.job !== 'projects' || list + other !== 2 || !isOpen(problem.tables.ac))
    .map((other) => ({ other, scoreOf: scoresBetween(problem, list, other) }))
  const mayRuleOut = problem.rules.some((rule) => 'where' in rule && rule.where?.length)
  return members.slice(0, count).map((member, position) => ({
    name: member.name,
    sentences: [
      ...ownSentences(problem, list, member, told),
      ...(member.capacity ? others : []).map(({ other, scoreOf }) => {
        const scores = problem.lists[other].members.map((_, at) => scoreOf(position, at))
        return `Can have ${partnersText(problem.lists[other], scores)}.`
      }),
      ...(mayRuleOut ? ['The rules may narrow this.'] : []),
    ],
  }))
}

/** Where many of a list can be in no plan at all. */
export function idleWarnings(problem: Problem): string[] {
  const filled = listsIn(problem).filter((list) => problem.lists[list].members.length)
  return filled.flatMap((list) => {
    const { members } = problem.lists[list]
    for (const other of filled.filter((one) => one !== list)) {
      const [scoreOf, partners] = [scoresBetween(problem, list, other), problem.lists[other]]
      const idle = members.filter(
        ({ capacity }, position) => capacity && !partners.members.some((_, at) => scoreOf(position, at)),
      )
      const names = idle.map(({ name }) => name)
      if (idle.length > Math.max(1, members.length * USUAL_IDLE))
        return (
          `${formatNumber(idle.length)} of the ${countedIn(members.length, problem.lists[list])} can have none of the ` +
          `${inSentence(partners.name)}: ${someNames(names)}. If that is not so, a sheet was misread.`
        )
    }
    return []
  })
}
