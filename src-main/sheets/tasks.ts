// Each task loads its own code, so that a solve does not wait for the spreadsheet libraries.
import type { Problem } from '@core/problem/model'
import type { ImportPreview, PreviewRequest } from '@core/sheets/import/preview'
import type { PrintLayout } from '@core/sheets/write/print-page'
import type { ResultReport } from '@core/sheets/write/result-rows'

export const sheetTasks = {
  async previewImport(request: PreviewRequest): Promise<ImportPreview> {
    return (await import('@core/sheets/import/preview')).previewImport(request)
  },
  async problemWorkbook({ problem, blank }: { problem: Problem; blank: boolean }): Promise<Uint8Array> {
    const { writeProblemWorkbook, writeTemplateWorkbook } =
      await import('@core/sheets/write/problem-workbook')
    return blank ? writeTemplateWorkbook(problem) : writeProblemWorkbook(problem)
  },
  async resultWorkbook(report: ResultReport): Promise<Uint8Array> {
    return (await import('@core/sheets/write/result-workbook')).writeResultWorkbook(report)
  },
  async printPage({ report, layout }: { report: ResultReport; layout: PrintLayout }): Promise<string> {
    return (await import('@core/sheets/write/print-page')).writePrintPage(report, layout)
  },
}
