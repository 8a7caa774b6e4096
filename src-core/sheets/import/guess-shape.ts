import type { Column } from './columns'
import {
  isListsSheet,
  isNoun,
  isSingularNoun,
  isPlainHeading,
  isScoreHeading,
  labelKey,
  labelOf,
  splitQuestion,
  statedRank,
} from './headings'
import { listsSeveral } from './split-answers'
import type { Shape } from './types'
import { shareOf } from './view'
import type { Known, SheetView } from './view'

export interface Evidence {
  view: SheetView
  known: Known
  hasHeader: boolean
  isForm: boolean
  /** The columns that name each row's member. */
  names: Column[]
  capacities: Column[]
  /** What is left once those, e-mail addresses, notes and totals are set aside. */
  rest: Column[]
}

/** `doubt` tells the user of a choice between two readings that fit equally. */
type Guess = { shape: Shape; doubt?: string } | null

/** A grid's own words for its cells, such as "preferred" and "if need be", are few. */
const MOST_CELL_WORDS = 6

export function isChoiceColumn({ heading, isHeadingKnown, isValued, isNumeric, filled }: Column): boolean {
  const holdsTicks =
    isValued && (filled.length > 0 ? !isNumeric || filled.includes('0') : /^option/i.test(heading))
  return (
    !isHeadingKnown &&
    !holdsTicks &&
    statedRank(heading) !== null &&
    !(isNumeric && /option \d+\]?$/i.test(heading))
  )
}

/** In a grid, a column about the member, such as a department, as against one with a cell that we cannot read. */
export function isDescriptive(column: Column, { rest, view, names }: Evidence): boolean {
  if (column.isHeadingKnown) return false
  if (!column.heading)
    return (
      column === rest.at(-1) &&
      rest.length > 1 &&
      (column.isNumeric
        ? column.filled.length === column.sample.length && column.filled.some((text) => Number(text) > 1)
        : !column.isValued)
    )
  const isFull = column.filled.length * 2 > column.sample.length
  // A year or a grade: the only numbers, before columns of ticks.
  if (column === rest[0] && column.isNumeric && names[0].heading && rest.length > 2)
    return (
      column.filled.length === column.sample.length &&
      rest.slice(1).every((other) => !other.filled.some(view.isNumber))
    )
  if (
    column.isValued ||
    column.filled.some(view.isValue) ||
    !rest.some((other) => other.isValued && other.filled.length)
  )
    return false
  const texts = new Set(column.filled)
  const isLeading =
    !!names[0].heading && rest.every((other) => other.index >= column.index || !other.isValued)
  const isWordy = (isFull && (isLeading || texts.size > 3)) || column.filled.some((text) => text.length > 20)
  return isWordy && !rest.some((other) => other !== column && other.filled.some((text) => texts.has(text)))
}

function rowsOf(columns: Column[], view: SheetView): string[][] {
  return columns[0].sample.map((_, row) => columns.map(({ sample }) => view.key(sample[row])))
}

const hasRepeat = (texts: string[]): boolean =>
  new Set(texts.filter(Boolean)).size < texts.filter(Boolean).length

function namesAList({ heading, isHeadingKnown }: Column, known: Known): boolean {
  return (
    !isHeadingKnown &&
    !isScoreHeading(heading) &&
    (isPlainHeading(heading) || known.labels.has(labelKey(labelOf(heading))))
  )
}

/** Columns of choices draw on one set of names, and nobody picks a name twice. */
function areChoices({ rest, names, hasHeader, view, known }: Evidence): boolean {
  if (rest.length < 2 || names[0].variety < 0.8) return false
  const rows = rowsOf(rest, view)
  if (shareOf(rows, hasRepeat) > 0.1) return false
  const isPacked = rows.every((row) => row.every((text, index) => !text || !index || row[index - 1]))
  const isCounted = rest.every(({ heading }, index) => Number(/(\d+)\D*$/.exec(heading)?.[1]) === index + 1)
  if (rest.some(({ isValued, filled }) => isValued && filled.length)) {
    const areNames =
      rest.every((column) => column.isNumeric && !column.filled.includes('0')) && isPacked && rest.length > 2
    const goesPastHeadings = rows.flat().some((text) => Number(text) > rest.length)
    return (
      areNames &&
      (!hasHeader ||
        (isCounted &&
          goesPastHeadings &&
          rows.length > 4 &&
          rest.every(({ knownShare }) => knownShare > 0.9)))
    )
  }
  if (shareOf(rest, ({ isHeadingKnown, heading }) => isHeadingKnown && !view.isNumber(heading)) >= 0.5)
    return false
  const firsts = new Set(rest[0].filled.map(view.key))
  const sharesNames = rest.slice(1).some(({ filled }) => filled.some((text) => firsts.has(view.key(text))))
  const isUnheaded = rest.slice(1).every(({ heading }) => !heading)
  if (isCounted && rest.every((column) => !namesAList(column, known))) return isPacked
  return isPacked && isUnheaded && (sharesNames || rest.length > 2)
}

function isWordedGrid({ rest, names, view }: Evidence): boolean {
  const words = new Set(
    rest.flatMap(({ filled }) => filled.filter((text) => !view.isValue(text)).map(view.key)),
  )
  const isUnknown = rest.every(({ knownShare }) => knownShare < 0.5)
  const repeats = rowsOf(rest, view).some(hasRepeat) || rest.some(({ filled }) => filled.some(view.isValue))
  return (
    words.size <= MOST_CELL_WORDS && isUnknown && names[0].variety > 0.8 && (repeats || !names[0].heading)
  )
}

