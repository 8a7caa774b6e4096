import { headline } from '@core/explain/headline'
import { LIST_INDEXES } from '@core/problem/model'
import type { Problem } from '@core/problem/model'
import { cleanName, tripleNames } from '@core/problem/names'
import type { SolveResult } from '@core/solver/types'
import { counted, formatNumber } from '@core/text/wording'

/** The triples in columns, then the headline. Names are cleaned, so that none can steer the terminal. */
export function resultTable(problem: Problem, result: SolveResult): string {
  const names = [
    problem.lists.map(({ name }) => name),
    ...result.triples.map((one) => tripleNames(problem, one)),
  ]
  const [header, ...body] = names.map((row) => row.map(cleanName))
  const widths = LIST_INDEXES.map((list) =>
    body.reduce((widest, row) => Math.max(widest, row[list].length), header[list].length),
  )
  const rows = body.length ? [header, widths.map((width) => '-'.repeat(width)), ...body, []] : []
  return [
    ...rows.map((row) =>
      row
        .map((name, list) => name.padEnd(widths[list]))
        .join('  ')
        .trimEnd(),
    ),
    cleanName(headline(problem, result)),
    `${counted(result.size, 'triple')}, score ${formatNumber(result.score)}, ${result.seconds.toFixed(2)} s.`,
  ].join('\n')
}
