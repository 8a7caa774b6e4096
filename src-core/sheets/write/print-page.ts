import { placementSentence } from '../../explain/headline'
import { otherLists } from '../../problem/model'
import type { ListIndex } from '../../problem/model'
import { escapeMarkup } from '../../text/markup'
import { LEFT_OUT_HEADINGS, leftOutRows, partnersByMember } from './result-rows'
import type { ResultReport } from './result-rows'

export interface PrintLayout {
  /** The list that the print-out is ordered by. */
  list: ListIndex
  pagePerMember: boolean
  withLeftOut: boolean
}

const STYLE = `
body { margin: 0; color: #111; font: 10.5pt/1.4 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0 0 2pt; font-size: 19pt; line-height: 1.2 }
h2 { margin: 22pt 0 0; font-size: 13pt; break-after: avoid }
p { margin: 0 0 2pt }
.soft { color: #555; font-size: 9pt }
table { width: 100%; margin-top: 12pt; border-collapse: collapse; table-layout: fixed }
th, td { padding: 4pt 10pt 4pt 0; text-align: left; vertical-align: top }
thead th { border-bottom: 1.2pt solid #111; font-size: 9pt }
tbody { border-bottom: 0.5pt solid #bbb }
tbody, tr { break-inside: avoid }
.led td:first-child { font-weight: 600 }
.reasons th:last-child { width: 58% }
section + section { break-before: page }`

/** Each group of rows stays on one page where it can, and has a rule below it. */
function table(headings: string[], groups: string[][][], style = ''): string {
  const row = (cells: string[], tag = 'td'): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join('')}</tr>`
  const bodies = groups.map((rows) => `<tbody>${rows.map((cells) => row(cells)).join('')}</tbody>`)
  return `<table class="${style}"><thead>${row(headings, 'th')}</thead>${bodies.join('')}</table>`
}

function content(report: ResultReport, { list, pagePerMember, withLeftOut }: PrintLayout): string {
  const { problem, triples, facts } = report
  const headings = otherLists(list).map((other) => problem.lists[other].name)
  const members = partnersByMember(problem, triples, list).map((partners, position) => ({
    name: problem.lists[list].members[position].name,
    partners,
  }))
  const origin = facts.slice(0, 2).map(([, value]) => value)
  const note = (parts: string[]): string => `<p class="soft">${escapeMarkup(parts.join(' · '))}</p>`
  if (pagePerMember)
    return members
      .filter(({ partners }) => partners.length || withLeftOut)
      .map(({ name, partners }) => {
        const duties = partners.length
          ? table(
              headings,
              partners.map((names) => [names]),
            )
          : '<h2>Nothing is allocated.</h2>'
        return `<section><h1>${escapeMarkup(name)}</h1>${note([problem.name, ...origin])}${duties}</section>`
      })
      .join('')
  const groups = members
    .filter(({ partners }) => partners.length)
    .map(({ name, partners }) => partners.map((names, index) => [index ? '' : name, ...names]))
  const leftOut = withLeftOut ? leftOutRows(report).map((row) => [row]) : []
  return [
    `<h1>${escapeMarkup(problem.name)}</h1><p>${escapeMarkup(placementSentence(problem, triples))}</p>${note(origin)}`,
    table([problem.lists[list].name, ...headings], groups, 'led'),
    leftOut.length ? `<h2>Left out</h2>${table(LEFT_OUT_HEADINGS, leftOut, 'reasons')}` : '',
  ].join('')
}

/** A result as a page to print. It runs no script and loads nothing. */
export function writePrintPage(report: ResultReport, layout: PrintLayout): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(report.problem.name)}</title><style>${STYLE}</style></head><body>${content(report, layout)}</body></html>`
}
