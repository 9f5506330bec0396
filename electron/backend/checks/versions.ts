import type { Backend } from '#backend/backend.ts'
import { currentExport } from '#backend/export/history.ts'
import { candidateJars, installedVersions, knownVersions } from '#backend/vanilla/find-jars.ts'
import { targetForVersion } from '#backend/vanilla/target.ts'
import { openWorld, setTargetVersion, type World } from '#backend/worlds/world.ts'
import { compareFormats, type GameVersion } from '#shared/game/versions.ts'
import { Refusal } from '#shared/problem.ts'

export interface VersionStatus {
  /** The version that last saved the world. */
  readonly played: string
  /** Set while exports are made for a later version. */
  readonly preparingFor?: string
  /** The version of the packs now in the world, if it reads packs differently from the one that exports are for. */
  readonly staleExport?: string
  /** The newest game on this computer, if it is later than the one that exports are for and reads packs differently. */
  readonly newerInstalled?: string
  /** What the world can be prepared for, newest first. */
  readonly later: readonly { readonly id: string; readonly installed: boolean }[]
}

export function versionStatus(backend: Backend, world: World): VersionStatus {
  const { game, level, targetVersion } = world
  const installed = installedVersions(backend)
  const known = knownVersions(backend)
  const exported = currentExport(backend, world)?.contents.game
  const exportedGame = known.find(({ id }) => id === exported)
  const isStale =
    exported !== undefined && exported !== game.id && !(exportedGame && readsSamePacks(exportedGame, game))
  const newest = installed.at(-1)
  return {
    played: level.versionName ?? game.id,
    preparingFor: targetVersion,
    staleExport: isStale ? exported : undefined,
    newerInstalled:
      newest && newest.dataVersion > game.dataVersion && !readsSamePacks(newest, game)
        ? newest.id
        : undefined,
    later: known
      .filter(({ dataVersion }) => dataVersion > level.dataVersion)
      .map(({ id, dataVersion }) => ({
        id,
        installed: installed.some((each) => each.dataVersion === dataVersion),
      })),
  }
}

function readsSamePacks(a: GameVersion, b: GameVersion): boolean {
  return compareFormats(a.data, b.data) === 0 && compareFormats(a.resource, b.resource) === 0
}

/** The world as it would be when prepared for `version`, or as it is now without one. Nothing is stored. */
export async function openWorldFor(
  backend: Backend,
  worldId: string,
  version: string | undefined,
): Promise<World> {
  const world = await openWorld(backend, worldId)
  if (version === undefined) return world
  const target = targetForVersion(version, { candidates: () => candidateJars(backend, world.serverFolder) })
  if (target.game.dataVersion > world.level.dataVersion) return { ...world, ...target }
  const message = `${world.name} was last played in Minecraft ${world.level.versionName ?? world.game.id}, and ${version} is not later than that.`
  throw new Refusal(
    'not-a-later-version',
    message,
    'Choose a later version. Opening a world in an earlier one can destroy it.',
  )
}

/** Undefined goes back to the version that the world last ran. */
export async function prepareFor(
  backend: Backend,
  worldId: string,
  version: string | undefined,
): Promise<void> {
  if (version !== undefined) await openWorldFor(backend, worldId, version)
  setTargetVersion(backend, worldId, version)
}
