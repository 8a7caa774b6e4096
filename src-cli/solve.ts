import { Option } from 'commander'
import type { Command } from 'commander'
import { readProblem } from '@core/problem/file/read'
import { LIST_INDEXES } from '@core/problem/model'
import type { Problem } from '@core/problem/model'
import { tripleNames } from '@core/problem/names'
import { SETTING_LIMITS } from '@core/solver/settings'
import { DEFAULT_SETTINGS, METHODS } from '@core/solver/types'
import type { SolveResult, SolveSettings } from '@core/solver/types'
import { counted } from '@core/text/wording'
import { readUserFile } from '@engine/files'
import { solve } from '@engine/solve'
import { numberIn } from './arguments'

interface SolveFlags extends Pick<SolveSettings, 'method' | 'seed' | 'cycles' | 'ants' | 'evaporation'> {
  time: number
  threads?: number
  json?: boolean
}

function plainTable(problem: Problem, { triples, size, score, bound }: SolveResult): string {
  const rows = [problem.lists.map((list) => list.name), ...triples.map((one) => tripleNames(problem, one))]
  const widths = LIST_INDEXES.map((list) => rows.reduce((most, row) => Math.max(most, row[list].length), 0))
  const lines = rows.map((row) => row.map((name, list) => name.padEnd(widths[list])).join('  '))
  const verdict =
    bound === size ? 'No larger answer exists.' : `At most ${bound - size} more could be possible.`
  return `${lines.join('\n')}\n\n${counted(size, 'triple')}, score ${score}. ${verdict}`
}

async function solveFile(path: string, { time, threads, json, ...rest }: SolveFlags): Promise<void> {
  const { problem, notices } = readProblem(await readUserFile(path), path)
  for (const notice of notices) console.error(notice)
  const settings = { ...DEFAULT_SETTINGS, ...rest, timeLimit: time, threads: threads ?? null }
  const result = await solve({ problem, settings })
  const { method, seed } = settings
  console.log(json ? JSON.stringify({ ...result, method, seed }) : plainTable(problem, result))
}

export function addSolveCommand(program: Command): void {
  const [limits, defaults] = [SETTING_LIMITS, DEFAULT_SETTINGS]
  program
    .command('solve')
    .description('find the largest matching')
    .argument('<problem>', 'a problem file')
    .addOption(new Option('--method <name>', 'how to solve').choices(METHODS).default(defaults.method))
    .option('--time <seconds>', 'limit on solving', numberIn(limits.timeLimit), defaults.timeLimit)
    .option('--seed <n>', 'the same seed repeats a run', numberIn(limits.seed), defaults.seed)
    .option('--threads <n>', 'threads to use (default: every core)', numberIn(limits.threads))
    .option('--cycles <n>', 'for ants: cycles', numberIn(limits.cycles), defaults.cycles)
    .option('--ants <n>', 'for ants: ants in a cycle', numberIn(limits.ants), defaults.ants)
    .option(
      '--evaporation <r>',
      'for ants: the share of pheromone kept after a cycle',
      numberIn(limits.evaporation),
      defaults.evaporation,
    )
    .option('--json', 'print the result as JSON')
    .action(solveFile)
}
