import { Explainer } from '@core/explain/reasons'
import type { Reason, ReasonKind } from '@core/explain/reasons'
import type { SingleChange } from '@core/explain/single-change'
import { findSuggestions } from '@core/explain/suggestions'
import type { Advice } from '@core/explain/suggestions'
import type { ListIndex, Problem, Triple } from '@core/problem/model'
import { counted, formatNumber } from '@core/text/wording'

export interface JsonExplanation {
  unmatched: { list: ListIndex; member: number; reason: ReasonKind; text: string }[]
  suggestions: (SingleChange & { text: string; triples: Triple[] })[]
}

const SHOWN_OF_A_LIST = 20

function reasonText({ lists }: Problem, { list, member, text, offer }: Reason): string {
  return `${lists[list].members[member].name}: ${text}${offer ? ` ${offer.text}` : ''}`
}

function advise(problem: Problem, triples: Triple[], bound?: number): Advice {
  return findSuggestions(problem, triples, { now: () => performance.now(), bound })
}

/** `bound` is the solver's proven limit on the size, which saves time. */
export function explainForJson(problem: Problem, triples: Triple[], bound?: number): JsonExplanation {
  return {
    unmatched: new Explainer(problem, triples).leftOut().map((found) => {
      const { list, member, reason } = found
      return { list, member, reason, text: reasonText(problem, found) }
    }),
    suggestions: advise(problem, triples, bound).suggestions.map(
      ({ change, text, effect, triples: larger }) => ({
        ...change,
        text: `${text}. ${effect}`,
        triples: larger,
      }),
    ),
  }
}

function reasonSections(problem: Problem, reasons: Reason[]): string[][] {
  if (!reasons.length) return [['Nobody is left out.']]
  return [...new Set(reasons.map(({ list }) => list))].map((list) => {
    const lines = reasons
      .filter((reason) => reason.list === list)
      .map((reason) => `  ${reasonText(problem, reason)}`)
    const hidden = lines.length - SHOWN_OF_A_LIST
    const more = hidden > 0 ? [`  And ${formatNumber(hidden)} more; --json lists them all.`] : []
    return [`Left out of ${problem.lists[list].name}:`, ...lines.slice(0, SHOWN_OF_A_LIST), ...more]
  })
}

function adviceSection({ suggestions, sizeWithoutChange, complete }: Advice, size: number): string[] {
  const lines = suggestions.map(
    ({ text, effect, triples }) => `  ${text}: ${counted(triples.length, 'triple')}. ${effect}`,
  )
  if (!lines.length) lines.push(complete ? '  No single change would.' : '  No single change was found.')
  if (sizeWithoutChange > size)
    lines.unshift(`  With no change at all, ${counted(sizeWithoutChange, 'triple')} can be made.`)
  return ['What would help:', ...lines]
}

export function explainForPeople(problem: Problem, triples: Triple[], bound?: number): string {
  const sections = [
    ...reasonSections(problem, new Explainer(problem, triples).leftOut()),
    adviceSection(advise(problem, triples, bound), triples.length),
  ]
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`
}
