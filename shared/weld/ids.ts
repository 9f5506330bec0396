function afterColon(id: string): string {
  return id.slice(id.indexOf(':') + 1)
}

/** The ids among `known` that an author means: the exact one, or else `pack` for `author:pack` and the reverse. */
export function matchingIds(wanted: string, known: Iterable<string>): string[] {
  const ids = [...known]
  if (ids.includes(wanted)) return [wanted]
  return ids.filter((id) => id === afterColon(wanted) || afterColon(id) === wanted)
}
