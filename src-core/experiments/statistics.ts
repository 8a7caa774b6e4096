export interface Estimate {
  mean: number
  /** Half the width of the mean's 95% confidence interval. Null where it is not known. */
  margin: number | null
}

const CONFIDENCE = 0.95
const criticalValues = new Map<number, number>()

/** The chance that Student's |t| is below sqrt(freedom) tan(angle): a finite series, for whole degrees of freedom. */
function centralChance(angle: number, freedom: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)]
  const isOdd = freedom % 2
  let sum = 0
  for (let power = isOdd, term = cosine ** isOdd; power <= freedom - 2; power += 2) {
    sum += term
    term *= (cosine ** 2 * (power + 1)) / (power + 2)
  }
  return isOdd ? (2 / Math.PI) * (angle + sine * sum) : sine * sum
}

/** The two-sided 95% point of Student's t. */
export function criticalT(freedom: number): number {
  if (!criticalValues.has(freedom)) {
    let [low, high] = [0, Math.PI / 2]
    while (high - low > 1e-12) {
      const middle = (low + high) / 2
      if (centralChance(middle, freedom) < CONFIDENCE) low = middle
      else high = middle
    }
    criticalValues.set(freedom, Math.sqrt(freedom) * Math.tan(low))
  }
  return criticalValues.get(freedom)!
}

/** Null for an empty sample. */
export function estimate(sample: readonly number[]): Estimate | null {
  const count = sample.length
  if (!count) return null
  const mean = sample.reduce((sum, value) => sum + value, 0) / count
  if (count === 1) return { mean, margin: null }
  const variance = sample.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1)
  return { mean, margin: criticalT(count - 1) * Math.sqrt(variance / count) }
}

/** One figure for each repeat that has one. */
export type Sample = Map<number, number>

/** `first` less `second`, on the repeats that both have. */
export function pairedDifferences(first: Sample, second: Sample): number[] {
  return [...first].flatMap(([repeat, value]) => (second.has(repeat) ? value - second.get(repeat)! : []))
}
