// What several jobs ask of a sheet.
import type { Field } from './job'
import { ROOM } from './words'

export const CODE: Field = { meaning: 'code', question: 'Is there a number or code?' }

export const AVAILABILITY: Field[] = [
  {
    meaning: 'away',
    question: 'When are they away?',
    heading: 'Days off',
    example: '8 June 2027, 10 June 2027 09:00-12:00, Fridays',
  },
  { meaning: 'free', question: 'Or, when are they free?' },
  { meaning: 'preferred', question: 'Which times do they prefer?' },
  { meaning: 'from', question: 'From when can they come?' },
  { meaning: 'until', question: 'Until when can they come?' },
]

export const PERIOD_LIMITS: Field[] = [
  { meaning: 'most-daily', question: 'How many at most in a day?' },
  { meaning: 'most-weekly', question: 'How many at most in a week?' },
]

export const SHARE: Field = { meaning: 'share', question: 'What part of a full load do they take?' }
export const ACTIVE: Field = { meaning: 'active', question: 'Do they take part?' }

export const TIMES: Field[] = [
  { meaning: 'date', question: 'On which day is it?', heading: 'Date', example: '7 June 2027, or Monday' },
  { meaning: 'start', question: 'When does it start?', heading: 'Start', example: '09:00' },
  { meaning: 'end', question: 'When does it end?', heading: 'End', example: '11:00' },
  { meaning: 'length', question: 'Or, how long is it?' },
]

export const PLACE: Field = { meaning: 'room', question: 'Where is it?', heading: ROOM, example: 'Main Hall' }

export const AVOIDS: Field = { meaning: 'avoids', question: 'What must they not be given?' }
export const PLACED: Field = { meaning: 'placed', question: 'Who has been placed there already?' }

export function nameField(noun: string, example: string): Field {
  const heading = noun[0].toUpperCase() + noun.slice(1)
  return { meaning: 'name', question: `Which column is the ${noun}?`, heading, example }
}

export function fitsField(question: string): Field {
  return { meaning: 'fits', question }
}
