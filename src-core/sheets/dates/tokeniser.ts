// The words and habits of one column's texts, which decide how each of them is cut into days and clocks.
import { remembered } from '../../text/remembered'
import { followCalendar } from './conventions'
import { areInitialsDays, withDayNames } from './day-codes'
import { folded, isSurelyClock } from './grammar'
import type { Leanings } from './grammar'
import { SESSION_LABELS } from './languages'
import { isCourseCode, tokensOf, wordsIn } from './tokens'
import type { Token } from './tokens'
import { calendarFor, languagesOf } from './words'
import type { Languages } from './words'

/** Null if the text holds anything that is no part of a date or a time. */
export type Tokeniser = (text: string) => Token[] | null

interface Habits {
  languages: Languages
  initialsAreDays: boolean
  dropsLabels: boolean
  /** "ma 18-1" is 18 January, and no night shift. */
  dashesAreDates: boolean
}

const REMARK = /\([^)]*\)|\[[^\]]*\]/g
const MOST_HABITS = 20
const MOST_TEXTS = 5000

/** "Session 2" in "Session 2: 14:00-16:00", and "Day 1" in "Day 1 - Monday 14 June". */
const LABEL = new RegExp(
  `^(?:${SESSION_LABELS.replaceAll(' ', '|')}) ?(?:\\d\\d?|[a-h]|[iv]+)(?: *[-–:,] +|:| +|\\n)(?=.*(?:\\d[:.]\\d\\d|\\d ?[ap]m|\\d/\\d|\\d \\p{L}{3}|\\p{L}{3} \\d))`,
  'isu',
)
const DAY_LABEL = /^day ?\d\d?\b(?: *[-–:,])?/i

const DASHED = /(?<=^\p{L}{2,10}\.? )(\d\d?)-(\d\d?)(?= |$)/u

/** Many first numbers share one or two second ones, and no pair comes on two weekdays, as hours would. */
function areDashesDates(sample: string[]): boolean {
  const pairs = sample.flatMap((text) => {
    const [, day, month] = DASHED.exec(text) ?? []
    return day ? { name: text.split(' ')[0], day: Number(day), month: Number(month) } : []
  })
  const [days, months] = (['day', 'month'] as const).map((part) => new Set(pairs.map((pair) => pair[part])))
  const nameOf = new Map(pairs.map(({ name, day, month }) => [`${day} ${month}`, name]))
  return (
    (days.size > 3 || (days.size > 1 && sample.some((text) => /\d \p{L}+$/u.test(text)))) &&
    months.size < 3 &&
    Math.max(...days) > 12 &&
    pairs.every(({ name, day, month }) => month <= 12 && nameOf.get(`${day} ${month}`) === name)
  )
}

function looseTokeniser({ languages, initialsAreDays, dropsLabels, dashesAreDates }: Habits): Tokeniser {
  const lookup = calendarFor(languages)
  const read = (text: string): Token[] | null =>
    tokensOf(withDayNames(dashesAreDates ? text.replace(DASHED, '$1/$2') : text, initialsAreDays), lookup)
  return remembered((text) => {
    if (isCourseCode(text)) return null
    if (!DAY_LABEL.test(text)) return read(dropsLabels ? text.replace(LABEL, '') : text)
    const tokens = read(text.replace(DAY_LABEL, ''))
    return tokens?.some(({ kind }) => kind === 'D' || kind === 'M') ? tokens : null
  }, MOST_TEXTS)
}

// Each step of an import reads the same headings again, so tokenisers are kept by the JSON of what they depend on.
const looseFor = remembered((habits) => looseTokeniser(JSON.parse(habits)), MOST_HABITS)
const wholeFor = remembered((key): Tokeniser => {
  const [habits, leanings]: [Habits, Leanings] = JSON.parse(key)
  const loose = looseFor(JSON.stringify(habits))
  return remembered((text) => {
    // A remark in brackets is passed over, unless it is part of the date.
    const tokens = loose(text) ?? loose(text.replace(REMARK, (remark) => (loose(remark) ? remark : ' ')))
    return tokens && folded(tokens, leanings)
  }, MOST_TEXTS)
}, MOST_HABITS)

export function tokeniserFor(sample: string[], region?: string): Tokeniser {
  const habits: Habits = {
    languages: languagesOf(new Set(sample.flatMap(wordsIn)), region),
    initialsAreDays: areInitialsDays(sample),
    dashesAreDates: areDashesDates(sample),
    // A label may be all that tells two sessions apart.
    dropsLabels: new Set(sample.map((text) => text.replace(LABEL, ''))).size === sample.length,
  }
  const texts = sample.map(looseFor(JSON.stringify(habits))).filter((tokens) => tokens !== null)
  const numbered = texts.flatMap(([name, number, ...rest]) =>
    name?.kind === 'W' && number?.kind === 'N' && !rest.length
      ? { ...name.day, day: Number(number.text) }
      : [],
  )
  const leanings: Leanings = {
    dotsAreClocks: texts.some((tokens) => tokens.some(isSurelyClock)),
    numbersAreDays: numbered.length > 2 && followCalendar(numbered),
  }
  return wholeFor(JSON.stringify([habits, leanings]))
}
