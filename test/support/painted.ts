import { strToU8, zipSync } from 'fflate'

export const FILLS = { G: '#00b050', R: '#ff0000', Y: '#ffff00', B: '#5b9bd5' }

/** A workbook from rows such as "Ana,G:,R:x". A letter gives the cell's colour, and S strikes it out. */
export function painted(...rows: string[]) {
  const styles = Object.entries(FILLS).map(
    ([name, colour]) =>
      `<style:style style:name="${name}"><style:table-cell-properties fo:background-color="${colour}"/></style:style>`,
  )
  const cell = (written: string) => {
    const [, style = '', text] = /^(?:([GRYBS]):)?(.*)$/.exec(written)!
    return `<table:table-cell table:style-name="${style}">${text && `<text:p>${text}</text:p>`}</table:table-cell>`
  }
  const content = `<office:document-content>${styles.join('')}
    <style:style style:name="S"><style:text-properties style:text-line-through-style="solid"/></style:style>
    <office:spreadsheet><table:table table:name="June">
    ${rows.map((row) => `<table:table-row>${row.split(',').map(cell).join('')}</table:table-row>`).join('')}
    </table:table></office:spreadsheet></office:document-content>`
  return { 'june.ods': zipSync({ 'content.xml': strToU8(content) }) }
}
