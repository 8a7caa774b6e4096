import { computedAsync } from '@vueuse/core'
import { ref } from 'vue'
import type { Ref } from 'vue'
import { messageOf } from '@core/input-error'

export interface PendingAnswer<T> {
  /** Undefined until it has come. */
  answer: Readonly<Ref<T | undefined>>
  failure: Ref<string>
}

/** The main process's answer to a question, asked again whenever what `ask` reads changes. */
export function useAnswer<T>(ask: () => Promise<T>): PendingAnswer<T> {
  const failure = ref('')
  const answer = computedAsync<T | undefined>(
    () => {
      failure.value = ''
      return ask()
    },
    undefined,
    { onError: (error) => (failure.value = messageOf(error)) },
  )
  return { answer, failure }
}
