// Brings what a sheet says of who fits with whom, or when, into a job's draft.
import { setDetail } from '../../jobs/draft'
import type { DraftMember } from '../../jobs/draft'
import { endAfter, momentName } from '../../jobs/sittings'
import { JOB_WORDS } from '../../jobs/words'
import { perList } from '../../problem/model'
import type { ListIndex } from '../../problem/model'
import { countedIn, nameKey } from '../../problem/names'
import { counted, inSentence, joinNames, quoted } from '../../text/wording'
import { spanOf } from '../dates/when'
import { isNoun, labelKey } from '../import/headings'
import { Questions } from '../import/questions'
import type { NamedRelation, NamedSide, SheetRelations } from '../import/relations'
import type { SheetReport } from '../import/types'
import { SheetError, shareOf } from '../import/view'
import { addRelation } from './add-relation'
import { slotLength } from './calendar'
import { dateNumbers } from './day-numbers'
import { useListedNames } from './listed-names'
import { columnsFor, fitGroups } from './meanings'
import { readPlaced } from './placed'
import { ratingQuestions } from './ratings'
import { keepDetails } from './read-members'
import type { OpenSheet, Reading } from './reading'
import { relationsIn } from './sheet-relations'
import { tieSides } from './tie-sides'
import type { SideTie } from './tie-sides'
import { speaksOf } from './vocabulary'

/** The members that each name stands for. Where the job's things have no sheet of their own, the times are the things. */
function membersOf(
  side: NamedSide,
  tie: SideTie & { list: ListIndex },
  reading: Reading,
  isClosed: boolean,
): DraftMember[][] {
  const { draft, index, job } = reading
  if (tie.kind === 'category') return side.names.map((name) => tie.members.get(nameKey(name)) ?? [])
  const list = draft.lists[tie.list]
  const isFree =
    !list.members.length &&
    !draft.base &&
    !draft.lists.some(({ name }) => labelKey(name) === labelKey(side.label))
  // The corner of a poll may speak of the times across it.
  const isOfOthers = tie.list === 0 && speaksOf(side.label, 'date', 'start', 'rounds')
  if (isFree && !isOfOthers && isNoun(side.label) && !side.whens.some(Boolean)) list.name = side.label
  // Starts that follow closely on each other are slots, each until the next.
  const gap = slotLength(side.whens.filter((when) => when !== null))
  const step = gap < 60 && job.name === 'shifts' ? gap : undefined
  return side.names.map((name, position) => {
    // "Do you have a car?" among questions about times is no shift.
    const isOther = name.endsWith('?') && !side.whens[position] && side.whens.some(Boolean)
    const members = isClosed || isOther ? index.find(tie.list, name) : index.findOrAdd(tie.list, name)
    const when = side.whens[position]
    const span = JOB_WORDS[job.name].timed === tie.list ? spanOf(when) : null
    for (const member of members) {
      const capacity = side.capacities.get(position)
      if (capacity !== undefined && job.name === 'workshops' && tie.list === 1) {
        setDetail(member, 'Seats', capacity)
        list.columns.set('Seats', 'seats')
      } else if (capacity !== undefined) member.capacity = capacity
      if (span && !member.start)
        Object.assign(member, {
          start: span[0],
          end:
            when!.from !== undefined && when!.to === undefined
              ? step === undefined
                ? undefined
                : endAfter(span[0], step)
              : span[1],
        })
    }
    return members
  })
}

