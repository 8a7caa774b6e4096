import { expect, test } from 'vitest'
import { DateReader } from '@core/sheets/dates/date-reader'
import { eachDay } from '@core/sheets/dates/phrases'

const daysIn = (text: string, ...others: string[]) =>
  new DateReader([text, ...others])
    .list(text)
    ?.flatMap(eachDay)
    .map(({ day }) => day)
    .join(' ')

test.each([
  ['MWF', 'Mon Wed Fri'],
  ['mwf', 'Mon Wed Fri'],
  ['MoWeFr', 'Mon Wed Fri'],
  ['M-W-F', 'Mon Wed Fri'],
  ['M W F', 'Mon Wed Fri'],
  ['M/W', 'Mon Wed'],
  ...['TR', 'TTh', 'TTH', 'TuTh', 'T/Th', 'T, R', 'T & Th'].map((code) => [code, 'Tue Thu']),
  ...['MTWTF', 'MTWRF', 'MTWThF', 'Mo-Fr', 'M-F', 'M/T/W/T/F'].map((code) => [code, 'Mon Tue Wed Thu Fri']),
  ['M-Th', 'Mon Tue Wed Thu'],
  ['SaSu', 'Sat Sun'],
  ['MTWRFSU', 'Mon Tue Wed Thu Fri Sat Sun'],
  ['SMTWTFS', 'Sun Mon Tue Wed Thu Fri Sat'],
  ['THU', 'Thu'],
  ['10:00-10:50 MWF', 'Mon Wed Fri'],
  ['TF 2-3pm', 'Tue Fri'],
])('%s is %s', (code, days) => expect(daysIn(code)).toBe(days))

test('each day of a code has its hours', () =>
  expect(new DateReader([]).list('TuTh 9:30-10:45a; F 2p-3p')).toEqual([
    { day: 'Tue', from: 570, to: 645 },
    { day: 'Thu', from: 570, to: 645 },
    { day: 'Fri', from: 840, to: 900 },
  ]))

test('an unusual code counts beside usual ones', () => {
  expect(daysIn('WF', 'MWF', 'TBA')).toBe('Wed Fri')
  expect(daysIn('W', 'T  TH', 'M  W', '9:00AM', '2:00PM')).toBe('Wed')
  expect(daysIn('MTH', 'TF', 'MW')).toBe('Mon Thu')
})

test.each([
  ['MR', 'MRS', 'MS'],
  ['TR', 'JK', 'MW', 'AB'],
  ['MTH', 'ENG'],
  ['MTH 101', 'MWF'],
  ['TR 12', 'MWF'],
  ['WF'],
  ['FW'],
  ['Mrs'],
])('%s is no day there', (...texts) => expect(daysIn(texts[0], ...texts)).toBeUndefined())
