// What a heading speaks of.
import { cleanName, nameKey } from '../../problem/names'
import { remembered } from '../../text/remembered'
import { singularOf } from '../../text/wording'
import { HEADING_WORDS } from '../words/heading-words'
import type { HeadingWords } from '../words/heading-words'

export { isUnlimited } from '../cell-meaning'

/** In lower case, without accents, and with one space for each run of punctuation. */
export const plainWords = remembered((text): string =>
  nameKey(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}#]+/gu, ' ')
    .trim(),
)

/** "FirstChoice" is two words. */
export const spaced = (text: string): string => text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')

const entriesFor = (meaning: keyof HeadingWords): string[] =>
  Object.values(HEADING_WORDS).flatMap((words) => words[meaning] ?? [])
/** One pattern for the words of a meaning, in all languages. */
const wordsFor = (meaning: keyof HeadingWords): string => entriesFor(meaning).join('|')

function matcher(words: string): (heading: string) => boolean {
  const pattern = new RegExp(`(?:^| )(?:${words})(?: |$)`)
  return (heading) => pattern.test(plainWords(heading))
}

const ENGLISH_NOUNS = HEADING_WORDS.en.nouns!.split(/\s+/)
const PLURALS = new Map(
  ENGLISH_NOUNS.map((noun) => [
    noun,
    `${noun
      .replace(/([^ae])y$/, '$1ie')
      .replace(/(ss|ch)$/, '$1e')
      .replace(/is$/, 'e')}s`,
  ]),
)
const NOUNS = new Set([...PLURALS.values(), ...entriesFor('nouns').flatMap((nouns) => nouns.split(/\s+/))])

const [NAME, CODE, CHOICE] = [wordsFor('name'), wordsFor('code'), wordsFor('choice')]
const ORDINALS = HEADING_WORDS.en.ordinals!.split(',').map((_, index) => {
  const words = entriesFor('ordinals').flatMap((ordinals) => ordinals.split(',')[index] ?? [])
  return new RegExp(`(?:^| )(?:${words.join('|')})(?: |$)`)
})

export const isNameHeading = matcher(NAME)
export const isGivenName = matcher(wordsFor('givenName'))
export const isFamilyName = matcher(wordsFor('familyName'))
export const isCodeHeading = matcher(`(?:${CODE})$`)
export const isBareCode = matcher(`^(?:${CODE})$`)
export const isEmailHeading = matcher(wordsFor('email'))
export const isTimestampHeading = matcher(wordsFor('timestamp'))
export const isFormExtra = matcher(wordsFor('formExtra'))
export const isNoteHeading = matcher(wordsFor('note'))
/** Unlike "Music notes", these head nothing but remarks, even where those read as ticks. */
export const isRemarksHeading = matcher('^(?:comments|notes|remarks)$')
export const isTickedOffHeading = matcher(`^(?:${wordsFor('tickedOff')})(?: by| on)?\\??$`)
const FILLER =
  /^(?:of|per|de|the|for|each|no|nr|number|times|uses|used|allowed|available|free|ticks|marked|teaching|size|general|\d*)$/

/** Matches a heading that has one of the words, and otherwise speaks only of lists: "Load Testing" is a course. */
function strictMatcher(words: string): (heading: string) => boolean {
  const pattern = new RegExp(`(?<=^| )(?:${words})(?= |$)`, 'g')
  return (heading) => {
    const text = plainWords(heading.replace(/\([^)]*\)$/, ''))
    const rest = text.replace(pattern, '')
    return rest !== text && rest.split(' ').every((word) => FILLER.test(word) || NOUNS.has(word))
  }
}

const speaksOfCapacity = matcher(wordsFor('capacity'))
const namesCapacity = strictMatcher(wordsFor('limit'))
export const isCapacityHeading = (heading: string): boolean =>
  speaksOfCapacity(heading) || namesCapacity(heading)
