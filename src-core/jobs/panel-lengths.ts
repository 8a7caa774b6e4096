// Candidates may each have a length of their own, so that sittings of several lengths share the rooms.
import { InputError } from '../input-error'
import { detailOf } from '../problem/model'
import { minutesOf } from '../problem/time'
import { detailReference } from '../rules/references'
import { mergedSpans, spansWithout } from '../sheets/jobs/availability/spans'
import { sittingLengthQuestion, timesIn } from './calendar-questions'
import { addRule, columnsMeaning, commonest, setDetail } from './draft'
import type { JobDraft } from './draft'
import type { NumberQuestion } from './job'
import { endAfter, sittingsAt } from './sittings'
import { ROOM } from './words'
import type { Span } from '../problem/model'

const lengthColumn = ({ lists }: JobDraft): string | undefined => columnsMeaning(lists[1], 'length')[0]

function ownLengths(draft: JobDraft): (number | undefined)[] {
  const column = lengthColumn(draft)
  return column ? draft.lists[1].members.map((one) => detailOf(one, column) as number | undefined) : []
}

/** A longer sitting starts wherever a shortest one does, if there is time for it. */
function makeSittings(draft: JobDraft, lengths: number[]): void {
  const shortest = timesIn(draft.calendar, Math.min(...lengths))
  const open = mergedSpans(shortest)
  const times = shortest.flatMap(([start]) =>
    lengths
      .map((minutes): Span => [start, endAfter(start, minutes)])
      .filter((span, at) => minutesOf(span[1]) - minutesOf(start) === lengths[at])
      .filter((span) => draft.calendar.starts.length || !spansWithout([span], open).length),
  )
  if (!times.length) throw new InputError('No sitting of that length fits in the hours.')
  draft.lists[2].members = sittingsAt(times, [])
}

export const panelLengthQuestion: NumberQuestion = {
  ...sittingLengthQuestion,
  text: (draft) =>
    lengthColumn(draft)
      ? `How long is a sitting where "${lengthColumn(draft)}" does not say?`
      : 'How long is each sitting?',
  guess: (draft) => commonest(ownLengths(draft)) ?? sittingLengthQuestion.guess(draft),
  apply(draft, minutes) {
    const column = lengthColumn(draft)
    if (!column) return sittingLengthQuestion.apply(draft, minutes)
    for (const candidate of draft.lists[1].members)
      if (detailOf(candidate, column) === undefined) setDetail(candidate, column, minutes!)
    makeSittings(
      draft,
      [...new Set(ownLengths(draft) as number[])].sort((first, second) => first - second),
    )
  },
}

export function addLengthRules(draft: JobDraft): void {
  const column = lengthColumn(draft)
  const lengths = new Set(ownLengths(draft))
  if (!column || lengths.has(undefined)) return
  const areMade = draft.lists[2].members.every(({ isRead }) => !isRead)
  if (areMade && lengths.size < 2) return
  const right = detailReference(1, column)
  addRule(draft, { rule: 'fit', where: [{ left: 'minutes', is: 'at-least', right }] })
  if (!areMade) return
  addRule(draft, { rule: 'fit', where: [{ left: 'minutes', is: 'at-most', right }] })
  addRule(draft, { rule: 'no-overlap', each: [detailReference(2, ROOM)] })
}
