import { z } from 'zod'
import { applyEdits } from '@core/problem/apply-edits'
import { TRIPLE_RULES, createList, createProblem, perList } from '@core/problem/model'
import { ROLES, SHAPES } from '@core/sheets/import/types'
import { MAX_ROWS, MAX_SHEETS } from '@core/sheets/read/sheet'
import { handler } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { chooseFiles } from '../shell/file-dialogs'
import { runLatest, stopLatest } from '../tasks/run-latest'

const SPREADSHEETS = { name: 'Spreadsheets', extensions: ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'] }

const correction = z
  .object({
    shape: z.enum(SHAPES),
    headerRow: z.int().min(0).max(MAX_ROWS).nullable(),
    roles: z.record(z.string(), z.enum(ROLES)),
    lists: z.record(z.string(), schemas.listIndex.nullable()),
    numbers: z.enum(['scores', 'ranks']),
    meanings: z.array(z.tuple([z.string(), z.number().min(0)])),
    inverted: z.boolean(),
    rule: z.enum(TRIPLE_RULES),
  })
  .partial()

const importFile = schemas.userFile.extend({
  encoding: z.string().max(40).optional(),
  corrections: z.array(correction).max(MAX_SHEETS),
})

export const importHandlers = {
  'import.choose': handler(schemas.nothing, (_, context) =>
    chooseFiles(context, { filters: [SPREADSHEETS], several: true }),
  ),
  /** Null when a later call has taken over. */
  'import.preview': handler(
    z.object({
      files: z.array(importFile),
      problemId: schemas.id.nullable(),
      clearMissing: z.boolean(),
      respellings: z.array(z.object({ list: schemas.listIndex, from: schemas.name, to: schemas.name })),
    }),
    async ({ problemId, ...request }, { problems }) => {
      const base = problemId === null ? undefined : problems.get(problemId).problem
      return runLatest('previewImport', { ...request, base })
    },
  ),
  'import.stop': handler(schemas.nothing, () => stopLatest('previewImport')),
  'import.create': handler(
    z.object({
      name: schemas.name.min(1),
      listNames: z.array(schemas.name.min(1)).length(3),
      edits: z.array(schemas.edit),
    }),
    ({ name, listNames, edits }, { problems }) => {
      const problem = createProblem(
        name,
        perList((list) => createList(listNames[list])),
      )
      applyEdits(problem, edits)
      return problems.add(problem)
    },
  ),
}
