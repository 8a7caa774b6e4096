import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { InputError, messageOf } from '@core/input-error'
import { call } from '../api'

export interface Toast {
  text: string
  /** Warnings and errors stay until they are closed. */
  tone: 'plain' | 'warn' | 'bad'
  action?: { label: string; run: () => unknown }
}

const SHOWN_MS = 7000
const MOST_SHOWN = 3

export const useToasts = defineStore('toasts', () => {
  const toasts = shallowRef<Toast[]>([])

  function dismiss(toast: Toast): void {
    toasts.value = toasts.value.filter((other) => other !== toast)
  }

  function show(text: string, { tone = 'plain', action }: Partial<Toast> = {}): Toast {
    const toast = { text, tone, action }
    toasts.value = [...toasts.value.filter((other) => other.text !== text), toast].slice(-MOST_SHOWN)
    if (tone === 'plain') setTimeout(() => dismiss(toast), SHOWN_MS)
    return toast
  }

  /** Every error that nothing else catches ends here. */
  function showError(error: unknown): void {
    if (error instanceof InputError) return void show(error.message, { tone: 'bad' })
    console.error(error)
    const trace = (error instanceof Error && error.stack) || String(error)
    call('app.logError', trace.slice(0, 10_000)).catch(console.error)
    show(`Something went wrong: ${messageOf(error)}`, { tone: 'bad' })
  }

  return { toasts, show, showError, dismiss }
})
