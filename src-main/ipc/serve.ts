import { ipcMain } from 'electron'
import type { IpcMainInvokeEvent } from 'electron'
import log from 'electron-log/node'
import { InputError, messageOf } from '@core/input-error'
import { isOwnPage } from '../shell/app-scheme'
import { STORAGE_CAUSES, storageFaultOf } from '../store/connection'
import { handlers } from './api'
import type { CallName, Reply } from './api'
import type { Context, Handler } from './handler'

function isFromWindow({ sender, senderFrame }: IpcMainInvokeEvent, { window }: Context): boolean {
  return sender === window.webContents && senderFrame === sender.mainFrame && isOwnPage(senderFrame.url)
}

function explain(error: unknown, name: string, context: Context): string {
  if (error instanceof InputError) return error.message
  log.error(`${name} failed:`, error)
  const fault = storageFaultOf(error)
  if (!fault) return `Something went wrong: ${messageOf(error)}`
  const cause = STORAGE_CAUSES[context.storageFault ?? fault]
  return `Your last change was not saved, because ${cause}. Earlier work is safe, and you can still export it.`
}

export function serveWindow(context: Context): void {
  ipcMain.handle('call', async (event, name: unknown, input: unknown): Promise<Reply> => {
    if (!isFromWindow(event, context)) return { error: 'Only the TripleMatch window may ask for this.' }
    if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) return { error: 'There is no such call.' }
    try {
      const run = handlers[name as CallName] as Handler<unknown, unknown>
      return { value: await run(input, context) }
    } catch (error) {
      return { error: explain(error, name, context) }
    }
  })
}
