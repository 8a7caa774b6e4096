import { FileSpreadsheet, FileUp, Grid3x3 } from '@lucide/vue'
import { call } from '../api'
import { runCommand } from '../shared/commands'
import type { MenuItem } from '../shared/menu-item'
import { announceSaved } from './announce-saved'

/** The spreadsheet entries of a problem's menu. */
export function problemSheetItems(id: number): MenuItem[] {
  const save = (blank: boolean): Promise<boolean> => announceSaved(call('export.problem', { id, blank }))
  return [
    { label: 'Import spreadsheets…', icon: FileUp, startsGroup: true, run: () => runCommand('import') },
    { label: 'Save as Excel workbook…', icon: FileSpreadsheet, run: () => save(false) },
    { label: 'Save a blank template…', icon: Grid3x3, run: () => save(true) },
  ]
}
