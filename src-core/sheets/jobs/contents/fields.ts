import { CODE, SHARE, TIMES } from '../../../jobs/fields'
import type { Field, Job } from '../../../jobs/job'
import type { Holds } from '../types'

const NEED: Field = { meaning: 'need', question: 'How many people does it need?' }

const ROOM_TIMES: Field[] = [
  { meaning: 'free', question: 'When is it free?' },
  { meaning: 'away', question: 'Or, when is it taken?' },
]

const LOOK_UP_FIELDS: Field[] = [
  { meaning: 'name', question: 'What does the other sheet call it?' },
  CODE,
  ...TIMES,
  NEED,
  { meaning: 'least', question: 'How many at least?' },
  { meaning: 'most', question: 'How many at most?' },
  { meaning: 'hours', question: 'How many hours at most?' },
  SHARE,
]

const PLACED_FIELDS: Field[] = [
  { meaning: 'placed', question: 'Who has been placed?' },
  { meaning: 'name', question: 'For which exam or shift?' },
  { meaning: 'date', question: 'On which day?' },
  { meaning: 'start', question: 'From when?' },
  { meaning: 'room', question: 'In which room?' },
]

function periodFields(state: string): Field[] {
  return [
    { meaning: 'name', question: `Who is ${state}?` },
    { meaning: 'date', question: 'On which day?' },
    { meaning: 'start', question: 'From when?' },
    { meaning: 'end', question: 'Until when?' },
    { meaning: 'length', question: 'Or, for how long?' },
  ]
}

/** What a job asks of a sheet that is read column by column. */
export function fieldsFor(job: Job, holds: Holds): Field[] {
  if (typeof holds === 'number') return job.lists[holds].fields
  if (holds === 'away' || holds === 'free') return periodFields(holds)
  if (holds === 'lookup') return LOOK_UP_FIELDS
  if (holds === 'placed') return PLACED_FIELDS
  if (holds !== 'rooms') return []
  const room: Field = { meaning: 'room', question: 'Which column is the room?' }
  return job.name === 'panels' ? [room, ...ROOM_TIMES] : [room, NEED]
}
