import { app, session } from 'electron'
import type { Session, WebPreferences } from 'electron'
import { PAGE_ROOT, devServer } from './app-scheme'

/** For every window, shown or hidden. */
export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
}

// The second entry is the hot-reload socket under `npm run dev`.
const LOCAL_ADDRESSES = [PAGE_ROOT, PAGE_ROOT.replace(/^http/, 'ws'), 'blob:', 'data:', 'devtools:']

function lockSession(target: Session): void {
  target.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  target.setPermissionCheckHandler(() => false)
  target.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_ADDRESSES.some((start) => url.startsWith(start)) }),
  )
  target.on('will-download', (event) => event.preventDefault())
  // The spell checker would download its dictionaries.
  target.setSpellCheckerEnabled(false)
  if (process.platform !== 'darwin') target.setSpellCheckerLanguages([])
}

/**
 * Some connections, such as a link's preconnect or WebRTC's, are no requests, so no session can refuse them.
 * This leaves Chromium no address to reach, and no proxy to look for. Call before the app is ready.
 */
export function cutOffNetwork(): void {
  const exception = devServer ? `, EXCLUDE ${new URL(devServer).hostname}` : ''
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ~NOTFOUND${exception}`)
  app.commandLine.appendSwitch('no-proxy-server')
}

/** No permissions, no network, no navigation and no new windows. Call once the app is ready. */
export function lockDown(): void {
  app.on('session-created', lockSession)
  lockSession(session.defaultSession)
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    contents.on('will-attach-webview', (event) => event.preventDefault())
    // Hot reload reloads the page, which counts as navigating to where it is.
    contents.on('will-navigate', (event) => {
      if (event.url !== contents.getURL()) event.preventDefault()
    })
  })
}
