const MOST_REMEMBERED = 20_000

/** Works each text out once, since a sheet says the same few things many times. Past `most` texts, it starts afresh. */
export function remembered<T>(work: (text: string) => T, most = MOST_REMEMBERED): (text: string) => T {
  const results = new Map<string, T>()
  return (text) => {
    const known = results.get(text)
    if (known !== undefined) return known
    if (results.size >= most) results.clear()
    // A cell's text may be a slice of its whole file, which must not be kept alive.
    const copy = ` ${text}`.slice(1)
    const result = work(copy)
    results.set(copy, result)
    return result
  }
}
