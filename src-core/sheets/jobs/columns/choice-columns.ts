// Which of a table's columns hold ranked choices.
import { nameKey } from '../../../problem/names'
import { levelOf } from '../../cell-meaning'
import { hasChoiceWord, isNoteHeading, statedRank, withoutRank } from '../../import/headings'
import { shareOf } from '../../import/view'
import { shareWithoutRepeats } from '../survey/record-table'
import type { RecordTable } from '../survey/record-table'
import type { TableColumn } from '../survey/table-column'
import { speaksOf } from '../vocabulary'

/** Whether two columns draw on one set of names. */
function shareNames(first: TableColumn, second: TableColumn): boolean {
  const names = new Set(first.texts.map(nameKey))
  return second.texts.some((text) => names.has(nameKey(text)))
}

/** The stem and the place of "Project 2", or of "proposal_b". */
export function placeOf({ heading }: TableColumn): [stem: string, place: number] | [] {
  const [, stem, number] = /^(\D*?)[\s_#.-]*(\d\d?)\.?$/.exec(heading) ?? []
  if (number) return [stem, Number(number)]
  const [, word, letter] = /^(\D+?)[\s_-]+([a-j])$/i.exec(heading) ?? []
  return letter && speaksOf(word, 'projects', 'workshops') ? [word, parseInt(letter, 36) - 9] : []
}

/** "P1, P2, P3" or "Project 1, Project 2", over names that nobody gives twice. There may be a run for each round. */
function numberedColumns(table: RecordTable, columns: TableColumn[]): TableColumn[] {
  const { view, known } = table
  const isOfStudents =
    !speaksOf(view.title, 'people') && columns.some(({ heading }) => speaksOf(heading, 'students'))
  // Numbers may be marks, unless another sheet has them all, and some are higher than a mark would be.
  const areCodes = ({ texts, numbers }: TableColumn): boolean =>
    texts.every((text) => known.names.has(view.key(text))) &&
    numbers!.some((number) => number > Math.max(10, columns.length))
  const isFirst = (column: TableColumn): boolean =>
    placeOf(column)[1] === 1 &&
    (!column.numbers || areCodes(column)) &&
    !column.times &&
    new Set(column.texts).size > 2
  const isRanking = (run: TableColumn[]): boolean => {
    const first = run.find(isFirst)!
    return run.length > 1 && shareNames(first, run[1]) && shareWithoutRepeats(table, run) > 0.75
  }
  const runs = columns
    .slice(1)
    .filter(isFirst)
    .map((first) => columns.filter((column) => placeOf(column)[0] === placeOf(first)[0]))
    .filter(isRanking)
  const isChosen = ([first]: TableColumn[]): boolean => {
    const [stem = ''] = placeOf(first)
    return (
      !first.headingTime &&
      (stem.length < 2 ||
        speaksOf(stem, 'projects', 'workshops') ||
        (isOfStudents && speaksOf(stem, 'subject')))
    )
  }
  // Whatever they are called, runs of one length are choices, unless they tell of staff or of what someone can do.
  const rounds = runs.filter(
    (run) =>
      isChosen(run) ||
      ((run.length > 2 || run[0].headingPart) &&
        !speaksOf(
          run[0].heading,
          'staff',
          'people',
          'students',
          'shifts',
          'role',
          'ability',
          'room',
          'week',
        )),
  )
  const areRounds = rounds.length > 1 && rounds.every(({ length }) => length === rounds[0].length)
  return areRounds ? rounds.flat() : (runs.find(isChosen) ?? [])
}

/** "Choice A" and "Choice B", or "Preference" over each, in their order. */
function letteredColumns(columns: TableColumn[]): TableColumn[] {
  const run = columns.filter(
    ({ heading, numbers }) => !numbers && hasChoiceWord(heading) && withoutRank(heading).length < 2,
  )
  return run.length > 1 &&
    shareNames(run[0], run[1]) &&
    new Set(run[0].texts).size > 2 &&
    !run[0].texts.some((text) => levelOf(text) !== null)
    ? run
    : []
}

/** Each choice may come with its title, its supervisor or a reason, in columns that alternate with its own. */
function withoutCompanions({ view, body }: RecordTable, choices: TableColumn[]): TableColumn[] {
  const stemOf = ({ heading }: TableColumn): string => withoutRank(heading)
  const reasoned = choices.filter(
    (column) => !isNoteHeading(column.heading) || !choices.some((other) => !isNoteHeading(other.heading)),
  )
  const groups = [...new Set(reasoned.map(stemOf))].map((stem) =>
    reasoned.filter((one) => stemOf(one) === stem),
  )
  const [main] = [...groups.filter(([one]) => !speaksOf(stemOf(one), 'staff')), ...groups]
  const describes = (group: TableColumn[]): boolean => {
    if (
      group.length !== main.length ||
      main.length < 2 ||
      Math.abs(group[0].index - main[0].index) >= main[1].index - main[0].index
    )
      return false
    const pairs = body
      .slice(0, 200)
      .flatMap((row) => main.map((one, at) => [one, group[at]].map(({ index }) => view.cell(row, index))))
    const usual = new Map(pairs.map(([name, other]) => [name, other]))
    return (
      !shareNames(main[0], group[0]) && shareOf(pairs, ([name, other]) => usual.get(name) === other) > 0.9
    )
  }
  const companions = groups.filter((group) => group !== main && describes(group)).flat()
  return reasoned.filter((column) => !companions.includes(column))
}

const found = new WeakMap<TableColumn[], TableColumn[]>()

function findChoices(table: RecordTable): TableColumn[] {
  const named = table.columns.filter(({ isTicks }) => !isTicks)
  const hasBackup = named.some(({ heading }) => speaksOf(heading, 'backup'))
  const isLoose = ({ heading, numbers, texts }: TableColumn): boolean =>
    hasBackup && !numbers && texts.length > 0 && speaksOf(heading, 'favourite', 'backup')
  // "Last choice", or an ordinal that is misspelt.
  const follows = (column: TableColumn, before?: TableColumn): boolean =>
    !!before &&
    hasChoiceWord(column.heading) &&
    (statedRank(before.heading) ?? 0) > 1 &&
    shareNames(before, column)
  const choices = named.filter(
    (column, at) => statedRank(column.heading) !== null || isLoose(column) || follows(column, named[at - 1]),
  )
  const numbered = choices.length && choices.every(isLoose) ? numberedColumns(table, named) : []
  if (numbered.length && numbered.at(-1)!.index < choices[0].index) return [...numbered, ...choices]
  if (!choices.length)
    return [letteredColumns(named), numberedColumns(table, named)].find(({ length }) => length) ?? []
  return choices.length > 1
    ? withoutCompanions(table, choices)
    : choices.filter(({ heading, times }) => !times && statedRank(heading) !== null)
}

/** "1st choice" and "Choice 2", or a "Preferred" one with its "Backup". */
export function choiceColumns(table: RecordTable): TableColumn[] {
  return found.get(table.columns) ?? found.set(table.columns, findChoices(table)).get(table.columns)!
}

/** The names that stand among a table's choices. */
export const chosenIn = (table: RecordTable): string[] =>
  choiceColumns(table).flatMap(({ numbers, texts }) => (numbers ? [] : texts))

/** Several first choices are for several rounds, unless they are of different things: a project and a supervisor. */
export function choosesInRounds(choices: TableColumn[]): boolean {
  const firsts = choices.filter((column) => (statedRank(column.heading) ?? placeOf(column)[1]) === 1)
  const names = firsts.map(({ heading }) => withoutRank(heading))
  return (
    firsts.length > 1 &&
    (shareNames(firsts[0], firsts[1]) ||
      !names.some((name) => speaksOf(name, 'staff', 'projects', 'subject')))
  )
}

/** The column in whose cells each person lists several choices, as a form's ranking or tick boxes give them. */
export function listedChoices(table: RecordTable): TableColumn | undefined {
  if (choiceColumns(table).length > 1) return undefined
  const meritOf = ({ heading, texts, times, numbers, fullness }: TableColumn): number => {
    if (times || numbers || fullness < 0.5 || speaksOf(heading, 'away', 'free', 'ability', 'staff')) return 0
    const lists = texts.map((text) => text.split(/\s*[,;|\n{}>]\s*/).filter(Boolean))
    const names = new Set(lists.flat())
    if (shareOf(lists, ({ length }) => length > 1) < 0.5 || names.size * 2 > lists.flat().length) return 0
    const isOrder =
      new Set(texts).size > 2 && names.size > 2 && shareOf(lists, ({ length }) => length === names.size) > 0.7
    const isAsked =
      speaksOf(heading, 'projects', 'workshops') && speaksOf(heading, 'favourite', 'rating', 'choosing')
    return (
      2 * Number(isOrder) +
      2 * Number(isAsked) +
      Number((isOrder || isAsked) && speaksOf(heading, 'projects', 'workshops'))
    )
  }
  const merits = table.columns.map((column, at) => (at ? meritOf(column) : 0))
  const best = merits.reduce((most, merit) => Math.max(most, merit), 0)
  return best ? table.columns[merits.indexOf(best)] : undefined
}
