// Shifts that are made from days and hours, where no sheet lists them.
import { InputError } from '../input-error'
import type { Span } from '../problem/model'
import { DAY_MINUTES, dayOf, dayOfTime, minutesOf, timeKindOf, timeText } from '../problem/time'
import { range } from '../range'
import { intervalIn, mergedSpans } from '../sheets/jobs/availability/spans'
import { checkOneKind, MOST_DAYS, whensIn, wholeDaysOf } from './calendar-questions'
import type { JobDraft } from './draft'
import type { NumberQuestion, Question, TextQuestion } from './job'
import { momentName } from './sittings'

export const isWholeDays = (span: Span): boolean =>
  intervalIn(span).every((minutes) => minutes % DAY_MINUTES === 0)

export function setShifts({ lists }: JobDraft, spans: Span[]): void {
  // Whoever is free in the morning is so from midnight, but no shift starts then.
  const usual = spans.map(([start, end]): Span => [
    end.endsWith('12:00') ? start.replace(/00:00$/, '09:00') : start,
    end,
  ])
  lists[1].members = usual.map(([start, end]) => ({
    name: isWholeDays([start, end]) ? momentName(start).replace(/ 00:00$/, '') : momentName(start),
    start,
    end,
  }))
}

/** Each day from the first to the last. */
export function daysOf([from, to]: Span): Span[] {
  const [first, end] = [dayOf(minutesOf(from)), dayOf(minutesOf(to) - 1) + 1]
  return range(Math.min(MOST_DAYS, end - first), first).map(
    (day) => [day, day + 1].map((one) => timeText(one * DAY_MINUTES, timeKindOf(from))) as Span,
  )
}

/** The year or less in which most of the days lie, since one of them may have a slip in its year. */
function busiestStretch(spans: Span[]): Span {
  const starts = spans.map(([from]) => minutesOf(from)).sort((first, second) => first - second)
  let [best, count, next] = [starts[0], 0, 0]
  starts.forEach((start, at) => {
    while (starts[next] < start + MOST_DAYS * DAY_MINUTES) next++
    if (next - at > count) [best, count] = [start, next - at]
  })
  const limit = best + MOST_DAYS * DAY_MINUTES
  const end = spans
    .map(intervalIn)
    .reduce((last, [from, to]) => (from < limit ? Math.max(last, to) : last), best)
  return [best, Math.min(end, limit)].map((minutes) => timeText(minutes, timeKindOf(spans[0][0]))) as Span
}

/** Unlike the days of vivas, a rota's include its weekends. */
export function rotaSpansIn(text: string, draft: JobDraft): Span[] {
  const spans = whensIn(text, draft, '1 July 2027 - 30 September 2027').map(wholeDaysOf)
  checkOneKind(spans.map(([from]) => from))
  const merged = mergedSpans(spans)
  if (minutesOf(merged.at(-1)![1]) - minutesOf(merged[0][0]) > MOST_DAYS * DAY_MINUTES)
    throw new InputError(`That is more than ${MOST_DAYS} days.`)
  return merged
}

/** Absences alone show roughly which days a rota covers, and nothing of how long a turn lasts. */
export function rotaQuestions(absences: Span[]): Question[] {
  const named = daysOf(busiestStretch(absences)).map(([from]) => dayOfTime(from))
  let days: Span[] = []
  const period: TextQuestion = {
    kind: 'text',
    id: 'rota-days',
    text: 'No sheet lists the shifts. Which days does the rota cover?',
    hint: 'Such as 1 July - 30 September 2027.',
    fillsIn: true,
    guess: () => [...new Set([named[0], named.at(-1)])].join(' to '),
    apply: (draft, text) => void (days = rotaSpansIn(text, draft)),
  }
  const length: NumberQuestion = {
    kind: 'number',
    id: 'shift-days',
    text: 'How long is each shift?',
    unit: 'days',
    least: 1,
    fillsIn: true,
    guess: () => 1,
    apply(draft, count) {
      const turns = days
        .map(daysOf)
        .flatMap((run) =>
          range(Math.ceil(run.length / count!)).map((turn): Span => [
            run[turn * count!][0],
            run.slice(0, (turn + 1) * count!).at(-1)![1],
          ]),
        )
      setShifts(draft, turns)
    },
  }
  return [period, length]
}
