import { BrowserWindow, app } from 'electron'
import type { WebContents } from 'electron'
import { InputError } from '@core/input-error'
import { SAFE_PREFERENCES } from '../shell/security'

const LETTER_COUNTRIES = ['US', 'CA', 'MX']
const MARGIN_INCHES = 0.75
const PAGE_NUMBERS = `<div style="width: 100%; color: #555; font: 8pt sans-serif; text-align: center">
<span class="pageNumber"></span> / <span class="totalPages"></span></div>`

async function withPage<T>(
  html: string,
  use: (page: WebContents) => Promise<T>,
  parent?: BrowserWindow,
): Promise<T> {
  const window = new BrowserWindow({ show: false, parent, webPreferences: SAFE_PREFERENCES })
  try {
    // An address can hold only 2 MB, and a temporary file would leave people's names on the disk.
    await window.loadURL('data:text/html,')
    await window.webContents.executeJavaScript(`document.write(${JSON.stringify(html)}); document.close()`)
    return await use(window.webContents)
  } finally {
    window.destroy()
  }
}

export function renderPdf(html: string): Promise<Uint8Array> {
  return withPage(html, (page) =>
    page.printToPDF({
      pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      margins: { top: MARGIN_INCHES, bottom: MARGIN_INCHES, left: MARGIN_INCHES, right: MARGIN_INCHES },
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: PAGE_NUMBERS,
    }),
  )
}

/** Opens the system's print dialog. False when the user cancels. */
export function printPage(html: string, parent: BrowserWindow): Promise<boolean> {
  const print = async (page: WebContents): Promise<boolean> => {
    const failure = (cause: string): InputError =>
      new InputError(`Nothing was printed: ${cause}. You can save a PDF instead.`)
    if (!(await page.getPrintersAsync()).length) throw failure('this computer has no printer')
    return new Promise((resolve, reject) =>
      page.print({}, (isPrinted, cause) =>
        isPrinted || /cancel/i.test(cause) ? resolve(isPrinted) : reject(failure(cause)),
      ),
    )
  }
  return withPage(html, print, parent)
}
