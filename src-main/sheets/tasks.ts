// Each task loads its own code, so that a solve does not wait for the spreadsheet libraries.
import type { JobName } from '@core/problem/model'
import type { ImportPreview, PreviewRequest } from '@core/sheets/jobs/preview/preview'
import { exportTasks } from './export-tasks'

export const sheetTasks = {
  ...exportTasks,
  async previewImport(request: PreviewRequest): Promise<ImportPreview> {
    return (await import('@core/sheets/jobs/preview/preview')).previewImport(request)
  },
  async jobWorkbook(job: JobName): Promise<Uint8Array> {
    const [{ JOBS }, { blankSheets }, { writeXlsx }] = await Promise.all([
      import('@core/jobs/jobs'),
      import('@core/jobs/blank-workbook'),
      import('@core/sheets/write/write-xlsx'),
    ])
    return writeXlsx(blankSheets(JOBS[job]))
  },
}
