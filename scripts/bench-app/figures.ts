import { median, whole } from '../bench/table.ts'

/** Every timing taken, in milliseconds, by what was measured and under which condition. */
export class Figures {
  private readonly rows = new Map<string, Map<string, number[]>>()

  add(row: string, column: string, ...milliseconds: number[]): void {
    const columns = this.rows.get(row) ?? new Map<string, number[]>()
    this.rows.set(row, columns.set(column, [...(columns.get(column) ?? []), ...milliseconds]))
  }

  async time(row: string, column: string, work: () => unknown): Promise<void> {
    const start = performance.now()
    await work()
    this.add(row, column, performance.now() - start)
  }

  /** A Markdown table of "median (worst)". */
  table(title: string): string {
    const columns = [...new Set([...this.rows.values()].flatMap((row) => [...row.keys()]))]
    const lines = [
      [title, ...columns],
      ['---', ...columns.map(() => '---:')],
      ...[...this.rows].map(([name, row]) => [name, ...columns.map((column) => summarise(row.get(column)))]),
    ]
    return lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')
  }
}

function summarise(milliseconds: number[] | undefined): string {
  if (!milliseconds) return ''
  return `${whole(median(milliseconds))} (${whole(Math.max(...milliseconds))})`
}
