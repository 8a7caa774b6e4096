import { join } from 'node:path'
import { BrowserWindow, app, dialog, nativeTheme, screen } from 'electron'
import log from 'electron-log/node'
import { z } from 'zod'
import icon from '../../resources/icons/icon.png?asset'
import type { Database } from '../store/connection'
import { readPreference, writePreference } from '../store/preferences'
import { PAGE_ROOT } from './app-scheme'
import { SAFE_PREFERENCES } from './security'

const placement = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int(),
  height: z.int(),
  maximized: z.boolean(),
})
const FIRST_SIZE = { width: 1280, height: 820 }
const SAVE_DELAY_MS = 400
/** More crashes than this within a minute, and reloading would only loop. */
const MOST_RECENT_CRASHES = 5

/** Where the window last was, kept on a screen that is still there. */
function startingBounds(saved: z.infer<typeof placement> | undefined): Partial<Electron.Rectangle> {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width)
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height)
  if (!saved) return { width, height }
  const x = Math.max(area.x, Math.min(saved.x, area.x + area.width - width))
  const y = Math.max(area.y, Math.min(saved.y, area.y + area.height - height))
  return { x, y, width, height }
}

function rememberPlacement(window: BrowserWindow, db: Database): void {
  let timer: NodeJS.Timeout | undefined
  const save = (): void => {
    clearTimeout(timer)
    if (window.isDestroyed() || !db.open) return
    writePreference(db, 'window', { ...window.getNormalBounds(), maximized: window.isMaximized() })
  }
  const saveSoon = (): void => {
    clearTimeout(timer)
    timer = setTimeout(save, SAVE_DELAY_MS)
  }
  window.on('resize', saveSoon).on('move', saveSoon).on('close', save)
}

function loadPage(window: BrowserWindow): void {
  if (window.isDestroyed()) return
  window.loadURL(`${PAGE_ROOT}index.html`).catch((error) => log.error('The window did not load:', error))
}

/** The data lives in the main process, so a page that has died only needs loading again. */
function reloadAfterCrash(window: BrowserWindow): void {
  let crashes: number[] = []
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log.error(`The window's process ended: ${reason}`)
    if (reason === 'clean-exit' || window.isDestroyed()) return
    crashes = [...crashes.filter((time) => Date.now() - time < 60_000), Date.now()]
    if (crashes.length <= MOST_RECENT_CRASHES) return void setImmediate(() => loadPage(window))
    dialog.showErrorBox('TripleMatch must close', 'Its window keeps failing. Your work is saved.')
    app.quit()
  })
}

export function createWindow(db: Database): BrowserWindow {
  const saved = readPreference(db, 'window', placement)
  const window = new BrowserWindow({
    ...startingBounds(saved),
    minWidth: 720,
    minHeight: 520,
    title: 'TripleMatch',
    icon,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15171c' : '#ffffff',
    webPreferences: { ...SAFE_PREFERENCES, preload: join(__dirname, '../preload/preload.cjs') },
  })
  if (saved?.maximized) window.maximize()
  rememberPlacement(window, db)
  reloadAfterCrash(window)
  loadPage(window)
  return window
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.show()
  window.focus()
}
