// Runs a command with Electron and a display at hand, as test/e2e/support/launch.ts needs.
import { run, script, ScriptError } from './commands.ts'
import { withDisplay } from './runtime/display.ts'
import { prepareRuntime } from './runtime/index.ts'

await script(async () => {
  const [command, ...args] = process.argv.slice(2)
  if (!command) throw new ScriptError('Usage: npm run with-app -- COMMAND [ARGUMENT...]')
  const { executable, env } = await prepareRuntime()
  return withDisplay((display) =>
    run(command, args, { env: { ...env, ...display, TRIPLEMATCH_ELECTRON: executable } }),
  )
})
