import { nameKey } from '@core/problem/names'

/** Text as searching sees it: without letter case or accents. */
export function searchForm(text: string): string {
  return nameKey(text).normalize('NFD').replace(/\p{M}/gu, '')
}
