// A sheet of sittings may give the hours for which each room is booked, which are yet to be divided.
import { distinctNames, textsOf, type DraftMember } from '../../../jobs/draft'
import { ROOM } from '../../../jobs/words'
import type { Span } from '../../../problem/model'
import { nameKey } from '../../../problem/names'
import { intervalOf } from '../../../problem/time'
import type { Reading } from '../reading'
import { ask } from '../sheet-question'
import { mergedSpans } from '../availability/spans'

const SHORTEST_BOOKING = 150

function minutesIn(sitting: DraftMember): number {
  const [start, end] = intervalOf(sitting) ?? [0, 0]
  return end - start
}

/** Turns such rows into the periods and rooms from which the job's questions make sittings. */
export function divideLongSittings({ draft, sheets, job }: Reading): void {
  const sheet = sheets.find(({ holds }) => holds === 2)
  const [, candidates, sittings] = draft.lists
  const { members } = sittings
  const areLong = members.every((one) => one.id === undefined && minutesIn(one) >= SHORTEST_BOOKING)
  const isRated = draft.fits.some(({ lists }) => lists.includes(2))
  if (job.name !== 'panels' || !sheet || !members.length || !areLong || isRated) return
  const answer = ask(
    sheet,
    'long-sittings',
    'Each row lasts some hours. Is that one sitting, or time for several?',
    { several: 'Time for several', one: 'One sitting' },
    candidates.members.length > members.length ? 'several' : 'one',
  )
  if (answer === 'one') return
  const spans = members.map(({ start, end }): Span => [start!, end!])
  const rooms = members.map((one) => textsOf(one, [ROOM])[0] ?? '')
  for (const room of new Set(rooms.filter(Boolean)))
    draft.roomsFree.set(
      nameKey(room),
      spans.filter((_, at) => rooms[at] === room),
    )
  Object.assign(draft.calendar, {
    periods: mergedSpans(spans),
    starts: [],
    step: undefined,
    rooms: distinctNames(rooms.filter(Boolean)),
  })
  sittings.members = []
  sittings.columns.clear()
}
