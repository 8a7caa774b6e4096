import { joinNames, quoted } from '../../text/wording'
import { columnName } from '../read/sheet'
import {
  findNameColumns,
  findTimestamp,
  isCapacityColumn,
  isEmailColumn,
  isTallyColumn,
  isTotalsColumn,
} from './columns'
import type { Column } from './columns'
import { areLists, guessShape, isChoiceColumn, isDescriptive } from './guess-shape'
import type { Evidence } from './guess-shape'
import {
  isBareCode,
  isCodeHeading,
  isFormExtra,
  isNameHeading,
  isNoteHeading,
  isPlainHeading,
  isScoreHeading,
  splitQuestion,
} from './headings'
import { listsSeveral } from './split-answers'
import type { Role, Shape } from './types'
import type { Known, SheetView } from './view'

type Assignment = [Role, (Column | undefined)[]][]

/** Where there are more columns of names than the shape takes, those that other tables know come first. */
function partnersAmong(columns: Column[], count: number): Column[] {
  const isKnown = (column: Column): boolean => column.knownShare > 0.5 && !column.isValued
  const texts = columns.filter((column) => !column.isValued)
  const ranked = new Set([...columns.filter(isKnown), ...(texts.length >= count ? texts : []), ...columns])
  return [...ranked].slice(0, count).sort((first, second) => first.index - second.index)
}

/** A form may ask several questions, each of its own kind. */
function formRoles({ rest, known, isForm }: Evidence, shape: Shape): Assignment {
  const stated = rest.filter(isChoiceColumn)
  const choices = shape === 'choices' && !stated.length ? rest : stated
  const others = rest.filter((column) => !choices.includes(column))
  const isSeveral = (column: Column): boolean =>
    !column.isValued && listsSeveral(column.filled, known.names, true)
  const questionOf = (column: Column): string | undefined => splitQuestion(column.heading)?.question
  const listing = new Set(others.filter(isSeveral).map(questionOf))
  const grid = others.filter((column) =>
    questionOf(column) === undefined
      ? column.isValued && column.isHeadingKnown
      : !listing.has(questionOf(column)),
  )
  const isAnswers = (column: Column): boolean =>
    !grid.includes(column) &&
    (others.length + choices.length === 1 ||
      !column.isValued ||
      listing.has(questionOf(column) ?? '\0') ||
      (isForm && column.knownShare > 0.8))
  return [
    ['choice', choices],
    ['grid', grid],
    ['answers', others.filter(isAnswers)],
  ]
}

function rolesFor(shape: Shape, evidence: Evidence): Assignment {
  const { rest, names } = evidence
  switch (shape) {
    case 'grid': {
      const descriptive = rest.filter((column) => isDescriptive(column, evidence))
      // A day that repeats down the side needs the time beside it.
      const repeats =
        names.length === 1 && (names[0].variety < 1 || names[0].filled.length < names[0].sample.length)
      const qualifier = repeats && descriptive[0] === rest[0] ? [rest[0]] : []
      return [
        ['grid', rest.filter((column) => !descriptive.includes(column))],
        ['name', qualifier],
      ]
    }
    case 'pairs': {
      const [partner] = partnersAmong(rest, 1)
      const values = rest.filter((column) => column !== partner && column.filled.length)
      const score =
        values.find(({ heading }) => isScoreHeading(heading)) ?? values.find(({ isValued }) => isValued)
      return [
        ['second', [partner]],
        ['score', [score]],
      ]
    }
    case 'triples': {
      const [second, third] = partnersAmong(rest, 2)
      return [
        ['second', [second]],
        ['third', [third]],
      ]
    }
    case 'members': {
      const [second, third] = rest.filter((column) => !column.isValued)
      const unheaded = !evidence.capacities.length && rest[0]?.isValued ? [rest[0]] : []
      return third && (!evidence.capacities.length || areLists(evidence))
        ? [
            ['second', [second]],
            ['third', [third]],
          ]
        : [['capacity', unheaded]]
    }
    case 'answers':
    case 'choices':
      return formRoles(evidence, shape)
    case 'skip':
      return []
  }
}

