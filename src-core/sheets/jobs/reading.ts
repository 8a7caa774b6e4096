// What the readers of a job's sheets share.
import type { DraftFit, DraftMember, JobDraft } from '../../jobs/draft'
import type { Job } from '../../jobs/job'
import type { ListIndex, Span } from '../../problem/model'
import type { DateContext } from '../dates/date-reader'
import type { When } from '../dates/when'
import type { MemberIndex } from './members/member-index'
import type { JobSheet } from './survey/surveyed-sheet'

/** What a sheet says of when one member can come. */
export interface Availability {
  member: DraftMember
  away: Span[]
  /** Absences without a real beginning or end, which count only while anything takes place. */
  outside?: Span[]
  /** If given, the member is away at all other times, or with `asked` at all others of those. */
  free?: Span[]
  asked?: Span[]
  /** The member is away at all other times, whatever else says that they are free. */
  only?: Span[]
  /** The sheet says so, where it gives free times for others. */
  isAlwaysFree?: boolean
  /** Free times that suit better than others. */
  preferred?: [Span, number][]
}

/** Where a table of scores came from. */
export interface FitSource {
  fit: DraftFit
  sheet: OpenSheet
  isChoices: boolean
  isGrid: boolean
}

export type HalfDay = 'morning' | 'afternoon'

export interface Reading {
  job: Job
  draft: JobDraft
  index: MemberIndex
  context: DateContext
  availability: Availability[]
  fitSources: FitSource[]
  /** The lists that some sheet gives in full, so that a member whom it lacks is worth a word. */
  listed: Set<ListIndex>
  sheets: OpenSheet[]
  /** Where a sheet numbers its weeks, the number of the day on which week 0 would begin. */
  weekZero?: number
  /** The dates on which weekly shifts are to take place. */
  rotaDates?: string[]
  /** The hours of the timetable's "AM" and "PM". */
  halfDays?: Map<HalfDay, When>
}

/** The list that students choose from. Supervisors stand in for projects where there are none. */
export const chosenList = ({ job, draft }: Reading): ListIndex =>
  job.name === 'projects' && !draft.lists[1].members.length ? 2 : 1

/** A cell that is not what its column should hold, such as "a day". */
export interface Unread {
  cell: [row: number, column: number]
  expected: string
  /** The entry at fault, where the cell lists several. */
  entry?: string
}

export interface OpenSheet extends JobSheet {
  unread: Unread[]
  /** Those of its rows, once it has been read as a list. */
  members?: [row: number, member: DraftMember, seat?: number][]
}
