import { readFileSync } from 'node:fs'
import { expect, test } from './support/fixture'
import type { Driver } from './support/fixture'
import { inMain } from './support/launch'

const FIGURE = JSON.parse(readFileSync('resources/examples/figure-1.json', 'utf8'))

const row = ({ page }: Driver, value: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: value, exact: true }) })
const field = ({ page }: Driver, name: string) => page.getByRole('textbox', { name, exact: true })
const choice = ({ page }: Driver, name: string) => page.getByRole('combobox', { name })

async function openSweepDialog(driver: Driver) {
  await driver.button('Experiments').click()
  await driver.tab('Your sweeps')
  await driver.button('New sweep…').click()
}

/** Its first row is done at once, and its second never in a test's lifetime. */
async function startLongSweep(driver: Driver) {
  await openSweepDialog(driver)
  await choice(driver, 'Vary').selectOption('Cycles')
  await field(driver, 'Values').fill('1, 100000')
  await field(driver, 'Ants').fill('10000')
  await field(driver, 'Repeats').fill('1')
  await driver.page.getByRole('checkbox', { name: 'Best' }).uncheck()
  await driver.button('Run sweep').click()
  await expect(row(driver, '1')).toContainText(/\d\.\d/)
  return (await row(driver, '1').textContent())!
}

test('the paper’s experiments run at one click, export, and reopen', async ({ driver }) => {
  await driver.button('Experiments').click()
  await expect(row(driver, '50').getByRole('cell')).toHaveText(['–', '–', '–', '–', '19.9', '17.7'])
  await expect(driver.page.getByText('prints 29.9')).toBeVisible()
  await driver.button('10 repeats').click()
  await field(driver, 'Repeats').fill('2')
  await driver.expectAccessible()
  await driver.page.keyboard.press('Escape')
  await driver.button('Run all five').click()
  await driver.button('Density (q)').click()
  await expect(driver.page.getByText('Means of 2 random problems')).toBeVisible()
  await expect(driver.button('Run all five')).toBeEnabled()
  await expect(row(driver, '0.16')).toHaveText(/^0.16(\s*\d+\.\d\s+± \d+\.\d){4}\s*42.8\s*38.6/)
  await expect(driver.page.getByText('Best against Ants, with q = 0.16:')).toBeVisible()
  await driver.expectAccessible()

  const exported = async (name: string, item: string) =>
    readFileSync(await driver.save(name, () => driver.pick('Export', item)))
  const csv = String(await exported('tables.csv', 'All tables as CSV with commas'))
  expect(csv.trim().split('\r\n')).toHaveLength(26)
  expect(csv).toMatch(/^Density \(q\),0.16,Triples,2,([\d.]+,){8}42.8,38.6,/m)
  expect(String(await exported('chart.svg', 'Chart as SVG'))).toContain('>Apx3Dmatching-F (published)</text>')
  const png = await exported('chart.png', 'Chart as PNG')
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1800])

  const figures = (await row(driver, '0.16').textContent())!
  await driver.restart()
  await driver.button('Density (q)').click()
  await expect(row(driver, '0.16')).toHaveText(figures)
})

