import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { app, protocol } from 'electron'

const RENDERER_FOLDER = join(__dirname, '../renderer')
/** Set by `npm run dev`. A package never trusts it. */
export const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL

export const PAGE_ROOT = `${devServer ?? 'app://triplematch'}/`

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

export function isOwnPage(url: string): boolean {
  return url.startsWith(PAGE_ROOT)
}

/** Must be called before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }])
}

/** Serves the built window, and nothing outside its folder. */
export function serveAppScheme(): void {
  protocol.handle('app', async ({ url }) => {
    const path = join(RENDERER_FOLDER, new URL(url).pathname)
    const type = MEDIA_TYPES[extname(path)]
    const inside = isOwnPage(url) && path.startsWith(RENDERER_FOLDER + sep)
    const content = inside && type ? await readFile(path).catch(() => null) : null
    if (!content) return new Response('Not found', { status: 404 })
    const headers = {
      'content-type': type,
      'content-security-policy': CONTENT_POLICY,
      'x-content-type-options': 'nosniff',
    }
    return new Response(content, { headers })
  })
}
