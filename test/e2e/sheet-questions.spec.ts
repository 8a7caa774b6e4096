import { drop } from './support/drop'
import { expect, test } from './support/fixture'

test('unknown words are asked about at once, and the answers are used', async ({ driver }) => {
  const { page } = driver
  await drop(driver, { 'skills.csv': 'Helper,Bar,Door,Till\nAna,K,L,Z\nRui,Z,K,K' })
  await driver.button('Next').click()
  await expect(page.getByText('"K", "L" and "Z" are not')).toBeVisible()
  await driver.expectAccessible()
  await page.getByLabel('Meaning of K').selectOption({ label: 'Not allowed' })
  await page.getByLabel('Meaning of L').selectOption({ label: 'Allowed' })
  await page.getByLabel('Meaning of Z').selectOption({ label: 'Score 2' })
  await expect(page.getByRole('tabpanel').getByText('3 allowed pairs')).toBeVisible()
})

test('the order of day and month is asked, and the answer is used', async ({ driver }) => {
  const { page } = driver
  await drop(driver, { 'free.csv': 'Name,03/06/2027 9:00,03/06/2027 14:00\nAna,x,\nRui,,x' })
  await page.getByRole('radio', { name: /[Ss]hifts/ }).check()
  await driver.button('Next').click()
  await expect(page.getByText('Does the day or the month come first in "03/06/2027"?')).toBeVisible()
  await driver.button('The month comes first').click()
  await driver.button('Next').click()
  await driver.button('Make the problem').click()
  await driver.tab('Lists')
  await driver.list('Shifts')
  await expect(page.getByText('Sat 6 Mar').first()).toBeVisible()
})

test('numbered sessions get the hours that she types, and those who are written in stay', async ({
  driver,
}) => {
  const { page } = driver
  await drop(driver, {
    'exams.csv':
      'Date,Session,Exam,Invigilator 1,Invigilator 2\n14/06/2027,1,Algebra,Ana Silva,\n14/06/2027,2,Optics,,',
    'staff.csv': 'Name,Department\nAna Silva,Maths\nBen Cole,Physics\nCy Dunn,English',
  })
  await driver.button('Next').click()
  await expect(page.getByRole('tabpanel').getByText('2 exams, 1 place filled already')).toBeVisible()
  await driver.button('Next').click()
  await page.getByLabel('At what times are sessions 1 to 2?').fill('8:15-10:00, 14:00-16:00')
  await expect(page.getByText('"1" as 08:15-10:00')).toBeVisible()
  await driver.expectAccessible()
  await driver.button('Make the problem').click()
  await driver.solve()
  await expect(page.getByText('08:15–10:00').first()).toBeVisible()
})

test('several columns are given one meaning at once', async ({ driver }) => {
  const { page } = driver
  await drop(driver, {
    'exams.csv': 'Exam,Date,Start\nAlgebra,14/06/2027,09:00\nOptics,15/06/2027,09:00',
    'staff.csv': 'Name,Subject,Badge,Extra\nAna,Maths,Red,Gold\nRui,Physics,Blue,Iron',
  })
  await driver.button('Next').click()
  await page.getByRole('tab', { name: /staff/ }).click()
  await driver.button('Edit cells').click()
  await page.getByRole('gridcell', { name: 'Red' }).click()
  await page.getByRole('gridcell', { name: 'Gold' }).click({ modifiers: ['Shift'] })
  await page.getByLabel('These columns answer').selectOption('What is their grade or role?')
  await driver.button('Done editing').click()
  await expect(page.getByLabel('What is their grade or role?').locator('option:checked')).toHaveText([
    'Badge',
    'Extra',
  ])
})

