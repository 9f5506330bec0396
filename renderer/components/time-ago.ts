const UNITS: readonly [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * 86_400_000],
  ['month', 30 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
]
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' })

/** "just now", "3 hours ago", "yesterday". */
export function timeAgo(unixMs: number, now = Date.now()): string {
  const unit = UNITS.find(([, length]) => now - unixMs >= length)
  return unit ? relative.format(-Math.floor((now - unixMs) / unit[1]), unit[0]) : 'just now'
}