const namesNeed = strictMatcher(wordsFor('needed'))
/** The label of a row of figures that says how many each column takes. */
export const isCapacityLabel = (label: string): boolean => isCapacityHeading(label) || namesNeed(label)
export const asksForRanks = matcher(wordsFor('ranking'))
export const isStartOrEnd = matcher(`^(?:${wordsFor('startOrEnd')})$`)
export const isRankHeading = matcher(wordsFor('rank'))
export const isScoreHeading = matcher(wordsFor('score'))
export const isTotalHeading = strictMatcher(`^(?:(?:grand|sub|row|column) ?)?(?:${wordsFor('total')})`)
export const isAttributeHeading = matcher(`^(?:${wordsFor('attribute')})$`)
export const isPersonalHeading = matcher(`^(?:${wordsFor('personal')})$`)
export const isGroupHeading = matcher(wordsFor('group'))
export const isSessionHeading = matcher(`^(?:${wordsFor('session')})$`)
export const isPeriodHeading = matcher(`${wordsFor('period')}|${wordsFor('session')}`)
export const isPeriodTitle = matcher(`(?:${wordsFor('period')}) ?(?:\\d+|[a-d])`)
export const isNotesSheet = matcher(wordsFor('notesSheet'))
export const isLegendHeading = matcher(`^(?:${wordsFor('legend')})$`)
export const isChosenHeading = matcher(wordsFor('chosen'))
export const isDescribingHeading = matcher(`^(?:${wordsFor('describing')})$`)
export const isBareName = matcher(`^(?:full )?(?:${NAME})$`)
/** "1 = best" and "1 being your favourite". */
export const saysOneIsBest = matcher(
  `1 (?:(?:is|as|for|being|means|the|your|my) )*(?:${wordsFor('best')})(?! (?:un|dis|busy))`,
)
export const isListsSheet = matcher('^(?:lists|members|names)$')
export const soundsInverted = matcher(wordsFor('unavailable'))
const speaksOfAvailable = matcher(wordsFor('available'))
const UNAVAILABLE = new RegExp(`(?<=^| )(?:${wordsFor('unavailable')})(?= |$)`, 'g')
/** "Who is free" does, and "Who is not free" does not. */
export const soundsAvailable = (text: string): boolean =>
  speaksOfAvailable(plainWords(text).replace(UNAVAILABLE, ''))
const speaksOfChoice = matcher(`(?:${CHOICE}) ?\\d*`)
export const hasChoiceWord = (text: string): boolean => speaksOfChoice(spaced(text))

const NUMBERED = [
  /(?:^| )(\d+)(?:st|nd|rd|th)(?= |$)/,
  new RegExp(`(?:^| )(?:${CHOICE}) ?(?:no |number )?#? ?(\\d\\d?)(?= |$)`),
]
const isLiked = matcher(wordsFor('liked'))
const isBareChosen = matcher(`^(?:your )?(?:${wordsFor('chosen')})(?: (?:${NAME}|${CODE}))?$`)
/** "Please enter your second project". */
const asksForChosen = matcher(`(?:enter|select|choose|give|type) your \\w+ (?:${wordsFor('chosen')})`)

function lastNumberIn(words: string): number | null {
  const digits = /(\d+)\D*$/.exec(words)?.[1]
  return digits ? Number(digits) : null
}

