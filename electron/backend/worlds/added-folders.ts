import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { isFile, isFolder } from '#backend/file-system.ts'
import { Refusal } from '#shared/problem.ts'
import { worldsAt, type WorldPlace } from './discover.ts'
import { realPath } from './identity.ts'

export function addedFolders({ db }: Backend): string[] {
  return db.prepare<[], string>('SELECT path FROM added_folders ORDER BY path').pluck().all()
}

/** Returns the worlds found there. Pointing at level.dat or server.properties means its folder. */
export function addFolder(backend: Backend, given: string): WorldPlace[] {
  const meansFolder = isFile(given) && ['level.dat', 'server.properties'].includes(path.basename(given))
  const folder = meansFolder ? path.dirname(given) : given
  if (!isFolder(folder)) {
    const remedy = 'Check the spelling. If it is a zipped world, unpack it first.'
    throw new Refusal('not-a-folder', `There is no folder at ${folder}.`, remedy)
  }
  const places = worldsAt(folder, backend.machine)
  if (places.length === 0) {
    const remedy =
      'Choose a world (it holds level.dat), a saves folder, a launcher’s folder, or a server that has been started once.'
    throw new Refusal('no-worlds', `There is no Minecraft world in ${folder}.`, remedy)
  }
  backend.db.prepare('INSERT OR IGNORE INTO added_folders VALUES (?)').run(realPath(folder))
  return places
}

/** The worlds' pack lists and history stay, and return if the folder is added again. */
export function forgetFolder({ db }: Backend, folder: string): void {
  db.prepare('DELETE FROM added_folders WHERE path = ?').run(folder)
}
