import type { FileFilter } from 'electron'
import { z } from 'zod'
import { matchingRows } from '@core/sheets/matching-csv'
import { writeCsv } from '@core/sheets/write-csv'
import type { ResultReport } from '@core/sheets/write/result-rows'
import { handler } from '../ipc/handler'
import type { Context } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { CSV, saveFile } from '../shell/file-dialogs'
import type { Run } from '../store/runs'
import { runTask } from '../tasks/run-task'
import { printPage, renderPdf } from './printing'

const WORKBOOK = { name: 'Excel workbook', extensions: ['xlsx'] }
const PDF = { name: 'PDF', extensions: ['pdf'] }

/** The window words the facts, as it does on screen. */
const describedRun = z.object({
  runId: schemas.id,
  facts: z.array(z.tuple([schemas.name, z.string().max(2000)])).max(50),
})
const printOrder = describedRun.extend({
  layout: z.object({ list: schemas.listIndex, pagePerMember: z.boolean(), withLeftOut: z.boolean() }),
})

function reportOf(
  { problem, triples, size, bound, scoreProven }: Run,
  facts: ResultReport['facts'],
): ResultReport {
  return { problem, triples, size, bound, scoreProven, facts }
}

function pageOf(run: Run, { facts, layout }: z.infer<typeof printOrder>): Promise<string> {
  return runTask('printPage', { report: reportOf(run, facts), layout })
}

/** Saves a file that is made from a run, and named after it. */
function saveRun(
  context: Context,
  runId: number,
  filter: FileFilter,
  makeContent: (run: Run) => string | Promise<Uint8Array>,
): Promise<string | null> {
  const run = context.runs.get(runId)
  return saveFile(context, `${run.problem.name}, run ${run.number}`, filter, () => makeContent(run))
}

export const exportHandlers = {
  'export.csv': handler(
    z.object({ runId: schemas.id, delimiter: schemas.delimiter }),
    ({ runId, delimiter }, context) =>
      saveRun(context, runId, CSV, ({ problem, triples }) =>
        writeCsv(matchingRows(problem, triples), delimiter),
      ),
  ),
  'export.workbook': handler(describedRun, ({ runId, facts }, context) =>
    saveRun(context, runId, WORKBOOK, (run) => runTask('resultWorkbook', reportOf(run, facts))),
  ),
  'export.pdf': handler(printOrder, (order, context) =>
    saveRun(context, order.runId, PDF, async (run) => renderPdf(await pageOf(run, order))),
  ),
  'export.print': handler(printOrder, async (order, { runs, window }) =>
    printPage(await pageOf(runs.get(order.runId), order), window),
  ),
  'export.problem': handler(z.object({ id: schemas.id, blank: z.boolean() }), ({ id, blank }, context) => {
    const { problem } = context.problems.get(id)
    return saveFile(context, blank ? `${problem.name}, template` : problem.name, WORKBOOK, () =>
      runTask('problemWorkbook', { problem, blank }),
    )
  }),
}
