import type { ImportPreview, SheetPreview } from '@core/sheets/import/preview'
import type { SheetAddress } from './store'

/** A sheet, or a file that could not be read into sheets. */
export interface SheetEntry extends SheetAddress {
  key: string
  title: string
  fileName: string
  fault: string | null
  preview: SheetPreview | null
}

export function sheetEntries({ files }: ImportPreview): SheetEntry[] {
  return files.flatMap(({ name: fileName, fault, sheets }, file) =>
    (sheets.length ? sheets : [null]).map((preview, sheet) => ({
      ...{ file, sheet, fileName, preview },
      key: `${file}-${sheet}`,
      title: (sheets.length > 1 && preview?.name) || fileName,
      fault: fault ?? preview?.fault?.text ?? null,
    })),
  )
}
