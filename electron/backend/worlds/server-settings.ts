import path from 'node:path'
import { parse } from 'dot-properties'
import { readIfPresent } from '#backend/file-system.ts'
import { decodeText } from '#shared/pack/decode-text.ts'

/** Looks settings up in a folder's server.properties, as empty where it says nothing. Undefined without that file. */
export function serverSettings(folder: string): ((key: string) => string) | undefined {
  const bytes = readIfPresent(path.join(folder, 'server.properties'))
  if (!bytes) return undefined
  const properties = parse(decodeText(bytes).text)
  return (key) => (typeof properties[key] === 'string' ? properties[key] : '')
}
