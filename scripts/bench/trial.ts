// One solve in a process of its own, so that every trial starts cold and has its own peak memory.
import { build } from 'vite'
import type { BestPart, SolveSettings } from '@core/solver/types'
import { outputOf } from '../commands.ts'

export interface Trial {
  name: string
  /** Of the problem and of the solver. */
  seed: number
  settings?: Partial<SolveSettings>
  without?: BestPart[]
}

export interface Outcome {
  size: number
  score: number
  bound: number
  scoreProven: boolean
  seconds: number
  megabytes: number
}

const FOLDER = 'out/bench'

/** Bundled as the command line is, since a TypeScript loader would add to each thread's time and memory. */
export async function buildEntrant(): Promise<void> {
  const input = { entrant: 'scripts/bench/entrant.ts' }
  await build({ configFile: 'vite.cli.config.ts', build: { outDir: FOLDER, rolldownOptions: { input } } })
}

/** Null if the method refuses the problem. It runs on the Node that started npm, as the command line would. */
export async function runTrial(trial: Trial): Promise<Outcome | null> {
  const node = process.env.npm_node_execpath ?? process.execPath
  return JSON.parse(await outputOf(node, [`${FOLDER}/entrant.cjs`, JSON.stringify(trial)]))
}
