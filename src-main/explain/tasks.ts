import type { Outcome } from '@core/explain/compare'
import type { MemberRef } from '@core/explain/partners'
import { Explainer } from '@core/explain/reasons'
import type { Reason } from '@core/explain/reasons'
import { findSuggestions } from '@core/explain/suggestions'
import type { Advice } from '@core/explain/suggestions'
import { findWarnings } from '@core/explain/warnings'

export const explainTasks = {
  findWarnings,
  explainLeftOut: ({ problem, triples }: Outcome): Reason[] => new Explainer(problem, triples).leftOut(),
  explainMember: ({ problem, triples, who }: Outcome & { who: MemberRef }): Reason | null =>
    new Explainer(problem, triples).whyNotMore(who),
  suggest: ({ problem, triples, bound }: Outcome & { bound: number }): Advice =>
    findSuggestions(problem, triples, { now: () => performance.now(), bound }),
}
