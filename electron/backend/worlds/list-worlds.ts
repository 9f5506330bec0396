import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { describeFailure } from '#backend/failure.ts'
import { statOf } from '#backend/file-system.ts'
import { plainText, textSpans, type TextSpan } from '#shared/game/text.ts'
import type { Failure } from '#shared/problem.ts'
import { addedFolders } from './added-folders.ts'
import { discoverWorlds, distinctPlaces, type WorldPlace } from './discover.ts'
import { readLevel, type Level } from './level.ts'
import { listedPacks } from './pack-list.ts'
import { practicePlaces } from './practice-place.ts'
import { rememberWorld } from './world.ts'

export interface WorldSummary extends WorldPlace {
  readonly id: string
  readonly name: string
  readonly styledName: readonly TextSpan[]
  readonly iconUrl?: string
  readonly version?: string
  readonly mode?: Level['mode']
  readonly lastPlayed?: number
  /** In the world's Packwright list. */
  readonly packCount: number
  /** Why level.dat could not be read. */
  readonly failure?: Failure
}

/** Every world on this computer, the one played last first. */
export async function listWorlds(backend: Backend): Promise<WorldSummary[]> {
  const places = distinctPlaces([
    ...practicePlaces(backend),
    ...discoverWorlds(backend.machine, addedFolders(backend)),
  ])
  const summaries = await Promise.all(
    places.map((place): Promise<WorldSummary> =>
      readLevel(place.folder).then(
        (level) => summaryOf(backend, place, level),
        (error: unknown) => ({ ...summaryOf(backend, place, undefined), failure: describeFailure(error) }),
      ),
    ),
  )
  return summaries.sort((a, b) => (b.lastPlayed ?? 0) - (a.lastPlayed ?? 0))
}

export function summaryOf(backend: Backend, place: WorldPlace, level: Level | undefined): WorldSummary {
  const id = rememberWorld(backend, place, level)
  const name = level?.name ?? path.basename(place.folder)
  const icon = statOf(path.join(place.folder, 'icon.png'))
  return {
    id,
    name: plainText(name),
    styledName: textSpans(name),
    folder: place.folder,
    launcher: place.launcher,
    serverFolder: place.serverFolder,
    iconUrl: icon && `/files/worlds/${id}/icon.png?changed=${Math.round(icon.mtimeMs)}`,
    version: level?.versionName,
    mode: level?.mode,
    lastPlayed: level?.lastPlayed,
    packCount: listedPacks(backend, id).length,
  }
}
