import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { projectFolder } from '../../scripts/commands.ts'
import type { Bridge } from '@main/ipc/api'
import { call } from './support/calls'
import { inMain } from './support/launch'
import { startWith, test } from './support/mishaps'

const PAGE = 'app://triplematch/index.html'

test('the window has the bridge and nothing else: no Node, no inline code, no permissions', async ({
  driver,
}) => {
  await driver.start()
  const preferences = await inMain(driver.app, ({ webContents }) =>
    (
      webContents.getAllWebContents()[0] as unknown as { getLastWebPreferences(): object }
    ).getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  })

  const seen = await driver.page.evaluate(async () => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ranInline = true' }))
    const names = [
      'geolocation',
      'notifications',
      'camera',
      'microphone',
      'clipboard-read',
    ] as PermissionName[]
    const states = await Promise.all(names.map((name) => navigator.permissions.query({ name })))
    return {
      globals: ['require', 'process', 'module', 'Buffer', 'ranInline'].filter((name) => name in window),
      bridge: Object.keys((window as unknown as { tripleMatch: Bridge }).tripleMatch),
      permissions: [
        ...new Set([...states.map(({ state }) => state), await Notification.requestPermission()]),
      ],
    }
  })
  expect(seen).toEqual({ globals: [], bridge: ['call', 'listen'], permissions: ['denied'] })
})

/** A server on this machine that counts who connects. */
async function startServer() {
  const seen = { address: '', connections: 0 }
  const server = createServer((_, response) => response.end()).on('connection', () => seen.connections++)
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  seen.address = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return seen
}

test('nothing reaches the network, opens a window or leaves the page', async ({ driver }) => {
  const server = await startServer()
  const { address } = server
  await driver.start()

  const outcomes = await driver.page.evaluate(async (address) => {
    const url = `http://${address}/`
    document.head.append(Object.assign(document.createElement('link'), { rel: 'preconnect', href: url }))
    document.body.append(Object.assign(document.createElement('iframe'), { src: url }))
    const peer = new RTCPeerConnection({
      iceServers: [{ urls: `turn:${address}?transport=tcp`, username: 'test', credential: 'test' }],
    })
    peer.createDataChannel('test')
    await peer.setLocalDescription()
    const attempts = await Promise.allSettled([fetch(url), Object.assign(new Image(), { src: url }).decode()])
    const opened = window.open(url)
    location.href = url
    return [opened, ...attempts.map(({ status }) => status)]
  }, address)
  expect(outcomes).toEqual([null, 'rejected', 'rejected'])

  // The page's content policy is one fence of several: this comes from behind it, in a session made later too.
  const fromMain = await inMain(
    driver.app,
    async ({ session }, url) => {
      const sessions = [session.defaultSession, session.fromPartition('another')]
      for (const each of sessions) each.preconnect({ url })
      return Promise.all(sessions.map((each) => each.fetch(url).then(() => 'reached', String)))
    },
    `http://${address}/`,
  )
  expect(fromMain).toEqual(Array(2).fill(expect.stringContaining('ERR_BLOCKED_BY_CLIENT')))

  await new Promise((waited) => setTimeout(waited, 2000))
  expect(
    await inMain(driver.app, ({ webContents }) =>
      webContents.getAllWebContents().map((each) => each.getURL()),
    ),
  ).toEqual([PAGE])
  expect(server.connections).toBe(0)
  await fetch(`http://${address}/`)
  expect(server.connections, 'the server does count').toBe(1)
})

