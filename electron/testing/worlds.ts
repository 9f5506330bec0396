import fs from 'node:fs'
import path from 'node:path'
import { writeNewLevel } from '#backend/worlds/new-level.ts'
import { release } from '#shared/game/versions.ts'
import { sharedPath, vanillaJarPath } from './shared-data.ts'

/** A world folder with a level.dat of our own making, for any release. */
export async function makeWorld(
  folder: string,
  version: string,
  name = path.basename(folder),
): Promise<string> {
  await writeNewLevel(folder, name, release(version))
  return folder
}

/** A world folder around a real level.dat: 1.18.1, 1.21.5, 1.21.10 or 26.2. */
export function copyRealWorld(folder: string, version: string): string {
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(
    path.join(folder, 'level.dat'),
    fs.readFileSync(sharedPath('data/worlds', version, 'level.dat')),
  )
  return folder
}

/** Where the official launcher keeps a world on Linux. */
export const savesPath = (homeFolder: string, name: string) => path.join(homeFolder, '.minecraft/saves', name)

/** Puts a game jar where the official launcher keeps it on Linux. */
export function installJar(homeFolder: string, version: string): void {
  const folder = path.join(homeFolder, '.minecraft/versions', version)
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(path.join(folder, `${version}.jar`), fs.readFileSync(vanillaJarPath(version)))
}
