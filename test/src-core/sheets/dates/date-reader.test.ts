import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { DateReader } from '@core/sheets/dates/date-reader'
import { lengthUnit, readLength } from '@core/sheets/dates/lengths'
import { datedSpans, spanOf } from '@core/sheets/dates/when'

const context = { region: 'en-GB', near: '2027-06-01' }
const reader = (...texts) => new DateReader(texts, context)
const short = (span) => span?.join(' ').replaceAll('2027-', '').replaceAll('T00:00', '')

it('a time with a zone is taken as it is written', () =>
  expect(new DateReader([]).when('2018-06-13T10:00:00+10:00')).toEqual({ day: '2018-06-13', from: 600 }))

it('hours after a semicolon belong to the day beside them', () =>
  expect(new DateReader([]).absences('Mon; Tue 13:30-14:00').spans).toEqual([
    ['Mon 00:00', 'Tue 00:00'],
    ['Tue 13:30', 'Tue 14:00'],
  ]))

describe('a day', () => {
  it.each([
    ...[
      '2027-06-07',
      '2027/6/7',
      '20270607',
      '07/06/2027',
      '7/6/27',
      '7.6.2027',
      '07.06.',
      '7. 6. 2027',
      '7/6',
    ],
    ...[
      '07-06-2027',
      '7-Jun',
      '7-Jun-27',
      '07/Jun/2027',
      '7 June',
      '7th of June 2027',
      'June 7, 2027',
      'Jun-7',
    ],
    ...['Mon 7 Jun', 'Monday, June 7th, 2027', 'Mon 07/06', '2027-06-07 (Mon)', 'June 2027 Mon 7', '07.06'],
    ...[
      'Montag, 7. Juni 2027',
      'am 7. Juni',
      'Mo., 07.06.2027',
      'lundi 7 juin 2027',
      'lunes, 7 de junio de 2027',
    ],
    ...['segunda-feira, 7 de junho', '7 giugno', 'ma 7 jun', '7 czerwca 2027 r.', '7 июня 2027 г.'],
    ...['2027. június 7.', '2027年6月7日', '6月7日(月)', '2027년 6월 7일 월요일', '7 Haziran 2027 Pazartesi'],
  ])('is read from %s', (text) => expect(reader(text).day(text)).toBe('2027-06-07'))

  it.each([
    'Ana',
    'Sam',
    'May',
    'June 2027',
    'Room 12',
    '31/02/2027',
    '25:00',
    'Monday 1',
    'K1',
    '',
    '-',
    '7001',
  ])('is not read from "%s"', (text) => expect(reader(text).when(text)).toBeNull())

  it('is read as each language writes it', () => {
    const languages = 'en-GB en-US de fr es pt it nl sv da nb fi pl cs hu ro tr id ru uk el zh ja ko'.split(
      ' ',
    )
    const day = fc.integer({ min: 0, max: 700 }).map((days) => new Date(Date.UTC(2027, 0, 1 + days)))
    const style = fc.constantFrom('full', 'long', 'medium')
    return fc.assert(
      fc.property(day, fc.constantFrom(...languages), style, (date, region, dateStyle) => {
        const text = new Intl.DateTimeFormat(region, { dateStyle, timeZone: 'UTC' }).format(date)
        expect(new DateReader([text], { region }).day(text), text).toBe(date.toISOString().slice(0, 10))
      }),
      { seed: 1, numRuns: 1500 },
    )
  })

  it('takes its language from the column', () => {
    expect(reader('Mi', 'Do', 'Fr').day('Do')).toBe('Thu')
    expect(reader('M', 'T', 'R').day('R')).toBe('Thu')
    expect(reader('Lu', 'Ju', 'Do').day('Do')).toBe('Sun')
    expect(reader('lun', 'mar', 'mer').day('mar')).toBe('Tue')
  })

  it('has its day or its month first as the column shows, else as the region has it', () => {
    const american = { region: 'en-US' }
    expect(new DateReader(['7/6/2027', '14/6/2027'], american).day('7/6/2027')).toBe('2027-06-07')
    expect(new DateReader(['7/6/27', '8/6/27', '9/6/27'], american).day('7/6/27')).toBe('2027-06-07')
    expect(new DateReader(['Mon 7/6/2027'], american).day('Mon 7/6/2027')).toBe('2027-06-07')
    expect(reader('7/6/2027', '7/16/2027').day('7/6/2027')).toBe('2027-07-06')
    const doubtful = new DateReader(['7/6/2027'], american)
    expect(doubtful.day('7/6/2027')).toBe('2027-07-06')
    expect(doubtful.notices).toEqual([
      `"7/6/2027" was read with the month first, as in this computer's region.`,
    ])
    expect(new DateReader(['7/6/2027'], { ...american, order: 'day-first' }).day('7/6/2027')).toBe(
      '2027-06-07',
    )
  })

  it('takes a missing year from its neighbours', () => {
    expect(reader('30 Dec 2031', '2 Jan').day('2 Jan')).toBe('2032-01-02')
    expect(new DateReader(['2 Jan']).notices[0]).toMatch(/no year/)
  })
})

