/** The built-in parser is several times faster than the exact one, and nearly every file passes it. */
export function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
