// Gets a sheet's relations from the readers of grids, pairs and choices, with what the job knows of its columns.
import { textsOf } from '../../../jobs/draft'
import { nameKey } from '../../../problem/names'
import { hasChoiceWord, isTimestampHeading, labelKey, splitQuestion, statedRank } from '../../import/headings'
import { mergeCorrections } from '../../import/questions'
import { readRelations } from '../../import/relations'
import type { SheetRelations } from '../../import/relations'
import type { Correction, Role } from '../../import/types'
import { shareOf } from '../../import/view'
import { columnName } from '../../read/sheet'
import type { Sheet } from '../../read/sheet'
import { holdsAnswers, namingRun } from '../columns/alike-columns'
import { bidsIn, isChosen } from '../columns/bids'
import { choiceColumns, choosesInRounds, listedChoices, placeOf } from '../columns/choice-columns'
import { isShortened, knownShare } from '../columns/column-meanings'
import { listsDayNumbers } from '../survey/day-numbers'
import { columnsFor, has } from '../columns/meanings'
import { placedColumn } from './placed'
import { ratingBlocks } from '../columns/ratings'
import type { OpenSheet, Reading } from '../reading'
import { MOST } from '../survey/table-column'
import type { TableColumn } from '../survey/table-column'
import { ask } from '../sheet-question'
import { bidsAsPairs } from './shift-bids'
import { speaksOf } from '../vocabulary'

/** "Area 1", "Area 2" and "Area 3" may be in order of liking, or in none. So may choices under other headings. */
function rankedColumns(sheet: OpenSheet, fits: TableColumn[], { job }: Reading): TableColumn[] {
  const isRun = fits.length > 2 && fits.every((column, at) => placeOf(column)[1] === at + 1)
  const areAreas = sheet.holds === 2 && isRun && speaksOf(fits[0].heading, 'subject') && !fits[0].numbers
  const areChosen = sheet.holds === 0 && job.focus === 0 && namingRun(sheet, fits).length > 0
  if (!areAreas && !areChosen) return []
  const [first, second] = fits.map(({ index }) => columnName(index))
  const answer = ask(
    sheet,
    areAreas ? 'ranked-areas' : 'ranked',
    `Is what stands in column ${first} preferred to what stands in column ${second}, and so on?`,
    { yes: areAreas ? 'Yes, count that beside the choices' : 'Yes', no: 'No, all suit alike' },
    areChosen || fits.every(({ fullness }) => fullness === 1) ? 'yes' : 'no',
  )
  return answer === 'yes' ? fits : []
}

/** The layout in which only these columns are read, beside the names. */
function layoutOf(sheet: OpenSheet, fits: TableColumn[], reading: Reading): Correction {
  const choices = choiceColumns(sheet).length ? choiceColumns(sheet) : rankedColumns(sheet, fits, reading)
  const rated = ratingBlocks(sheet).flat()
  const sent = sheet.columns.find(({ heading }) => isTimestampHeading(heading))
  const [code] = columnsFor(sheet.meanings, 'code')
  // The codes tell namesakes apart, and lead to the same members.
  const isByCode =
    !has(sheet, 'name') || (sheet.holds !== 'fits' && code?.variety === 1 && code.fullness === 1)
  const roleOf = (column: TableColumn): Role => {
    const meaning = sheet.meanings.get(column)
    if (meaning === (isByCode ? 'code' : 'name')) return 'name'
    if (column === sent) return 'time'
    if (!fits.includes(column)) return 'ignore'
    if (choices.includes(column)) return 'choice'
    if (choices.length > 1 && statedRank(column.heading) !== null) return 'ignore'
    // "1,2" is two weeks here, and no fraction.
    if (listsDayNumbers(column)) return 'answers'
    if (rated.includes(column)) return 'grid'
    const { heading, headingTime, numbers } = column
    const isCells =
      headingTime ||
      holdsAnswers(column) ||
      numbers ||
      sheet.known.names.has(nameKey(heading)) ||
      isShortened(nameKey(heading), sheet.known)
    return isCells || heading.endsWith(']') ? 'grid' : 'answers'
  }
  const roles = sheet.columns.map((column) => [column.index, roleOf(column)] as const)
  const used = roles.map(([, role]) => role)
  const shape = used.includes('choice') ? 'choices' : used.includes('answers') ? 'answers' : 'grid'
  return { shape, headerRow: sheet.headerRow, roles: Object.fromEntries(roles) }
}

