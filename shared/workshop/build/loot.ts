import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'

/** Writes the parts of loot tables, predicates and item modifiers in the grammar that a version reads. */
export interface LootGrammar {
  condition(type: string, fields: JsonObject): JsonObject
  modifier(type: string, fields: JsonObject): JsonObject
  /** The keys that give a pool or an entry these conditions, all of which must hold. */
  when(conditions: JsonObject[]): JsonObject
  /** The keys that give a pool or an entry these modifiers. */
  modifiedBy(modifiers: JsonObject[]): JsonObject
}

const UNTIL_26_3: LootGrammar = {
  condition: (type, fields) => ({ condition: `minecraft:${type}`, ...fields }),
  modifier: (type, fields) => ({ function: `minecraft:${type}`, ...fields }),
  when: (conditions) => ({ ...(conditions.length > 0 && { conditions }) }),
  modifiedBy: (functions) => ({ ...(functions.length > 0 && { functions }) }),
}

const typed = (type: string, fields: JsonObject): JsonObject => ({ type: `minecraft:${type}`, ...fields })

const SINCE_26_3: LootGrammar = {
  condition: typed,
  modifier: typed,
  when: ([first, ...more]) => ({
    ...(first && { condition: more.length > 0 ? typed('all_of', { terms: [first, ...more] }) : first }),
  }),
  modifiedBy: ([first, ...more]) => ({
    ...(first && { modifier: more.length > 0 ? [first, ...more] : first }),
  }),
}

export function lootGrammar(game: GameVersion): LootGrammar {
  return isAtLeast(game, '26.3') ? SINCE_26_3 : UNTIL_26_3
}

export function pool(entry: JsonObject, rolls: Json = 1): JsonObject {
  return { rolls, entries: [entry] }
}

export function tableEntry(id: string): JsonObject {
  return typed('loot_table', { value: id })
}

export function itemEntry(
  id: string,
  components: JsonObject,
  game: GameVersion,
  more: JsonObject[] = [],
): JsonObject {
  const loot = lootGrammar(game)
  const modifiers =
    Object.keys(components).length > 0 ? [loot.modifier('set_components', { components })] : []
  return typed('item', { name: id, ...loot.modifiedBy([...modifiers, ...more]) })
}

export function between(min: number, max: number): Json {
  return min === max ? min : typed('uniform', { min, max })
}
