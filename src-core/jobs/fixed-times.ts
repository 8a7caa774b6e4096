// What invigilation and shifts share: people, and things that have their times already and need some of them.
import { cellAt, detailOf } from '../problem/model'
import type { Problem } from '../problem/model'
import { countedIn } from '../problem/names'
import { DAY_MINUTES, dayOf, intervalOf, minutesOf, type Interval } from '../problem/time'
import { range } from '../range'
import { openCells } from '../rules/closed-cells'
import { detailReference } from '../rules/references'
import { speaksOf } from '../sheets/jobs/vocabulary'
import { counted, formatNumber } from '../text/wording'
import { addPeriodLimits, lacks, withoutCapacity, worded } from './common-questions'
import { addColumnRule, addRule, columnsMeaning, commonest, setDetail, usualCapacity } from './draft'
import type { DraftMember, JobDraft } from './draft'
import { setMinutes } from './hours'
import type { NumberQuestion, YesNoQuestion } from './job'
import { NEEDED, isPlainLimit, needColumn } from './needs'
import { endAfter } from './sittings'

/** Starts that are closer than this are staggered, and say nothing of the length. */
const SHORTEST_GUESS = 60
const USUAL_CANDIDATES = 30

const withoutEnd = ({ lists }: JobDraft): DraftMember[] =>
  lists[1].members.filter(({ start, end }) => start && !end)

export function lengthQuestion(text: string, usualMinutes: number): NumberQuestion {
  return {
    kind: 'number',
    id: 'length',
    text: worded(text),
    unit: 'minutes',
    least: 1,
    fillsIn: true,
    hint: 'Your sheets give a start, but no end.',
    isAsked: (draft) => withoutEnd(draft).length > 0,
    guess({ lists: [, { members }] }) {
      const lengths = members
        .map(intervalOf)
        .map((interval) => (interval ? interval[1] - interval[0] : undefined))
      const starts = [...new Set(members.flatMap(({ start }) => (start ? minutesOf(start) : [])))].sort(
        (a, b) => a - b,
      )
      const steps = starts.slice(1).map((start, index) => start - starts[index])
      return commonest(lengths) ?? Math.min(usualMinutes, ...steps.filter((step) => step >= SHORTEST_GUESS))
    },
    apply(draft, minutes) {
      for (const member of withoutEnd(draft)) member.end = endAfter(member.start!, minutes!)
    },
  }
}

/** The detail of the exams that counts their candidates. */
export function candidatesColumn({ lists: [, { columns, members }] }: JobDraft): string | undefined {
  return [...columns.keys()].find(
    (column) =>
      speaksOf(column, 'students', 'sitters') &&
      !/\b(?:id|code|extra)\b/i.test(column) &&
      members.some((member) => typeof detailOf(member, column) === 'number'),
  )
}

export function setNeed(draft: JobDraft, member: DraftMember, needed: number): void {
  member.capacity = needed
  setDetail(member, neededColumn(draft), needed)
}

function neededColumn({ lists: [, things], rules }: JobDraft): string {
  const column =
    needColumn(rules) ?? columnsMeaning(things, 'need')[0] ?? columnsMeaning(things, 'least')[0] ?? NEEDED
  if (!things.columns.has(column)) things.columns.set(column, 'need')
  return column
}

export const perCandidatesQuestion: NumberQuestion = {
  kind: 'number',
  id: 'candidates',
  text: (draft) => `One invigilator is needed for how many of the "${candidatesColumn(draft)}"?`,
  least: 1,
  blank: 'Do not go by them',
  fillsIn: true,
  isAsked: (draft) => withoutCapacity(draft, 1).length > 0 && candidatesColumn(draft) !== undefined,
  guess: (draft) => draft.statedRatio?.candidates ?? (draft.base ? null : USUAL_CANDIDATES),
  apply(draft, each) {
    const column = candidatesColumn(draft)!
    const open = withoutCapacity(draft, 1)
    for (const member of open) {
      const count = detailOf(member, column)
      if (each && typeof count === 'number') setNeed(draft, member, Math.max(0, Math.ceil(count / each)))
    }
    draft.countedExams = open.filter(({ capacity }) => capacity)
  },
}

export const fewestQuestion: NumberQuestion = {
  kind: 'number',
  id: 'fewest',
  text: 'How many invigilators does a room need, however few sit there?',
  least: 1,
  fillsIn: true,
  isAsked: (draft) => !!draft.countedExams?.length,
  guess: (draft) => draft.statedRatio?.fewest ?? 1,
  apply(draft, fewest) {
    for (const exam of draft.countedExams!) setNeed(draft, exam, Math.max(fewest!, exam.capacity!))
  },
}

export function needQuestion(text: string): NumberQuestion {
  return {
    kind: 'number',
    id: 'needed',
    text: worded(text),
    least: 0,
    fillsIn: true,
    isAsked: (draft) => lacks(draft, 1, withoutCapacity(draft, 1)),
    guess(draft) {
      const usual = usualCapacity(draft.lists[1]) ?? 1
      return usual < Infinity ? usual : 1
    },
    apply(draft, needed) {
      neededColumn(draft)
      for (const member of withoutCapacity(draft, 1)) setNeed(draft, member, needed!)
      if (!draft.base) draft.lists[1].defaultCapacity = needed!
    },
  }
}