/** Where each column lists people under a subject or a member of list b, the same as a list of pairs. */
function listsAsPairs({ view }: OpenSheet, { draft, index }: Reading): Sheet | null {
  const { members, columns } = draft.lists[1]
  const topics = new Set(
    members.flatMap((one) => [one.name, ...textsOf(one, [...columns.keys()])].map(nameKey)),
  )
  const isPerson = (text: string): boolean => index.findExactly(0, text).length > 0
  const [top, ...body] = view.rows
  const isTopic = (text: string): boolean => topics.has(nameKey(text)) && !isPerson(text)
  if (view.columns.length < 2 || shareOf(view.columns, (column) => isTopic(view.cell(top, column))) < MOST)
    return null
  // A second row of headings may spell the first one out.
  const rows = body.filter((row, at) => at > 0 || view.texts(row).some(isPerson))
  const pairs = rows.flatMap((row) =>
    view.filled(row).map((column) => [view.cell(row, column), view.cell(top, column)]),
  )
  return shareOf(pairs, ([name]) => isPerson(name)) < MOST
    ? null
    : { ...view.sheet, facts: undefined, rows: pairs }
}

/** Rows of one title at different times are different members, so each row goes by its member's own name. */
function withMemberNames(
  sheet: OpenSheet,
  fits: TableColumn[],
  reading: Reading,
): { sheet: Sheet; layout: Correction } | null {
  const members = new Map(sheet.members?.map(([row, member]) => [row, member]))
  const [column] = [...columnsFor(sheet.meanings, 'name'), ...columnsFor(sheet.meanings, 'date')]
  if (!has(sheet, 'date') || !members.size || members.size < sheet.members!.length) return null
  const rows = sheet.view.sheet.rows.map((texts, row) =>
    members.has(row) ? Object.assign([...texts], { [column.index]: members.get(row)!.name }) : texts,
  )
  const layout = layoutOf(sheet, fits, reading)
  for (const { index } of sheet.columns) if (layout.roles![index] === 'name') layout.roles![index] = 'ignore'
  layout.roles![column.index] = 'name'
  return { sheet: { ...sheet.view.sheet, rows }, layout }
}

/** Separate rankings of workshops, such as those on land and those on water, are for a round each. */
function roundsOf(sheet: OpenSheet, { job }: Reading): Correction {
  // Projects have no rounds, so a second ranking is of supervisors or tasks.
  if (job.name === 'projects') return { answers: [['rankings', 'lists']] }
  const choices = choiceColumns(sheet)
  // Where all that is chosen is called a session, sessions are the workshops.
  const ofSessions = choices.filter(({ texts }) => shareOf(texts, (text) => speaksOf(text, 'rounds')) > 0.5)
  const ranksRounds =
    choices.some(({ times }) => times) || (ofSessions.length > 0 && !choosesInRounds(ofSessions))
  // A ranking may be repeated as numbers, for a formula's sake.
  const isRepeated = new Set(choices.map(({ numbers }) => !numbers)).size > 1
  return job.name === 'workshops' && choosesInRounds(choices) && !ranksRounds && !isRepeated
    ? { answers: [['rankings', 'rounds']] }
    : {}
}

/** A row for each person and project, with a rank or a score, is a list of pairs whatever else it holds. */
function bidLayout(sheet: OpenSheet, { job }: Reading): Correction {
  const bids = job.focus === 0 && !sheet.choices.shape && sheet.columns.length > 4 ? bidsIn(sheet) : null
  const chosen = bids?.targets.find(isChosen)
  if (!bids || !chosen) return {}
  const roles = new Map<TableColumn, Role>([
    [bids.person, 'name'],
    [chosen, 'second'],
    [bids.bid, 'score'],
  ])
  return {
    shape: 'pairs',
    headerRow: sheet.headerRow,
    roles: Object.fromEntries(sheet.columns.map((column) => [column.index, roles.get(column) ?? 'ignore'])),
  }
}

/** Under "Preferences [Project 1]", a number is the rank of that project, and no first choice. */
function ranksNumberedProjects(sheet: OpenSheet): boolean {
  const choices = choiceColumns(sheet)
  const isRank = ({ heading, numbers }: TableColumn): boolean => {
    const item = splitQuestion(heading)?.item ?? ''
    return (
      speaksOf(item, 'projects', 'workshops') &&
      !hasChoiceWord(item) &&
      /\d$/.test(item) &&
      !!numbers?.every((rank) => rank <= choices.length)
    )
  }
  return !sheet.choices.shape && choices.length > 2 && choices.every(isRank)
}

function asGrid({ roles = {}, ...layout }: Correction): Correction {
  const entries = Object.entries(roles).map(([index, role]) => [index, role === 'choice' ? 'grid' : role])
  return { ...layout, shape: 'grid', roles: Object.fromEntries(entries) }
}