/** Where no sheet lists the things that have times, the times that people were asked about are those things. */
function tiesOf(
  sheet: OpenSheet,
  { sides, relations, triples, report }: SheetRelations,
  reading: Reading,
): (SideTie | null)[] {
  const { draft, job, listed } = reading
  const own: Record<number, ListIndex> = typeof sheet.holds === 'number' ? { 0: sheet.holds } : {}
  const isByRound = job.name === 'workshops' && triples && relations.length === 1
  const chosen = sides.indexOf(relations[0]?.columns)
  const given: Record<number, ListIndex | null> = isByRound ? { 0: 0, [chosen]: 1, [3 - chosen]: 2 } : {}
  // Those who choose are the first list, even if one of them is a supervisor's namesake.
  const isChosenBy = (list: ListIndex): boolean =>
    shareOf(sides[0].names, (name) => reading.index.findExactly(list, name).length) > 0.5
  if (report.shape === 'choices' && job.focus === 0 && !isChosenBy(1) && !isChosenBy(2)) given[0] = 0
  const ranked = report.sides.findIndex(({ columns }, at) => at > 0 && report.roles[columns[0]] === 'choice')
  // With no list to go by, the one ranking is of the job's second list, whatever the other questions speak of.
  const isOnlyRanking =
    report.sides.filter(({ columns }) => report.roles[columns[0]] === 'choice').length === 1
  if (
    given[0] === 0 &&
    !triples &&
    isOnlyRanking &&
    sides.length > 2 &&
    !draft.lists.slice(1).some(({ members }) => members.length)
  ) {
    const names = new Set(sides[ranked].names.map(nameKey))
    sides.forEach((side, at) => {
      if (at && shareOf(side.names, (name) => names.has(nameKey(name))) > 0.5) given[at] = 1
    })
  }
  if (
    job.name === 'workshops' &&
    sheet.holds === 1 &&
    sides[1]?.names.every((name) => speaksOf(name, 'rounds'))
  )
    given[1] = 2
  const areByRound =
    relations.length > 1 &&
    relations.every(({ columns, isGrid }) => isGrid && speaksOf(columns.heading, 'rounds'))
  if (job.name === 'workshops' && areByRound) sides.forEach((_, at) => (given[at] = at ? 1 : 0))
  const areThings =
    JOB_WORDS[job.name].timed === 1 &&
    !listed.has(1) &&
    !draft.base?.lists[1].members.length &&
    !relations.some(({ isInverted, isGrid }) => isInverted && !isGrid)
  // Half-days cannot be cut into rounds, so each is one.
  const areRounds = ({ whens }: NamedSide): boolean =>
    job.name === 'workshops' &&
    sheet.holds === 1 &&
    !listed.has(2) &&
    !draft.base &&
    whens.every((when) => when?.from === undefined)
  // The choices are what the sheet is about, and a single column beside them only describes its rows.
  const widthOf = (side: number): number => (side ? (report.sides[side]?.columns.length ?? 0) : Infinity)
  const order = [...sides.keys()].sort((first, second) => widthOf(second) - widthOf(first))
  return tieSides(sides, order, { ...given, ...sheet.choices.lists, ...own }, reading).map((tie, side) =>
    tie?.kind !== 'times'
      ? tie
      : areThings
        ? { kind: 'list', list: 1 }
        : areRounds(sides[side])
          ? { kind: 'list', list: 2 }
          : tie,
  )
}

function areApart(first: SideTie | null, second: SideTie | null): boolean {
  if (!first || !second) return false
  return first.kind === 'times'
    ? second.kind !== 'times'
    : second.kind === 'times' || first.list !== second.list
}

/** What one side gave, such as "12 staff". Null leaves it out. */
function tellSide(
  side: NamedSide,
  position: number,
  tie: SideTie | null,
  report: SheetReport,
  { draft }: Reading,
): string[] {
  const told = report.sides[position]
  if (told) told.list = tie?.kind === 'list' ? tie.list : null
  if (tie?.kind === 'list') return [countedIn(side.names.length, draft.lists[tie.list])]
  if (tie?.kind === 'times') {
    const first = spanOf(side.whens.find(Boolean) ?? null)
    return [
      counted(side.names.length, 'time') +
        (first ? ` from ${momentName(first[0]).replace(/ 00:00$/, '')}` : ''),
    ]
  }
  if (tie)
    report.notices.push(
      `${joinNames(side.names.map(quoted), 2)} were matched with the ${quoted(tie.column)} of the ${inSentence(draft.lists[tie.list].name)}.`,
    )
  // One column of other names, such as a class, describes the member in its row.
  else if (told.columns.length === 1 && report.roles[told.columns[0]] === 'answers')
    report.roles[told.columns[0]] = 'ignore'
  else
    report.notices.push(
      `The ${told.place.replace(/^N/, 'n')} belong to none of the lists, and were left out.`,
    )
  return []
}

