// The five experiments of Schiff (2018), section 4, and the means printed there.
import { DEFAULT_SETTINGS } from '../solver/types'
import type { Conditions, Parameter, Plan, Sweep } from './plan'

export const PAPER_REPEATS = 10

const PAPER_CONDITIONS: Readonly<Conditions> = {
  n: 50,
  density: 0.07,
  cycles: 100,
  ants: 30,
  evaporation: 0.998,
  startingPheromone: DEFAULT_SETTINGS.startingPheromone,
  timeLimit: 1,
}

export interface PublishedTable extends Sweep {
  publishedAnts: number[]
  publishedRival: number[]
}

export const PUBLISHED_TABLES: readonly PublishedTable[] = [
  {
    parameter: 'n',
    values: [10, 20, 30, 40, 50],
    publishedAnts: [0.5, 3.3, 6.7, 12.1, 19.9],
    publishedRival: [0.5, 3.3, 6.5, 11.4, 17.7],
  },
  {
    parameter: 'cycles',
    values: [50, 100, 150, 200, 250],
    publishedAnts: [18.3, 19.9, 18.8, 19.2, 21.1],
    publishedRival: [17.3, 17.7, 17.3, 17.4, 19.5],
  },
  {
    parameter: 'ants',
    values: [10, 20, 30, 40, 50],
    publishedAnts: [19.8, 20.8, 19.9, 20.3, 20.2],
    publishedRival: [17.6, 19.4, 17.7, 18.4, 18.4],
  },
  {
    parameter: 'evaporation',
    values: [0.99, 0.992, 0.994, 0.996, 0.998],
    publishedAnts: [19.2, 19.0, 21.3, 19.2, 19.9],
    publishedRival: [17.8, 17.7, 19.6, 17.0, 17.7],
  },
  {
    parameter: 'density',
    values: [0.04, 0.07, 0.1, 0.13, 0.16],
    publishedAnts: [6.6, 19.9, 32.6, 39.1, 42.8],
    publishedRival: [6.3, 17.7, 27.9, 33.2, 38.6],
  },
]

const MISPRINT_NOTE =
  'The paper prints 29.9 for its ants at n = 50. That is a misprint for 19.9, shown here, ' +
  'which its other four tables give for the same settings.'

export const PAPER_NOTES: readonly string[] = [
  'Greedy only stands in for Apx3Dmatching-F, which the paper does not describe.',
  'The published means are of other random problems, so they can lie above the upper limit.',
]

export function misprintNotes(parameter: Parameter): string[] {
  return parameter === 'n' ? [MISPRINT_NOTE] : []
}

export function paperPlan(repeats = PAPER_REPEATS, seed = DEFAULT_SETTINGS.seed): Plan {
  return {
    kind: 'paper',
    sweeps: PUBLISHED_TABLES.map(({ parameter, values }) => ({ parameter, values })),
    conditions: PAPER_CONDITIONS,
    methods: ['best', 'ants', 'greedy'],
    repeats,
    seed,
    saved: null,
  }
}
