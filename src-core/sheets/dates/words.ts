import { CALENDARS, JOINING_WORDS, PARTS_OF_DAY } from './languages'
import type { Calendar, PartOfDay } from './languages'

/** What a word is in a calendar. "Mar" is both a month and a weekday in Spanish. */
export interface CalendarWord {
  /** From 1. */
  month?: number
  /** From 0, which is Monday. */
  weekday?: number
  /** Not an abbreviation, so that no other language is likely to mean something else by it. */
  isWhole: boolean
}

const SHORTEST = { months: 3, weekdays: 2 }
const WHOLE_WORD = 5
const WEEKDAY_LETTERS = [...'mtwrfsu']

/** In lower case and without accents. Korean letters are put together again. */
export function plainText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u200b-\u200f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .trim()
}

export function byWord<Key extends string>(lists: Record<Key, string>): Map<string, Key> {
  const entries = Object.entries<string>(lists).reverse()
  return new Map(entries.flatMap(([key, words]) => words.split(' ').map((word) => [word, key as Key])))
}

export const partsOfDay: ReadonlyMap<string, PartOfDay> = byWord(PARTS_OF_DAY)
export const joiningWords: ReadonlyMap<string, keyof typeof JOINING_WORDS> = byWord(JOINING_WORDS)

/** Each name, and each beginning that only one of the names has, with its position. */
function beginnings(names: string, shortest: number): Map<string, number> {
  const forms = names.split(' ').flatMap((name, index) => name.split('|').map((form) => ({ form, index })))
  const found = new Map<string, number>()
  for (const { form, index } of forms)
    for (let length = shortest; length < form.length; length++) {
      const start = form.slice(0, length)
      found.set(start, (found.get(start) ?? index) === index ? index : -1)
    }
  for (const { form, index } of forms) found.set(form, index)
  return new Map([...found].filter(([word, index]) => word && index >= 0))
}

function wordsOf({ months, weekdays }: Calendar): Map<string, CalendarWord> {
  const words = new Map<string, CalendarWord>()
  const entry = (word: string): CalendarWord =>
    words.get(word) ?? words.set(word, { isWhole: word.length >= WHOLE_WORD }).get(word)!
  for (const [word, index] of beginnings(months, SHORTEST.months)) entry(word).month = index + 1
  for (const [word, index] of beginnings(weekdays, SHORTEST.weekdays)) entry(word).weekday = index
  return words
}

const calendars = new Map(Object.entries(CALENDARS).map(([tag, calendar]) => [tag, wordsOf(calendar)]))

export type CalendarLookup = (word: string, isBesideNumber: boolean) => CalendarWord | undefined

/** By tag, the likeliest first. */
export interface Languages {
  ranked: string[]
  /** Those whose short words count even by themselves. */
  trusted: string[]
  /** Whether single letters are weekdays. */
  areLetters: boolean
}

/** The language that knows most of the words leads: "Do" is a Thursday beside "Mi", and a Sunday beside "Lu". */
export function languagesOf(words: ReadonlySet<string>, region = ''): Languages {
  const telling = [...words].filter((word) => !joiningWords.has(word))
  const ranked = [...calendars]
    .map(([tag, calendar]) => ({
      tag,
      merit: telling.filter((word) => calendar.has(word)).length + (region.startsWith(tag) ? 0.5 : 0),
    }))
    .sort((first, second) => second.merit - first.merit)
  const trusted = ranked.filter(
    ({ tag, merit }, index) => tag === 'en' || (index === 0 && (merit > 1 || !CALENDARS[tag].months)),
  )
  return {
    ranked: ranked.map(({ tag }) => tag),
    trusted: trusted.map(({ tag }) => tag),
    areLetters: WEEKDAY_LETTERS.filter((letter) => words.has(letter)).length > Math.max(1, words.size / 2),
  }
}

/** By itself, a short word of a language that is not trusted is likelier a name, such as Sam. */
export function calendarFor({ ranked, trusted, areLetters }: Languages): CalendarLookup {
  const find = (tags: string[], word: string): CalendarWord | undefined =>
    calendars.get(tags.find((tag) => calendars.get(tag)!.has(word)) ?? '')?.get(word)
  return (word, isBesideNumber) => {
    if (areLetters && WEEKDAY_LETTERS.includes(word))
      return { weekday: WEEKDAY_LETTERS.indexOf(word), isWhole: false }
    const known = find(trusted, word)
    if (known || (joiningWords.has(word) && word !== 'do')) return known
    const foreign = find(ranked, word)
    return isBesideNumber || foreign?.isWhole ? foreign : undefined
  }
}
