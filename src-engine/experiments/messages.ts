import type { Plan } from '@core/experiments/plan'
import type { Outcome } from '@core/experiments/trials'
import type { Problem } from '@core/problem/model'

export interface ExperimentRequest {
  plan: Plan
  /** The saved problem, where the plan is for one. */
  problem?: Problem
}

/** A thread starts with the request, is sent one trial at a time, and answers each with this. */
export type TrialReply = { outcome: Outcome } | { failure: string; isRefusal: boolean }
