const HOOK = /^data\/(?!minecraft\/)[^/]+\/tags\/functions?\//

/**
 * Files that run only when some other pack calls a function tag of this one: its hooks for packs that it can
 * work with. Whatever they name may be missing as long as that pack is. `calls` gives the files that each names.
 */
export function dormantFiles(calls: ReadonlyMap<string, readonly string[]>): Set<string> {
  const called = new Set([...calls.values()].flat())
  const entrances = [...calls.keys()].filter((path) => !called.has(path))
  const reachedFrom = (starts: readonly string[]): Set<string> => {
    const reached = new Set(starts)
    for (const path of reached) for (const next of calls.get(path) ?? []) reached.add(next)
    return reached
  }
  const awake = reachedFrom(entrances.filter((path) => !HOOK.test(path)))
  const hooked = reachedFrom(entrances.filter((path) => HOOK.test(path)))
  return new Set([...hooked].filter((path) => !awake.has(path)))
}
