import { EXPERIMENTS } from '#shared/game/experiments.ts'
import { splitId, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { appliesTo, isAtLeast, isNewerThanKnown, type GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { humanise } from '#shared/words.ts'
import { ASK_FOR_UPDATE, type Fault } from './fault.ts'

function isOffered(flag: string, game: GameVersion): boolean {
  const span = EXPERIMENTS.get(withoutDefaultNamespace(flag))
  return span ? appliesTo(span, game) : isNewerThanKnown(game)
}

function flagsOf(files: PackFiles, game: GameVersion): string[] {
  return isAtLeast(game, '1.19.3')
    ? readMeta(files).features.filter((flag) => flag !== 'minecraft:vanilla')
    : []
}

function faultAbout(flag: string, fault: Omit<Fault, 'path'>): Fault {
  return { ...fault, subject: humanise(splitId(flag).name), path: MCMETA_PATH, detail: flag }
}

export function unknownFeatures(files: PackFiles, game: GameVersion): Fault[] {
  const message = `It asks for an experiment that Minecraft ${game.id} does not have`
  return flagsOf(files, game)
    .filter((flag) => !isOffered(flag, game))
    .map((flag) =>
      faultAbout(flag, { code: 'feature-unknown', severity: 'error', message, remedy: ASK_FOR_UPDATE }),
    )
}

/** `enabled` is what the world has switched on. Without a world, all that can be said is that it has to. */
export function featuresLacking(
  { data }: Pack,
  game: GameVersion,
  enabled: readonly string[] | undefined,
): Fault[] {
  const message = 'It loads only in worlds that were created with an experiment switched on'
  const remedy = 'Create a new world with it, under Experiments on the Create World screen.'
  return (data ? flagsOf(data.files, game) : [])
    .filter((flag) => isOffered(flag, game) && !enabled?.includes(flag))
    .map((flag) =>
      faultAbout(flag, { code: 'feature-missing', severity: enabled ? 'error' : 'warning', message, remedy }),
    )
}
