// The entry of a utility process. It does one task, and the main process then ends it.
import { InputError, messageOf } from '@core/input-error'
import type { FromUtility, TaskControl, ToUtility } from './protocol'
import { tasks } from './tasks'
import type { Tasks } from './tasks'

const stop = new AbortController()

function send(message: FromUtility): void {
  process.parentPort.postMessage(message)
}

function fail(error: unknown): void {
  const stack = error instanceof Error ? error.stack : undefined
  send({ kind: 'failed', message: messageOf(error), stack, badInput: error instanceof InputError })
}

async function perform(name: string, input: unknown): Promise<void> {
  const task = tasks[name as keyof Tasks] as (input: unknown, control: TaskControl<unknown>) => unknown
  const output = await task(input, {
    signal: stop.signal,
    report: (report) => send({ kind: 'report', report }),
  })
  send({ kind: 'done', output })
}

process.on('uncaughtException', fail)
process.on('unhandledRejection', fail)
process.parentPort.on('message', ({ data }: { data: ToUtility }) => {
  if (data.kind === 'stop') stop.abort()
  else perform(data.name, data.input).catch(fail)
})
