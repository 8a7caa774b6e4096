// An import as the window shows it: every file's sheets, with a few of their cells, and the edits that it comes to.
import { InputError } from '../../../input-error'
import type { Edit } from '../../../problem/edit'
import { listsIn } from '../../../problem/model'
import type { Problem } from '../../../problem/model'
import { counted } from '../../../text/wording'
import { cellsAtFault } from '../../import/cells-at-fault'
import { readOwnWorkbook } from '../../import/own-workbook'
import { readTables, withPeriods } from '../../import/table/read-tables'
import { SheetView } from '../../import/view'
import type { SheetFile } from '../../read/read-sheets'
import type { Sheet } from '../../read/sheet'
import type { Amendments } from '../amendments'
import { changesBetween } from './changes'
import { mergeChoices, recall, recallAmended, remember } from '../choices'
import type { RememberedSheet } from '../choices'
import { editsBetween, emptyProblem } from './edits-between'
import { excerptOf } from './excerpt'
import type { Excerpt } from './excerpt'
import { planSheets } from '../plan'
import { readBack } from './read-back'
import type { MemberReading } from './read-back'
import type { Changes, Plan, PlanOptions, PlanOutcome, SheetChoices, SheetReading } from '../types'

export interface ImportFile extends SheetFile {
  /** By sheet of this file. */
  choices: SheetChoices[]
}

export interface PreviewRequest extends Omit<PlanOptions, 'choices'> {
  files: ImportFile[]
  /** What the user said about the sheets of earlier imports. */
  remembered?: RememberedSheet[]
}

export interface SheetPreview extends SheetReading, Pick<Sheet, 'name' | 'encoding'> {
  excerpt: Excerpt
  /** Those that it was read with, which may be remembered ones. */
  amendments: Amendments
}

export interface FilePreview {
  name: string
  /** Why the file could not be read at all. The others are imported without it. */
  fault: string | null
  sheets: SheetPreview[]
}

export interface ListPreview {
  name: string
  length: number
  /** The first of them. */
  members: MemberReading[]
}

export interface OutcomePreview extends Omit<PlanOutcome, 'problem'> {
  name: string
  lists: ListPreview[]
  /** One undo step on the problem that is being updated, or on one with these lists, empty. */
  edits: Edit[]
  /** Null for a new problem. */
  changes: Changes | null
}

export interface ImportPreview extends Omit<Plan, 'sheets' | 'outcome'> {
  files: FilePreview[]
  outcome: OutcomePreview | null
  /** To be kept with the problem, for the next version of these sheets. */
  remembered: RememberedSheet[]
}

const CHECKED_MEMBERS = 60

interface FileReading {
  sheets: Sheet[]
  fault: string | null
}

function tryReading(file: SheetFile): FileReading {
  try {
    const sheets = readTables(file)
    // A fault in the rules of our own workbook is the whole file's: no correction mends it.
    readOwnWorkbook(sheets.map((sheet) => new SheetView(sheet)))
    return { sheets, fault: null }
  } catch (error) {
    if (error instanceof InputError) return { sheets: [], fault: error.message }
    throw error
  }
}

const lastReadings = new WeakMap<Uint8Array, Omit<SheetFile, 'bytes'> & { reading: FileReading }>()

/** Each correction makes a new preview of the same bytes, which are parsed only for the first. */
function readOnce({ name, bytes, encoding }: SheetFile): FileReading {
  const last = lastReadings.get(bytes)
  if (last?.name === name && last.encoding === encoding) return last.reading
  const reading = tryReading({ name, bytes, encoding })
  lastReadings.set(bytes, { name, encoding, reading })
  return reading
}

/** The window gets the edits, and has no need of the problem itself. */
function outline(outcome: PlanOutcome, base?: Problem): OutcomePreview {
  const {
    problem,
    summary,
    notices,
    nearMisses,
    missing,
    keepsAbsences,
    canClear,
    isUnrelated,
    isWholeProblem,
  } = outcome
  const lists = listsIn(problem).map((list) => {
    const { name, members } = problem.lists[list]
    return { name, length: members.length, members: readBack(problem, list, CHECKED_MEMBERS) }
  })
  const edits = editsBetween(
    base ??
      emptyProblem(
        problem.name,
        lists.map(({ name }) => name),
      ),
    problem,
  )
  const changes = base ? changesBetween(base, problem) : null
  return {
    name: problem.name,
    summary,
    notices,
    nearMisses,
    missing,
    keepsAbsences,
    canClear,
    isUnrelated,
    isWholeProblem,
    lists,
    edits,
    changes,
  }
}

const lostNotices = (lost = 0): string[] =>
  lost
    ? [
        `${counted(lost, 'row or column that you edited last time has', 'rows or columns that you edited last time have')} changed or gone, so the sheet is read there as it now stands.`,
      ]
    : []

export function previewImport({ files, remembered = [], ...options }: PreviewRequest): ImportPreview {
  const read = files.map(readOnce)
  const owners = read.flatMap((file, index) => file.sheets.map((_, sheet) => ({ index, sheet })))
  const sheets = withPeriods(read.flatMap((file) => file.sheets))
  const earlier = sheets.map((sheet) => recallAmended(remembered, sheet, sheets))
  const choices = owners.map(({ index, sheet }, at) => {
    const kept = earlier[at]?.amendments
    // A new problem starts from the files as they are, but a sheet on its side is still so.
    const amendments = options.base ? kept : kept?.isTurned ? { isTurned: true } : undefined
    return mergeChoices(
      { ...recall(remembered, sheets[at]), ...(amendments && { amendments }) },
      files[index].choices[sheet] ?? {},
    )
  })
  const { sheets: readings, outcome, ...plan } = planSheets(sheets, { ...options, choices })
  const previews = sheets.map((sheet, at): SheetPreview => {
    const [{ fault }, { amendments = {} }] = [readings[at], choices[at]]
    const faults = cellsAtFault(fault)
    const { name, encoding } = sheet
    const notices = [...readings[at].notices, ...lostNotices(options.base ? earlier[at]?.lost : 0)]
    return {
      ...readings[at],
      notices,
      name,
      encoding,
      amendments,
      excerpt: excerptOf(sheet, amendments, faults),
    }
  })
  return {
    ...plan,
    files: read.map(({ fault }, file) => ({
      name: files[file].name,
      fault,
      sheets: previews.filter((_, at) => owners[at].index === file),
    })),
    outcome: outcome && outline(outcome, options.base),
    remembered: remember(remembered, sheets, choices),
  }
}
