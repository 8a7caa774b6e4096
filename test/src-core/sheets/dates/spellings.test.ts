import { expect, test } from 'vitest'
import { clockText } from '@core/problem/time'
import { DateReader } from '@core/sheets/dates/date-reader'
import { readLength } from '@core/sheets/dates/lengths'

/** Each text of one column, as "06-14 09:00 11:00". */
function column(...texts: string[]) {
  const reader = new DateReader(texts, { region: 'en-GB', near: '2027-06-01' })
  const clock = (minutes?: number) => minutes !== undefined && clockText(minutes)
  return texts.map((text) =>
    reader
      .list(text)
      ?.map(({ day, lastDay, from, to, part }) =>
        [day, lastDay, clock(from), clock(to), part].filter(Boolean).join(' '),
      )
      .join('; ')
      .replaceAll('2027-', ''),
  )
}

const SPELLINGS: Record<string, string[]> = {
  '06-14': [
    ...[
      'Monday - 14/06/2027',
      '14/06/2027 - Monday',
      '14/06/2027\nMonday',
      '14 June, Monday',
      'June Monday 14th',
    ],
    ...[
      '14 - 06 - 2027',
      '14_06_2027',
      '14 Jun 27',
      "14 Jun '27",
      'Mon 14th',
      '14 June*',
      'Date: 14/06/2027',
    ],
    ...['Day 1 - Monday 14 June', '令和9年6月14日', '116/6/14', '14日', '14 มิถุนายน 2570', '١٤/٦/٢٠٢٧'],
    ...['14 يونيو 2027', '14 ביוני 2027', 'Thứ 2, 14/06/2027', 'ngày 14 tháng 6', '14 HAZİRAN 2027'],
  ],
  '06-14 06-16': ['2027-06-14..2027-06-16', '6月14日至16日'],
  '06-14; Fri': ['14 June, Friday'],
  '06-14 09:00': [
    ...[
      '2027-06-14 09:00:00+02:00',
      '2027-06-14 09:00:00 -0500',
      '2027/06/14 9:00:00 AM UTC+3',
      'June 14: 9 am',
    ],
    'Mon Jun 14 2027 09:00:00 GMT+0100 (British Summer Time)',
  ],
  '09:30': [
    '1899-12-30 09:30:00',
    '0 days 09:30:00',
    '9: 30',
    '9点半',
    '9g30',
    '9:30 AM IST',
    '9.30 Uhr s.t.',
  ],
  '09:00 12:00': [
    ...['9:00 AM to 12:00 Noon', 'Morning 9-12', 'Morning: 9:00 - 12:00', '9:00->12:00', '09.00 - 12.00 WIB'],
    ...['Session 1 (9:00-12:00)', 'Slot A: 9:00-12:00'],
  ],
  '22:00 06:00': ['22:00-06:00 (+1)'],
  '17:00 00:00': ['5pm+', '5pm onwards', '17:00 - close'],
  'Mon 09:00 12:00': ['Monday: 9-12', 'Monday Morning (9-12)'],
  'Mon morning': ['MonAM', 'Monday Morning Shift', '星期一上午', 'Sáng thứ hai'],
  'Mon evening': ['Mon eve'],
  'Mon; Wed': ["['Monday', 'Wednesday']", 'MonWed', '月・水', 'M  W', '2ª feira e 4ª feira'],
}

test.each(Object.entries(SPELLINGS).flatMap(([time, texts]) => texts.map((text) => [text, time])))(
  '%j is %s',
  (text, time) => expect(column(text)).toEqual([time]),
)

test.each(['Eve', ':AM', '14th', 'Day 1 - 8am-4pm', 'Day 8 Mon', 'Session 12', 'Algebra 9:00-11:00'])(
  '%s is no time',
  (text) => expect(column(text)).toEqual([undefined]),
)

test('labels stay where only they tell sessions apart', () =>
  expect(column('Session 1 9:00-10:00', 'Session 2 9:00-10:00')).toEqual([undefined, undefined]))

test('numbers that run on with their weekdays are days, and others are hours', () => {
  expect(column('Tue 29', 'Wed 30', 'Thu 1')).toEqual(['06-29', '06-30', '07-01'])
  expect(column('Mon 9', 'Mon 10', 'Tue 9')).toEqual(['Mon 09:00', 'Mon 10:00', 'Tue 09:00'])
  expect(new DateReader(['Mon 14', 'Tue 15', 'Wed 16']).notices[0]).toMatch(/no month/)
})

test('02:00 is in the afternoon only on a twelve-hour clock', () => {
  expect(column('09:00-12:00', '02:00-05:00')).toEqual(['09:00 12:00', '14:00 17:00'])
  expect(column('18:00-02:00', '02:00-10:00')).toEqual(['18:00 02:00', '02:00 10:00'])
})

test.each([
  '1 1/2 hours',
  '90-minute',
  'about 90 min',
  '90 min (plus reading time)',
  '0 days 01:30:00',
  '90 menit',
])('%s is 90 minutes', (text) => expect(readLength(text)).toBe(90))
