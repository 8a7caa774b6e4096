// A setup is a method under the conditions that it heeds. A trial is one repeat of a setup: one solve.
import type { RandomRecipe } from '../problem/generate'
import { MAX_SEED } from '../random'
import { range } from '../range'
import { SETTING_LIMITS } from '../solver/settings'
import { DEFAULT_SETTINGS } from '../solver/types'
import type { Method, SolveSettings } from '../solver/types'
import { heededParameters } from './plan'
import type { Conditions, Parameter, Plan } from './plan'

/** Keeps the solver from drawing the very numbers that made its problem. */
const SOLVER_SEED_OFFSET = 1_000_000

export interface Setup {
  /** Equal for setups that do the same work. Outcomes are stored under it, so its form must not change. */
  key: string
  /** Equal for setups that see the same problems. */
  problemKey: string
  method: Method
  conditions: Conditions
  /** Greedy on a saved problem always gives the same answer, so it is solved once. */
  repeats: number
}

export interface Trial {
  setup: Setup
  /** From 0. */
  repeat: number
}

export interface Outcome {
  /** The setup's key. */
  setup: string
  repeat: number
  size: number
  score: number
  bound: number
  seconds: number
}

export function setupAt(plan: Plan, parameter: Parameter, value: number, method: Method): Setup {
  const conditions = { ...plan.conditions, [parameter]: value }
  const heededBy = (methods: Method[]): string[] =>
    heededParameters(methods, Boolean(plan.saved)).map((name) => `${name}=${conditions[name]}`)
  return {
    key: [method, ...heededBy([method])].join(' '),
    problemKey: heededBy([]).join(' '),
    method,
    conditions,
    repeats: plan.saved && method === 'greedy' ? 1 : plan.repeats,
  }
}

/** Each once, however many rows show it. */
export function setupsOf(plan: Plan): Setup[] {
  const setups = plan.sweeps.flatMap(({ parameter, values }) =>
    values.flatMap((value) => plan.methods.map((method) => setupAt(plan, parameter, value, method))),
  )
  return [...new Map(setups.map((setup) => [setup.key, setup])).values()]
}

export function countTrials(plan: Plan): number {
  return setupsOf(plan).reduce((sum, { repeats }) => sum + repeats, 0)
}

/** Repeat by repeat, so that every chart is whole early and then sharpens. */
export function trialsOf(plan: Plan): Trial[] {
  const setups = setupsOf(plan)
  return range(plan.repeats).flatMap((repeat) =>
    setups.filter(({ repeats }) => repeat < repeats).map((setup) => ({ setup, repeat })),
  )
}

function seedAfter(seed: number, steps: number): number {
  return (seed + steps) % (MAX_SEED + 1)
}

export function recipeOf(plan: Plan, { setup: { conditions }, repeat }: Trial): RandomRecipe {
  return { size: conditions.n, density: conditions.density, seed: seedAfter(plan.seed, repeat) }
}

export function settingsOf(plan: Plan, { setup: { method, conditions }, repeat }: Trial): SolveSettings {
  const { cycles, ants, evaporation, startingPheromone } = conditions
  const isTimed = heededParameters([method], true).includes('timeLimit')
  return {
    ...DEFAULT_SETTINGS,
    ...{ method, cycles, ants, evaporation, startingPheromone },
    timeLimit: isTimed ? conditions.timeLimit : SETTING_LIMITS.timeLimit.max,
    seed: seedAfter(plan.seed, repeat + SOLVER_SEED_OFFSET),
    threads: 1,
  }
}
