// People write why as well as when: "Medical leave up to 19 March", "Art exam 26th & 27th", "Mornings only, sorry".
import { dayAt, dayText, minutesOf, timeKindOf } from '../../../problem/time'
import { dayNumber } from '../../dates/conventions'
import type { DateReader } from '../../dates/date-reader'
import type { When } from '../../dates/when'
import { isMonth } from '../../import/times'
import { whenText } from '../named-times/give-times'
import { speaksOf } from '../vocabulary'

export interface Clause {
  whens: When[]
  /** Null if its own words do not say. */
  kind: 'away' | 'free' | null
  /** Whether its own words rule anything out, as "Can also do Friday" does not. */
  restricts: boolean
}

const [LONGEST_TEXT, MOST_WORDS] = [100, 12]
const ORDINAL = /\b(\d\d?)(?:st|nd|rd|th)\b(?! (?:of|year|period|form|choice|floor))/gi
/** Shorter words, such as "do" and "am", are days or hours far more often by chance. */
const TELLING = /\d|\p{L}{5}|\b(?:[Mm]on|[Tt]ues?|[Ww]eds?|[Tt]hur?|[Ff]ri|Sat|Sun|AM|PM|pm)\b/u
const HARMLESS = /\b(?:not an?|no) (?:problem|issue)\b/i
const REWORDINGS: [RegExp, string][] = [
  [/\b(?:leaves?|leaving|finish(?:es)?|gone|go) (?:at|by)\b/gi, 'away after'],
  [/\bup ?to\b/gi, 'until'],
  [/\bback(?: on)?\b/gi, 'away before'],
  [/[()]|: /g, ' '],
]

/** "The 18th" is the nearest such day to the job's own. */
function withMonths(text: string, near?: string): string {
  if (!near || !text.match(ORDINAL) || text.split(/\P{L}+/u).some(isMonth)) return text
  const days = Array.from({ length: 31 }, (_, step) => dayAt(dayNumber(near) + step - 7))
  return text.replace(
    ORDINAL,
    (whole, number) => days.find((day) => Number(day.slice(8)) === Number(number)) ?? whole,
  )
}

/** A start by itself, or a bare number, is no time at which someone is away. */
const isPeriod = ({ day, from, to, part }: When): boolean =>
  from === undefined ? !!(day ?? part) : !!day || to !== undefined

/** The longest stretches of words that are times. */
function stretchesIn(clause: string, reader: DateReader): string[] {
  const words = clause.split(/\s+/).filter(Boolean)
  const stretches: string[] = []
  for (let at = 0; at < words.length; at++) {
    const lengths = Array.from(
      { length: Math.min(MOST_WORDS, words.length - at) },
      (_, less) => less + 1,
    ).reverse()
    const texts = lengths.map((length) =>
      words
        .slice(at, at + length)
        .join(' ')
        .replace(/[,.!]+$/, ''),
    )
    const found = texts.findIndex((text) => TELLING.test(text) && reader.list(text)?.every(isPeriod))
    if (found < 0) continue
    stretches.push(texts[found])
    at += lengths[found] - 1
  }
  return stretches
}

function kindOf(clause: string): Clause['kind'] {
  if (speaksOf(clause, 'away', 'except')) return 'away'
  return speaksOf(clause, 'only', 'free', 'able') || /^works\b/i.test(clause) ? 'free' : null
}

function rulesOut(clause: string, kind: Clause['kind']): boolean {
  if (!kind) return speaksOf(clause, 'elsewhere')
  return (
    kind === 'away' || speaksOf(clause, 'only') || !(speaksOf(clause, 'able') || /\balso\b/i.test(clause))
  )
}

/** Each part of the text that names a time. A wish rules nothing out, and is passed over. */
export function clausesIn(text: string, reader: DateReader, near?: string): Clause[] {
  if (text.length > LONGEST_TEXT) return []
  const plain = withMonths(
    REWORDINGS.reduce((result, [pattern, other]) => result.replace(pattern, other), text),
    near,
  )
  return plain.split(/[;\n]|(?<=\p{L}{4}|\d)[.!] |,? but |, (?=not? )/iu).flatMap((clause) => {
    const stretches =
      speaksOf(clause, 'favourite') || HARMLESS.test(clause) ? [] : stretchesIn(clause, reader)
    const whens = reader.list(stretches.join(' ')) ?? stretches.flatMap((one) => reader.list(one)!)
    const kind = kindOf(clause)
    return stretches.length ? { whens, kind, restricts: rulesOut(clause, kind) } : []
  })
}

/** "Thu afternoon", or "until 19 Mar 2027". */
export function whenInWords({ day, lastDay, lacks, ...hours }: When): string {
  const days = [day, lastDay].flatMap((one) =>
    !one ? [] : timeKindOf(one) === 'weekly' ? one : dayText(minutesOf(`${one}T00:00`), 'dated'),
  )
  return [lacks && (lacks === 'end' ? 'from' : 'until'), days.join(' to '), whenText(hours)]
    .filter(Boolean)
    .join(' ')
}
