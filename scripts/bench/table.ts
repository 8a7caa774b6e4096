import { formatNumber } from '@core/text/wording'

/** Prints a Markdown table's heading. Its rows follow as they are measured. */
export function printHeading(...titles: string[]): void {
  console.log()
  printRow(...titles)
  printRow(...titles.map((_, column) => (column ? '---:' : '---')))
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

export function median(values: number[]): number {
  return [...values].sort((first, second) => first - second)[values.length >> 1]
}

export const whole = (value: number): string =>
  Number.isFinite(value) ? formatNumber(Math.round(value)) : '?'
