import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { addedFolders } from '#backend/worlds/added-folders.ts'
import { asAnyLauncher } from '#backend/worlds/launchers.ts'
import { RELEASES, type GameVersion } from '#shared/game/versions.ts'
import { addedJars } from './added-jars.ts'
import { jarsIn, jarsOf, jarVersion, launcherJars, namedRelease } from './jar-search.ts'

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
