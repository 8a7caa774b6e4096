import { readNumber } from '../cell-meaning'
import { LENGTH_UNITS } from './languages'
import { byWord, plainText } from './words'

export type LengthUnit = keyof typeof LENGTH_UNITS

const UNITS = byWord(LENGTH_UNITS)
const NUMBER_WORDS = ['one', 'two', 'three', 'four']
const MINUTES = { hours: 60, minutes: 1 }
/** No exam lasts 12 minutes, and no shift 15 hours. */
const MOST_BARE_HOURS = 14

/** The unit of a column's bare numbers: the one that its heading names, or else the one that their size suggests. */
export function lengthUnit(heading: string, texts: string[]): LengthUnit {
  const named = plainText(heading)
    .split(/\P{L}+/u)
    .find((word) => UNITS.has(word))
  if (named) return UNITS.get(named)!
  return texts.some((text) => (readNumber(text) ?? 0) > MOST_BARE_HOURS) ? 'minutes' : 'hours'
}

/** In minutes: "90", "1:30", "1h30", "1.5 hours", "1 hr 30 mins", "1½ h". Null for anything else. */
export function readLength(text: string, unit?: LengthUnit): number | null {
  const written = /e[+-]\d+$/i.test(text) ? String(readNumber(text)) : text
  const plain = plainText(written.replace(/ ?½/, '.5').replace(/ ?¼/, '.25').replace(/ ?¾/, '.75'))
    .replace(/^(?:pt(?=\d)|0 days |~ ?|(?:approx\.?|about|ca?\.) ?)|(?<=.) ?\(.*\)$/g, '')
    .replace(/^(?:one|two|three|four)\b/, (word) => String(NUMBER_WORDS.indexOf(word) + 1))
    .replace(/(?<=\d) 1\/2/, '.5')
    .replace(/(?<=\d)-(?=\p{L})/u, ' ')
    .replace(/^(\d+):([0-5]\d)(?::\d\d)? ?\p{L}*\.?$/u, '$1h$2')
    .replace(/['′]$/, 'min')
  const parts = [...plain.matchAll(/(\d*[.,]?\d+) ?(\p{L}*)\.?,? ?(?:and |und |et )?/guy)]
  if (!parts.length || parts.length > 2 || parts.map(([part]) => part).join('') !== plain) return null
  const minutes = parts.reduce((sum, [, number, word], index) => {
    const bare = index ? 'minutes' : parts.length > 1 ? undefined : (unit ?? lengthUnit('', [number]))
    const name = word ? UNITS.get(word) : bare
    return sum + (name ? readNumber(number)! * MINUTES[name] : NaN)
  }, 0)
  return Math.round(minutes) > 0 ? Math.round(minutes) : null
}
