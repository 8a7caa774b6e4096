// One sheet by itself, for a caller that knows which lists it wants.
import { timeKindOf } from '../../problem/time'
import { quoted } from '../../text/wording'
import { DateReader } from '../dates/date-reader'
import type { DateContext } from '../dates/date-reader'
import type { When } from '../dates/when'
import type { Sheet } from '../read/sheet'
import type { Side } from './content/content'
import { Draft } from './lists/draft'
import { interpret } from './interpret'
import type { Interpretation } from './interpret'
import { mergeCorrections } from './questions'
import { startReport } from './lists/report-sheet'
import { scoreRelations } from './scores/score-relations'
import type { ScoredRelation } from './scores/score-relations'
import { unifyTimes, whenOfEach, whensIn } from './times'
import { timesWithin } from './times-within'
import type { Correction, SheetReport } from './types'
import { SheetError, SheetView, shareOf } from './view'
import type { Known } from './view'

export interface NamedSide {
  label: string
  /** The question or the heading over the names. */
  heading: string
  names: string[]
  /** By position. */
  capacities: Map<number, number>
  /** The time of each name; all null unless the names are times. */
  whens: (When | null)[]
  /** The times of each name, where some stand for several days of the week, as "MWF 9:00" does. */
  meetings?: When[][]
  /** What `whens` were read from. */
  timeTexts: string[]
}

export interface NamedRelation {
  rows: NamedSide
  columns: NamedSide
  /** Row by row; 0 is not allowed. */
  scores: Uint8Array
  /** Likewise, 1 where the sheet says no, and has other ways of not choosing. */
  refusals: Uint8Array
  /** A grid speaks only of the columns that it names; a list, of all. */
  isGrid: boolean
  /** The sheet marked what is not allowed, so pairs that it does not name are allowed. `scores` allow for that. */
  isInverted: boolean
  /** The rows that answered "any", which fit the columns that only other sheets name too. */
  rowsOpenToAll: number[]
}

export interface SheetRelations {
  report: SheetReport
  sides: NamedSide[]
  relations: NamedRelation[]
  /** Names, in the order of `sides`. */
  triples?: string[][]
}

/** A day beside its hours is one time here, and never two lists. */
const DEFAULTS: Correction = { answers: [['day-and-time', 'together']] }

function timesOf(side: Side, sheet: Interpretation, context: DateContext): (When | null)[] | null {
  const plain = whensIn(side.timeTexts)
  // Hours in brackets are no remark on the day before them.
  if (!plain || plain.some((when, at) => when?.from === undefined && /[([].*\d/.test(side.names[at]))) {
    const within = side.isAcross ? timesWithin(side.names, context) : null
    if (within && shareOf(within, Boolean) > 0.5) return whenOfEach(within, context)
    if (!plain) return null
  }
  const reader = new DateReader(side.timeTexts, context)
  if (!reader.isOrderAssumed) {
    sheet.notices.push(...reader.notices)
    return whensIn(side.timeTexts, context)
  }
  const labels = { 'day-first': 'The day comes first', 'month-first': 'The month comes first' }
  const text = `Does the day or the month come first in ${quoted(reader.doubtfulDate!)}? Our guess follows this computer's region.`
  const order = sheet.questions.ask('date-order', text, labels, reader.order)
  return whensIn(side.timeTexts, { ...context, order: order! })
}

function meetingsOf(texts: string[], context: DateContext): When[][] | undefined {
  const reader = new DateReader(texts, context)
  const meetings = texts.map((text) => reader.list(text) ?? [])
  const areWeekly = (whens: When[]): boolean =>
    whens.length > 0 && whens.every(({ day }) => day && timeKindOf(day) === 'weekly')
  return meetings.some((whens) => whens.length > 1) && shareOf(meetings, areWeekly) > 0.7
    ? meetings
    : undefined
}

/** Names that are one time in two spellings become one. */
function namedSide(side: Side, sheet: Interpretation, context: DateContext): NamedSide {
  const whens = timesOf(side, sheet, context)
  const kept = [...side.names.keys()].filter(
    (position) => side.names.indexOf(side.names[position]) === position,
  )
  const timeTexts = kept.map((position) => side.timeTexts[position])
  return {
    label: side.label,
    heading: side.heading,
    names: kept.map((position) => side.names[position]),
    capacities: new Map(
      kept.flatMap((position, index) =>
        side.capacities.has(position) ? [[index, side.capacities.get(position)!]] : [],
      ),
    ),
    whens: kept.map((position) => whens?.[position] ?? null),
    meetings: whens?.every(Boolean) ? undefined : meetingsOf(timeTexts, context),
    timeTexts,
  }
}

function tableOf(sheet: Interpretation, scored: ScoredRelation, sides: NamedSide[]): NamedRelation {
  const { relation, isInverted } = scored
  const index = sheet.content!.sides.indexOf(relation.partner)
  const draft = new Draft({})
  draft.addMembers(
    sheet,
    sides.map((_, side) => (side === 0 ? 0 : side === index ? 1 : null)),
  )
  const { openToAll } = draft.addPairs(sheet, scored, [0, 1])
  const { stated, unlisted } = draft.tables.ab!
  const hasGaps = stated.includes(0)
  return {
    rows: sides[0],
    columns: sides[index],
    scores: stated.map((entry) => (entry ? entry - 1 : unlisted)),
    refusals: stated.map((entry) => Number(entry === 1 && hasGaps)),
    isGrid: relation.isGrid,
    isInverted,
    rowsOpenToAll: openToAll,
  }
}

/** Who fits with whom or when, by one sheet. It never throws for the sheet's sake: a fault is in the report. */
export function readRelations(
  sheet: Sheet,
  correction: Correction,
  known: Known,
  context: DateContext = {},
): SheetRelations {
  const view = new SheetView(sheet)
  const source = {
    view,
    correction: mergeCorrections(DEFAULTS, correction),
    isLiteral: false,
    hasSiblings: false,
    isForJob: true,
  }
  const read = interpret(source, known)
  const report = startReport(read)
  const result: SheetRelations = { report, sides: [], relations: [] }
  if (!read.content) return result
  const { sides, relations, triples } = read.content
  try {
    for (const side of sides) unifyTimes([side], [], context.region)
    result.sides = sides.map((side) => namedSide(side, read, context))
    result.relations = scoreRelations(read, report, relations).map((scored) =>
      tableOf(read, scored, result.sides),
    )
    if (triples)
      result.triples = triples.map((members) => members.map((member, side) => sides[side].names[member]))
  } catch (error) {
    if (!(error instanceof SheetError)) throw error
    report.fault = error.fault
  }
  report.notices = [...new Set(report.notices)]
  return result
}
