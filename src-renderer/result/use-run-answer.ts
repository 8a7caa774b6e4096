import type { Triple } from '@core/problem/model'
import type { CallOutput } from '@main/ipc/api'
import type { Run } from '@main/store/runs'
import { call } from '../api'
import { useAnswer } from './use-answer'
import type { PendingAnswer } from './use-answer'

type Question = 'explain.leftOut' | 'explain.suggestions'

const known = new WeakMap<Triple[], Partial<{ [Name in Question]: CallOutput<Name> }>>()

/** An answer about a run. A run never changes, so the answer is kept for as long as the run is loaded. */
export function useRunAnswer<Name extends Question>(
  name: Name,
  { id, triples }: Run,
): PendingAnswer<CallOutput<Name>> {
  const answers = known.get(triples) ?? {}
  known.set(triples, answers)
  return useAnswer(
    async () => (answers[name] ??= (await call<Question>(name, id)) as never) as CallOutput<Name>,
  )
}
