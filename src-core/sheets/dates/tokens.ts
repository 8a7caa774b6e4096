// Cuts a text into the pieces of dates and times. Each kind is one character, so that patterns can match a run of them.
import type { PartOfDay } from './languages'
import { fullYear, usualSpelling } from './spelling'
import { joiningWords, partsOfDay } from './words'
import type { CalendarLookup } from './words'

/** A day as far as it is written. */
export interface WrittenDay {
  year?: number
  month?: number
  day?: number
  weekday?: number
  /** The numbers of 7/6, either of which may be the month. */
  pair?: [number, number]
}

export interface WrittenClock {
  hour: number
  minute: number
  half?: 'am' | 'pm'
  /** 09:00 and 0130 are on the 24-hour clock, where 1:30 may not be. */
  isPadded?: boolean
  /** A number and no more, which may as well count periods. */
  isBare?: boolean
}

export interface Token {
  /**
   * D day, W weekday, M month, N number, Y year, X either a day or a clock (9.10), C clock, A am or pm, H o'clock,
   * P part of the day, and the joints: `-` range, `,` list, `&` close list, `<` until, `>` from.
   */
  kind: 'D' | 'W' | 'M' | 'N' | 'Y' | 'X' | 'C' | 'A' | 'H' | 'P' | '-' | ',' | '&' | '<' | '>'
  text: string
  day?: WrittenDay
  clock?: WrittenClock
  part?: PartOfDay
  /** 14th is no hour. */
  isOrdinal?: boolean
}

const LONGEST_TEXT = 2000
const JOINTS = { range: '-', until: '<', from: '>', and: '&', oClock: 'H' } as const
/** Before their hours, one day's letter will do, and so will a code in lower case. */
const WEEKDAY_LETTERS = /^(m)?(tu?(?!h))?(w)?(th|r)?(f)?$/

/** MA101 and CS 202 begin like weekdays of other languages. */
const COURSE_CODE =
  /^(?!MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]{2,4}(?:[ -]?[1-9]\d\d|(?!20[2-9])\d{4})[A-Z]?(?: *[,;/]|$)/

export const isCourseCode = (text: string): boolean => COURSE_CODE.test(text)

const day = (text: string, written: WrittenDay): Token => ({ kind: 'D', text, day: written })
const weekday = (index: number, text = ''): Token => ({ kind: 'W', text, day: { weekday: index } })
const joint = (kind: Token['kind']) => (text: string) => ({ kind, text })

export function clockToken(text: string, hour: string, minute = '0'): Token {
  return {
    kind: 'C',
    text,
    clock: { hour: Number(hour), minute: Number(minute), isPadded: hour[0] === '0' },
  }
}

const pairToken = (text: string, first: string, second: string, year?: string): Token =>
  day(text, { pair: [Number(first), Number(second)], year: year ? fullYear(year) : undefined })

const yearFirst = (text: string, year: string | undefined, month: string, date: string): Token =>
  day(text, { year: year ? Number(year) : undefined, month: Number(month), day: Number(date) })