function blamesOtherColumn({ report: { fault, shape } }: SheetRelations, fits: TableColumn[]): boolean {
  return fault ? !fits.some(({ index }) => index === fault.cell?.[1]) : shape === 'members'
}

/** A staff number stands for its person only where another sheet knows her by it. */
function namesByCode(sheet: OpenSheet, { report: { shape, roles } }: SheetRelations): boolean {
  const [[code], [name]] = [columnsFor(sheet.meanings, 'code'), columnsFor(sheet.meanings, 'name')]
  const isNumberTaken = shape === 'grid' && !!code?.numbers && roles[code.index] === 'name'
  return (
    isNumberTaken &&
    name?.variety === 1 &&
    roles[name.index] === 'ignore' &&
    knownShare(code, sheet, sheet.known) < 0.5
  )
}

function missesChoices(sheet: OpenSheet, { report, sides }: SheetRelations, fits: TableColumn[]): boolean {
  const { fault, shape, roles } = report
  const choices = choiceColumns(sheet)
  if (fits.includes(listedChoices(sheet)!)) return sides.length !== 2 || !!fault
  if (fault || choices.length < 2) return !!fault && choices.length > 0
  // Where each person has one row, a date beside their choices is when they answered.
  const isDated =
    has(sheet, 'date') && columnsFor(sheet.meanings, 'name').some(({ variety }) => variety > MOST)
  const areRanks = shape === 'grid' && choices.some(({ heading }) => statedRank(heading) !== null)
  const taken = roles.flatMap((role, index) => (role === 'choice' ? index : []))
  return isDated || (!areRanks && String(taken) !== String(choices.map(({ index }) => index)))
}

function missesRatings(
  sheet: OpenSheet,
  { report: { shape, roles, fault } }: SheetRelations,
  fits: TableColumn[],
): boolean {
  const blocks = ratingBlocks(sheet)
  if (!blocks.some(([first]) => fits.includes(first))) return false
  if (blocks.length > 1) return true
  if (shape !== 'grid') return shape !== 'choices' || !!fault
  // A misspelt name belongs to the grid, and another question does not.
  return sheet.columns.some((column) =>
    fits.includes(column)
      ? roles[column.index] !== 'grid'
      : roles[column.index] === 'grid' && column.heading.endsWith('?'),
  )
}

/** A sheet that cannot be read as a whole may still be, once the columns that describe its people are left out. */
export function relationsIn(sheet: OpenSheet, reading: Reading, fits: TableColumn[]): SheetRelations {
  const { draft, index, context } = reading
  const known = {
    names: new Set([...index.keys(), ...sheet.known.names]),
    labels: new Set(draft.lists.map(({ name }) => labelKey(name))),
  }
  const placed = placedColumn(sheet, reading)
  const read = (layout: Correction): SheetRelations => {
    const roles = {
      ...(layout.roles ?? sheet.choices.roles),
      ...(placed && { [placed.index]: 'ignore' as const }),
    }
    const correction = mergeCorrections(roundsOf(sheet, reading), { ...sheet.choices, ...layout, roles })
    return readRelations(sheet.view.sheet, correction, known, context)
  }
  const named = withMemberNames(sheet, fits, reading)
  if (named) return readRelations(named.sheet, { ...sheet.choices, ...named.layout }, known, context)
  if (sheet.holds !== 'fits') return read(layoutOf(sheet, fits, reading))
  const pairs = sheet.choices.shape ? null : listsAsPairs(sheet, reading)
  if (pairs)
    return readRelations(pairs, { ...sheet.choices, shape: 'pairs', headerRow: null }, known, context)
  const bids = sheet.choices.shape ? null : bidsAsPairs(sheet, reading)
  if (bids) {
    const layout: Correction = { shape: 'pairs', headerRow: 0, roles: { 0: 'name', 1: 'second', 2: 'score' } }
    return readRelations(bids, { ...sheet.choices, ...layout }, known, context)
  }
  if (ranksNumberedProjects(sheet)) return read(asGrid(layoutOf(sheet, fits, reading)))
  const whole = read(bidLayout(sheet, reading))
  const isMisread =
    namesByCode(sheet, whole) ||
    blamesOtherColumn(whole, fits) ||
    missesChoices(sheet, whole, fits) ||
    missesRatings(sheet, whole, fits)
  if (!isMisread || sheet.choices.shape || !has(sheet, 'name') || !fits.length) return whole
  const byColumns = read(layoutOf(sheet, fits, reading))
  return byColumns.report.fault && !byColumns.report.fault.cell ? whole : byColumns
}
