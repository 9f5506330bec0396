import type { Category, Finding } from '#shared/merge/conflicts/finding.ts'
import { count } from '#shared/words.ts'

const LABELS: Readonly<Record<Category, string>> = {
  dangerous: 'dangerous',
  'one-wins': 'one wins',
  combined: 'combined',
  harmless: 'harmless',
}
const LINES_SHOWN = 5

/** For a person. Harmless overlaps are only counted. */
export function conflictLines(findings: readonly Finding[]): string[] {
  const { harmless = [], shown = [] } = Object.groupBy(findings, ({ category }) =>
    category === 'harmless' ? 'harmless' : 'shown',
  )
  const sharedFiles = harmless.reduce((sum, { paths }) => sum + paths.length, 0)
  return [
    ...shown.flatMap(({ category, title, message, lost, remedy, paths }) => [
      `${LABELS[category]}: ${title}`,
      ...[message, ...firstOf(lost), ...(remedy ? [remedy] : [])].map((line) => `  ${line}`),
      ...firstOf(paths).map((path) => `    ${path}`),
    ]),
    ...(sharedFiles > 0
      ? [`${LABELS.harmless}: ${count(sharedFiles, 'shared file')} with no difference that matters`]
      : []),
  ]
}

function firstOf(lines: readonly string[]): readonly string[] {
  if (lines.length <= LINES_SHOWN + 1) return lines
  return [...lines.slice(0, LINES_SHOWN), `and ${lines.length - LINES_SHOWN} more`]
}

/** For `--json`. The fields are spelled out because they are a promise, whatever becomes of `Finding`. */
export function conflictsJson(findings: readonly Finding[]): object[] {
  return findings.map(
    ({ category, cause, title, message, remedy, lost, packs, winner, paths, needsAttention }) => ({
      category,
      cause,
      title,
      message,
      remedy,
      lost,
      packs,
      winner,
      paths,
      needsAttention,
    }),
  )
}
