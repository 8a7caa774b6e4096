// Columns that give the most or the least hours of each person.
import { detailOf } from '../problem/model'
import { detailReference } from '../rules/references'
import { addRule, columnsMeaning, setDetail } from './draft'
import type { JobDraft } from './draft'
import type { ChoiceQuestion } from './job'

const PERIODS: Record<string, string[]> = { 'In all': [], 'Each week': ['week'], 'Each day': ['day'] }
const BOUNDS = {
  most: { meaning: 'hours', id: 'hours-limit', detail: 'Most minutes', word: 'more' },
  least: { meaning: 'least-hours', id: 'least-hours', detail: 'Least minutes', word: 'less' },
} as const

type HoursBound = keyof typeof BOUNDS

export function hoursColumn({ lists }: JobDraft, bound: HoursBound = 'most'): string | undefined {
  return columnsMeaning(lists[0], BOUNDS[bound].meaning)[0]
}

function periodIn(heading: string): string {
  if (/week|woche|semain|semana/i.test(heading)) return 'Each week'
  return /da(il)?y/i.test(heading) ? 'Each day' : 'In all'
}

/** A column of hours is a limit only if the user says over what. */
export function hoursColumnQuestion(isLikely: boolean, bound: HoursBound = 'most'): ChoiceQuestion {
  const { id, detail, word } = BOUNDS[bound]
  return {
    kind: 'choice',
    id,
    options: () => Object.keys(PERIODS),
    text: (draft) => `Should nobody work ${word} than their "${hoursColumn(draft, bound)}"?`,
    isAsked: (draft) => hoursColumn(draft, bound) !== undefined,
    guess: (draft) =>
      isLikely ? [periodIn(`${hoursColumn(draft, bound)} ${hoursColumn(draft) ?? ''}`)] : [],
    apply(draft, [period]) {
      if (!period) return
      draft.lists[0].columns.set(detail, 'detail')
      const each = ['a', ...PERIODS[period]]
      addRule(draft, {
        rule: 'limit',
        each,
        measure: 'sum',
        of: 'minutes',
        [bound]: detailReference(0, detail),
      })
    },
  }
}

/** Rules count in minutes. */
export function setMinutes(draft: JobDraft): void {
  const [people] = draft.lists
  for (const bound of ['most', 'least'] as const) {
    const [hours, { detail }] = [hoursColumn(draft, bound), BOUNDS[bound]]
    if (!hours || !people.columns.has(detail)) continue
    for (const member of people.members.filter(({ isRead }) => isRead)) {
      const value = detailOf(member, hours)
      setDetail(member, detail, typeof value === 'number' ? Math.round(value * 60) : undefined)
    }
  }
}
