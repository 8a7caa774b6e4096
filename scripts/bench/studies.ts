// Each study prints one table. It takes the cases to run, or has its own.
import { range } from '@core/range'
import { BEST_PARTS, DEFAULT_SETTINGS } from '@core/solver/types'
import type { Method } from '@core/solver/types'
import { CASES, HARD, PROVABLE, makeCase } from './cases.ts'
import { hasCbc, runCbc } from './cbc.ts'
import { densityFor } from './problems.ts'
import { mean, median, printHeading, printRow, whole } from './table.ts'
import { runTrial } from './trial.ts'
import type { Outcome, Trial } from './trial.ts'

type Contender = Method | 'CBC'

const SEEDS = [1, 2, 3]
/** Long enough for every contender to end with a proof. */
const PROOF_SECONDS = 60
const PART_SECONDS = 5
const PART_CASES = [
  ...['sparse-1000', 'sparse-5000', 'sparse-scored', 'sparse-capacities'],
  ...['scored-60', 'popular-600', 'timetable-400', 'workshops-3000'],
]

const withCbc = (...methods: Method[]): Contender[] => (hasCbc() ? [...methods, 'CBC'] : methods)

function contend(
  contender: Contender,
  name: string,
  seed: number,
  timeLimit: number,
): Promise<Outcome | null> {
  return contender === 'CBC'
    ? runCbc(makeCase(name, seed), timeLimit)
    : runTrial({ name, seed, settings: { method: contender, timeLimit } })
}

async function overSeeds(run: (seed: number) => Promise<Outcome | null>): Promise<Outcome[]> {
  const outcomes: (Outcome | null)[] = []
  for (const seed of SEEDS) outcomes.push(await run(seed))
  return outcomes.filter((outcome) => !!outcome)
}

const isProven = ({ size, bound, scoreProven }: Outcome): boolean => size === bound && scoreProven

async function methods(names = Object.keys(CASES)): Promise<void> {
  const contenders = withCbc('greedy', 'ants', 'best', 'exact')
  const describe = ({ size, bound, score, scoreProven, seconds, megabytes }: Outcome): string =>
    `${whole(size)} of ${whole(bound)}<br>${whole(score)}${scoreProven ? '*' : ''}<br>` +
    `${seconds.toFixed(2)} s, ${whole(megabytes)} MB`
  printHeading('Size of bound, score (* proven), cost', ...contenders)
  for (const name of names) {
    const cells: string[] = []
    for (const contender of contenders) {
      const outcome = await contend(contender, name, 1, DEFAULT_SETTINGS.timeLimit)
      cells.push(outcome ? describe(outcome) : 'too large')
    }
    printRow(name, ...cells)
  }
}

async function proof(names = Object.keys(PROVABLE)): Promise<void> {
  const contenders = withCbc('best', 'exact')
  const totals = contenders.map(() => 0)
  printHeading(`Seconds to a proof, mean of ${SEEDS.length}`, ...contenders)
  for (const name of names) {
    const cells: string[] = []
    const optima = new Set<string>()
    for (const [column, contender] of contenders.entries()) {
      const outcomes = await overSeeds((seed) => contend(contender, name, seed, PROOF_SECONDS))
      const seconds = mean(outcomes.map((outcome) => outcome.seconds))
      const areProven = outcomes.every(isProven)
      if (areProven) optima.add(outcomes.map(({ size, score }) => `${size}/${score}`).join())
      totals[column] += seconds
      cells.push(`${areProven ? '' : 'over '}${seconds.toFixed(2)}`)
    }
    if (optima.size > 1) throw new Error(`The proofs of ${name} disagree: ${[...optima].join(' against ')}`)
    printRow(name, ...cells)
  }
  printRow('Sum', ...totals.map((total) => total.toFixed(2)))
}

async function printMeans(
  title: string,
  names: string[],
  variants: [string, Partial<Trial>][],
): Promise<void> {
  printHeading(title, ...variants.map(([label]) => label))
  for (const name of names) {
    const cells: string[] = []
    for (const [, variant] of variants) {
      const outcomes = await overSeeds((seed) => runTrial({ name, seed, ...variant }))
      const [size, score] = (['size', 'score'] as const).map((goal) => mean(outcomes.map((one) => one[goal])))
      const isTicksOnly = outcomes.every((outcome) => outcome.score === 3 * outcome.size)
      cells.push(size.toFixed(1) + (isTicksOnly ? '' : ` (${whole(score)})`))
    }
    printRow(name, ...cells)
  }
}

function hard(names = Object.keys(HARD)): Promise<void> {
  return printMeans(`Size (score), mean of ${SEEDS.length}`, names, [
    ['1 s, one thread', { settings: { timeLimit: 1, threads: 1 } }],
    ['Default', {}],
  ])
}

function parts(names = PART_CASES): Promise<void> {
  const settings = { timeLimit: PART_SECONDS }
  return printMeans(`Size (score) in ${PART_SECONDS} s, mean of ${SEEDS.length}`, names, [
    ['All', { settings }],
    ...BEST_PARTS.map((part): [string, Partial<Trial>] => [`No ${part}`, { settings, without: [part] }]),
    ['One thread', { settings: { ...settings, threads: 1 } }],
  ])
}

async function memory(): Promise<void> {
  printHeading('Peak MB, by members a list', 'The tables', 'Sparse', 'Dense')
  for (const size of [625, 1250, 2500, 5000]) {
    const cells = [whole((3 * size ** 2) / 2 ** 20)]
    for (const density of [densityFor(size, 8), 0.3])
      cells.push(whole((await runTrial({ name: `${density}:${size}`, seed: 1 }))!.megabytes))
    printRow(whole(size), ...cells)
  }
}

async function ants(): Promise<void> {
  const milliseconds: number[] = []
  for (const seed of range(30))
    milliseconds.push(
      1000 * (await runTrial({ name: '0.07:50', seed, settings: { method: 'ants' } }))!.seconds,
    )
  printHeading("The paper's default run, 30 problems", 'Median', 'Worst')
  printRow('Milliseconds', whole(median(milliseconds)), whole(Math.max(...milliseconds)))
}

export const STUDIES: Record<string, (names?: string[]) => Promise<void>> = {
  ants,
  methods,
  proof,
  hard,
  parts,
  memory,
}
