import fs from 'node:fs'
import { keepRecent } from '#shared/caching.ts'
import { fileStamp } from './zip/source.ts'

/** Remembers what `read` made of a file until the file changes, for the `capacity` files used last. */
export function cachedByFile<T>(capacity: number, read: (file: string) => T): (file: string) => T {
  const cache = new Map<string, { stamp: string; value: T }>()
  return (file) => {
    const stamp = fileStamp(fs.statSync(file))
    const known = cache.get(file)
    const entry = known?.stamp === stamp ? known : { stamp, value: read(file) }
    keepRecent(cache, capacity, file, entry)
    return entry.value
  }
}
