import { z } from 'zod'
import { matchingRows } from '@core/sheets/matching-csv'
import { writeCsv } from '@core/sheets/write-csv'
import type { ResultReport } from '@core/sheets/write/result-rows'
import { handler } from '../ipc/handler'
import type { Context } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { saveFile } from '../shell/file-dialogs'
import { runTask } from '../tasks/run-task'
import { printPage, renderPdf } from './printing'

const CSV = { name: 'CSV', extensions: ['csv'] }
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

function reportOf({ runId, facts }: z.infer<typeof describedRun>, { runs }: Context): ResultReport {
  const { problem, triples, size, bound, scoreProven } = runs.get(runId)
  return { problem, triples, size, bound, scoreProven, facts }
}

function pageOf(order: z.infer<typeof printOrder>, context: Context): Promise<string> {
  return runTask('printPage', { report: reportOf(order, context), layout: order.layout })
}

function fileNameOf(runId: number, { runs }: Context): string {
  const { problem, number } = runs.get(runId)
  return `${problem.name}, run ${number}`
}

export const exportHandlers = {
  'export.csv': handler(
    z.object({ runId: schemas.id, delimiter: z.enum([',', ';']) }),
    ({ runId, delimiter }, context) =>
      saveFile(context, fileNameOf(runId, context), CSV, () => {
        const { problem, triples } = context.runs.get(runId)
        return writeCsv(matchingRows(problem, triples), delimiter)
      }),
  ),
  'export.workbook': handler(describedRun, (run, context) =>
    saveFile(context, fileNameOf(run.runId, context), WORKBOOK, () =>
      runTask('resultWorkbook', reportOf(run, context)),
    ),
  ),
  'export.pdf': handler(printOrder, (order, context) =>
    saveFile(context, fileNameOf(order.runId, context), PDF, async () =>
      renderPdf(await pageOf(order, context)),
    ),
  ),
  'export.print': handler(printOrder, async (order, context) =>
    printPage(await pageOf(order, context), context.window),
  ),
  'export.problem': handler(z.object({ id: schemas.id, blank: z.boolean() }), ({ id, blank }, context) => {
    const { problem } = context.problems.get(id)
    return saveFile(context, blank ? `${problem.name}, template` : problem.name, WORKBOOK, () =>
      runTask('problemWorkbook', { problem, blank }),
    )
  }),
}