test('a session of work asks for nothing outside the app', async ({ driver }) => {
  const netLog = join(driver.folder, 'net-log.json')
  await startWith(driver, { args: [`--log-net-log=${netLog}`] })
  await driver.button('June exams').click()
  await driver.page.getByLabel('Problem name').pressSequentially(' wiht a speling mistake')
  await driver.solve()
  await driver.save('matching.csv', () => driver.pick('Export', 'CSV with commas'))
  // One request of our own, let past the session's filter as Chromium's own are, shows that the log would tell.
  const { address } = await startServer()
  await inMain(
    driver.app,
    async ({ session }, url) => {
      session.defaultSession.webRequest.onBeforeRequest(null)
      await session.defaultSession.fetch(url).catch(() => {})
    },
    `http://${address}`,
  )
  await driver.app.close()
  const [, events] = readFileSync(netLog, 'utf8').split('"events"')
  const named = [...events.matchAll(/\b(?:https?|wss?):\/\/([\w.-]+)/g)].map(([, host]) => host)
  expect(new Set(named)).toEqual(new Set(['127.0.0.1']))
})

test('only the window may call, and only with what each call takes', async ({ driver }) => {
  await driver.start()
  const id = await call(driver, 'problems.fromExample', 'figure')
  const before = await call(driver, 'problems.hash', id)

  const fromAnotherWindow = await inMain(
    driver.app,
    async ({ BrowserWindow }, { preload, page, id }) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      await other.loadURL(page)
      const reply = await other.webContents.executeJavaScript(
        `tripleMatch.call('bin.add', { kind: 'problem', id: ${id} })`,
      )
      other.destroy()
      return reply
    },
    { preload: join(projectFolder, 'out/preload/preload.cjs'), page: PAGE, id },
  )
  expect(fromAnotherWindow).toEqual({ error: 'Only the TripleMatch window may ask for this.' })

  const secret = join(driver.folder, 'secret.json')
  writeFileSync(secret, '{}')
  const edit = (edit: object) => ({ id, revision: 0, edits: [edit] })
  const badCalls: [string, unknown][] = [
    ['constructor', undefined],
    ['__proto__', undefined],
    ['problems.get', `${id} OR 1 = 1`],
    ['problems.get', 1.5],
    ['problems.fromFile', secret],
    ['problems.fromFile', { name: 'secret.json', path: secret }],
    ['problems.fromExample', '../../package'],
    ['bin.add', { kind: 'problems; --', id }],
    ['problems.edit', edit({ kind: 'drop-everything' })],
    ['problems.edit', edit({ kind: 'set-cells', table: 'ab', rows: [4999], columns: [0], values: 1 })],
    ['problems.edit', edit({ kind: 'set-cells', table: 'ab', rows: [0], columns: [0], values: 101 })],
    ['problems.random', { size: 1e9, density: 0.5, seed: 1 }],
    ['runs.start', { problemId: id, settings: { method: 'best' } }],
    ['app.editText', 'openDevTools'],
  ]
  for (const [name, input] of badCalls)
    await expect(call(driver, name as never, input as never), name).rejects.toThrow()
  expect(await call(driver, 'problems.list')).toMatchObject([{ id }])
  expect(await call(driver, 'problems.hash', id)).toBe(before)
})

test('app:// serves the window’s files and no others', async ({ driver }) => {
  await driver.start()
  // Beside the page lie the main bundle and its icon; further up, scripts and pictures of kinds that are served.
  const outside = ['../../eslint.config.js', '../../resources/icons/icon.png']
  const disguises = (path: string) => [
    path,
    ...['%2f', '%5c', '\\'].map((slash) => path.replaceAll('/', slash)),
    path.replaceAll('..', '%2e%2e'),
    `/${projectFolder}/out/renderer/${path}`,
  ]
  const refused = [
    ...outside.flatMap(disguises).map((path) => `app://triplematch/${path}`),
    'app://other/index.html',
  ]
  const [own, ...others] = await inMain(
    driver.app,
    ({ net }, urls) =>
      Promise.all(
        urls.map((url) =>
          net.fetch(url).then(
            ({ status }) => status,
            () => 404,
          ),
        ),
      ),
    [PAGE, ...refused],
  )
  expect(own).toBe(200)
  expect(others).toEqual(refused.map(() => 404))
})
