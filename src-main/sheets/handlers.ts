import { z } from 'zod'
import { matchingRows } from '@core/sheets/matching-csv'
import { writeCsv } from '@core/sheets/write-csv'
import { handler } from '../ipc/handler'
import * as schemas from '../ipc/schemas'
import { saveFile } from '../shell/file-dialogs'

export const sheetHandlers = {
  'export.csv': handler(
    z.object({ runId: schemas.id, delimiter: z.enum([',', ';']) }),
    ({ runId, delimiter }, context) => {
      const { problem, triples, number } = context.runs.get(runId)
      return saveFile(context, `${problem.name}, run ${number}`, { name: 'CSV', extensions: ['csv'] }, () =>
        writeCsv(matchingRows(problem, triples), delimiter),
      )
    },
  ),
}