describe('a span', () => {
  it.each([
    ['Mon 9:00', 'Mon 09:00 Mon 10:00'],
    ['Mon-9', 'Mon 09:00 Mon 10:00'],
    ['Mo 9a - 11a', 'Mon 09:00 Mon 11:00'],
    ['Tu 9a - 12p', 'Tue 09:00 Tue 12:00'],
    ['Thursday 11-1pm', 'Thu 11:00 Thu 13:00'],
    ['Fri 2-4', 'Fri 14:00 Fri 16:00'],
    ['Fri 9-5', 'Fri 09:00 Fri 17:00'],
    ['Wed 1:30', 'Wed 13:30 Wed 14:30'],
    ['Wed 01:30', 'Wed 01:30 Wed 02:30'],
    ['Fri 22:00-6:00', 'Fri 22:00 Sat 06:00'],
    ['Tue PM', 'Tue 13:00 Tue 17:00'],
    ['9:00 Monday', 'Mon 09:00 Mon 10:00'],
    ['mardi de 9h30 à 11h', 'Tue 09:30 Tue 11:00'],
    ['Di 9.00-10.30 Uhr', 'Tue 09:00 Tue 10:30'],
    ['W 950-1130', 'Wed 09:50 Wed 11:30'],
    ['Sat 0900-1330', 'Sat 09:00 Sat 13:30'],
    ['2027-06-07T09:00:00+02:00', '06-07T09:00 06-07T10:00'],
    ['June 2027 Mon 7 9:00 AM – 2:00 PM', '06-07T09:00 06-07T14:00'],
    ['June 7, 9-11 a.m.', '06-07T09:00 06-07T11:00'],
    ['7 June 14:00 to 9 June 12:00', '06-07T14:00 06-09T12:00'],
    ['6月7日 午後2時30分', '06-07T14:30 06-07T15:30'],
    ['7 June', '06-07 06-08'],
  ])('is read from %s', (text, span) => expect(short(reader(text).span(text))).toBe(span))

  it.each([
    [['7 June', '9', '10.30'], '06-07T09:00 06-07T10:30'],
    [['Mon', '950', '1145'], 'Mon 09:50 Mon 11:45'],
    [['7 June', '11:00', '1:00'], '06-07T11:00 06-07T13:00'],
    [['Mon', '9:00-11:00', ''], 'Mon 09:00 Mon 11:00'],
    [['', '2027-06-07T22:00', '2027-06-08T06:00'], '06-07T22:00 06-08T06:00'],
    [['', '7 June', '9 June'], '06-07 06-10'],
    [['7 June', 'Morning', ''], '06-07T09:00 06-07T12:00'],
  ])('is put together from the cells %j', (cells, span) =>
    expect(short(spanOf(reader(...cells).across(...cells)))).toBe(span),
  )
})

