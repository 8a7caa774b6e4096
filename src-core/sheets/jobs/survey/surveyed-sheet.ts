// A sheet once it has been looked at, and then once it has its place in a job.
import type { Meanings, Others } from '../columns/meanings'
import type { RecordTable } from './record-table'
import type { RowKind } from './row-kinds'
import type { Holds, SheetChoices, SheetQuestion } from '../types'

export interface SurveyedSheet extends RecordTable {
  choices: SheetChoices
  meanings: Meanings
  kind: RowKind
  /** The keys of the names and codes in its rows. */
  names: Set<string>
  /** The names in the other sheets, and in the problem that is being updated. */
  known: Others
}

export interface JobSheet extends SurveyedSheet {
  holds: Holds
  questions: SheetQuestion[]
  /** What it calls the list that it holds, if its headings do not say. */
  listName?: string
  /** Why it is of no use to the job, if it is not. */
  leftOutFor?: string
}