/** One column beside the names, of ticks or numbers: capacities, numbered partners or a grid's only column. */
function guessOneValued({ rest: [column], names, known, hasHeader }: Evidence): Guess {
  if (hasHeader && (column.isHeadingKnown || !names[0].heading || !column.isNumeric)) return { shape: 'grid' }
  if (!column.isNumeric) return null
  const areNames =
    column.knownShare > 0.8 && column.filled.some((text) => Number(text) > 20 || text[0] === '0')
  // "Supervisor" beside "Students" counts them, where "Student" would name one.
  const isCount =
    isSingularNoun(names[0].heading) && isNoun(column.heading) && !isSingularNoun(column.heading)
  if (names[0].variety < 1 || (namesAList(column, known) && !isCount) || areNames) return { shape: 'pairs' }
  return {
    shape: 'members',
    doubt: 'The numbers were read as capacities. If they are names or scores, change the shape.',
  }
}

/** Two columns beside the names, both of ticks or numbers. */
function guessTwoValued({ rest, names, known, hasHeader, view }: Evidence): Guess {
  const [second, third] = rest
  if (!second.isNumeric) return hasHeader ? { shape: 'grid' } : null
  const pairsRepeat = hasRepeat(rowsOf([names[0], second], view).map(String))
  const areTicks = rest.every(({ filled }) =>
    filled.every((text) => !view.isNumber(text) || text === '0' || text === '1'),
  )
  if (hasHeader && names[0].variety === 1 && areTicks) return { shape: 'grid' }
  if (namesAList(third, known))
    return {
      shape: 'triples',
      doubt: 'The numbers were read as names. If they are scores, change the shape.',
    }
  if (namesAList(second, known) || (isScoreHeading(third.heading) && !isScoreHeading(second.heading)))
    return { shape: 'pairs' }
  if (hasHeader && names[0].variety === 1) return { shape: 'grid' }
  if (pairsRepeat && third.isNumeric) return { shape: 'triples' }
  return {
    shape: 'pairs',
    doubt: 'The third column was read as scores. If it holds names, change the shape to triples.',
  }
}

/** Three lists side by side, as against triples: each column ends where its list does. */
export function areLists({ names, rest, view, capacities }: Evidence): boolean {
  const columns = [...names, ...rest]
  const isList = ({ sample, filled, variety }: Column): boolean =>
    variety === 1 && sample.slice(0, filled.length).every(Boolean)
  const differInLength = new Set(columns.map(({ filled }) => filled.length)).size > 1
  return columns.every(isList) && (differInLength || isListsSheet(view.title) || capacities.length > 1)
}

/** Beside capacities, a column or two that name no list, such as an office or a grade, make no table. */
function onlyDescribesMembers({ rest, capacities, names, known, isForm }: Evidence): boolean {
  const isAttribute = (column: Column): boolean =>
    !column.isHeadingKnown &&
    !namesAList(column, known) &&
    !isChoiceColumn(column) &&
    (column.isValued
      ? rest.length === 1
      : column.knownShare < 0.5 && !listsSeveral(column.filled, known.names, false))
  return (
    !isForm && capacities.length > 0 && names[0].variety === 1 && rest.length <= 2 && rest.every(isAttribute)
  )
}

export function guessShape(evidence: Evidence): Guess {
  const { rest, names, known, hasHeader, isForm } = evidence
  if (!names.length) return null
  if (!rest.length || onlyDescribesMembers(evidence)) return { shape: 'members' }
  if (rest.filter(isChoiceColumn).length >= Math.min(2, rest.length)) return { shape: 'choices' }
  if (areChoices(evidence)) return { shape: 'choices' }
  const texts = rest.filter((column) => !column.isValued)
  const isOneRowEach = isForm || names[0].variety > 0.7
  const hasQuestions = rest.some(({ heading }) => splitQuestion(heading))
  if (
    isForm &&
    (hasQuestions || texts.length) &&
    !(rest.length > 2 && !hasQuestions && isWordedGrid(evidence))
  )
    return { shape: 'answers' }
  if (hasHeader && shareOf(rest, ({ isHeadingKnown }) => isHeadingKnown) >= 0.5) return { shape: 'grid' }
  if (
    rest.length - texts.length < 3 &&
    texts.some(({ filled }) =>
      listsSeveral(
        filled,
        known.names,
        isOneRowEach && rest.length === 1 && !isSingularNoun(rest[0].heading),
      ),
    )
  )
    return { shape: 'answers' }
  if (!texts.length && rest.length <= 2)
    return rest.length === 1 ? guessOneValued(evidence) : guessTwoValued(evidence)
  const isListed = (column: Column): boolean => namesAList(column, known)
  if (rest.length === 2 && hasHeader && areLists(evidence) && texts.length === 2 && !isWordedGrid(evidence))
    return { shape: 'members' }
  if (rest.length === 2 && rest.every(isListed)) return { shape: 'triples' }
  if (
    texts.length === 1 &&
    texts[0] === rest[0] &&
    (rest.length === 1
      ? names[0].heading || !hasHeader
      : isScoreHeading(rest[1].heading) || (isListed(rest[0]) && rest.length === 2))
  )
    return { shape: 'pairs' }
  if (hasHeader && (texts.length * 2 < rest.length || (isWordedGrid(evidence) && !rest.some(isListed))))
    return { shape: 'grid' }
  if (texts.length === 1 && rest.length <= 2) return { shape: 'pairs' }
  if (texts.length === 2 && rest.length <= 3) return { shape: 'triples' }
  const knownTexts = texts.filter(({ knownShare }) => knownShare > 0.5).length
  return knownTexts === 1 ? { shape: 'pairs' } : knownTexts === 2 ? { shape: 'triples' } : null
}