test('quick typing, the arrow keys and Escape lose no edit', async ({ driver }) => {
  const { page } = driver
  const row = (name: string) => `${name},14/06/2027,09:00`
  await drop(driver, {
    'exams.csv': ['Exam,Date,Start', ...['Algebra', 'Optics', 'Poetry'].map(row)].join('\n'),
  })
  await driver.button('Next').click()
  await driver.button('Edit cells').click()
  await page.getByRole('gridcell', { name: 'Algebra' }).click()
  await page.keyboard.type('Q\nArtwork\n', { delay: 60 })
  await expect(page.getByRole('gridcell', { name: 'Artwork', exact: true })).toBeVisible()
  await page.getByRole('gridcell', { name: '09:00' }).first().click()
  await page.keyboard.type('10:00')
  await driver.button('Change every "09:00"').click()
  await expect(page.getByRole('gridcell', { name: '10:00' })).toHaveCount(3)
  await driver.button('As in the file').click()
  await expect(page.getByRole('gridcell', { name: '10:00' })).toHaveCount(2)
  await page.keyboard.type('12:00')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.type('13:00\n')
  await expect(page.getByRole('gridcell', { name: /^\d\d:00$/ })).toHaveText(['12:00', '13:00', '10:00'])
  await page.keyboard.press('Escape')
  await expect(driver.button('Edit cells')).toBeFocused()
})

test('cells that cannot be read are mended in the dialog, and an update remembers it', async ({ driver }) => {
  const { page } = driver
  const exams = 'Exam,Date,Start,Needed\nAlgebra,14/06/2027,09:00,1\nOptics,15/06/2027,09:00,1'
  const days = ['trip day', '15/06/2027', '15/06/2027', '14/06/2027', '15/06/2027', '14/06/2027', 'trip day']
  const names = ['Ana', 'Rui', 'Eva', 'Tom', 'Ida', 'Kim', 'Lea']
  const staff = (first = '') =>
    `Name,Days off\n${first}${names.map((name, at) => `${name},${days[at]}`).join('\n')}`
  await drop(driver, { 'exams.csv': exams, 'staff.csv': staff() })
  await driver.button('Next').click()
  await driver.button('Edit cells').click()
  await expect(page.getByLabel('Cell B2')).toHaveValue('trip day')
  await page.keyboard.type('never mind')
  await page.keyboard.press('Escape')
  await expect(page.getByLabel('Cell B2')).toHaveValue('trip day')
  await page.keyboard.type('14 June 2027')
  await driver.button('Change every "trip day"').click()
  await expect(page.getByRole('gridcell', { name: '14 June 2027' })).toHaveCount(2)
  await page.getByRole('gridcell', { name: 'Rui' }).click()
  await page.keyboard.type('Rui Costa\n')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Shift+ArrowDown')
  await driver.button('Leave out rows 4 to 5').click()
  await expect(driver.button('Take back rows 4 to 5')).toBeVisible()
  await driver.expectAccessible()
  await driver.button('Next').click()
  await expect(page.getByText('Is away on Mon 14 Jun 2027.')).toBeVisible()
  await page.getByLabel('Check one of Invigilators').selectOption('Rui Costa')
  await expect(page.getByText('Is away on Tue 15 Jun 2027.')).toBeVisible()
  await driver.button('Make the problem').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await drop(driver, { 'exams.csv': exams, 'staff.csv': staff('Joe,15/06/2027\n') })
  await expect(page.getByText('New in Invigilators: Joe.')).toBeVisible()
})

test('closing the dialog asks first if anything was corrected', async ({ driver }) => {
  const { page } = driver
  const files = { 'skills.csv': 'Helper,Bar,Door,Till\nAna,K,L,Z\nRui,Z,K,K' }
  await drop(driver, files)
  await driver.button('Next').click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await drop(driver, files)
  await driver.button('Next').click()
  await page.getByLabel('Meaning of K').selectOption({ label: 'Not allowed' })
  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog', { name: 'Stop importing?' })).toBeVisible()
  await driver.expectAccessible()
  await page.keyboard.press('Escape')
  await expect(page.getByLabel('Meaning of K').locator('option:checked')).toHaveText('Not allowed')
  await driver.button('Cancel').click()
  await driver.button('Stop importing').click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
})
