import type { Problem } from '#shared/problem.ts'
import { count, listOf } from '#shared/words.ts'
import type { ImportResult } from './run-import.ts'

export type ImportedPack = ImportResult['inputs'][number]['packs'][number]

/** Everything else is told in passing, so that a plain drop needs no click. */
export function needsAttention({ inputs }: ImportResult): boolean {
  return inputs.some(
    ({ refusal, problems, isWorld, packs }) =>
      refusal ||
      isWorld ||
      problems.length > 0 ||
      packs.some(({ mends }) => mends.some((mend) => mend.severity !== 'note')),
  )
}

/** Halves that came as two files are one pack to the user. */
export function distinctPacks(packs: readonly ImportedPack[]): ImportedPack[] {
  return [...Map.groupBy(packs, ({ card }) => card.id).values()].flatMap((halves) => {
    const lead = halves.find(({ outcome }) => outcome !== 'known') ?? halves[0]
    const kinds = [...new Set(halves.flatMap((half) => half.kinds))]
    return lead ? [{ ...lead, kinds, mends: halves.flatMap(({ mends }) => mends) }] : []
  })
}

/** The packs that were dropped as such, and not found inside a zipped world. */
export function loosePacks({ inputs }: ImportResult): ImportedPack[] {
  return distinctPacks(inputs.flatMap(({ packs, isWorld }) => (isWorld ? [] : packs)))
}

export function problemsOf({ inputs }: ImportResult): Problem[] {
  return inputs.flatMap(({ refusal, problems, isWorld, fileName }): Problem[] => [
    ...(refusal ? [{ ...refusal, severity: 'error' as const }] : []),
    ...problems,
    ...(isWorld ? [fromWorld(fileName)] : []),
  ])
}

function fromWorld(fileName: string): Problem {
  return {
    code: 'from-world',
    severity: 'note',
    message: `${fileName} is a world. The packs inside it are now in your library.`,
    remedy: 'Add the ones you want to a world of your own.',
  }
}

export function summaryOf({ inputs, world }: ImportResult): string {
  const packs = distinctPacks(inputs.flatMap((input) => input.packs))
  const names = [...new Set(packs.map(({ card }) => card.name))]
  const subject = names.length > 3 ? count(names.length, 'pack') : listOf(names)
  const [only] = packs.length === 1 ? packs : []
  const mended = packs.some(({ mends }) => mends.length > 0) ? ' A few things were mended on the way.' : ''
  if (world) {
    const replaced = world.replacingIds.length > 0 ? ', in place of the version it had' : ''
    return `Added ${subject} to ${world.name}${replaced}.${mended}`
  }
  if (packs.every(({ outcome }) => outcome === 'known')) return `Your library already has ${subject}.`
  if (only?.outcome === 'newer') return `Added a newer version of ${subject} to your library.${mended}`
  if (only?.outcome === 'older') return `Added an older version of ${subject} to your library.${mended}`
  return `Added ${subject} to your library.${mended}`
}

export function outcomeOf({ outcome, otherVersion, kinds, card }: ImportedPack): string {
  const yours = otherVersion ? `your ${otherVersion}` : 'the one you had'
  const standing = {
    new: 'New in your library.',
    known: 'Already in your library.',
    newer: `Newer than ${yours}.`,
    older: `Older than ${yours}.`,
    'other-version': 'Another version of a pack you have.',
  }[outcome]
  if (kinds.length === card.kinds.length) return standing
  return `${standing} Paired with its ${kinds.includes('data') ? 'resource' : 'data'} pack.`
}
