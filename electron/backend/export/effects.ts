import { parseResourcePath } from '#shared/game/resource-path.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { PackFile, PackFiles } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Problem } from '#shared/problem.ts'

/** What a change of data packs means in the game. */
export interface Effects {
  /** What playing with the change will make permanent. */
  readonly oneWay: readonly Problem[]
  /** Something changed that `/reload` does not read. */
  readonly needsReopening: boolean
}

/** Any other kind of JSON file counts as read only when the world opens, those of later versions included. */
const RELOADED =
  /^(?:tags\/.+|loot_table|predicate|item_modifier|recipe|advancement|slot_source|number_provider)$/

type Verb = 'added' | 'changed' | 'removed'

/** A verb without a sentence is harmless: items simply follow a changed enchantment. */
const ONE_WAY: readonly { code: string; types: RegExp; sentences: Partial<Record<Verb, string>> }[] = [
  {
    code: 'one-way-terrain',
    types: /^(?:tags\/)?worldgen\//,
    sentences: {
      added: 'This adds terrain, biomes or structures. Land you explore from now on keeps them for good.',
      changed: 'This changes how terrain is made. New land may not line up with the old, and stays that way.',
      removed: 'This takes terrain, biomes or structures away. Land that has them may change for good.',
    },
  },
  {
    code: 'one-way-dimension',
    types: /^dimension(?:_type)?$/,
    sentences: {
      added: 'This adds or reshapes a dimension. Once it is saved, the world may not open without that pack.',
      changed: 'This changes a dimension. Parts of it may be cut off or change for good.',
      removed: 'This takes a dimension away. The world may refuse to open, or lose what is built there.',
    },
  },
  {
    code: 'one-way-enchantment',
    types: /^enchantment$/,
    sentences: {
      added:
        'This adds enchantments. Items that get one may lose it, or vanish, if you remove the pack later.',
      removed: 'This takes enchantments away. Items that have one may lose it, or vanish, for good.',
    },
  },
]

/** Each side lists the data packs that only it loads, lowest first. */
export function effectsOf(
  before: readonly PackFiles[],
  after: readonly PackFiles[],
  game: GameVersion,
): Effects {
  const [old, now] = [loadedFiles(before, game), loadedFiles(after, game)]
  const changed: { type: string; verb: Verb }[] = []
  const note = (path: string, verb: Verb): void => {
    const type = path.endsWith('.json') && parseResourcePath(path)?.type
    if (type) changed.push({ type, verb })
  }
  now.forEach(({ crc32 }, path) => {
    if (old.get(path)?.crc32 !== crc32) note(path, old.has(path) ? 'changed' : 'added')
  })
  for (const path of old.keys()) if (!now.has(path)) note(path, 'removed')
  changed.push(...newlyHidden(before, after))

  const oneWay = ONE_WAY.flatMap(({ code, types, sentences }): Problem[] => {
    const verbs = new Set(changed.filter(({ type }) => types.test(type)).map(({ verb }) => verb))
    const worst = (['removed', 'added', 'changed'] as const).find(
      (verb) => verbs.has(verb) && sentences[verb],
    )
    const message = worst && sentences[worst]
    return message ? [{ code, severity: 'warning', message }] : []
  })
  return { oneWay, needsReopening: changed.some(({ type }) => !RELOADED.test(type)) }
}

function loadedFiles(packs: readonly PackFiles[], game: GameVersion): PackFiles {
  const [lowest = new Map<string, PackFile>(), ...higher] = packs.map(
    (files) => flatten(files, 'data', game).files,
  )
  // Nearly always there is only the merged pack, whose thousands of files then need no copying.
  return higher.length === 0 ? lowest : new Map([lowest, ...higher].flatMap((files) => [...files]))
}

/** A filter takes the game's own content away with no file to show for it. */
function newlyHidden(
  before: readonly PackFiles[],
  after: readonly PackFiles[],
): { type: string; verb: Verb }[] {
  const patterns = (packs: readonly PackFiles[]): string[] =>
    packs.flatMap((files) => readMeta(files).filters.map(({ path = '' }) => path))
  const earlier = patterns(before)
  return patterns(after)
    .filter((pattern) => !earlier.includes(pattern))
    .flatMap((pattern) => /^\W*(worldgen|dimension|enchantment)/.exec(pattern)?.[1] ?? [])
    .map((word) => ({ type: word === 'worldgen' ? 'worldgen/' : word, verb: 'removed' }))
}
