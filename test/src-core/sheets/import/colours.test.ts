import { describe, expect, test } from 'vitest'
import { FILLS, painted } from '../../../support/painted'
import { answered, imported, pairsIn } from '../../../support/sheets'

const HEADINGS = 'Name,Mon,Tue,Wed'

describe('colours', () => {
  test.each([
    ['green alone', [HEADINGS, 'Ana,G:,,G:', 'Rui,,G:,']],
    ['red alone', [HEADINGS, 'Ana,,R:,', 'Rui,R:,,R:']],
    ['green and red', [HEADINGS, 'Ana,G:,R:,G:', 'Rui,R:,G:,R:']],
    ['green with one mark', [HEADINGS, 'Ana,G:x,,G:', 'Rui,,G:,']],
    ['a legend below', [HEADINGS, 'Ana,B:,Y:,B:', 'Rui,Y:,B:,Y:', '', 'B:,Available', 'Y:,On leave']],
    ['a legend above', ['B:Available,Y:Busy', '', HEADINGS, 'Ana,B:,Y:,B:', 'Rui,Y:,B:,Y:']],
    ['a legend at the side', [HEADINGS, 'Ana,B:,Y:,B:,,B:,Available', 'Rui,Y:,B:,Y:,,Y:,Busy']],
    ['coloured names', ['Name,Mon,Tue,Wed', 'B:Ana,G:,,G:', 'B:Rui,,G:,']],
  ])('%s', (_, rows) => expect(pairsIn(painted(...rows))).toBe('Ana: Mon, Wed | Rui: Tue'))

  test('colours that could mean anything are all asked about at once', () =>
    expect(() => pairsIn(painted(HEADINGS, 'Ana,B:,Y:,', 'Rui,,B:,'))).toThrow(
      /2 cells are blue.*1 cell is yellow/,
    ))

  test.each([
    [HEADINGS, 'Free', true],
    ['Name,Art,Logic,Optics', 'Allowed', false],
  ])('under %s a question shows its colour, which may mean %s', (headings, label, isOfTimes) => {
    const [sheet] = imported(painted(headings, 'Ana,G:,,G:', 'Rui,,G:,')).sheets
    const [{ colour, options }] = sheet.questions
    expect([colour, options[0].label, sheet.isOfTimes]).toEqual([FILLS.G, label, isOfTimes])
  })

  test('a colour may be a weaker yes', () =>
    expect(answered(painted(HEADINGS, 'Ana,G:,Y:,', 'Rui,,G:,'), 'yellow', 'if-need-be')).toBe(
      'Ana: Mon=2, Tue | Rui: Tue=2',
    ))

  test('red crosses may mean no', () =>
    expect(answered(painted(HEADINGS, 'Ana,,R:x,', 'Rui,R:x,,R:x'), 'red', 'forbidden')).toBe(
      'Ana: Mon, Wed | Rui: Tue',
    ))

  test.each([
    ['a poll', [HEADINGS, 'Ana,G:OK,R:,G:OK', 'Rui,R:,G:OK,R:']],
    ['banded rows', [HEADINGS, 'Ana,B:x,B:,B:x', 'Rui,,x,']],
  ])('%s raises no question', (_, rows) => expect(imported(painted(...rows)).sheets[0].questions).toEqual([]))
})

describe('struck-out cells', () => {
  test.each([
    ['a tick, a row and a column', ['Name,Mon,Tue,S:Wed', 'Ana,x,S:x,x', 'S:Eva,x,x,x', 'Rui,,x,x']],
    ['a name after its number', ['No.,Name,Mon,Tue', '1,Ana,x,', '2,S:Eva,x,x', '3,Rui,,x']],
    ['a pair', ['Tutor,Day', 'Ana,Mon', 'Ana,S:Tue', 'Rui,Tue']],
    ['a choice', ['Tutor,First choice,Second choice', 'Ana,Mon,S:Tue', 'Rui,Tue,']],
  ])('%s is left out', (_, rows) => expect(pairsIn(painted(...rows))).toBe('Ana: Mon | Rui: Tue'))

  test('unless they still count', () =>
    expect(answered(painted('Name,Mon,Tue', 'Ana,x,S:x'), 'struck-out', 'in')).toBe('Ana: Mon, Tue'))
})
