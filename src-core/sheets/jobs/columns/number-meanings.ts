// What a column of numbers says. A number becomes a limit only under a heading that says so.
import type { Meaning } from '../../../jobs/draft'
import type { TableColumn } from '../survey/table-column'
import { NOUNS, says, speaksOf, speaksOnlyOf } from '../vocabulary'

/** More people than this at one exam or shift are those who come to it, not those who staff it. */
export const LARGEST_STAFF = 30

/** For a number about something that has a time, such as an exam. */
export function thingNumberMeaning({ heading, numbers }: TableColumn): Meaning | null {
  const isAboutStaff =
    speaksOf(heading, 'people') ||
    (speaksOnlyOf(heading, 'need', 'least', 'most', 'code') && !speaksOf(heading, 'seats'))
  const isMinutes = speaksOnlyOf(heading, 'length') && numbers!.every((number) => number > LARGEST_STAFF / 2)
  if (speaksOf(heading, 'length') && (isMinutes || !speaksOf(heading, 'least', 'people'))) return 'length'
  if (speaksOf(heading, 'students') || numbers!.some((number) => !Number.isInteger(number))) return null
  if (isAboutStaff && speaksOf(heading, 'least')) return 'least'
  const areSeats = !speaksOf(heading, 'people') && numbers!.some((number) => number > LARGEST_STAFF)
  if (isAboutStaff && speaksOf(heading, 'most')) return areSeats ? null : 'most'
  // Nothing but noughts is a count of those who are there so far.
  const isCount =
    speaksOf(heading, 'people') &&
    numbers!.some(Boolean) &&
    !/\b(?:id|code)\b/i.test(heading.replaceAll('_', ' '))
  const isNeed =
    says(heading, 'need') ||
    (speaksOf(heading, 'need') && (speaksOf(heading, 'eachRoom') || !speaksOf(heading, 'seats', 'room')))
  return isNeed || (isCount && numbers!.every((number) => number <= LARGEST_STAFF)) ? 'need' : null
}

export function memberNumberMeaning({ heading, numbers }: TableColumn): Meaning | null {
  const areWhole = numbers!.every(Number.isInteger)
  if (speaksOf(heading, 'hours') && speaksOf(heading, 'least') && !speaksOf(heading, 'most', 'rest'))
    return 'least-hours'
  if (speaksOf(heading, 'hours', 'length') && !speaksOf(heading, 'least'))
    return speaksOf(heading, 'hours') ? 'hours' : null
  if (
    speaksOf(heading, 'share') ||
    (!areWhole && numbers!.every((number) => number <= 1) && (!heading || speaksOf(heading, 'most')))
  )
    return 'share'
  if (
    !areWhole ||
    (speaksOf(heading, 'period', 'hours') && !/^max\w*\W+days$/i.test(heading)) ||
    /\b(?:year|grade|age|gpa|mark|score)\b/i.test(heading)
  )
    return null
  if (speaksOf(heading, 'least')) return 'least'
  // The capacity of a vehicle is not that of its driver.
  if (speaksOf(heading, 'capacity') && !speaksOnlyOf(heading, 'most', 'seats', 'room', ...NOUNS)) return null
  if (speaksOf(heading, 'most')) return 'most'
  if (speaksOf(heading, 'seats')) return 'seats'
  return speaksOf(heading, 'need') ? 'need' : null
}
