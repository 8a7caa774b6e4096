import { parentPort, workerData } from 'node:worker_threads'
import loadHighs from 'highs'
import { recipeOf, settingsOf } from '@core/experiments/trials'
import type { Trial } from '@core/experiments/trials'
import { InputError, messageOf } from '@core/input-error'
import { randomProblem } from '@core/problem/generate'
import { solveAnts, solveBest, solveGreedy } from '@core/solver/in-thread'
import type { Highs } from '@core/solver/in-thread'
import type { SolveResult } from '@core/solver/types'
import type { ExperimentRequest, TrialReply } from './messages'

const { plan, problem: saved } = workerData as ExperimentRequest
let highs: Highs | undefined

/** Each of these solvers puts its answer through the checker. */
async function solveTrial(trial: Trial): Promise<SolveResult> {
  const problem = saved ?? randomProblem(recipeOf(plan, trial))
  const settings = settingsOf(plan, trial)
  if (settings.method === 'greedy') return solveGreedy(problem, settings)
  if (settings.method === 'ants') return solveAnts(problem, settings)
  return solveBest(problem, (highs ??= await loadHighs()), settings)
}

async function replyTo(trial: Trial): Promise<TrialReply> {
  try {
    const { size, score, bound, seconds } = await solveTrial(trial)
    return { outcome: { setup: trial.setup.key, repeat: trial.repeat, size, score, bound, seconds } }
  } catch (error) {
    return { failure: messageOf(error), isRefusal: error instanceof InputError }
  }
}

parentPort!.on('message', async (trial: Trial) => parentPort!.postMessage(await replyTo(trial)))
