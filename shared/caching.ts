/** Caches a function of one object for as long as that object lives. */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key))
    return values.get(key) as Value
  }
}

/** Makes `value` the newest of a cache that holds `capacity` entries, and drops the oldest beyond that. */
export function keepRecent<Key, Value>(
  cache: Map<Key, Value>,
  capacity: number,
  key: Key,
  value: Value,
): void {
  cache.delete(key)
  cache.set(key, value)
  for (const oldest of cache.keys()) {
    if (cache.size <= capacity) break
    cache.delete(oldest)
  }
}
