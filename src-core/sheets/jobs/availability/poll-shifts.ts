// Where no sheet lists the shifts, the times that people gave are the shifts.
import { askQuestions } from '../../../jobs/ask'
import type { Answers, AskedQuestion } from '../../../jobs/ask'
import { sittingsIn } from '../../../jobs/calendar-questions'
import { type NumberQuestion } from '../../../jobs/job'
import { daysOf, isWholeDays, rotaQuestions, setShifts } from '../../../jobs/rota-days'
import { JOB_WORDS } from '../../../jobs/words'
import type { Span } from '../../../problem/model'
import { minutesOf, timeKindOf } from '../../../problem/time'
import type { Reading } from '../reading'
import { mergedSpans } from './spans'

function lengthQuestion(periods: Span[]): NumberQuestion {
  return {
    kind: 'number',
    id: 'shift-length',
    text: 'No sheet lists the shifts, so they are cut from the hours that people gave. How long is each?',
    unit: 'minutes',
    least: 1,
    fillsIn: true,
    guess: ({ calendar: { step = 60 } }) => Math.min(60, Math.max(15, step)),
    apply: (draft, minutes) => setShifts(draft, sittingsIn(periods, minutes!)),
  }
}

export function askShifts({ job, draft, availability, listed }: Reading, answers: Answers): AskedQuestion[] {
  if (JOB_WORDS[job.name].timed !== 1 || draft.base) return []
  const { members } = draft.lists[1]
  // Answers name the times in no order.
  if (!listed.has(1) && members.every(({ start }) => start && /^\d/.test(start)))
    members.sort((first, second) => minutesOf(first.start!) - minutesOf(second.start!))
  if (members.length) return []
  // Absences show which days a rota covers, but an exam is never a whole day.
  const free = availability.flatMap((one) => one.free ?? one.preferred?.map(([span]) => span) ?? [])
  const daysOff = availability.flatMap(({ away }) => away).filter(isWholeDays)
  const isOffered = availability.some((one) => one.free?.length) || !free.every(isWholeDays)
  const given = isOffered ? free : [...free, ...daysOff]
  if (job.name !== 'shifts' || !given.length) return []
  const spans = [...new Map(given.map((span) => [String(span), span])).values()]
    .filter(([from]) => timeKindOf(from) === timeKindOf(given[0][0]))
    .sort(([first], [second]) => minutesOf(first) - minutesOf(second))
  // A few who can come for only part of a day do not cut it up.
  const areDays = given.filter(isWholeDays).length * 2 > given.length
  const hours = areDays ? [] : spans.filter((span) => !isWholeDays(span))
  if (hours.some(([from], at) => at && minutesOf(from) < minutesOf(hours[at - 1][1])))
    return askQuestions([lengthQuestion(mergedSpans(hours))], draft, answers)
  if (!isOffered) return askQuestions(rotaQuestions(spans), draft, answers)
  setShifts(draft, hours.length ? hours : mergedSpans(spans.flatMap(daysOf)).flatMap(daysOf))
  draft.notices.push('No sheet lists the shifts, so each time that someone gave is one.')
  return []
}
