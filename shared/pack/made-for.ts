import type { PackFormat } from '#shared/game/versions.ts'
import { asArray, asNumber, asObject, type JsonObject } from '#shared/json/value.ts'
import type { PackMeta } from './mcmeta.ts'

/** The oldest format that a pack's author declared, even after an upgrade has given it a newer one. */
export function madeFor({ json, formats }: PackMeta): PackFormat | undefined {
  const [major, minor = 0] = (asArray(asObject(json.packwright)?.upgraded_from) ?? []).map(asNumber)
  return major === undefined ? formats?.min : [major, minor]
}

/** Notes in a rewritten pack.mcmeta what `original` was made for. */
export function recordMadeFor(json: JsonObject, original: PackMeta): void {
  const format = madeFor(original)
  if (format) json.packwright = { ...asObject(json.packwright), upgraded_from: [...format] }
}
