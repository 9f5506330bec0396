import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import type { Machine } from '#backend/environment.ts'
import { cachedByFile } from '#backend/file-cache.ts'
import { childrenOf, subfoldersOf } from '#backend/file-system.ts'
import { addedFolders } from '#backend/worlds/added-folders.ts'
import { asAnyLauncher, installations, type Installation } from '#backend/worlds/launchers.ts'
import { findRelease, RELEASES, type GameVersion } from '#shared/game/versions.ts'
import { addedJars } from './added-jars.ts'
import { openJar, type Jar } from './jar.ts'

const jarsIn = (folder: string): string[] => childrenOf(folder).filter((file) => file.endsWith('.jar'))

function jarsOf({ launcher, root }: Installation): string[] {
  return launcher.jarFolder ? subfoldersOf(path.join(root, launcher.jarFolder)).flatMap(jarsIn) : []
}

export function launcherJars(machine: Machine): string[] {
  return installations(machine).flatMap(jarsOf)
}

/** Every file that may be a game jar, those chosen by hand first. */
export function candidateJars(backend: Backend, serverFolder?: string): string[] {
  // A folder added by hand may be a world or a saves folder, one or two steps below the game folder.
  const nearAdded = addedFolders(backend).flatMap((folder) => [
    folder,
    path.join(folder, '..'),
    path.join(folder, '../..'),
  ])
  const inFolders = [...nearAdded, ...(serverFolder ? [serverFolder] : [])]
    .flatMap(asAnyLauncher)
    .flatMap(jarsOf)
  const ofServer = serverFolder ? jarsIn(serverFolder) : []
  return [...new Set([...addedJars(backend), ...launcherJars(backend.machine), ...inFolders, ...ofServer])]
}

const readVersion = cachedByFile(1000, (file): GameVersion | undefined => {
  try {
    return openJar(file).game
  } catch {
    return undefined // Mod loaders and half-finished downloads leave jars here too.
  }
})

/** Launchers name a jar's folder after its version, which spares opening each one. */
function namedRelease(file: string): GameVersion | undefined {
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

/** The game versions on this computer, oldest first. */
export function installedVersions(backend: Backend): GameVersion[] {
  const versions = candidateJars(backend).flatMap((file) => namedRelease(file) ?? jarVersion(file) ?? [])
  const distinct = new Map(versions.map((game) => [game.dataVersion, game]))
  return [...distinct.values()].sort((a, b) => a.dataVersion - b.dataVersion)
}

/** Versions that a pack can be made for: the table's, and any other that is installed. Newest first. */
export function knownVersions(backend: Backend): GameVersion[] {
  return [...new Set([...RELEASES, ...installedVersions(backend)])].sort(
    (a, b) => b.dataVersion - a.dataVersion,
  )
}
