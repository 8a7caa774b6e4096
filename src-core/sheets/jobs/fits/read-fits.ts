// Brings what a sheet says of who fits with whom, or when, into a job's draft.
import { momentName } from '../../../jobs/sittings'
import { JOB_WORDS } from '../../../jobs/words'
import { countedIn, nameKey } from '../../../problem/names'
import { counted, inSentence, joinNames, quoted } from '../../../text/wording'
import { spanOf } from '../../dates/when'
import type { NamedRelation, NamedSide, SheetRelations } from '../../import/relations'
import type { SheetReport } from '../../import/types'
import { SheetError, shareOf } from '../../import/view'
import { addRelation } from './add-relation'
import { addTriples, offerInRounds } from './by-round'
import { fewMarksQuestions } from './few-marks'
import { useListedNames } from './listed-names'
import { columnsFor, fitGroups } from '../columns/meanings'
import { numberedChoiceQuestions } from './numbered-choices'
import { readPlaced } from './placed'
import { ratingQuestions } from '../columns/ratings'
import { keepDetails } from '../members/read-members'
import type { OpenSheet, Reading } from '../reading'
import { relationsIn } from './sheet-relations'
import { sideQuestions, tiesOf } from './sheet-ties'
import { leavesOutUnlisted, membersOf } from './side-members'
import type { SideTie } from './tie-sides'
import { softenWishes } from './wishes'

function areApart(first: SideTie | null, second: SideTie | null, { job }: Reading): boolean {
  if (!first || !second) return false
  // Exams and shifts have their own times, and are never away.
  const isThing = first.kind === 'list' && first.list === 1 && JOB_WORDS[job.name].timed === 1
  if (isThing && second.kind === 'times') return false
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
  const ties = tiesOf(sheet, read, reading)
  sheet.questions.push(...sideQuestions(read, ties, reading))
  sheet.questions.push(...fewMarksQuestions(sheet, read, reading))
  if (reading.job.focus === 0 && !isOwn) sheet.questions.push(...numberedChoiceQuestions(sheet, report))
  const tieOf = ({ columns }: NamedRelation): SideTie | null => ties[sides.indexOf(columns)]
  // Whoever names projects and also subjects has not chosen every project of those subjects.
  const isVaguer = (tie: SideTie | null): boolean =>
    report.shape === 'choices' &&
    tie?.kind === 'category' &&
    ties.some((other) => other?.kind === 'list' && other.list === tie.list)
  const usable = relations.filter((one) => areApart(ties[0], tieOf(one), reading) && !isVaguer(tieOf(one)))
  const lists = ties.flatMap((tie) => (tie?.kind === 'list' ? tie.list : []))
  const areThree =
    !!triples && usable.length === 1 && reading.job.name === 'workshops' && new Set(lists).size === 3
  if (!isOwn && ((triples && !areThree) || !ties[0] || (relations.length > 0 && !usable.length))) {
    const stranger = sides[Math.max(0, ties.indexOf(null))]
    const cause = triples
      ? 'it has three columns of names, and it is not clear what they say for this job.'
      : ties.includes(null) && stranger.names.length
        ? `its names (${joinNames(stranger.names.map(quoted), 2)}) are in none of the lists.`
        : 'it is not clear what it says for this job.'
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
    softenWishes(sheet, relation, reading.draft.fits.slice(count), reading)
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
