// The part of finding jars that needs no library, so that `packwright merge` loads none of that code.
import path from 'node:path'
import type { Machine } from '#backend/environment.ts'
import { cachedByFile } from '#backend/file-cache.ts'
import { childrenOf, subfoldersOf } from '#backend/file-system.ts'
import { installations, type Installation } from '#backend/worlds/launchers.ts'
import { findRelease, type GameVersion } from '#shared/game/versions.ts'
import { openJar, type Jar } from './jar.ts'

export const jarsIn = (folder: string): string[] => childrenOf(folder).filter((file) => file.endsWith('.jar'))

export function jarsOf({ launcher, root }: Installation): string[] {
  return launcher.jarFolder ? subfoldersOf(path.join(root, launcher.jarFolder)).flatMap(jarsIn) : []
}

export function launcherJars(machine: Machine): string[] {
  return installations(machine).flatMap(jarsOf)
}

const readVersion = cachedByFile(1000, (file): GameVersion | undefined => {
  try {
    return openJar(file).game
  } catch {
    return undefined // Mod loaders and half-finished downloads leave jars here too.
  }
})

/** Launchers name a jar's folder after its version, which spares opening each one. */
export function namedRelease(file: string): GameVersion | undefined {
  return findRelease(path.basename(path.dirname(file)))
}

export function jarVersion(file: string): GameVersion | undefined {
  try {
    return readVersion(file)
  } catch {
    return undefined // Chosen by hand, and since removed.
  }
}

/** The jar whose own version.json says that it is the wanted version. */
export function findJar(
  candidates: readonly string[],
  wanted: Partial<Pick<GameVersion, 'id' | 'dataVersion'>>,
): Jar | undefined {
  const fits = (game: GameVersion | undefined): boolean =>
    game !== undefined &&
    (wanted.dataVersion ? game.dataVersion === wanted.dataVersion : game.id === wanted.id)
  const named = candidates.filter((file) => fits(namedRelease(file)))
  const unnamed = candidates.filter((file) => !namedRelease(file))
  const file = [...named, ...unnamed].find((candidate) => fits(jarVersion(candidate)))
  return file === undefined ? undefined : openJar(file)
}
