// The process of one trial: it takes the trial as its argument, and prints the outcome.
import { InputError } from '@core/input-error'
import { DEFAULT_SETTINGS } from '@core/solver/types'
import { solve } from '@engine/solve'
import { makeCase } from './cases.ts'
import { peakMegabytes } from './peak-memory.ts'
import type { Outcome, Trial } from './trial.ts'

async function enter({ name, seed, settings, without }: Trial): Promise<Outcome | null> {
  const problem = makeCase(name, seed)
  try {
    const result = await solve({ problem, settings: { ...DEFAULT_SETTINGS, seed, ...settings }, without })
    const { size, score, bound, scoreProven, seconds } = result
    const megabytes = peakMegabytes(process.pid) ?? process.resourceUsage().maxRSS / 1024
    return { size, score, bound, scoreProven, seconds, megabytes }
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}

void enter(JSON.parse(process.argv[2])).then((outcome) => console.log(JSON.stringify(outcome)))
