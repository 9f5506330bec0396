import type { PackFile } from '#shared/pack/files.ts'

/** Caches a function of one object for as long as that object lives. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key))
    return values.get(key) as Value
  }
}

let filesSeen = 0

/** Stands for a file object in a cache key. */
export const serialOf = remembered<PackFile, number>(() => ++filesSeen)

const RECENT_RESULTS = 8

/** A cache of the latest few results that involve a file, so that going back and forth between orders is free. */
export function recentResults<Value>(): (file: PackFile, key: string, compute: () => Value) => Value {
  const resultsOf = remembered<PackFile, Map<string, Value>>(() => new Map())
  return (file, key, compute) => {
    const results = resultsOf(file)
    const value = results.get(key) ?? compute()
    results.delete(key)
    results.set(key, value)
    const [oldest] = results.keys()
    if (oldest !== undefined && results.size > RECENT_RESULTS) results.delete(oldest)
    return value
  }
}
