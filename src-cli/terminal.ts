export const CLEAR_LINE = '\r\x1b[K'

export function columnWidths(rows: string[][]): number[] {
  return rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0))
}

/** A line for each row, with this many spaces between its columns. */
export function inColumns(rows: string[][], gap: number): string[] {
  const widths = columnWidths(rows)
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] + gap))
      .join('')
      .trimEnd(),
  )
}
