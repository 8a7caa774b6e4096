import type { Command } from 'commander'
import { REPEAT_LIMITS } from '@core/experiments/check-plan'
import { findingsOf } from '@core/experiments/findings'
import { PAPER_NOTES, PAPER_REPEATS, misprintNotes, paperPlan } from '@core/experiments/paper'
import { PARAMETER_FACTS } from '@core/experiments/plan'
import type { Plan } from '@core/experiments/plan'
import { describeTimeLeft } from '@core/experiments/progress'
import type { ExperimentProgress } from '@core/experiments/progress'
import { Results, captionOf, formatEstimate, seriesLabel } from '@core/experiments/tables'
import type { SweepTable } from '@core/experiments/tables'
import { SETTING_LIMITS } from '@core/solver/settings'
import { DEFAULT_SETTINGS } from '@core/solver/types'
import { numberIn } from './arguments'
import { CLEAR_LINE, inColumns } from './terminal'

interface PaperFlags {
  repeats: number
  seed: number
  threads?: number
  json?: boolean
}

const BAR_WIDTH = 24

function drawProgress({ done, total, secondsLeft }: ExperimentProgress): void {
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-')
  const line = `[${bar}] ${done} of ${total} solves, ${describeTimeLeft(secondsLeft)}`
  // A line that wraps could not be written over.
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1))
}

function plainTable(plan: Plan, table: SweepTable): string {
  const rows = [
    [PARAMETER_FACTS[table.parameter].title, ...table.values.map(String)],
    ...table.series.map((one) => [seriesLabel(one), ...one.estimates.map((cell) => formatEstimate(cell, 1))]),
  ]
  return [
    table.title,
    captionOf(plan, table),
    '',
    ...inColumns(rows, 3),
    '',
    ...findingsOf(table).map(({ subject, verdict }) => `${subject}: ${verdict}`),
    ...misprintNotes(table.parameter),
  ].join('\n')
}

function jsonTable({ parameter, values, series }: SweepTable): object {
  const rows = values.map((value, row) => {
    const measured = series.filter(({ isPublished }) => !isPublished)
    return {
      value,
      ...Object.fromEntries(series.map(({ name, estimates }) => [name, estimates[row]!.mean])),
      margins: Object.fromEntries(measured.map(({ name, estimates }) => [name, estimates[row]!.margin])),
    }
  })
  return { parameter, rows }
}

async function runPaper({ repeats, seed, threads, json }: PaperFlags): Promise<void> {
  const { runExperiment } = await import('@engine/experiments/run-experiment')
  const plan = paperPlan(repeats, seed)
  const onProgress = process.stderr.isTTY ? drawProgress : undefined
  const outcomes = await runExperiment({ plan }, { threads, onProgress }).finally(() => {
    if (onProgress) process.stderr.write(CLEAR_LINE)
  })
  const tables = new Results(plan, outcomes).tables()
  if (json) console.log(JSON.stringify({ repeats, seed, tables: tables.map(jsonTable) }))
  else console.log([...tables.map((table) => plainTable(plan, table)), PAPER_NOTES.join('\n')].join('\n\n'))
}

export function addExperimentCommand(program: Command): void {
  program
    .command('experiment')
    .description('measure the methods on random problems')
    .command('paper')
    .description('repeat the five tables of Schiff (2018)')
    .option('--repeats <n>', 'problems behind each mean', numberIn(REPEAT_LIMITS), PAPER_REPEATS)
    .option('--seed <n>', 'the first problem’s seed', numberIn(SETTING_LIMITS.seed), DEFAULT_SETTINGS.seed)
    .option('--threads <n>', 'threads to use (default: every core)', numberIn(SETTING_LIMITS.threads))
    .option('--json', 'print the tables as JSON')
    .action(runPaper)
}
