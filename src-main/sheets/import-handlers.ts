import { z } from 'zod'
import { InputError } from '@core/input-error'
import { MEANINGS } from '@core/jobs/draft'
import { JOB_WORDS } from '@core/jobs/words'
import { applyEdits } from '@core/problem/apply-edits'
import { JOB_NAMES, LIST_INDEXES } from '@core/problem/model'
import { correctionSchema } from '@core/sheets/import/correction-schema'
import { emptyProblem } from '@core/sheets/jobs/preview/edits-between'
import { OTHER_CONTENTS, PLAIN } from '@core/sheets/jobs/types'
import { MAX_COLUMNS, MAX_ROWS } from '@core/sheets/read/sheet'
import { handler } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { chooseFiles, saveFile } from '../shell/file-dialogs'
import { userRegion } from '../shell/region'
import { keep } from '../tasks/kept'
import type { Kept } from '../tasks/kept'
import { runLatest, stopLatest } from '../tasks/run-latest'
import { runTask } from '../tasks/run-task'

const SPREADSHEETS = { name: 'Spreadsheets', extensions: ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'] }
const WORKBOOK = { name: 'Excel workbook', extensions: ['xlsx'] }

const [row, column] = [MAX_ROWS, MAX_COLUMNS].map((most) => z.int().min(0).max(most))
const amendments = z
  .strictObject({
    cells: z.array(z.tuple([row, column, z.string()])),
    replacements: z.array(z.tuple([z.string(), z.string()])),
    omittedRows: z.array(row),
    omittedColumns: z.array(column),
    isTurned: z.boolean(),
  })
  .partial()

const keptAmendments = z.object({
  width: column,
  rows: z.array(
    z.object({
      position: row,
      text: z.string().nullable(),
      cells: z.array(z.tuple([column, z.string()])),
      isOmitted: z.boolean(),
    }),
  ),
  omittedColumns: z.array(z.tuple([column, z.string()])),
  side: z.string().nullable(),
})

const sheetChoices = correctionSchema.extend({
  holds: z.literal([...LIST_INDEXES, ...OTHER_CONTENTS]).optional(),
  columns: z.record(z.string().regex(/^\d{1,5}$/), z.enum(MEANINGS)).optional(),
  passesUnread: z.boolean().optional(),
  amendments: amendments.optional(),
})

const previewRequest = z.object({
  files: z.array(
    schemas.userFile
      .omit({ bytes: true })
      .extend({ id: schemas.id, encoding: z.string().max(40).optional(), choices: z.array(sheetChoices) }),
  ),
  problemId: schemas.id.nullable(),
  job: z.enum([...JOB_NAMES, PLAIN]).optional(),
  answers: z.record(z.string(), z.string()),
  clearMissing: z.boolean(),
  replacesAbsences: z.boolean(),
  respellings: z.array(z.object({ list: schemas.listIndex, from: schemas.name, to: schemas.name })),
  remembered: z.array(
    z.object({
      title: z.string(),
      headings: z.string(),
      choices: sheetChoices,
      place: z.string().optional(),
      amended: keptAmendments.optional(),
    }),
  ),
})

/** The files of the import that is under way. A correction names them, and so neither sends nor parses them again. */
const heldFiles = new Map<number, Kept<Uint8Array>>()
let lastFileId = 0

function heldFile(id: number): Kept<Uint8Array> {
  const bytes = heldFiles.get(id)
  if (!bytes) throw new InputError('This import has ended. Choose its files again.')
  return bytes
}

export const importHandlers = {
  'import.choose': handler(schemas.nothing, (_, context) =>
    chooseFiles(context, { filters: [SPREADSHEETS], several: true }),
  ),
  /** Returns the id by which a preview names the file. */
  'import.hold': handler(schemas.bytes, (bytes) => {
    heldFiles.set(++lastFileId, keep(bytes, 'file'))
    return lastFileId
  }),
  /** Null when a later call has taken over. */
  'import.preview': handler(previewRequest, async ({ problemId, ...request }, { problems }) =>
    runLatest('previewImport', {
      ...request,
      files: request.files.map(({ id, ...file }) => ({ ...file, bytes: heldFile(id) })),
      base: problemId === null ? undefined : problems.kept(problemId),
      // The utility process follows the display language, which says nothing of how dates are written.
      region: userRegion(),
    }),
  ),
  'import.stop': handler(schemas.nothing, () => {
    stopLatest('previewImport')
    heldFiles.clear()
  }),
  'import.create': handler(
    z.object({
      name: schemas.name.min(1),
      listNames: z.array(schemas.name.min(1)).min(2).max(3),
      edits: z.array(schemas.edit),
    }),
    ({ name, listNames, edits }, { problems }) => {
      const problem = emptyProblem(name, listNames)
      applyEdits(problem, edits)
      return problems.add(problem)
    },
  ),
  'import.blankWorkbook': handler(z.enum(JOB_NAMES), (job, context) =>
    saveFile(context, JOB_WORDS[job].title, WORKBOOK, () => runTask('jobWorkbook', job)),
  ),
}
