import { InputError } from '@core/input-error'
import type { Bridge, CallInput, CallName, CallOutput } from '@main/ipc/api'
import type { Events } from '@main/ipc/events'

declare global {
  interface Window {
    tripleMatch: Bridge
  }
}

type Arguments<Name extends CallName> = undefined extends CallInput<Name> ? [] : [input: CallInput<Name>]

/** Asks the main process. The input must be plain data, not a reactive proxy. Its errors are fit to show. */
export async function call<Name extends CallName>(
  name: Name,
  ...[input]: Arguments<Name>
): Promise<CallOutput<Name>> {
  const reply = await window.tripleMatch.call(name, input)
  if ('error' in reply) throw new InputError(reply.error)
  return reply.value as CallOutput<Name>
}

const events = new EventTarget()
window.tripleMatch.listen((name, detail) => events.dispatchEvent(new CustomEvent(name, { detail })))

/** Returns the function that stops listening. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const unwrap = (event: Event): void => listener((event as CustomEvent<Events[Name]>).detail)
  events.addEventListener(name, unwrap)
  return () => events.removeEventListener(name, unwrap)
}
