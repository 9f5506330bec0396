import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { candidateJars, knownVersions } from '#backend/vanilla/find-jars.ts'
import { targetForVersion, targetForWorld, type Target } from '#backend/vanilla/target.ts'
import { plainText } from '#shared/game/text.ts'
import { Refusal } from '#shared/problem.ts'
import { addFolder } from './added-folders.ts'
import { levelFolderOf, worldAt, type WorldPlace } from './discover.ts'
import { followMove } from './follow-move.ts'
import { folderMark, worldId } from './identity.ts'
import { notAWorld, readLevel, type Level } from './level.ts'

/** What the library remembers of a world, whether or not its folder can be read just now. */
export interface WorldRecord extends WorldPlace {
  readonly id: string
  /** Without colour codes. */
  readonly name: string
  /** Set while the user prepares the world for another version than it last ran. */
  readonly targetVersion?: string
}

/**
 * `game` is what its packs are merged for. Where files go in the folder depends on `level.dataVersion`
 * instead, because the game moves them itself when it upgrades the world.
 */
export interface World extends WorldRecord, Target {
  readonly level: Level
}

export function rememberWorld(backend: Backend, place: WorldPlace, level: Level | undefined): string {
  const { db } = backend
  const row = {
    id: worldId(place.folder),
    folder: place.folder,
    name: level ? plainText(level.name) : path.basename(place.folder),
    launcher: place.launcher,
    server: place.serverFolder ?? null,
    mark: folderMark(place.folder) ?? null,
  }
  // Reading first keeps the list's refresh from waiting on a job that is writing.
  const unchanged = db.prepare(
    `SELECT 1 FROM worlds
     WHERE id = :id AND name = :name AND launcher = :launcher AND server_folder IS :server AND mark IS :mark`,
  )
  if (!unchanged.get(row)) {
    followMove(backend, row)
    db.prepare(
      `INSERT INTO worlds (id, folder, name, launcher, server_folder, mark)
       VALUES (:id, :folder, :name, :launcher, :server, :mark)
       ON CONFLICT (id) DO UPDATE SET name = :name, launcher = :launcher, server_folder = :server, mark = :mark`,
    ).run(row)
  }
  return row.id
}

interface WorldRow {
  id: string
  folder: string
  name: string
  launcher: string
  server_folder: string | null
  target_version: string | null
  mark: string | null
}

export function worldRecord({ db }: Backend, id: string): WorldRecord {
  const row = db.prepare<[string], WorldRow>('SELECT * FROM worlds WHERE id = ?').get(id)
  if (!row)
    throw new Refusal('unknown-world', 'Packwright does not know this world.', 'Pick it again from Worlds.')
  const { server_folder, target_version, mark, ...rest } = row
  return { ...rest, serverFolder: server_folder ?? undefined, targetVersion: target_version ?? undefined }
}

export async function openWorld(backend: Backend, id: string, chosenJar?: string): Promise<World> {
  const stored = worldRecord(backend, id)
  const level = await readLevel(stored.folder)
  const record = withoutReachedTarget(backend, stored, level)
  const search = { chosen: chosenJar, candidates: () => candidateJars(backend, record.serverFolder) }
  const target = record.targetVersion
    ? targetForVersion(record.targetVersion, search)
    : targetForWorld(level, search)
  return { ...record, ...target, level }
}

/** Once the game has upgraded the world to the version it was prepared for, or past it, the preparing is over. */
function withoutReachedTarget(backend: Backend, record: WorldRecord, level: Level): WorldRecord {
  if (!record.targetVersion) return record
  const target = knownVersions(backend).find((game) => game.id === record.targetVersion)
  if (target && target.dataVersion > level.dataVersion) return record
  setTargetVersion(backend, record.id, undefined)
  return { ...record, targetVersion: undefined }
}

/** Opens a world or server folder, which from then on is listed among the user's worlds. */
export async function openWorldAt(backend: Backend, folder: string, chosenJar?: string): Promise<World> {
  const place = worldAt(folder)
  if (!place) throw noWorldAt(path.resolve(folder))
  const level = await readLevel(place.folder)
  addFolder(backend, place.serverFolder ?? place.folder)
  return openWorld(backend, rememberWorld(backend, place, level), chosenJar)
}

function noWorldAt(folder: string): Refusal {
  const named = levelFolderOf(folder)
  if (!named) return notAWorld(folder)
  const message = `${path.join(folder, 'server.properties')} puts the world at ${named}, and there is none.`
  return new Refusal('not-a-world', message, 'Check its level-name, or start the server once.')
}

/** Undefined goes back to the version that the world last ran. */
export function setTargetVersion({ db }: Backend, id: string, version: string | undefined): void {
  db.prepare('UPDATE worlds SET target_version = ? WHERE id = ?').run(version ?? null, id)
}
