import { createHash, type Hash } from 'node:crypto'
import type { PackFiles } from '#shared/pack/files.ts'

/** Feed it every file's content, in the order of the paths. */
export const startContentHash = (): Hash => createHash('sha256')

/** A pack's hash, which is its id in the library. `files` must be in the order in which `content` was fed. */
export function finishContentHash(content: Hash, files: PackFiles): string {
  // The listing says where each file ends.
  let listing = ''
  files.forEach(({ size }, path) => (listing += `${path}\0${size}\0`))
  return createHash('sha256').update(content.digest()).update(listing).digest('hex')
}
