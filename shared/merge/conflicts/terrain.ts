import { remembered } from '#shared/caching.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Overlap, Plan } from '../plan-types.ts'
import { allOf, inPlanOrder, packName, type Finding } from './finding.ts'
import { packsOf, winnerOf } from './outcome.ts'

export function isWorldGeneration(path: string): boolean {
  return /^data\/[^/]+\/(worldgen|dimension|dimension_type)\//.test(path)
}

/** The files that lay out a whole dimension. Two packs can fight over one without sharing any of them. */
const SHAPES_A_DIMENSION =
  /^data\/minecraft\/(?:dimension|worldgen\/(?:noise_settings|density_function|multi_noise_biome_source_parameter_list))\/(?:the_)?(overworld|nether|end)(?:\/|\.json$)/

const shapingFiles = remembered((files: PackFiles) =>
  [...files.keys()].flatMap((path) => {
    const dimension = SHAPES_A_DIMENSION.exec(path)?.[1]
    return dimension ? [{ path, dimension }] : []
  }),
)

/** One warning for all the world generation that packs compete for. */
export function terrainFinding(plan: Plan, overlaps: readonly Overlap[]): Finding[] {
  const rivals = rivalShapers(plan)
  const packs = inPlanOrder(plan, [...packsOf(plan, overlaps), ...rivals])
  if (packs.length === 0) return []
  const winner = winnerOf(overlaps)
  const shared =
    overlaps.length > 0
      ? `Where they meet, ${winner ? packName(plan, winner) : 'the higher pack'} wins. `
      : ''
  return [
    {
      id: 'terrain',
      category: 'dangerous',
      cause: 'terrain',
      title: 'World generation',
      message: `${allOf(plan, packs)} change how the world is generated, and that cannot be combined. ${shared}New land may come out as neither author meant, and it stays that way.`,
      remedy: 'Keep only one of them switched on, unless their authors say that they work together.',
      lost: [],
      packs,
      winner,
      paths: overlaps.map(({ path }) => path),
      needsAttention: overlaps.length === 0 || overlaps.some(({ choice }) => !choice),
    },
  ]
}

function rivalShapers({ packs, game, overlaps, relations }: Plan): string[] {
  const shapers = new Map<string, Set<string>>()
  for (const { key, data } of packs) {
    for (const { path, dimension } of data ? shapingFiles(flatten(data.files, 'data', game).files) : []) {
      if (overlaps.get(path)?.outcome === 'same') continue
      shapers.set(dimension, (shapers.get(dimension) ?? new Set()).add(key))
    }
  }
  const belongTogether = (a: string, b: string): boolean =>
    [...relations.versions, ...relations.addOns.map(({ addOn, parent }) => [addOn, parent])].some(
      (keys) => keys.includes(a) && keys.includes(b),
    )
  return [...shapers.values()].flatMap((keys) =>
    [...keys].filter((key) => [...keys].some((other) => other !== key && !belongTogether(key, other))),
  )
}