const isCodeOrBlank = ({ heading }: Column): boolean => !heading || isCodeHeading(heading)

/** A student's number beside her name, before a grid or her choices. */
function isSecondName(column: Column, [first, ...rest]: Column[]): boolean {
  const leadsTable = rest.length > 1 && rest.every((other) => other.isValued || isChoiceColumn(other))
  return (
    column === first &&
    leadsTable &&
    column.variety === 1 &&
    !column.isHeadingKnown &&
    isCodeHeading(column.heading) &&
    isPlainHeading(column.heading) &&
    !rest.some(({ heading }) => isScoreHeading(heading) && rest.length < 3)
  )
}

function gatherEvidence(
  view: SheetView,
  columns: Column[],
  hasHeader: boolean,
  known: Known,
): Evidence & { timestamp?: Column } {
  const timestamp = findTimestamp(columns)
  const isForm = !!timestamp
  const isExtra = (column: Column): boolean =>
    isForm &&
    ((column.index <= timestamp.index &&
      (column === timestamp ||
        isBareCode(column.heading) ||
        (timestamp.index < 3 && !isNameHeading(column.heading) && /\d:\d\d/.test(column.filled[0] ?? '')))) ||
      isFormExtra(column.heading))
  const asked = columns.filter((column) => !isExtra(column))
  const names = findNameColumns(asked, isForm)
  const isAside = (column: Column): boolean =>
    !column.isHeadingKnown &&
    ((isEmailColumn(column) &&
      column.knownShare < 0.5 &&
      (isForm || asked.length > 2 || /^e-?mail/i.test(column.heading))) ||
      (isNoteHeading(column.heading) &&
        !splitQuestion(column.heading) &&
        column.knownShare < 0.5 &&
        !(column.isValued && column.filled.length) &&
        asked.length > 2) ||
      (isForm &&
        (isCodeHeading(column.heading) || /^name\d?$/i.test(column.heading)) &&
        !isChoiceColumn(column) &&
        column.knownShare < 0.5) ||
      (!isForm &&
        ((column === columns[0] && isCodeOrBlank(column) && !names.includes(column)) ||
          (isBareCode(column.heading) && column.variety === 1))))
  const kept = asked.filter((column) => !names.includes(column) && !isAside(column))
  const others = kept.filter((column) => !isTallyColumn(column, kept) && !isSecondName(column, kept))
  const capacities = others.filter((column) => isCapacityColumn(column, others))
  const rest = others.filter(
    (column) => !capacities.includes(column) && !(others.length > 1 && isTotalsColumn(column, view)),
  )
  return { view, known, hasHeader, isForm, names, capacities, rest, timestamp }
}

/** The shape, unless it is given, and what each column holds in it. Null if no shape fits. */
export function guessLayout(
  view: SheetView,
  columns: Column[],
  { hasHeader, known, shape: given }: { hasHeader: boolean; known: Known; shape?: Shape },
): { shape: Shape; roles: Role[]; doubt?: string } | null {
  const evidence = gatherEvidence(view, columns, hasHeader, known)
  const guess = given ? { shape: given } : guessShape(evidence)
  if (!guess) return null
  const roles = new Array<Role>(view.width).fill('ignore')
  const shared: Assignment = [
    ['name', evidence.names],
    ['capacity', evidence.capacities],
    ['time', [evidence.timestamp]],
  ]
  for (const [role, members] of [...shared, ...rolesFor(guess.shape, evidence)])
    for (const column of members) if (column) roles[column.index] = role
  return { ...guess, roles }
}

export function ignoredColumnsNotice(columns: Column[], roles: Role[]): string[] {
  const isForm = roles.includes('time')
  const ignored = columns.filter(
    (column) =>
      roles[column.index] === 'ignore' &&
      column.filled.length &&
      !(isForm && (isEmailColumn(column) || isFormExtra(column.heading) || isBareCode(column.heading))),
  )
  const names = ignored.map(({ index, heading }) => columnName(index) + (heading && ` (${quoted(heading)})`))
  return names.length
    ? [
        names.length > 1
          ? `Columns ${joinNames(names, 5)} were left out.`
          : `Column ${names[0]} was left out.`,
      ]
    : []
}