describe('absences', () => {
  it.each([
    ['09/06/2027, 16/06/2027', '06-09 06-10; 06-16 06-17'],
    ['7-9 June', '06-07 06-10'],
    ['7.-9.6.2027', '06-07 06-10'],
    ['June 7-9, 2027', '06-07 06-10'],
    ['from 28 June to 2 July', '06-28 07-03'],
    ['June 28 - July 2', '06-28 07-03'],
    ['2027-06-07 - 2027-06-09', '06-07 06-10'],
    ['7, 9 and 11 June', '06-07 06-08; 06-09 06-10; 06-11 06-12'],
    ['7 June (dentist); 8 June pm', '06-07 06-08; 06-08T12:00 06-08T18:00'],
    ['7 June, 8 June am', '06-07 06-08; 06-08 06-08T12:00'],
    ['Fridays, 7 June', 'Fri 00:00 Sat 00:00; 06-07 06-08'],
    ['Mon/Wed 9-11', 'Mon 09:00 Mon 11:00; Wed 09:00 Wed 11:00'],
    ['TR 9:30-10:45', 'Tue 09:30 Tue 10:45; Thu 09:30 Thu 10:45'],
    ['Mon 9-11, 14-16', 'Mon 09:00 Mon 11:00; Mon 14:00 Mon 16:00'],
    ['Mon-Tue before 10:00', 'Mon 00:00 Mon 10:00; Tue 00:00 Tue 10:00'],
    ['Thu after 3pm', 'Thu 15:00 Fri 00:00'],
    ['Sat to Mon', 'Sat 00:00 Sun 24:00; Mon 00:00 Tue 00:00'],
    ['none', ''],
  ])('are read from %s', (text, spans) => {
    const found = reader(text).absences(text)
    expect([found.spans.map(short).join('; '), found.unread]).toEqual([spans, []])
  })

  it('name what could not be read', () => {
    const text = '7 June, half term'
    expect(reader(text).absences(text)).toEqual({
      spans: [['2027-06-07T00:00', '2027-06-08T00:00']],
      unread: ['half term'],
    })
  })

  it('repeat in each week of a dated job', () => {
    const spans = datedSpans([['Fri 00:00', 'Sat 00:00']], ['2027-06-07T09:00', '2027-06-18T11:00'])
    expect(spans.map(short)).toEqual(['06-11 06-12', '06-18 06-19'])
  })

  it('are never a fault, whatever the text', () => {
    const piece = fc.constantFrom(
      ...'7 31 2027 June Mon 9:00 9.10 7/6 - , and am until from h morning'.split(' '),
    )
    return fc.assert(
      fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
        const text = pieces.join(' ')
        for (const span of reader(text).absences(text).spans) expect(span.join()).not.toMatch(/NaN|undefined/)
      }),
      { seed: 1, numRuns: 3000 },
    )
  })
})

describe('a length', () => {
  it.each([
    '90',
    '1.5',
    '1:30',
    '01:30:00',
    '1h30',
    '1h 30m',
    '1 hr 30 mins',
    '1,5 Std.',
    '1½ hours',
    "90'",
    '90分',
  ])('is read from %s', (text) => expect(readLength(text)).toBe(90))

  it('takes its unit from the heading, else from the column', () => {
    expect(readLength('10', lengthUnit('Length (min)', ['10']))).toBe(10)
    expect(readLength('10', lengthUnit('Length', ['10', '45']))).toBe(10)
    expect(readLength('2', lengthUnit('Length', ['2', '3']))).toBe(120)
    expect(['long', '2 rooms', '0', ''].map((text) => readLength(text))).toEqual([null, null, null, null])
  })
})

describe('weekdays without a year', () => {
  it('find the one year that suits them all', () => {
    const texts = ['Tuesday, Feb 27', 'Thursday, Feb 29', 'Friday, Mar 1']
    const days = texts.map((text) => new DateReader(texts).day(text)!)
    expect(days.map((day) => day.slice(5))).toEqual(['02-27', '02-29', '03-01'])
    expect(new Set(days.map((day) => day.slice(0, 4))).size).toBe(1)
  })

  it('move no date by a year where one is mistyped', () =>
    expect(reader('Mon 8 June', 'Wed 9 June').day('Mon 8 June')).toBe('2027-06-08'))

  it('still tell the end of a school year from the summer before it', () =>
    expect(reader('7 Sep 2026', 'Mon 7 June').day('Mon 7 June')).toBe('2027-06-07'))
})

it('a length may be in exponent notation', () => expect(readLength('9.0E+01')).toBe(90))
