// "w/c 10 May" and "Week commencing 10 May" name a week by its first day.
import { dayAt, timeKindOf } from '../../problem/time'
import { dayNumber } from './conventions'
import { WEEK_STARTS } from './languages'
import type { When } from './when'

const MOST_WORDS = 4
const PHRASE = new RegExp(`^(.*?)(?<!\\p{L})(?:${WEEK_STARTS})(?!\\p{L})[ .:]*(.+)`, 'isu')

type Read = (text: string) => When[] | null

/** The number of the week's first day, and the text's other words. */
export function weekIn(text: string, read: Read): { firstDay: number; rest: string } | null {
  const [, before, after = ''] = PHRASE.exec(text) ?? []
  const words = after.split(/\s+/).filter(Boolean)
  const dayIn = (count: number): When | undefined =>
    read(
      words
        .slice(0, count)
        .join(' ')
        .replace(/[\s?:,.)\]–-]+$/, ''),
    )?.find(({ day }) => /^\d/.test(day ?? ''))
  // The fewest words that make a date, and its year if that follows.
  const count = [1, 2, 3, MOST_WORDS].find((one) => one <= words.length && dayIn(one))
  if (!count) return null
  const length = count + Number(/^20\d\d\b/.test(words[count] ?? ''))
  const day = dayIn(length)?.day
  return day ? { firstDay: dayNumber(day), rest: `${before} ${words.slice(length).join(' ')}`.trim() } : null
}

/** Gives days of the week their dates. */
export function inWeek(when: When, firstDay: number): When {
  const dated = (day?: string): string | undefined =>
    day && timeKindOf(day) === 'weekly' ? dayAt(firstDay + ((dayNumber(day) - (firstDay % 7) + 7) % 7)) : day
  return { ...when, day: dated(when.day), ...(when.lastDay && { lastDay: dated(when.lastDay) }) }
}

/** A week by itself is its seven days. Null unless the text names a week, and perhaps days within it. */
export function whensOfWeek(text: string, read: Read): When[] | null {
  const week = weekIn(text, read)
  if (!week) return null
  if (!week.rest) return [{ day: dayAt(week.firstDay), lastDay: dayAt(week.firstDay + 6) }]
  const whens = read(week.rest)
  return whens?.every(({ day }) => day) ? whens.map((when) => inWeek(when, week.firstDay)) : null
}

export const namesWeekStart = (text: string): boolean => PHRASE.test(text)
