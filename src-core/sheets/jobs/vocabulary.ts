// What a heading or a title speaks of, in any language that has its words listed.
import { remembered } from '../../text/remembered'
import { plainWords } from '../import/headings'
import { ENGLISH } from '../words/job-words'
import type { Concept } from '../words/job-words'
import { TRANSLATED } from '../words/job-words-translated'

export type { Concept }

/** The concepts that say what a list holds. */
export const NOUNS: Concept[] = [
  'people',
  'exams',
  'shifts',
  'students',
  'vivas',
  'projects',
  'workshops',
  'rounds',
]

const patterns = new Map<Concept, RegExp>()

const sourceOf = (word: string): string => word.replace(/^=(.+)/, '^$1$').replaceAll('*', '[\\p{L}\\d]*')

function patternOf(concept: Concept): RegExp {
  if (patterns.has(concept)) return patterns.get(concept)!
  const words = [ENGLISH, ...Object.values(TRANSLATED)]
    .flatMap((language) => language[concept]?.split(', ') ?? [])
    .sort((first, second) => second.length - first.length)
  const pattern = new RegExp(`(?:^| )(?:${words.map(sourceOf).join('|')})s?(?= |$)`, 'u')
  patterns.set(concept, pattern)
  return pattern
}

/** "maxTAs" and "assessor1" are two words each. */
export const wordsOf = remembered((text): string =>
  plainWords(
    text
      .slice(0, 300)
      .replace(/\bN[°º] ?/gi, 'No ')
      .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4'),
  ),
)

export function speaksOf(text: string, ...concepts: Concept[]): boolean {
  const words = wordsOf(text)
  return concepts.some((concept) => patternOf(concept).test(words))
}

/** Whether a whole text is one of the concept's phrases. */
export function says(text: string, concept: Concept): boolean {
  const words = wordsOf(text)
  return patternOf(concept).exec(words)?.[0] === words
}

/** Whether a text has no word but those of the concepts: "Max", but not "Max candidates". */
export function speaksOnlyOf(text: string, ...concepts: Concept[]): boolean {
  const words = wordsOf(text).split(' ')
  return words.every(
    (word, at) =>
      word === 'of' || word === 'per' || speaksOf(words[at - 1] === 'of' ? `of ${word}` : word, ...concepts),
  )
}
