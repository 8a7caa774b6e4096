// Plain data, so that the window can show and correct an import that runs in another process.
import type { Answers, AskedQuestion } from '../../jobs/ask'
import type { Meaning } from '../../jobs/draft'
import type { JobName, ListIndex, Problem } from '../../problem/model'
import type { Correction, NearMiss, Question, Respelling, SheetReport } from '../import/types'
import type { Amendments } from './amendments'

/** Plain tables of who fits with whom are no job: they have neither times nor rules. */
export const PLAIN = 'tables'
export type Route = JobName | typeof PLAIN

/**
 * What a sheet's rows are, if not the members of a list: absences, free times, rooms, who is placed already, who fits with
 * whom, or figures for the shifts, grades or rooms that another sheet names.
 */
export const OTHER_CONTENTS = ['away', 'free', 'rooms', 'placed', 'fits', 'lookup', 'skip'] as const
export type Holds = ListIndex | (typeof OTHER_CONTENTS)[number]

/** What the user says about a sheet. Whatever is absent is guessed. */
export interface SheetChoices extends Correction {
  holds?: Holds
  /** By column. */
  columns?: Record<number, Meaning>
  /** Cells that cannot be read are kept as text, and have no effect. */
  passesUnread?: boolean
  amendments?: Amendments
}

export interface SheetQuestion extends Omit<Question, 'options'> {
  options: (Omit<Question['options'][number], 'correction'> & { correction: SheetChoices })[]
}

export interface ColumnReading {
  index: number
  heading: string
  meaning: Meaning
  samples: string[]
  /** Its cells are names that stand for times, such as "Early". */
  namesTimes: boolean
}

export interface SheetReading extends Omit<SheetReport, 'questions'> {
  questions: SheetQuestion[]
  /** Null for plain tables. */
  holds: Holds | null
  /** Only for a sheet that is read column by column. */
  columns: ColumnReading[]
  /** Why it makes no sense beside the others, which were read without it. */
  setAside: string | null
}

export interface PlanOptions {
  /** Guessed if absent. */
  job?: Route
  /** Keeps to plain tables wherever they say all that the sheets do, as scripts expect. */
  prefersPlain?: boolean
  /** The limits that the caller will give to whole lists afterwards. They may make plain tables enough. */
  capacities?: [ListIndex, number][]
  /** The problem to update. Without it, a new one is made. */
  base?: Problem
  /** By sheet. */
  choices?: SheetChoices[]
  answers?: Answers
  respellings?: Respelling[]
  /** When updating: the sheets' absences take the place of those that their people have now. */
  replacesAbsences?: boolean
  /** When updating: members that a list's sheet lacks are removed, or for plain tables lose their cells. */
  clearMissing?: boolean
  region?: string
}

/** What an update does, in sentences. */
export interface Changes {
  added: string[]
  changed: string[]
  removed: string[]
}

export interface PlanOutcome {
  /** The new problem, or the old one as the update leaves it. */
  problem: Problem
  summary: string
  notices: string[]
  nearMisses: NearMiss[]
  /** Sentences about members that a sheet lacks, or for whom nothing is possible. */
  missing: string[]
  /** Whether `replacesAbsences` would take any absence away. */
  keepsAbsences: boolean
  /** Whether `clearMissing` has anything to clear. */
  canClear: boolean
  /** In an update, the sheets name members, and none whom the problem has. */
  isUnrelated: boolean
  /** From our own workbook, rules and all. */
  isWholeProblem: boolean
}

export interface Plan {
  job: Route
  /** The job that the sheets look like, whichever was taken. */
  guess: Route
  sheets: SheetReading[]
  listNames: string[]
  questions: AskedQuestion[]
  /** What is wrong with the sheets taken together. */
  fault: string | null
  /** Null while there is a fault or an open question, or if no sheet is read. */
  outcome: PlanOutcome | null
}
