// Questions that several jobs ask, each in its own words.
import { perList } from '../problem/model'
import type { ListIndex } from '../problem/model'
import { nameKey, singularIn } from '../problem/names'
import { detailReference } from '../rules/references'
import type { Condition, Rule } from '../rules/rule'
import {
  commonest,
  addColumnRule,
  addRule,
  columnsMeaning,
  distinctNames,
  referenceTo,
  textsOf,
  usualCapacity,
} from './draft'
import type { DraftMember, JobDraft } from './draft'
import type { ChoiceQuestion, NumberQuestion, YesNoQuestion } from './job'

/** A column with more values than this holds something other than roles. */
const MOST_ROLES = 20

/** Writes a question with the lists' own nouns: `{a}` is one member of list a. */
export function worded(text: string): (draft: JobDraft) => string {
  return ({ lists }) => {
    const nouns = perList((list) => singularIn(lists[list]))
    return text.replace(/\{([abc])\}/g, (_, letter: string) => nouns['abc'.indexOf(letter)])
  }
}

export function withoutCapacity(draft: JobDraft, list: ListIndex): DraftMember[] {
  return draft.lists[list].members.filter(({ capacity }) => capacity === undefined)
}

/** Whether some member lacks something, or the list is yet to be typed in. */
export function lacks(draft: JobDraft, list: ListIndex, lacking: DraftMember[]): boolean {
  return lacking.length > 0 || (!draft.base && !draft.lists[list].members.length)
}

/** Members without a limit share the load evenly, as if they had the largest limit of the others. */
function giveShares({ lists }: JobDraft, list: ListIndex): void {
  const { members } = lists[list]
  const limits = members.map(({ capacity = 0, share }) => (capacity < Infinity && !share ? capacity : 0))
  const usual = commonest(members.map(({ id, share }) => (id === undefined ? undefined : share)))
  const share = usual ?? Math.max(1, ...limits)
  for (const member of members)
    if (member.id === undefined && member.capacity === Infinity) member.share ??= share
}

/** Asks for the limit that no sheet gives. With `blank`, there may be none. */
export function limitQuestion(
  list: ListIndex,
  {
    id,
    text,
    blank,
    guess,
  }: { id: string; text: string; blank?: string; guess?: (draft: JobDraft) => number },
): NumberQuestion {
  return {
    kind: 'number',
    id,
    blank,
    least: 0,
    fillsIn: true,
    text: worded(text),
    isAsked: (draft) => list < draft.listCount && lacks(draft, list, withoutCapacity(draft, list)),
    guess(draft) {
      const usual = usualCapacity(draft.lists[list]) ?? guess?.(draft) ?? Infinity
      return usual < Infinity ? usual : blank ? null : 1
    },
    apply(draft, answer) {
      for (const member of withoutCapacity(draft, list)) member.capacity = answer ?? Infinity
      if (!draft.base) draft.lists[list].defaultCapacity = answer ?? Infinity
      giveShares(draft, list)
    },
  }
}

export function perDayQuestion(text: string): NumberQuestion {
  return {
    kind: 'number',
    id: 'per-day',
    text: worded(text),
    least: 1,
    blank: 'No limit',
    guess: () => null,
    apply: (draft, most) => void (most && addRule(draft, { rule: 'limit', each: ['a', 'day'], most })),
  }
}

/** Each person's own limit for a day or a week, where a column gives one. */
export function addPeriodLimits(draft: JobDraft): void {
  for (const [meaning, period] of [
    ['most-daily', 'day'],
    ['most-weekly', 'week'],
  ] as const)
    for (const column of columnsMeaning(draft.lists[0], meaning))
      addColumnRule(draft, 0, column, {
        rule: 'limit',
        each: ['a', period],
        most: detailReference(0, column),
      })
}

export function waitingQuestion(text: string): YesNoQuestion {
  return {
    kind: 'yes-no',
    id: 'little-waiting',
    text: worded(text),
    guess: () => false,
    apply: (draft, isWanted) =>
      void (
        isWanted &&
        addRule(draft, { rule: 'limit', each: ['a', 'day'], measure: 'idle', most: 0, wish: 0.02 })
      ),
  }
}

function rolesIn({ lists: [people] }: JobDraft): string[] {
  const columns = columnsMeaning(people, 'role').slice(0, 1)
  const roles = distinctNames(people.members.flatMap((member) => textsOf(member, columns)))
  // A list that is yet to be typed in has no roles to offer but the usual one.
  return columns.length && !people.members.length ? ['Senior'] : roles
}

/** With `ifUsed`, a panel that lacks the role does not meet at all. */
export function roleQuestion(text: string, ifUsed: boolean): ChoiceQuestion {
  return {
    kind: 'choice',
    id: 'roles',
    text: worded(text),
    takesSeveral: true,
    options: rolesIn,
    isAsked: (draft) =>
      !referenceTo(draft, 1, 'role') && rolesIn(draft).length > 0 && rolesIn(draft).length <= MOST_ROLES,
    guess: () => [],
    apply(draft, roles) {
      for (const value of roles) {
        const where = [{ left: referenceTo(draft, 0, 'role')!, is: 'same' as const, value }]
        addRule(draft, { rule: 'limit', each: ['b'], where, least: 1, ...(ifUsed && { ifUsed }) })
      }
    },
  }
}

/** Nothing that meets the first condition is given to anyone who meets the second. */
export function onlyFor(...where: [thing: Condition, person: Condition]): Rule {
  return { rule: 'limit', each: ['b'], where, most: 0 }
}

/** Asked where members of list b name a role or a subject, and people have some of the same. */
export function matchQuestion(meaning: 'role' | 'subject', isLikely: boolean): YesNoQuestion {
  const columnOf = (draft: JobDraft, list: ListIndex): string[] =>
    columnsMeaning(draft.lists[list], meaning).slice(0, 1)
  const valuesOf = (draft: JobDraft, list: ListIndex): string[][] =>
    draft.lists[list].members.map((member) => textsOf(member, columnOf(draft, list)).map(nameKey))
  return {
    kind: 'yes-no',
    id: `same-${meaning}`,
    text: (draft) => worded(`Each {b} is only for people who have its "${columnOf(draft, 1)[0]}"`)(draft),
    isAsked(draft) {
      const [held, wanted] = [new Set(valuesOf(draft, 0).flat()), valuesOf(draft, 1)]
      const isFew = wanted.every((values) => values.length) || new Set(wanted.flat()).size <= MOST_ROLES
      return isFew && wanted.flat().some((value) => held.has(value))
    },
    guess: (draft) => isLikely || /^can |qualified|trained/i.test(columnOf(draft, 0)[0] ?? ''),
    apply(draft, isWanted) {
      const [left, right] = [referenceTo(draft, 0, meaning)!, referenceTo(draft, 1, meaning)]
      if (!isWanted) return
      if (valuesOf(draft, 1).every((values) => values.length))
        return addRule(draft, { rule: 'fit', where: [{ left, is: 'same', right }] })
      // What names none is for anyone, so each value that is named gets a rule of its own.
      for (const value of distinctNames(
        draft.lists[1].members.flatMap((one) => textsOf(one, columnOf(draft, 1))),
      ))
        addRule(draft, onlyFor({ left: right!, is: 'same', value }, { left, is: 'different', value }))
    },
  }
}

export function haveSubjects(draft: JobDraft): boolean {
  return !!referenceTo(draft, 0, 'subject') && !!referenceTo(draft, 1, 'subject')
}
