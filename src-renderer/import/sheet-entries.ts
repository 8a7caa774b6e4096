import type { ImportPreview, SheetPreview } from '@core/sheets/jobs/preview/preview'
import type { SheetQuestion } from '@core/sheets/jobs/types'
import type { SheetAddress } from './store'

/** A sheet, or a file that could not be read into sheets. */
export interface SheetEntry extends SheetAddress {
  key: string
  title: string
  fileName: string
  fault: string | null
  /** The questions that she has not answered. */
  doubts: SheetQuestion[]
  preview: SheetPreview | null
}

export function sheetEntries({ files }: ImportPreview): SheetEntry[] {
  return files.flatMap(({ name: fileName, fault, sheets }, file) =>
    (sheets.length ? sheets : [null]).map((preview, sheet) => ({
      ...{ file, sheet, fileName, preview },
      key: `${file}-${sheet}`,
      title: (sheets.length > 1 && preview?.name) || fileName,
      fault: fault ?? preview?.fault?.text ?? null,
      doubts: preview?.questions.filter(({ isAnswered }) => !isAnswered) ?? [],
    })),
  )
}

export function needsHelp({ fault, doubts, preview }: SheetEntry): boolean {
  return !!fault || doubts.length > 0 || !!preview?.setAside
}
