import { createHash } from 'node:crypto'
import type { Json } from '#shared/json/value.ts'
import { jsonFile, memoryFile, type PackFiles } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'

/** Text and bytes are taken as they are; anything else is written as JSON. */
export type Contents = Record<string, Uint8Array | Json>

export function filesOf(contents: Contents): PackFiles {
  return new Map(
    Object.entries(contents).map(([path, content]) => [
      path,
      typeof content === 'string' || content instanceof Uint8Array ? memoryFile(content) : jsonFile(content),
    ]),
  )
}

export function packOf(name: string, files: PackFiles): Pack {
  const listing = [...files].map(([path, file]) => `${path} ${file.crc32}`).join('\n')
  const half = { hash: createHash('sha256').update(listing).digest('hex'), files }
  const has = (root: RegExp) => (files.keys().some((path) => root.test(path)) ? half : undefined)
  return { key: name, name, data: has(/^([^/]+\/)?data\//), resource: has(/^([^/]+\/)?assets\//) }
}

/** A pack in memory, with a plain pack.mcmeta unless `contents` has its own. */
export function testPack(name: string, contents: Contents): Pack {
  return packOf(
    name,
    filesOf({ 'pack.mcmeta': { pack: { pack_format: 48, description: name } }, ...contents }),
  )
}
