// Builds and opens the app. Where no window can open, it shows the solver at work in the terminal.
import manifest from '../package.json' with { type: 'json' }
import { outputOf, projectFolder, run, say, script, step } from './commands.ts'
import { hasDisplay } from './runtime/display.ts'
import { prepareRuntime, sandboxArguments } from './runtime/index.ts'

const EXAMPLE = 'resources/examples/exam-invigilation.json'

async function openApp(): Promise<number> {
  const { executable, env } = await prepareRuntime()
  await step('Building the app', () => outputOf('npm', ['run', 'build:app']))
  say('Opening TripleMatch.')
  return run(executable, [projectFolder, ...sandboxArguments, ...process.argv.slice(2)], { env })
}

async function solveExample(): Promise<number> {
  say('There is no display here, so the window cannot open. Solving an example in the terminal instead.')
  await step('Building the command line', () => outputOf('npm', ['run', 'build:cli']))
  const args = [manifest.bin.triplematch, 'solve', EXAMPLE]
  say(`\n$ node ${args.join(' ')}\n`)
  return run(process.execPath, args)
}

await script(hasDisplay() ? openApp : solveExample)
