import { expect, test } from 'vitest'
import { readCellValue } from '@core/sheets/cell-meaning'

test.each([
  [1, ['1', 'x', ' X ', 'Yes', 'TRUE', '✓', '✔️', 'WAHR', 'oui', 'Sí', 'tak', 'PRAWDA']],
  [0, ['', ' ', '0', 'no', 'FALSE', '-', '✗', 'Nein', 'NÃO', 'FAŁSZ', 'Not available']],
  [2.5, ['2.5', '2,5', '2,50', '25e-1']],
  [1234.5, ['1,234.5', '1.234,5', '1\u00a0234,5', "1'234.5"]],
  [80, ['80%', '80 %']],
  [-3, ['-3', '−3']],
  [null, ['maybe', '?', '#N/A', '1/2', '0x10', '1e999', '1.2.3', '9:00', '1 2']],
])('cells that mean %s', (value, cells) => {
  expect(cells.map(readCellValue)).toEqual(cells.map(() => value))
})