test('a sweep outlives its saved problem, and can be deleted and brought back', async ({ driver }) => {
  const { page } = driver
  const name = '<b>June</b> & co'
  await driver.openProblem({ ...FIGURE, name })
  await openSweepDialog(driver)
  await choice(driver, 'Problems').selectOption(name)
  await choice(driver, 'Vary').selectOption('Time limit (seconds)')
  await field(driver, 'Values').fill('3000, 3600')
  await field(driver, 'Repeats').fill('100')
  await expect(page.getByText('hours of computing')).toBeVisible()
  await expect(driver.button('Run sweep')).toBeDisabled()
  await driver.expectAccessible()
  await field(driver, 'Repeats').fill('2')
  await driver.button('Run sweep').click()
  await expect(row(driver, '3600').getByRole('cell')).toHaveText(Array(4).fill('3.0 ± 0.0'))
  await driver.expectAccessible()

  const svg = readFileSync(
    await driver.save('chart.svg', () => driver.pick('Export', 'Chart as SVG')),
    'utf8',
  )
  const title = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('text')!.textContent,
    svg,
  )
  expect(title).toBe(`Time limit (seconds) on "${name}"`)

  await page.getByRole('navigation').getByRole('button', { name }).click()
  await driver.pick('Problem menu', 'Delete')
  await driver.button('Recently deleted').click()
  await driver.button('Remove all for good…').click()
  await driver.button('Yes, remove 1 item').click()
  await driver.restart()
  await driver.button('Experiments').click()
  await driver.button('Delete experiment').click()
  await expect(driver.page.getByText('Try one setting at several values')).toBeVisible()
  await driver.button('Undo').click()
  await expect(driver.page.getByRole('heading', { name: title! })).toBeVisible()
  await driver.button('Score').click()
  await expect(row(driver, '3600').getByRole('cell')).toHaveText(Array(3).fill('9.0 ± 0.0'))
})

test('a running sweep leaves the app usable, and can be stopped', async ({ driver }) => {
  const figures = await startLongSweep(driver)
  await expect(driver.page.getByRole('region', { name: 'Running experiment' })).toContainText('2 of 3 solves')
  await driver.expectAccessible()
  await driver.openProblem(FIGURE)
  await driver.solve()
  await driver.button('Experiments').click()
  await driver.button('Stop').click()
  await expect(driver.page.getByText('Stopped after 2 of 3 solves')).toBeVisible()
  await expect(row(driver, '1')).toHaveText(figures)
})

test('a sweep keeps what it had when its process dies, the app is killed, or the app quits', async ({
  driver,
}) => {
  const figures = await startLongSweep(driver)
  await inMain(driver.app, ({ app }) => {
    const { pid } = app.getAppMetrics().find(({ name }) => name === 'TripleMatch experiment')!
    process.kill(pid, 'SIGKILL')
  })
  await expect(driver.page.getByText('Interrupted after 2 of 3 solves: its process ended')).toBeVisible()

  await startLongSweep(driver)
  await expect(driver.page.getByText('2 of 3 solves,')).toBeVisible()
  await Promise.all([driver.app.waitForEvent('close'), driver.app.process().kill('SIGKILL')])
  await driver.start()
  await expect(driver.page.getByText('Interrupted after 2 of 3 solves: TripleMatch closed')).toBeVisible()
  await expect(row(driver, '1')).toHaveText(figures)

  await startLongSweep(driver)
  await expect(driver.page.getByText('2 of 3 solves,')).toBeVisible()
  await driver.restart()
  await expect(driver.page.getByText('Stopped after 2 of 3 solves')).toBeVisible()
})

test('the ants can be stepped and played, cycle by cycle', async ({ driver }) => {
  const { page } = driver
  await driver.openProblem(FIGURE)
  await driver.button('Experiments').click()
  await driver.tab('Watch the ants')
  await driver.button('Play').click()
  await expect(page.getByText(/Cycle ([3-9]|\d\d) of 60/)).toBeVisible()
  await driver.button('Previous cycle').click()
  await driver.expectAccessible()

  await choice(driver, 'Problem to watch').selectOption(FIGURE.name)
  await expect(page.getByText('Cycle 0 of 60')).toBeVisible()
  await driver.button('Next cycle').click()
  await expect(page.getByRole('heading', { name: 'Best so far: 3 triples' })).toBeVisible()
  // 10 × 0.97 + 1.
  await expect(page.getByRole('listitem').filter({ hasText: 'B1, G1, P3' })).toContainText('10.7')

  await choice(driver, 'Problem to watch').selectOption({ index: 0 })
  await driver.button('Settings').click()
  await field(driver, 'Density (q)').fill('1')
  await expect(page.getByText('too large to watch: it allows 4,096 triples')).toBeVisible()
})
