import { remembered } from '#shared/caching.ts'
import { canonicalJson } from '#shared/json/value.ts'
import { readText, tryReadJson, type PackFile } from '#shared/pack/files.ts'

/** By size and checksum, which needs no unpacking. Only the wording of a report may rest on it. */
export function looksIdentical(a: PackFile, b: PackFile): boolean {
  return a.size === b.size && a.crc32 === b.crc32
}

const jsonEssence = remembered((file: PackFile) => {
  const value = tryReadJson(file)
  return value === undefined ? undefined : canonicalJson(value)
})

const functionEssence = remembered((file: PackFile) =>
  linesOf(file)
    .filter((line) => !line.startsWith('#'))
    .join('\n'),
)

const textEssence = remembered((file: PackFile) => linesOf(file).join('\n'))

function linesOf(file: PackFile): string[] {
  return readText(file)
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean)
}

const ESSENCES: readonly (readonly [RegExp, (file: PackFile) => string | undefined])[] = [
  [/\.(json|mcmeta)$/, jsonEssence],
  [/\.mcfunction$/, functionEssence],
  [/\.(txt|md|properties|fsh|vsh|glsl)$/, textEssence],
]

export function isText(path: string): boolean {
  return ESSENCES.some(([extension]) => extension.test(path))
}

/** Whether two copies differ at most in comments, white space and the order of keys. */
export function sameContent(path: string, a: PackFile, b: PackFile): boolean {
  if (looksIdentical(a, b)) return true
  const essenceOf = ESSENCES.find(([extension]) => extension.test(path))?.[1]
  const essence = essenceOf?.(a)
  return essence !== undefined && essence === essenceOf?.(b)
}
