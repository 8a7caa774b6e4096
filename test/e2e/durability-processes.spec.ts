import { execFileSync } from 'node:child_process'
import { expect } from '@playwright/test'
import { call, startRun } from './support/calls'
import type { Driver } from './support/fixture'
import { inMain } from './support/launch'
import { isRunning, mainProcessId, runUntilItEnds, solverProcessId, test } from './support/mishaps'

/** Starts a run that would use all its time, and waits until it has an answer. */
async function startLongRun(driver: Driver, timeLimit = 600) {
  await driver.start()
  await driver.button(/Random problem/).click()
  await driver.page.getByLabel('Size').fill('500')
  await driver.page.getByLabel('Density').fill('0.03')
  await driver.button('Make problem').click()
  await driver.tab('Result')
  const [{ id }] = await call(driver, 'problems.list')
  await startRun(driver, id, { method: 'ants', cycles: 1e9, timeLimit })
  const sizeSoFar = async () => (await call(driver, 'runs.active'))!.size
  await expect.poll(sizeSoFar).toBeGreaterThan(0)
  return { id, size: await sizeSoFar(), solver: await solverProcessId(driver) }
}

const SOLVER_DEATHS = {
  'is killed': (solver: number) => process.kill(solver, 'SIGKILL'),
  // From now on the system refuses the process any more memory.
  'runs out of memory': (solver: number) =>
    execFileSync('prlimit', [`--pid=${solver}`, '--data=1000000', '--core=0']),
}

for (const [death, cause] of Object.entries(SOLVER_DEATHS))
  test(`when the solver ${death}, its best answer is kept and the next Solve works`, async ({ driver }) => {
    test.skip(death.includes('memory') && process.platform !== 'linux', 'It takes prlimit.')
    const { id, size, solver } = await startLongRun(driver)
    cause(solver)
    await expect(driver.page.getByRole('alert')).toContainText(
      /The solver failed: .*memory.*best answer until then was kept/,
    )
    const [run] = await call(driver, 'runs.list', id)
    expect(run.status).toBe('interrupted')
    expect(run.size).toBeGreaterThanOrEqual(size)
    await expect(driver.headline).toContainText(String(run.size))

    await driver.button('Advanced').click()
    await driver.page.getByRole('radio', { name: /^Greedy/ }).check()
    await driver.page.keyboard.press('Escape')
    await driver.solve(2)
    expect(await call(driver, 'runs.list', id)).toMatchObject([{ status: 'finished' }, run])
  })

for (const status of ['stopped', 'time-limit'])
  test(`a solver that has hung is ended, with its answer kept as ${status}`, async ({ driver }) => {
    test.skip(process.platform === 'win32', 'It takes SIGSTOP.')
    const { id, size, solver } = await startLongRun(driver, status === 'stopped' ? 600 : 10)
    process.kill(solver, 'SIGSTOP')
    if (status === 'stopped') await driver.button('Stop').click()
    await driver.headline.waitFor()
    const [run] = await call(driver, 'runs.list', id)
    expect(run.status).toBe(status)
    expect(run.size).toBeGreaterThanOrEqual(size)
    await expect.poll(() => isRunning(solver)).toBe(false)
  })

test('quitting during a run stops it and keeps its answer', async ({ driver }) => {
  const { id, size } = await startLongRun(driver)
  await driver.restart()
  const [run] = await call(driver, 'runs.list', id)
  expect(run.status).toBe('stopped')
  expect(run.size).toBeGreaterThanOrEqual(size)
})

test('the solver does not outlive an app that is killed', async ({ driver }) => {
  const { solver } = await startLongRun(driver)
  process.kill(await mainProcessId(driver), 'SIGKILL')
  await expect.poll(() => isRunning(solver)).toBe(false)
})

test('when the window’s process dies, it comes back with the data and the run', async ({ driver }) => {
  await startLongRun(driver)
  await driver.page.getByLabel('Problem name').fill('Typed before the crash')
  await driver.page.keyboard.press('Enter')
  await driver.saved()
  const windowProcess = () =>
    inMain(driver.app, ({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId())
  const dead = await windowProcess()
  process.kill(dead, 'SIGKILL')
  await expect.poll(async () => [0, dead].includes(await windowProcess())).toBe(false)

  // Playwright gives up on a page that has crashed, so this goes through the main process.
  const inWindow = (code: string) =>
    inMain(
      driver.app,
      ({ webContents }, code) => webContents.getAllWebContents()[0].executeJavaScript(code),
      code,
    )
  await expect
    .poll(() => inWindow('document.querySelector("h1")?.textContent'))
    .toBe('Typed before the crash')
  await expect.poll(() => inWindow('document.body.innerText')).toContain('Triples so far')
  await inWindow(
    '[...document.querySelectorAll("button")].find((button) => button.innerText === "Stop").click()',
  )
  await expect
    .poll(() => inWindow('document.querySelector("[data-headline]")?.innerText'))
    .toContain('triples')
})

test('a second launch brings the first window to the front, and ends', async ({ driver }) => {
  await driver.start()
  const windows = () =>
    inMain(driver.app, ({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((window) => window.isVisible() && window.isFocused()),
    )
  await inMain(driver.app, ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide())
  expect(await windows()).toEqual([false])

  expect(await runUntilItEnds({ dataFolder: driver.dataFolder })).toBe(0)
  await expect.poll(windows).toEqual([true])
})
