import CRC32 from 'crc-32'
import { parseJson, type ParsedJson } from '#shared/json/parse.ts'
import { formatJson, type Json } from '#shared/json/value.ts'
import { LIMITS } from '#shared/limits.ts'
import { formatSize } from '#shared/words.ts'
import { decodeText } from './decode-text.ts'

/**
 * One file of a pack, read on demand. Hand the object itself on whenever the content is unchanged:
 * the zip writer then copies its compressed bytes without unpacking them.
 */
export interface PackFile {
  readonly size: number
  readonly crc32: number
  read(): Uint8Array
}

/** By path from the pack's root, with forward slashes. */
export type PackFiles = ReadonlyMap<string, PackFile>

const utf8 = new TextEncoder()

export function memoryFile(content: Uint8Array | string): PackFile {
  const bytes = typeof content === 'string' ? utf8.encode(content) : content
  return { size: bytes.length, crc32: CRC32.buf(bytes) >>> 0, read: () => bytes }
}

export function jsonFile(value: Json): PackFile {
  return memoryFile(formatJson(value))
}

/** Sorting the bare paths needs no comparing function, which makes it several times faster. */
export function sortedByPath(files: PackFiles): [path: string, file: PackFile][] {
  return [...files.keys()].sort().map((path) => [path, files.get(path) as PackFile])
}

export function readText(file: PackFile): string {
  return decodeText(file.read()).text
}

export function readJson(file: PackFile): ParsedJson {
  if (file.size <= LIMITS.documentBytes) return parseJson(readText(file))
  return { ok: false, reason: `it is larger than ${formatSize(LIMITS.documentBytes)}`, line: 1 }
}

/** For lookups in which a missing file and a broken one come to the same. */
export function tryReadJson(file: PackFile | undefined): Json | undefined {
  const parsed = file && readJson(file)
  return parsed?.ok ? parsed.value : undefined
}

export function sameBytes(a: PackFile, b: PackFile): boolean {
  if (a === b) return true
  if (a.size !== b.size || a.crc32 !== b.crc32) return false
  const other = b.read()
  return a.read().every((byte, index) => byte === other[index])
}
