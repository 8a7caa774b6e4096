import { paperPlan } from '@core/experiments/paper'
import type { Parameter, Plan } from '@core/experiments/plan'
import { trialsOf } from '@core/experiments/trials'
import type { Outcome, Trial } from '@core/experiments/trials'

export function sweepPlan(parameter: Parameter, values: number[], changes: Partial<Plan> = {}): Plan {
  return { ...paperPlan(3), kind: 'sweep', sweeps: [{ parameter, values }], ...changes }
}

/** Made-up outcomes for every trial of a plan. */
export function outcomesFor(plan: Plan, figures: (trial: Trial) => Partial<Outcome> = () => ({})): Outcome[] {
  return trialsOf(plan).map((trial) => ({
    ...{ setup: trial.setup.key, repeat: trial.repeat, size: 10, score: 30, bound: 50, seconds: 0.5 },
    ...figures(trial),
  }))
}