/** Tried in order at each place. */
const PATTERNS: [RegExp, (text: string, ...groups: string[]) => Token | null][] = [
  [/[^\S\n]+|[()[\]{}@._|*"'“”‘’]|(?<=\S):(?!\d)|(?<=\D):/y, () => null],
  [/(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)(?![\d:])/y, yearFirst],
  [/(20\d\d)([01]\d)([0-3]\d)(?!\d)/y, yearFirst],
  [/(?<![a-z\d.] )(20\d\d) ([01]\d) ([0-3]\d)(?![\d:.])/y, yearFirst],
  [/(?:(\d{4}) ?[年년] ?)?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]?/y, yearFirst],
  [/(\d\d?)[日일号]/y, (text, date) => day(text, { day: Number(date) })],
  [/t(\d\d?):?(\d\d)(?::?\d\d(?:\.\d+)?)?(?:z|(?<=:\d\d:[\d.]+)[+-]\d\d:?\d\d)?/y, clockToken],
  [/(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)?(?!\d)/y, clockToken],
  [/(\d\d?)(?:[hug]| h )(\d\d)(?![\d:/])(?:min|m\b)?/y, clockToken],
  [/(\d\d?) ?[時时点點시] ?(?:(\d\d?) ?[分분]?)?(?:\d+[秒초])?/y, clockToken],
  [/(\d\d?)\.([0-5]\d)\.00(?!\d)/y, clockToken],
  [/(\d\d?)([-/.])(\d\d?)\2( ?\d{4}|\d\d)(?![\d:])/y, (text, a, _, b, year) => pairToken(text, a, b, year)],
  [/(\d\d?)\. (\d\d?)\.(?: ?(\d{4}))?(?!\d)/y, pairToken],
  [/(\d\d?)\/(\d\d?)(?![\d:])/y, pairToken],
  [/(\d\d?)\.(0?[1-9]|1[0-2])\.(?!\d)/y, pairToken],
  [/(\d\d?)\.(\d\d?)(?!\d)/y, joint('X')],
  [/20\d\d(?!\d)|19\d\d(?!\d)/y, joint('Y')],
  [
    /(\d{1,4})(?!\d)((?:st|nd|rd|th|er|o)\b)?/y,
    (_, digits, ending) => ({ kind: 'N', text: digits, isOrdinal: !!ending }),
  ],
  [/[-–—−~〜→]+/y, joint('-')],
  [/[,;\n、・·،]/y, joint(',')],
  [/[&+/]/y, joint('&')],
]
/** Chinese and Japanese have no spaces between their words. */
const WORD =
  /[上中下]午|晚上|午[前後]|오[전후]|(?:星期|[周週])[一二三四五六日天]|.曜日?|[至到]|[\p{L}\p{M}]+/uy
const WORDS = new RegExp(WORD.source, 'gu')

export function wordsIn(text: string): string[] {
  return text.length > LONGEST_TEXT ? [] : (usualSpelling(text).match(WORDS) ?? [])
}

function wordTokens(
  text: string,
  before: Token | undefined,
  rest: string,
  lookup: CalendarLookup,
): Token[] | null {
  if (text === 'am' || text === 'pm') return [{ kind: 'A', text }]
  const part = partsOfDay.get(text)
  if (part) return [{ kind: 'P', text, part }]
  const joining = joiningWords.get(text)
  // "Do" is a Thursday, except in the Polish "od 9 do 11".
  const mayJoin = joining && before && 'NCXDMY'.includes(before.kind) && /\d/.test(rest)
  const known = mayJoin ? undefined : lookup(text, !!before || /\d/.test(rest))
  if (known) {
    const followsNumber = before?.kind === 'N' || before?.kind === 'Y'
    const isMonth = known.weekday === undefined || (known.month && (followsNumber || /^\W*\d{4}/.test(rest)))
    return [isMonth ? { kind: 'M', text, day: { month: known.month } } : weekday(known.weekday!, text)]
  }
  // The Polish "r." follows a year, and the American R for Thursday comes before its hours.
  if (joining === 'filler' && (text !== 'r' || /[YD]/.test(before?.kind ?? ''))) return []
  if (joining === 'noon' || joining === 'midnight') {
    const clock = clockToken(text, joining === 'noon' ? '12' : '00')
    return /^12(?:[:.]00)?$/.test(before?.text ?? '')
      ? [{ kind: 'A', text: joining === 'noon' ? 'pm' : 'am' }]
      : [clock]
  }
  if (joining === 'weekend' || joining === 'weekdays')
    return (joining === 'weekend' ? [5, 6] : [0, 1, 2, 3, 4]).map((index) => weekday(index))
  if (joining && joining !== 'filler') return [{ kind: JOINTS[joining], text }]
  const letters = /^\W*(?:\d\d?(?::|[ap]m)|\d{1,4} ?- ?\d)/.test(rest) && WEEKDAY_LETTERS.exec(text)
  return letters ? letters.slice(1).flatMap((letter, index) => (letter ? weekday(index) : [])) : null
}

/** Null if the text holds anything that is no part of a date or a time. */
export function tokensOf(written: string, lookup: CalendarLookup): Token[] | null {
  if (written.length > LONGEST_TEXT) return null
  const text = usualSpelling(written)
  const tokens: Token[] = []
  let at = 0
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    at += match?.[0].length ?? 0
    return match
  }
  const next = (): Token[] | null => {
    for (const [pattern, make] of PATTERNS) {
      const match = take(pattern)
      if (match) return [make(match[0], ...match.slice(1)) ?? []].flat()
    }
    const word = take(WORD)
    // In a poll's "juin 2027 mar. 29" the word is a weekday, whatever else it could be.
    const followsMonth = tokens.length === 2 && tokens[0].kind === 'M' && tokens[1].kind === 'Y'
    const index = word && followsMonth ? lookup(word[0], true)?.weekday : undefined
    if (word && index !== undefined) return [weekday(index, word[0])]
    return word && wordTokens(word[0], tokens.at(-1), text.slice(at), lookup)
  }
  while (at < text.length) {
    const found = next()
    if (!found) return null
    tokens.push(...found)
  }
  return tokens
}
