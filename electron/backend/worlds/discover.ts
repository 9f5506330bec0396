import path from 'node:path'
import type { Machine } from '#backend/environment.ts'
import { subfoldersOf } from '#backend/file-system.ts'
import { realPath } from './identity.ts'
import { asAnyLauncher, installations } from './launchers.ts'
import { isWorldFolder } from './level.ts'
import { serverSettings } from './server-settings.ts'

export interface WorldPlace {
  /** The real path, so that a world reached through a link is still one world. */
  readonly folder: string
  /** Such as "Prism Launcher · Skyblock" or "Server". */
  readonly launcher: string
  readonly serverFolder?: string
}

const ADDED = 'Added folder'

export function discoverWorlds(machine: Machine, addedFolders: readonly string[]): WorldPlace[] {
  const launched = installations(machine).flatMap(({ launcher, root }) =>
    launcher
      .gameFolders(root, machine)
      .flatMap(({ folder, instance }) =>
        savesOf(folder, instance ? `${launcher.name} · ${instance}` : launcher.name),
      ),
  )
  return distinctPlaces([...launched, ...addedFolders.flatMap((folder) => worldsAt(folder, machine))])
}

/** The worlds that a user means by a folder: a world, a server, a saves folder, a game folder or a launcher's. */
export function worldsAt(folder: string, machine: Machine): WorldPlace[] {
  const single = worldAt(folder)
  if (single) return [single]
  const gameFolders = asAnyLauncher(folder)
    .flatMap(({ launcher }) => launcher.gameFolders(folder, machine))
    .map((game) => game.folder)
    .filter((game) => !path.relative(folder, game).startsWith('..'))
  return distinctPlaces([
    ...subfoldersOf(folder).flatMap((child) => worldAt(child) ?? []),
    ...[...gameFolders, ...subfoldersOf(folder)].flatMap((game) => savesOf(game, ADDED)),
  ])
}

/** The one world that a world folder or a server folder stands for. */
export function worldAt(folder: string): WorldPlace | undefined {
  const served = servedWorld(folder)
  if (served) return { folder: served, launcher: 'Server', serverFolder: realPath(folder) }
  if (!isWorldFolder(folder)) return undefined
  const real = realPath(folder)
  const parent = path.dirname(path.resolve(folder))
  return servedWorld(parent) === real ? worldAt(parent) : { folder: real, launcher: ADDED }
}

/** Where a server keeps its world, whether or not that is there. Undefined for any other folder. */
export function levelFolderOf(serverFolder: string): string | undefined {
  const setting = serverSettings(serverFolder)
  return setting && path.resolve(serverFolder, setting('level-name') || 'world')
}

function servedWorld(serverFolder: string): string | undefined {
  const world = levelFolderOf(serverFolder)
  return world && isWorldFolder(world) ? realPath(world) : undefined
}

function savesOf(gameFolder: string, launcher: string): WorldPlace[] {
  return subfoldersOf(path.join(gameFolder, 'saves'))
    .filter(isWorldFolder)
    .map((folder) => ({ folder: realPath(folder), launcher }))
}

/** The first place named for each folder. */
export function distinctPlaces(places: WorldPlace[]): WorldPlace[] {
  return [...Map.groupBy(places, (place) => place.folder).values()].flatMap((same) => same.slice(0, 1))
}