/** Nobody should be given a project that does not exist. A misspelt choice is kept, so that it can be merged. */
function leavesOutUnlisted(
  sheet: OpenSheet,
  { sides, report }: SheetRelations,
  side: number,
  tie: SideTie,
  { job, listed, index, draft }: Reading,
): boolean {
  if (job.focus !== 0 || tie.kind !== 'list' || tie.list !== 1 || !listed.has(1)) return false
  const unlisted = sides[side].names.filter((name) => !index.find(1, name).length)
  if (!unlisted.length) return false
  const questions = new Questions(sheet.choices)
  const answer = questions.ask(
    'unlisted-names',
    `The sheet of the ${inSentence(draft.lists[1].name)} lacks ${joinNames(unlisted.map(quoted), 4)}. Should such names be added?`,
    { add: 'Yes, add them', out: 'No, leave them out' },
    report.shape === 'grid' && unlisted.length > 2 && unlisted.length * 2 < sides[side].names.length
      ? 'out'
      : 'add',
  )
  report.questions.push(...questions.asked)
  return answer === 'out'
}

/** Where a form has a grid for each round, a workshop runs in the rounds under which it stands. */
function offerInRounds(grids: [NamedSide, DraftMember[]][], { job, draft, index }: Reading): void {
  if (job.name !== 'workshops' || !grids.every(([{ heading }]) => speaksOf(heading, 'rounds'))) return
  const rows = draft.lists[1].members
  if (!grids.every(([, offered]) => offered.every((one) => rows.includes(one)))) return
  for (const [{ heading }, offered] of grids)
    draft.fits.push({
      lists: [1, 2],
      rows,
      columns: index.findOrAdd(2, /(?:\p{L}+ (?:\d+|[A-Z])\b)/u.exec(heading)?.[0] ?? heading),
      scoreAt: (row) => Number(offered.includes(rows[row])),
      effect: 'allow',
    })
}

/** Choices that hold for one round each. */
function addTriples(triples: string[][], lists: number[], { draft, index }: Reading): void {
  for (const names of triples)
    (draft.only ??= []).push(perList((list) => index.find(list, names[lists.indexOf(list)])[0]))
}

