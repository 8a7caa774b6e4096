// Remakes the screenshots in docs/images, by doing the exam example in the real app.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readProblem } from '@core/problem/file/read'
import { TABLE_KEYS, TABLE_SIDES, cellAt } from '@core/problem/model'
import { tableName } from '@core/problem/names'
import { writeCsv } from '@core/sheets/write-csv'
import { Driver } from '../test/e2e/support/fixture'
import { answerDialogs } from '../test/e2e/support/launch'

const driver = new Driver()

async function shoot(name: string): Promise<void> {
  await driver.page.mouse.move(0, 0)
  await driver.page.waitForTimeout(500)
  await driver.page.screenshot({ path: `docs/images/${name}.png` })
}

function writeExampleSheets(): string[] {
  const { problem } = readProblem(readFileSync('resources/examples/exam-invigilation.json'), 'example')
  return TABLE_KEYS.map((table) => {
    const [down, across] = TABLE_SIDES[table].map((list) => problem.lists[list])
    const rows = down.members.map(({ name }, row) => [
      name,
      ...across.members.map((_, column) => (cellAt(problem, table, row, column) ? 'x' : '')),
    ])
    const path = join(driver.folder, `${tableName(problem, table)}.csv`)
    writeFileSync(path, writeCsv([[down.name, ...across.members.map(({ name }) => name)], ...rows], ','))
    return path
  })
}

try {
  // The pictures show the app as it is released, without the stand-by runtime's warning.
  await driver.start({ TRIPLEMATCH_RUNTIME_NOTICE: '' })
  const { page } = driver
  await driver.resize(1180, 740)

  await answerDialogs(driver.app, { open: writeExampleSheets() })
  await driver.command('import')
  await page.getByRole('heading', { name: '8 tutors, 13 exams' }).waitFor()
  await shoot('import')
  await driver.button('Cancel').click()

  await driver.button('June exams').click()
  await driver.button('1 warning').waitFor()
  await shoot('who-fits')
  await driver.tab('Lists')
  await shoot('lists')
  await driver.solve()
  await page.getByRole('region', { name: 'Left out' }).getByText('Latin').first().waitFor()
  await shoot('result')
  await driver.tab('Timetable')
  await shoot('timetable')

  await driver.tab('Lists')
  await page.getByLabel('Times that Dev Patel can be used').fill('0')
  await driver.tab('Result')
  await driver.button('Solve with the fewest changes').click()
  await driver.button('See what changed').click()
  await page.getByRole('table', { name: 'Who moved' }).waitFor()
  await shoot('compare')
} finally {
  await driver.dispose()
}