export const onePlaceQuestion: YesNoQuestion = {
  kind: 'yes-no',
  id: 'one-place',
  text: 'Nobody is in two places at once',
  guess: () => true,
  apply: (draft, isWanted) => void (isWanted && addRule(draft, { rule: 'no-overlap', each: ['a'] })),
}

export function breakQuestion(id: string, text: string, unit: 'minutes' | 'hours'): NumberQuestion {
  const noOverlap = ({ rules }: JobDraft): number => rules.findIndex(({ rule }) => rule === 'no-overlap')
  return {
    kind: 'number',
    id,
    text,
    unit,
    least: 0,
    blank: 'None',
    allowsFractions: unit === 'hours',
    isAsked: (draft) => noOverlap(draft) >= 0,
    guess: () => null,
    apply(draft, length) {
      const gap = Math.round((length ?? 0) * (unit === 'hours' ? 60 : 1))
      if (gap) draft.rules[noOverlap(draft)] = { rule: 'no-overlap', each: ['a'], gap }
    },
  }
}

/** Numbers that the sheets say are needed become rules, and hours become the minutes that rules count in. */
export function finishFixedTimes(draft: JobDraft): void {
  const [people, things] = draft.lists
  const [need] = [...columnsMeaning(things, 'least'), ...columnsMeaning(things, 'need')]
  if (need && !needColumn(draft.rules))
    addColumnRule(draft, 1, need, { rule: 'limit', each: ['b'], least: detailReference(1, need) })
  for (const column of columnsMeaning(people, 'least'))
    addColumnRule(draft, 0, column, { rule: 'limit', each: ['a'], least: detailReference(0, column) })
  addPeriodLimits(draft)
  setMinutes(draft)
}

/** The sum of what each person could do alone, by their ticks, absences, capacity and daily limit. */
function supplyOf(problem: Problem): number {
  const [people, things] = problem.lists.map(({ members }) => members)
  const open = {
    ...problem,
    tables: { ...problem.tables, ab: { ...problem.tables.ab, cells: openCells(problem, 'ab') } },
  }
  const noOverlap = problem.rules.find((rule) => rule.rule === 'no-overlap' && !rule.wish)
  const gap = noOverlap?.rule === 'no-overlap' ? (noOverlap.gap ?? 0) : -Infinity
  const perDay = Math.min(
    ...problem.rules.map((rule) =>
      isPlainLimit(rule, 'a', 'day') && typeof rule.most === 'number' ? rule.most : Infinity,
    ),
  )
  const byEnd = things
    .map((thing, position) => ({ position, interval: intervalOf(thing) }))
    .filter(({ position }) => things[position].capacity > 0)
    .sort((first, second) => (first.interval?.[1] ?? 0) - (second.interval?.[1] ?? 0))
  return people.reduce((sum, { capacity }, person) => {
    const taken = new Map<number, number>()
    let [count, free] = [0, -Infinity]
    for (const { position, interval } of byEnd) {
      if (!cellAt(open, 'ab', person, position)) continue
      if (interval) {
        const day = dayOf(interval[0])
        if (interval[0] < free || (taken.get(day) ?? 0) >= perDay) continue
        taken.set(day, (taken.get(day) ?? 0) + 1)
        free = interval[1] + gap
      }
      count++
    }
    return sum + Math.min(capacity, count)
  }, 0)
}

/** " on 10 days", or nothing without times. */
export function onDays({ members }: Problem['lists'][number]): string {
  // A night counts for the day on which it begins, and a week on call for seven.
  const daysOf = ([from, to]: Interval): number[] =>
    range(Math.max(1, Math.floor((to - from) / DAY_MINUTES)), dayOf(from))
  const days = new Set(members.map(intervalOf).flatMap((interval) => (interval ? daysOf(interval) : [])))
  return days.size ? ` on ${counted(days.size, 'day')}` : ''
}

/** "60 exams on 10 days need 146 invigilators; 25 people can give at most 210 duties." */
export function needAndSupply(problem: Problem, triple: [string, string]): string {
  const [people, things] = problem.lists
  const column = needColumn(problem.rules)
  const most = things.members.reduce((sum, { capacity }) => sum + capacity, 0)
  const least = column
    ? things.members.reduce((sum, thing) => sum + Number(detailOf(thing, column) ?? 0), 0)
    : 0
  const verb = (word: string): string => (things.members.length === 1 ? `${word}s` : word)
  const need =
    least === most || most === Infinity
      ? `${verb('need')} ${countedIn(least, people)}`
      : least
        ? `${verb('need')} ${formatNumber(least)} to ${countedIn(most, people)}`
        : `${verb('take')} up to ${countedIn(most, people)}`
  const persons = counted(people.members.length, 'person', 'people')
  if (!things.members.length)
    return `There ${people.members.length === 1 ? 'is' : 'are'} ${persons}, and ${countedIn(0, things)} so far.`
  return `${countedIn(things.members.length, things)}${onDays(things)} ${need}; ${persons} can give at most ${counted(supplyOf(problem), ...triple)}.`
}
