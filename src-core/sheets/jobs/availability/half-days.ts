// "AM" and "PM" mean the job's own morning and afternoon sessions, whose hours differ from one place to the next.
import { InputError } from '../../../input-error'
import { askQuestions } from '../../../jobs/ask'
import type { Answers, AskedQuestion } from '../../../jobs/ask'
import { whensIn } from '../../../jobs/calendar-questions'
import { commonest } from '../../../jobs/draft'
import type { DraftMember } from '../../../jobs/draft'
import type { TextQuestion } from '../../../jobs/job'
import { JOB_WORDS } from '../../../jobs/words'
import { DAY_MINUTES, intervalOf } from '../../../problem/time'
import { USUAL_HOURS } from '../../dates/when'
import type { When } from '../../dates/when'
import { columnsFor } from '../columns/meanings'
import { whenText } from '../named-times/give-times'
import type { HalfDay, OpenSheet, Reading } from '../reading'
import { statedHours, statedStart } from './remarks'

const HALVES: HalfDay[] = ['morning', 'afternoon']
const [NOON, LATEST_NOON, EVENING] = [12 * 60, 13 * 60, 18 * 60]

/** The minutes from midnight at which each starts and ends. */
function hoursIn(half: HalfDay, members: DraftMember[]): [from: number, to: number][] {
  return members.flatMap((member): [number, number][] => {
    const [start, end] = intervalOf(member) ?? [NaN, NaN]
    const from = start % DAY_MINUTES
    const isInside = half === 'morning' ? from > 0 && from < NOON : from >= NOON && from < EVENING
    return isInside ? [[from, from + end - start]] : []
  })
}

function halvesIn({ meanings }: OpenSheet): unknown[] {
  return [
    ...columnsFor(meanings, 'date', 'start').flatMap(
      ({ times }) => times?.flat().map(({ part }) => part) ?? [],
    ),
    ...columnsFor(meanings, 'need', 'name', 'placed').map((column) => column.headingTime?.part),
  ]
}

/** Asked where a timetable gives a half of the day in place of hours. An update goes by the hours that it has. */
export function askHalfDays(sheets: OpenSheet[], reading: Reading, answers: Answers): AskedQuestion[] {
  const { job, draft } = reading
  const used = sheets.filter(({ holds }) => holds === 1 && JOB_WORDS[job.name].timed === 1).flatMap(halvesIn)
  const halves = HALVES.filter((half) => used.includes(half))
  const guessFor = (half: HalfDay): string => {
    const stated = statedHours(sheets).find(({ from }) => from! < NOON === (half === 'morning'))
    if (stated) return whenText(stated)
    const start = statedStart(sheets, half)
    if (start)
      return whenText({ from: start, to: start + (USUAL_HOURS[half][1] - USUAL_HOURS[half][0]) * 60 })
    const earlier = hoursIn(half, draft.lists[1].members)
    const [from, to] = [0, 1].map(
      (edge) => commonest(earlier.map((hours) => hours[edge])) ?? USUAL_HOURS[half][edge] * 60,
    )
    return whenText({ from, to: to % DAY_MINUTES })
  }
  const question: TextQuestion = {
    kind: 'text',
    id: 'half-days',
    text: `At what ${halves.length > 1 ? 'times are the morning and afternoon sessions' : `time is the ${halves[0]} session`}?`,
    hint: 'Whatever has a length of its own starts then, and lasts that long.',
    fillsIn: true,
    guess: () => halves.map(guessFor).join(', '),
    apply(_, text) {
      const whens = whensIn(text, draft, '09:00-12:00, 13:30-16:30')
      if (whens.length !== halves.length || whens.some(({ day, from }) => day ?? from === undefined))
        throw new InputError(`Give the hours of the ${halves.join(' and the ')}, without days.`)
      reading.halfDays = new Map(halves.map((half, at) => [half, whens[at]]))
    },
  }
  return halves.length ? askQuestions([question], draft, answers) : []
}

/** For something that takes place then. */
export function withSessionHours(when: When, length: number | undefined, { halfDays }: Reading): When {
  const hours = halfDays?.get(when.part as HalfDay)
  return hours ? { ...when, part: undefined, from: hours.from, to: length ? undefined : hours.to } : when
}

/** For someone's own times. Whoever can come in the morning stays until its exams end, even after noon. */
export function halfDayReader({ job, draft }: Reading): (when: When) => When {
  const members = JOB_WORDS[job.name].timed === 1 ? draft.lists[1].members : []
  const [morning, afternoon] = HALVES.map((half) => hoursIn(half, members))
  const firstAfternoon = Math.min(LATEST_NOON, ...afternoon.map(([from]) => from))
  const noon = Math.max(NOON, ...morning.map(([, to]) => to).filter((to) => to <= firstAfternoon))
  if (noon === NOON) return (when) => when
  const hours = { morning: { from: 0, to: noon }, afternoon: { from: noon, to: EVENING } }
  return (when) =>
    when.part === 'morning' || when.part === 'afternoon'
      ? { ...when, part: undefined, ...hours[when.part] }
      : when
}
