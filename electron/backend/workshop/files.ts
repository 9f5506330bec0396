import type { Backend } from '#backend/backend.ts'
import { sha256Of } from '#backend/hashing.ts'
import { memoryFile, type PackFiles } from '#shared/pack/files.ts'
import type { AssetHashes } from '#shared/workshop/saving/parts.ts'

/** Gives the hash that a project names the file by. */
export function storeFile({ db }: Backend, bytes: Uint8Array): string {
  const hash = sha256Of(bytes)
  db.prepare('INSERT OR REPLACE INTO workshop_files VALUES (?, ?, ?)').run(hash, Date.now(), bytes)
  return hash
}

/** Starts its time of keeping anew, so that undo finds a file that has just been replaced. */
export function keepFile({ db }: Backend, hash: string): void {
  db.prepare('UPDATE workshop_files SET used_at = ? WHERE hash = ?').run(Date.now(), hash)
}

/** Undefined for a file that is gone or damaged. */
export function storedFile({ db }: Backend, hash: string): Uint8Array | undefined {
  const bytes = db
    .prepare<[string], Buffer>('SELECT bytes FROM workshop_files WHERE hash = ?')
    .pluck()
    .get(hash)
  return bytes && sha256Of(bytes) === hash ? bytes : undefined
}

/** A file that is gone is left out, and the build then reports it as missing. */
export function assetFiles(backend: Backend, assets: AssetHashes): PackFiles {
  return new Map(
    Object.entries(assets).flatMap(([path, hash]) => {
      const bytes = storedFile(backend, hash)
      return bytes ? [[path, memoryFile(bytes)] as const] : []
    }),
  )
}
