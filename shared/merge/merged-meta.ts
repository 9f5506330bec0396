import { EXPERIMENTS } from '#shared/game/experiments.ts'
import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { appliesTo, type PackKind } from '#shared/game/versions.ts'
import { asObject, type JsonObject } from '#shared/json/value.ts'
import type { PackFile } from '#shared/pack/files.ts'
import { MCMETA_PATH, writeMeta, type FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Problem } from '#shared/problem.ts'
import { count, humanise } from '#shared/words.ts'
import type { Setting } from './decide.ts'
import type { Layer } from './layers.ts'

/** The pack.mcmeta of a merged pack, and what there is to say about those of `layers`. */
export function mergedMeta(
  kind: PackKind,
  layers: readonly Layer[],
  filters: readonly FilterEntry[],
  setting: Setting,
): { file: PackFile; problems: Problem[] } {
  const wanted =
    kind === 'data' ? layers.flatMap((layer) => layer.meta.features.map((flag) => ({ layer, flag }))) : []
  // A flag that the game does not know makes it drop the whole pack.
  const features = [...new Set(wanted.map(({ flag }) => flag))].filter((flag) =>
    isKnownFeature(flag, setting),
  )
  const languages = kind === 'resource' ? languagesOf(layers) : {}
  const description = `${count(layers.length, 'pack')} merged by Packwright`
  return {
    file: writeMeta({ description, filters, features, languages }, kind, setting.game),
    problems: [
      ...layers.flatMap(brokenMeta),
      ...layers.flatMap(rangelessOverlays),
      ...layers.flatMap(({ pack, filter }) => filter?.problems(pack) ?? []),
      ...wanted.flatMap(({ layer, flag }) => featureProblems(layer, flag, features.includes(flag), setting)),
    ],
  }
}

/** A jar holds a built-in pack for each of its experiments, which covers versions newer than the table. */
function isKnownFeature(flag: string, { game, vanilla }: Setting): boolean {
  const name = withoutDefaultNamespace(flag)
  const span = EXPERIMENTS.get(name)
  return (
    (span && appliesTo(span, game)) || !!vanilla?.files.has(`data/minecraft/datapacks/${name}/pack.mcmeta`)
  )
}

/** The lowest pack that defines a language keeps it. One bad entry would cost every pack its languages. */
function languagesOf(layers: readonly Layer[]): JsonObject {
  const all = layers.toReversed().flatMap(({ meta }) => Object.entries(meta.languages))
  return Object.fromEntries(
    all.filter(([code, language]) => {
      const { name, region } = asObject(language) ?? {}
      return /^.{1,16}$/.test(code) && [name, region].every((text) => typeof text === 'string' && text !== '')
    }),
  )
}

function brokenMeta({ pack, meta }: Layer): Problem[] {
  if (!meta.broken) return []
  return [
    {
      code: 'mcmeta-unreadable',
      severity: 'warning',
      message: `The pack.mcmeta of ${pack.name} cannot be read: ${meta.broken.reason}. Its files are merged, but any parts for particular game versions are left out.`,
      remedy: 'Download the pack again, or tell its author.',
      pack: pack.key,
      path: MCMETA_PATH,
      line: meta.broken.line,
    },
  ]
}

function rangelessOverlays({ pack, meta }: Layer): Problem[] {
  return meta.overlays
    .filter(({ range, wholeRange }) => !range && !wholeRange)
    .map(({ directory }) => ({
      code: 'overlay-without-range',
      severity: 'warning',
      message: `${pack.name} does not say which game versions its folder “${directory}” is for, so that folder is left out, as it would be in the game.`,
      remedy: 'Look for a newer version of the pack, or tell its author.',
      pack: pack.key,
      path: MCMETA_PATH,
    }))
}

function featureProblems({ pack }: Layer, flag: string, isKept: boolean, { game }: Setting): Problem[] {
  if (flag === 'minecraft:vanilla') return []
  const asks = `${pack.name} asks for the experiment “${humanise(withoutDefaultNamespace(flag))}”`
  const place = { severity: 'warning', pack: pack.key, path: MCMETA_PATH } as const
  if (!isKept) {
    const message = `${asks}, which Minecraft ${game.id} does not have. The request is left out, or the game would refuse the whole merged pack.`
    return [
      { ...place, code: 'feature-unknown', message, remedy: `Look for a version of it made for ${game.id}.` },
    ]
  }
  const message = `${asks}. The game loads the merged pack only in a world that was created with that experiment on.`
  return [
    { ...place, code: 'feature-needed', message, remedy: `In any other world, switch ${pack.name} off.` },
  ]
}
