import { InputError } from '../input-error'
import { readNumber } from '../sheets/cell-meaning'
import type { SettingLimit } from '../solver/settings'
import { formatNumber, joinNames, quoted } from '../text/wording'
import { PARAMETER_FACTS, heededParameters } from './plan'
import type { Plan, Sweep } from './plan'
import { SERIES_NAMES } from './tables'
import { countTrials, setupsOf } from './trials'
import type { Setup } from './trials'

export const REPEAT_LIMITS: SettingLimit = { min: 1, max: 1000, whole: true }
const MOST_VALUES = 20
const MOST_TRIALS = 50_000
const MOST_HOURS = 24
/** Roughly how many triples an ant looks over in a second. It serves only to refuse absurd sweeps. */
const TRIPLES_A_SECOND = 20_000_000

function checkWithin(name: string, value: number, { min, max, whole }: SettingLimit): void {
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return
  throw new InputError(
    `${name} must be a ${whole ? 'whole ' : ''}number from ${min} to ${formatNumber(max)}, not ${value}.`,
  )
}

function checkSweep({ methods, saved }: Plan, { parameter, values }: Sweep): void {
  const { title, limits, methods: heeders } = PARAMETER_FACTS[parameter]
  if (!heededParameters(methods, Boolean(saved)).includes(parameter)) {
    if (!heeders) throw new InputError(`${title} can be varied only on random problems.`)
    const names = joinNames(heeders.map((method) => SERIES_NAMES[method]))
    throw new InputError(`This setting matters only to ${names}. Tick that method, or vary something else.`)
  }
  if (!values.length || values.length > MOST_VALUES)
    throw new InputError(`Give from 1 to ${MOST_VALUES} values, not ${formatNumber(values.length)}.`)
  for (const value of values) checkWithin(title, value, limits)
}

function mostSeconds({ saved }: Plan, { method, conditions, repeats }: Setup): number {
  if (method === 'greedy') return 0
  if (method !== 'ants') return repeats * conditions.timeLimit
  const { n, density, cycles, ants } = conditions
  // A saved problem's triples have not been counted; its members are a low guess.
  const triples = saved ? Math.max(...saved.lengths) : n + (n * density) ** 3
  return (repeats * cycles * ants * triples) / TRIPLES_A_SECOND
}

export function checkPlan(plan: Plan): void {
  if (!plan.methods.length) throw new InputError('Tick at least one method.')
  checkWithin('Repeats', plan.repeats, REPEAT_LIMITS)
  for (const sweep of plan.sweeps) checkSweep(plan, sweep)
  for (const parameter of heededParameters(plan.methods, Boolean(plan.saved)))
    checkWithin(
      PARAMETER_FACTS[parameter].title,
      plan.conditions[parameter],
      PARAMETER_FACTS[parameter].limits,
    )
  const trials = countTrials(plan)
  if (trials > MOST_TRIALS)
    throw new InputError(
      `This would take ${formatNumber(trials)} solves, and the limit is ${formatNumber(MOST_TRIALS)}. ` +
        'Use fewer values or repeats.',
    )
  const hours = setupsOf(plan).reduce((sum, setup) => sum + mostSeconds(plan, setup), 0) / 3600
  if (hours > MOST_HOURS)
    throw new InputError(
      `This could take ${formatNumber(Math.ceil(hours))} hours of computing, and the limit is ${MOST_HOURS}. ` +
        'Use fewer repeats, or smaller values.',
    )
}

/** Reads "10, 20, 30", "10,20,30" or "0,1; 0,2" as rising values, each once. */
export function readValues(text: string): number[] {
  const words = text.split(/[\s;]+/).flatMap((word) => {
    const parts = word.split(',').filter(Boolean)
    // A comma parts values, unless it can only be a thousands mark or a decimal mark.
    if (/^[1-9]\d{0,2}(,000)+,?$/.test(word)) return parts.join('')
    return parts.length === 2 && (parts[0] === '0' || text.includes(';')) ? parts.join('.') : parts
  })
  const values = words.map((word) => {
    const value = readNumber(word)
    if (value === null) throw new InputError(`${quoted(word)} is not a number. Write values as 10, 20, 30.`)
    return value
  })
  return [...new Set(values)].sort((first, second) => first - second)
}
