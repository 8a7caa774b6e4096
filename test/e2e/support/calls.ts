// Asks the main process as the window does, for tests that are about what lies behind the screens.
import { expect, type Page } from '@playwright/test'
import { DEFAULT_SETTINGS, type SolveSettings } from '@core/solver/types'
import type { Bridge, CallInput, CallName, CallOutput } from '@main/ipc/api'

type Window = { page: Page }

export async function call<Name extends CallName>({ page }: Window, name: Name, input?: CallInput<Name>) {
  const reply = await page.evaluate(
    ([name, input]) => (window as unknown as { tripleMatch: Bridge }).tripleMatch.call(name, input),
    [name, input] as [CallName, unknown],
  )
  if ('error' in reply) throw new Error(reply.error)
  return reply.value as CallOutput<Name>
}

export function startRun(window: Window, problemId: number, settings: Partial<SolveSettings>) {
  return call(window, 'runs.start', { problemId, settings: { ...DEFAULT_SETTINGS, ...settings } })
}

export async function runToEnd(window: Window, problemId: number, settings: Partial<SolveSettings>) {
  await startRun(window, problemId, settings)
  await expect.poll(() => call(window, 'runs.active'), { timeout: 120_000 }).toBeNull()
  return (await call(window, 'runs.list', problemId))[0]
}
