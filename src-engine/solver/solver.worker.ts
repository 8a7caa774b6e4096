import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import loadHighs from 'highs'
import type { InitOptions } from 'highs'
import { InputError, messageOf } from '@core/input-error'
import { runAnts } from '@core/solver/ants'
import { runBest } from '@core/solver/best'
import { runExact } from '@core/solver/exact'
import { runGreedy } from '@core/solver/greedy'
import type { Highs } from '@core/solver/programme/highs'
import { Run } from '@core/solver/run'
import type { News } from '@core/solver/run'
import { chartCycles } from './chart-cycles'
import { secondsSince } from './messages'
import type { Assignment, Report } from './messages'

const { task, started, lane } = workerData as Assignment
const report = (message: Report): void => parentPort!.postMessage(message)
/** What came while HiGHS was loading. */
const inbox: News[] = []
const run = new Run(task, {
  now: () => secondsSince(started),
  send: (news) => report({ kind: 'news', ...news }),
  receive() {
    const received = inbox.splice(0)
    for (let next; (next = receiveMessageOnPort(parentPort!));) received.push(next.message)
    return received
  },
  recruit(most) {
    const helpers = lane ? 0 : Math.min(most, (task.settings.threads ?? availableParallelism()) - 1)
    if (helpers) report({ kind: 'recruit', helpers })
    return helpers
  },
})

async function receiveHighs(): Promise<Highs> {
  // Listening also keeps the thread's event loop alive. Were it to run dry, Node would block on V8's compiler.
  parentPort!.on('message', (message) => inbox.push(message))
  const [wasmModule] = await once(parentPort!, 'message')
  inbox.shift()
  // The package declares an option `wasmModule` but ignores it; this hook of Emscripten's does the job.
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): void => receive(new WebAssembly.Instance(wasmModule, imports))
  return loadHighs({ instantiateWasm } as InitOptions)
}

async function runMethod(): Promise<boolean> {
  switch (task.settings.method) {
    case 'greedy':
      return runGreedy(run)
    case 'ants':
      return runAnts(
        run,
        chartCycles(run, (point) => report({ kind: 'cycle', point })),
      )
    case 'exact':
      return runExact(run, await receiveHighs())
    case 'best':
      return runBest(run, await receiveHighs(), lane)
  }
}

runMethod().then(
  (finished) => report({ kind: 'ended', finished, best: run.board.best }),
  (error: unknown) =>
    report({ kind: 'failed', message: messageOf(error), isRefusal: error instanceof InputError }),
)
