import type { JsonObject } from '#shared/json/value.ts'
import { shortId } from './ids.ts'

/** The type of a loot function or condition, in the grammar before or since 26.3. */
export function functionType(node: JsonObject): string {
  return shortId(node.function ?? node.type)
}

export function conditionType(node: JsonObject): string {
  return shortId(node.condition ?? node.type)
}
