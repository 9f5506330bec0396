import fs from 'node:fs'
import { fileStamp } from './zip/source.ts'

/** Remembers what `read` made of a file until the file changes, for the `capacity` files used last. */
export function cachedByFile<T>(capacity: number, read: (file: string) => T): (file: string) => T {
  const cache = new Map<string, { stamp: string; value: T }>()
  return (file) => {
    const stamp = fileStamp(fs.statSync(file))
    const known = cache.get(file)
    const entry = known?.stamp === stamp ? known : { stamp, value: read(file) }
    cache.delete(file)
    cache.set(file, entry)
    for (const oldest of cache.keys()) {
      if (cache.size <= capacity) break
      cache.delete(oldest)
    }
    return entry.value
  }
}