/** "2nd preferred topic", "Favourite #2" and "Second project". */
function ranksLoosely(text: string): boolean {
  const words = plainWords(text)
  const isOrdinal = [...ORDINALS, NUMBERED[0]].some((ordinal) => ordinal.test(words))
  if (!(isOrdinal || /^\D+[ #]\d$/.test(words)) || isGivenName(text)) return false
  const isChosen = isBareChosen(withoutRank(text)) || asksForChosen(text)
  return isLiked(text) || (isOrdinal && isChosen && !/subject|module|course/.test(words))
}

const ROMAN_RANKS = ['I', 'II', 'III', 'IV', 'V', 'VI']

/** 2 for "2nd choice", "Choice 2" and "Second". */
export function ordinalIn(text: string): number | null {
  const roman = ROMAN_RANKS.indexOf(/ ([IV]+)$/.exec(text)?.[1] ?? '')
  if (roman >= 0 && hasChoiceWord(text) && !/\d/.test(text)) return roman + 1
  const words = plainWords(spaced(/\[(.+)\]\s*$/.exec(text)?.[1] ?? text))
  // A question may go on: "Second choice (not the same as your first)". So the earliest sign counts.
  const signs = [
    ...ORDINALS.map((ordinal, index) => ({
      at: words.replace(/\btop\b/g, '---').search(ordinal),
      rank: index + 1,
    })),
    ...NUMBERED.map((pattern) => ({ at: words.search(pattern), rank: Number(pattern.exec(words)?.[1]) })),
  ].filter(({ at }) => at >= 0)
  if (signs.length) return signs.reduce((first, other) => (other.at < first.at ? other : first)).rank
  return /\btop\b/.test(words) ? 1 : lastNumberIn(words)
}

/** The rank that a heading or a cell states, such as "First choice" or "3rd". */
export function statedRank(text: string): number | null {
  const isBareOrdinal = /^(?:\d+(?:st|nd|rd|th)|first|second|third|fourth|fifth)$/.test(plainWords(text))
  // In "Your preferences [Topic 31: bees]", the number is part of a name.
  const isOfName =
    plainWords(splitQuestion(text)?.item ?? '').split(' ').length > 2 &&
    !hasChoiceWord(splitQuestion(text)!.item)
  // "Your top 3 choices" are several.
  if (
    /\btop (?:\d+|two|three|four|five)\b[^[]*$/i.test(text) &&
    !/\d(?:st|nd|rd|th)|first|second|third|[#_]\d/i.test(text) &&
    !/\d\W*$/.test(text)
  )
    return null
  // "Priority (1 = highest)" explains its numbers.
  if (/^[^\d(]*\(1 ?= ?\p{L}+\)$/u.test(text) && ordinalIn(text.replace(/\(.*/, '')) === null) return null
  return isBareOrdinal || ((hasChoiceWord(text) || ranksLoosely(text)) && !isOfName) ? ordinalIn(text) : null
}

/** "Monday" for "Monday 1st choice", and "Round 2" for "Round 2_1". */
export function withoutRank(heading: string): string {
  const words = heading.split(/[\s_[\]():,–-]+/).filter(Boolean)
  const isOrdinal = (word: string): boolean =>
    /\p{L}|\.$/u.test(word) && ordinalIn(word) !== null && !/^\p{L}+\d/u.test(word)
  const ordinal = words.map(isOrdinal).lastIndexOf(true)
  const rank = ordinal >= 0 ? ordinal : words.map((word) => /^#?\d+$/.test(word)).lastIndexOf(true)
  return words.filter((word, index) => index !== rank && !hasChoiceWord(word)).join(' ')
}

/** "Availability [Monday]" is the row Monday of the question Availability. */
export function splitQuestion(heading: string): { question: string; item: string } | null {
  const match = /^([^[]*)\[(.+)\]$/s.exec(heading)
  return match && { question: match[1].trim(), item: match[2].trim() }
}

export function isNoun(text: string): boolean {
  return NOUNS.has(plainWords(text))
}

export const isPluralNoun = (text: string): boolean => [...PLURALS.values()].includes(plainWords(text))
export const isSingularNoun = (text: string): boolean => PLURALS.has(plainWords(text))

/** A heading that no member would be called, such as "Tutor", "Student name" or "Capacity". */
export function isPlainHeading(text: string): boolean {
  const words = plainWords(text)
  const rest = words.replace(new RegExp(`(?:^| )(?:${NAME}|${CODE})$`), '')
  if (words && (!rest || rest.split(' ').every((word) => NOUNS.has(word)))) return true
  return (
    /^(?:capacity|score|rank|e ?mail|(?:full|first|last|your) name|surname)$/.test(words) ||
    isTimestampHeading(text) ||
    (hasChoiceWord(text) && ordinalIn(text) === 1 && !/^option/.test(words))
  )
}

/** "Max" and "Max Weber" may be people; "Max duties" and "Max Students" are not. */
export function mayBeCalledMax(text: string): boolean {
  return (
    /^Max(?: \p{Lu}\p{Ll}*\.?)?$/u.test(text) &&
    !/^Max (?:Size|Number|Hours)$/.test(text) &&
    !isPlainHeading(text.slice(4)) &&
    !isCapacityHeading(text.slice(4))
  )
}

/** The list that a heading speaks of: "Tutor name" gives "Tutors", and "Which exams suit you?" gives "Exams". */
export function labelOf(heading: string): string {
  const text = cleanName(heading.replace(/[_]|\(.*\)/g, ' ')).replace(/[:*]+$/, '')
  const isPhrase = text.split(' ').length > 3 || text.endsWith('?') || statedRank(text) !== null
  const nouns = plainWords(text)
    .split(' ')
    .filter((word) => NOUNS.has(word))
  const stripped = text.replace(new RegExp(`(?:^| )(?:(?:your|full) )*(?:${NAME}|${CODE})\\.?$`, 'i'), '')
  const label = isPhrase ? (nouns.find((noun) => !PLURALS.has(noun)) ?? nouns[0] ?? '') : stripped
  if (!label && /\b(when|availab\w+|free)\b/i.test(text)) return 'Slots'
  if (!/\p{L}/u.test(label) || isEmailHeading(label) || isGivenName(text) || isFamilyName(text)) return ''
  const plural = label.replace(/\p{L}+$/u, (word) => {
    const known = word.toLowerCase() === 'person' ? 'people' : PLURALS.get(word.toLowerCase())
    return known ? word[0] + known.slice(1) : word
  })
  return plural[0].toUpperCase() + plural.slice(1)
}

/** Equal for two labels of one list: "Tutor" and "tutors". */
export function labelKey(label: string): string {
  return singularOf(plainWords(label) || nameKey(label))
}

/** The two lists that a corner cell or a title names: "Tutor \ Exam", "tutors-exams". */
export function twoLabels(text: string): [string, string] | null {
  const parts = text.split(/\s+(?:and|x|by|vs?\.?|to)\s+|[\\/|×&_\-–↓→>]+/i).filter((part) => part.trim())
  const words = parts.length === 1 ? parts[0].trim().split(/\s+/).filter(isNoun) : parts
  const halves = words.length > 2 ? words.filter(isNoun) : words
  return halves.length === 2 && plainWords(text) !== 'time slot' && plainWords(text) !== 'time slots'
    ? [labelOf(halves[0]), labelOf(halves[1])]
    : null
}
