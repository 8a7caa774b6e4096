import { writeCsv } from '../sheets/write-csv'
import type { CellRows } from '../sheets/write-csv'
import { PARAMETER_FACTS, describeConditions, heededParameters } from './plan'
import type { Plan } from './plan'
import { MEASURE_TITLES, SERIES_NAMES, seriesLabel } from './tables'
import type { SweepTable } from './tables'
import { recipeOf, settingsOf, setupsOf } from './trials'
import type { Outcome } from './trials'

export type Delimiter = ',' | ';'

const rounded = (figure: number | null | undefined): number | '' =>
  typeof figure === 'number' ? Number(figure.toFixed(4)) : ''

/** Spreadsheets that part cells with semicolons expect a decimal comma. */
function writeFigures(rows: CellRows, delimiter: Delimiter): string {
  const local = (cell: string | number): string | number =>
    delimiter === ';' && typeof cell === 'number' ? String(cell).replace('.', ',') : cell
  return writeCsv(
    rows.map((row) => row.map(local)),
    delimiter,
  )
}

/** One row for each value of each table. The tables are of one plan and one measure, so they share their columns. */
export function tablesCsv(plan: Plan, tables: SweepTable[], delimiter: Delimiter): string {
  const headings = tables[0].series.flatMap((series) =>
    series.isPublished ? seriesLabel(series) : [seriesLabel(series), `${seriesLabel(series)} ± (95%)`],
  )
  const rows = tables.flatMap(({ parameter, values, measure, repeats, series, notes }) =>
    values.map((value, row) => [
      ...[PARAMETER_FACTS[parameter].title, value, MEASURE_TITLES[measure], repeats[row]],
      ...series.flatMap(({ isPublished, estimates }) => {
        const mean = rounded(estimates[row]?.mean)
        return isPublished ? [mean] : [mean, rounded(estimates[row]?.margin)]
      }),
      plan.saved?.name ?? 'Random',
      describeConditions(plan, parameter),
      row === values.length - 1 ? notes.join(' ') : '',
    ]),
  )
  const header = ['Parameter', 'Value', 'Mean of', 'Repeats', ...headings, 'Problem', 'Fixed', 'Notes']
  return writeFigures([header, ...rows], delimiter)
}

/** One row for each solve, with all that is needed to make it again. */
export function outcomesCsv(plan: Plan, outcomes: readonly Outcome[], delimiter: Delimiter): string {
  const parameters = heededParameters(plan.methods, Boolean(plan.saved))
  const rows = setupsOf(plan).flatMap((setup) => {
    const heeded = heededParameters([setup.method], Boolean(plan.saved))
    return outcomes
      .filter((outcome) => outcome.setup === setup.key)
      .sort((first, second) => first.repeat - second.repeat)
      .map(({ repeat, size, score, bound, seconds }) => [
        SERIES_NAMES[setup.method],
        ...parameters.map((parameter) => (heeded.includes(parameter) ? setup.conditions[parameter] : '')),
        plan.saved?.name ?? recipeOf(plan, { setup, repeat }).seed,
        ...[settingsOf(plan, { setup, repeat }).seed, size, score, bound, rounded(seconds)],
      ])
  })
  const header = [
    'Method',
    ...parameters.map((parameter) => PARAMETER_FACTS[parameter].title),
    plan.saved ? 'Problem' : 'Problem seed',
    ...['Solver seed', 'Triples', 'Score', 'Upper limit', 'Seconds'],
  ]
  return writeFigures([header, ...rows], delimiter)
}
