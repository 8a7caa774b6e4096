import { join } from 'node:path'
import { app } from 'electron'
// The Node build: the Electron one would add a preload script and an IPC channel of its own.
import log from 'electron-log/node'
import { version } from '../../package.json'

export function logPath(): string {
  return join(app.getPath('userData'), 'logs', 'triplematch.log')
}

export function startLog(): void {
  log.transports.file.resolvePathFn = logPath
  log.transports.console.level = 'warn'
  log.info(`TripleMatch ${version} on Electron ${process.versions.electron}, ${process.platform}`)
  process.on('unhandledRejection', (error) => log.error('Unhandled rejection:', error))
  process.on('uncaughtExceptionMonitor', (error) => log.error('Uncaught exception:', error))
}
