import type { Backend } from '#backend/backend.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { openJar } from './jar.ts'

export function addedJars({ db }: Backend): string[] {
  return db.prepare<[], string>('SELECT path FROM added_jars ORDER BY path').pluck().all()
}

/** From now on it serves every world of its version. The jar stays where it is. */
export function addJar({ db }: Backend, file: string): GameVersion {
  const { game } = openJar(file)
  db.prepare('INSERT OR IGNORE INTO added_jars VALUES (?)').run(file)
  return game
}

export function forgetJar({ db }: Backend, file: string): void {
  db.prepare('DELETE FROM added_jars WHERE path = ?').run(file)
}
