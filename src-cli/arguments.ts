import { InvalidArgumentError } from 'commander'

export interface NumberRule {
  min: number
  max: number
  whole?: boolean
}

/** A parser for an option that takes a number within limits. */
export function numberIn({ min, max, whole }: NumberRule): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value
    throw new InvalidArgumentError(`It should be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`)
  }
}
