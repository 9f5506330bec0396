/** 2300 → "2,300". `toLocaleString` would do, but its first call takes 15 ms, a twentieth of a whole merge. */
export function formatNumber(amount: number): string {
  return Number.isSafeInteger(amount)
    ? String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')
    : amount.toLocaleString('en')
}

/** "1 pack", "2,300 packs". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(amount)} ${amount === 1 ? singular : plural}`
}

/** "A", "A and B", "A, B and C". */
export function listOf(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`
}

/** "a, b, c, d, e and 12 more". One name too many is shown, as "and 1 more" would be no shorter. */
export function someOf(
  names: readonly string[],
  shown = 5,
  rest = (more: number): string => `${more} more`,
): string {
  const more = names.length - shown
  return listOf(more > 1 ? [...names.slice(0, shown), rest(more)] : names)
}

/** "ancient_city" → "Ancient city". */
export function humanise(id: string): string {
  const words = id.replace(/[_/-]+/g, ' ').trim()
  return words.charAt(0).toUpperCase() + words.slice(1)
}

const SIZE_UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB']

export function formatSize(bytes: number): string {
  const power = Math.min(SIZE_UNITS.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10))
  const amount = bytes / 1024 ** power
  return `${amount.toFixed(power > 0 && amount < 10 ? 1 : 0)} ${SIZE_UNITS[power]}`
}
