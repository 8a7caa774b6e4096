// Opens the app from source. The window reloads, or the app restarts, when a file changes.
import { run, script, ScriptError } from './commands.ts'
import { hasDisplay } from './runtime/display.ts'
import { prepareRuntime, sandboxArguments } from './runtime/index.ts'

await script(async () => {
  if (!hasDisplay()) throw new ScriptError('There is no display here, so the window cannot open.')
  const { executable, env } = await prepareRuntime()
  const args = ['dev', '--watch', ...process.argv.slice(2), '--', ...sandboxArguments]
  return run('electron-vite', args, { env: { ...env, ELECTRON_EXEC_PATH: executable } })
})
