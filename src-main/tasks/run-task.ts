import { join } from 'node:path'
import { utilityProcess } from 'electron'
import { InputError } from '@core/input-error'
import type { FromUtility, TaskControl, ToUtility } from './protocol'
import type { Tasks } from './tasks'

/** How long a stopped task has to hand in its answer before its process is ended. */
const STOP_GRACE_MS = 400

type ReportOf<Task> = Task extends (input: never, control: TaskControl<infer Report>) => unknown
  ? Report
  : never

export interface TaskOptions<Report> {
  signal?: AbortSignal
  onReport?: (report: Report) => void
}

/** The task was stopped, and did not answer in time. */
export class TaskStoppedError extends Error {}

/** Runs a task in a process of its own, so that a crash harms nothing else and its memory is given back. */
export function runTask<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
  { signal, onReport }: TaskOptions<ReportOf<Tasks[Name]>> = {},
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  if (signal?.aborted) return Promise.reject(new TaskStoppedError('Stopped.'))
  const child = utilityProcess.fork(join(__dirname, 'utility.cjs'), [], {
    serviceName: `TripleMatch ${name}`,
  })
  const send = (message: ToUtility): void => child.postMessage(message)
  const finished = new AbortController()
  let graceTimer: NodeJS.Timeout | undefined

  const outcome = new Promise<Awaited<ReturnType<Tasks[Name]>>>((resolve, reject) => {
    child.on('message', (message: FromUtility) => {
      if (finished.signal.aborted) return
      if (message.kind === 'report') onReport?.(message.report as ReportOf<Tasks[Name]>)
      else if (message.kind === 'done') resolve(message.output as Awaited<ReturnType<Tasks[Name]>>)
      else if (message.badInput) reject(new InputError(message.message))
      else reject(Object.assign(new Error(message.message), { stack: message.stack }))
    })
    // Exit codes are unreliable: only a final message means success.
    child.on('exit', () => reject(new Error('its process ended without warning, perhaps for lack of memory')))
    const stop = (): void => {
      send({ kind: 'stop' })
      graceTimer = setTimeout(() => reject(new TaskStoppedError('Stopped.')), STOP_GRACE_MS)
    }
    signal?.addEventListener('abort', stop, { signal: finished.signal })
    send({ kind: 'start', name, input })
  })

  return outcome.finally(() => {
    finished.abort()
    clearTimeout(graceTimer)
    // A process that has not spawned yet cannot be ended yet.
    if (!child.kill()) child.once('spawn', () => child.kill())
  })
}
