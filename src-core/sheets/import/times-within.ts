// Headings that hold a time among other words: "Monday [Lunch cook [10:00-12:00]]", "Can you come on Friday evening?".
import { DateReader } from '../dates/date-reader'
import type { DateContext } from '../dates/date-reader'
import type { When } from '../dates/when'

const SAMPLED = 30
const MOST_WORDS = 40
const MOST_RUNS = 5
/** Shorter words, such as "Sam" and "do", are days in some language far more often by chance. */
const SHORT_DAY = /^(?:mon|tues?|wed|thu|thur|thurs|fri|sat|sun)\W*$/i
const LINK = /^(?:[-–—~]|to|until|bis|à|[ap]\.?m\.?|uhr|h|noon)\W*$/i

/** The stretches of words that may be parts of a time. */
function runsIn(text: string, reader: DateReader): string[] {
  const words = text
    .replace(/[()[\]?_|]|:(?= |$)/g, ' ')
    .split(/\s+/)
    .slice(0, MOST_WORDS)
  const hasDigit = (at: number): boolean => /\d/.test(words[at] ?? '')
  const isPart = (word: string, at: number): boolean => {
    if (hasDigit(at)) return /^\d/.test(word)
    if (LINK.test(word)) return hasDigit(at - 1) || (LINK.test(words[at - 1] ?? '') && hasDigit(at + 1))
    const bare = word.replace(/[,.;]$/, '')
    if ((hasDigit(at - 1) || hasDigit(at + 1)) && bare.length > 2 && reader.when(`15 ${bare}`)?.day)
      return true
    return (bare.length > 4 || SHORT_DAY.test(bare)) && !!reader.when(bare)
  }
  return words
    .map((word, at) => (isPart(word, at) ? word : '|'))
    .join(' ')
    .split('|')
    .map((run) => run.trim().replace(/[\s,;–—-]+$/, ''))
    .filter(Boolean)
    .slice(0, MOST_RUNS)
}

const detailOf = ({ day = '', from, to, part }: When): number =>
  2 * Number(/^\d/.test(day)) + 2 * Number(from !== undefined) + Number(to !== undefined) + Number(!!part)

/** The fullest time with a day that one or two of the stretches make. A bare number is no hour. */
function timeTextIn(text: string, reader: DateReader): string {
  const whole = reader.when(text)
  if (whole?.day && whole.from !== undefined) return text
  const runs = runsIn(text, reader).filter((run) => !/^\d+\.?$/.test(run))
  const candidates = runs.flatMap((run, at) => [
    run,
    ...runs.slice(at + 1).flatMap((later) => [`${run} ${later}`, `${later} ${run}`]),
  ])
  const read = [text, ...candidates].flatMap((one) => {
    const when = reader.when(one)
    return when?.day ? { one, detail: detailOf(when) } : []
  })
  return read.sort((first, second) => second.detail - first.detail)[0]?.one ?? ''
}

/** The time within each text, or nothing. Null unless several have one. Where most have hours, all need them. */
export function timesWithin(texts: string[], context?: DateContext): string[] | null {
  const reader = new DateReader([], context)
  const sample = texts.slice(0, SAMPLED).filter((text) => timeTextIn(text, reader))
  if (sample.length < 2) return null
  const found = texts.map((text) => timeTextIn(text, reader))
  const hasHours = (text: string): boolean => reader.when(text)?.from !== undefined
  const areHourly = found.filter(hasHours).length * 2 > found.filter(Boolean).length
  return found.map((text) => (areHourly && !hasHours(text) ? '' : text))
}
