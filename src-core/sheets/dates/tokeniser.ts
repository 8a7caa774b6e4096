// The words and habits of one column's texts, which decide how each of them is cut into days and clocks.
import { remembered } from '../../text/remembered'
import { areInitialsDays, withDayNames } from './day-codes'
import { folded, isSurelyClock } from './grammar'
import { isCourseCode, tokensOf, wordsIn } from './tokens'
import type { Token } from './tokens'
import { calendarFor, languagesOf } from './words'
import type { Languages } from './words'

/** Null if the text holds anything that is no part of a date or a time. */
export type Tokeniser = (text: string) => Token[] | null

interface Habits {
  languages: Languages
  initialsAreDays: boolean
}

const REMARK = /\([^)]*\)|\[[^\]]*\]/g
const MOST_HABITS = 20
const MOST_TEXTS = 5000

function tokenisers({
  languages,
  initialsAreDays,
}: Habits): Record<'loose' | 'dotDays' | 'dotClocks', Tokeniser> {
  const lookup = calendarFor(languages)
  const loose = remembered(
    (text) => (isCourseCode(text) ? null : tokensOf(withDayNames(text, initialsAreDays), lookup)),
    MOST_TEXTS,
  )
  const whole = (dotsAreClocks: boolean): Tokeniser =>
    remembered((text) => {
      // A remark in brackets is passed over, unless it is part of the date.
      const tokens = loose(text) ?? loose(text.replace(REMARK, (remark) => (loose(remark) ? remark : ' ')))
      return tokens && folded(tokens, dotsAreClocks)
    }, MOST_TEXTS)
  return { loose, dotDays: whole(false), dotClocks: whole(true) }
}

/** Each step of an import reads the same headings again. */
const tokenisersFor = remembered((habits) => tokenisers(JSON.parse(habits)), MOST_HABITS)

export function tokeniserFor(sample: string[], region?: string): Tokeniser {
  const habits: Habits = {
    languages: languagesOf(new Set(sample.flatMap(wordsIn)), region),
    initialsAreDays: areInitialsDays(sample),
  }
  const { loose, dotDays, dotClocks } = tokenisersFor(JSON.stringify(habits))
  return sample.some((text) => loose(text)?.some(isSurelyClock)) ? dotClocks : dotDays
}
