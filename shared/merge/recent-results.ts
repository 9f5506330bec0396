import { keepRecent, remembered } from '#shared/caching.ts'
import type { PackFile } from '#shared/pack/files.ts'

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
    keepRecent(results, RECENT_RESULTS, key, value)
    return value
  }
}