function addRelations(sheet: OpenSheet, read: SheetRelations, reading: Reading): SheetReport {
  const { report, sides, relations, triples } = read
  const isOwn = typeof sheet.holds === 'number'
  if (isOwn)
    report.notices = report.notices.filter(
      (notice) => !/^(?:Columns?|Rows?) .* (?:left out|combined|joined)/.test(notice),
    )
  if (report.fault) return report
  if (!triples)
    sides.forEach(
      (side, at) => (at || !isOwn) && useListedNames(side, at ? [1, 2] : [0], report.notices, reading),
    )
  if (reading.job.focus === 1 && !reading.listed.has(1))
    for (const { columns } of relations) dateNumbers(columns, sheet, report.notices)
  const ties = tiesOf(sheet, read, reading)
  const tieOf = ({ columns }: NamedRelation): SideTie | null => ties[sides.indexOf(columns)]
  // Whoever names projects and also subjects has not chosen every project of those subjects.
  const isVaguer = (tie: SideTie | null): boolean =>
    report.shape === 'choices' &&
    tie?.kind === 'category' &&
    ties.some((other) => other?.kind === 'list' && other.list === tie.list)
  const usable = relations.filter((one) => areApart(ties[0], tieOf(one)) && !isVaguer(tieOf(one)))
  const lists = ties.flatMap((tie) => (tie?.kind === 'list' ? tie.list : []))
  const areThree =
    !!triples && usable.length === 1 && reading.job.name === 'workshops' && new Set(lists).size === 3
  if (!isOwn && ((triples && !areThree) || !ties[0] || (relations.length > 0 && !usable.length))) {
    const stranger = sides[Math.max(0, ties.indexOf(null))]
    const cause = triples
      ? 'it has three columns of names, and it is not clear what they say for this job.'
      : `its names (${joinNames(stranger.names.map(quoted), 2)}) are in none of the lists.`
    return {
      ...report,
      fault: new SheetError(sheet.view, cause, { remedy: 'lists', isStranger: true }).fault,
    }
  }
  const used = ties.map((tie, side) =>
    !side || areThree || usable.some(({ columns }) => columns === sides[side]) ? tie : null,
  )
  const sizes = reading.draft.lists.map((list) => list.members.length)
  const members = used.map((tie, side) => {
    if (!tie || tie.kind === 'times') return []
    const isClosed = side ? !triples && leavesOutUnlisted(sheet, read, side, tie, reading) : isOwn
    return membersOf(sides[side], tie, reading, isClosed)
  })
  for (const list of reading.listed) {
    const added = reading.draft.lists[list].members.slice(sizes[list]).map(({ name }) => quoted(name))
    if (added.length)
      report.notices.push(
        `The sheet of the ${inSentence(reading.draft.lists[list].name)} lacks ${joinNames(added, 6)}, which this sheet adds. Check the spelling.`,
      )
  }
  const choosers = new Set(sides[0].names.map(nameKey))
  const isChooser = (name: string): boolean => /\p{L}{2}/u.test(name) && choosers.has(nameKey(name))
  if (report.shape === 'choices' && usable.some(({ columns }) => shareOf(columns.names, isChooser) > 0.5))
    report.notices.push(
      'These people seem to choose each other. This job gives them places, and cannot put friends together.',
    )
  const parts = used
    .map((tie, side) => tellSide(sides[side], side, tie, report, reading))
    .slice(Number(isOwn))
    .flat()
  for (const relation of usable) {
    const side = sides.indexOf(relation.columns)
    const count = reading.draft.fits.length
    parts.push(addRelation(relation, [ties[0]!, ties[side]!], [members[0], members[side]], reading))
    for (const fit of reading.draft.fits.slice(count))
      reading.fitSources.push({ fit, sheet, isChoices: report.shape === 'choices', isGrid: relation.isGrid })
  }
  if (usable.length > 1)
    offerInRounds(
      usable.map(({ columns }) => [columns, members[sides.indexOf(columns)].flat()]),
      reading,
    )
  if (areThree) addTriples(triples, lists, reading)
  readPlaced(sheet, reading)
  if (!isOwn && ties[0]?.kind === 'list') keepDetails(sheet, report, ties[0].list, reading)
  return { ...report, summary: parts.join(', ') }
}

/** Reads the sheet, or those of its columns that say who fits. The report's summary is in the job's words. */
export function readFits(sheet: OpenSheet, reading: Reading): SheetReport {
  if (reading.job.focus === 0) sheet.questions.push(...ratingQuestions(sheet, !!sheet.choices.columns))
  const groups = sheet.holds === 'fits' ? [columnsFor(sheet.meanings, 'fits')] : fitGroups(sheet)
  return groups
    .map((fits) => addRelations(sheet, relationsIn(sheet, reading, fits), reading))
    .reduce((first, second) => ({
      ...(second.fault ? second : first),
      summary: [first.summary, second.summary].filter(Boolean).join(', '),
      notices: [...first.notices, ...second.notices],
      questions: [
        ...first.questions,
        ...second.questions.filter(({ id }) => first.questions.every((one) => one.id !== id)),
      ],
    }))
}
