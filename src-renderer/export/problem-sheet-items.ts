import type { MenuItem } from '../shared/menu-item'

/** The spreadsheet entries of a problem's menu. */
export function problemSheetItems(_problemId: number): MenuItem[] {
  return []
}
