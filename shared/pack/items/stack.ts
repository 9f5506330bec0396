import { isLegalId, withNamespace } from '#shared/game/ids.ts'
import { TypedNumber } from '#shared/game/snbt-value.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { parseJson } from '#shared/json/parse.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  canonicalJson,
  dig,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import type { ItemStack } from './types.ts'

export function component(stack: ItemStack, name: string): Json | undefined {
  return stack.components[`minecraft:${name}`]
}

/** A compound, which JSON files may also give as a string of SNBT. */
export function compoundOf(value: Json | undefined): JsonObject | undefined {
  return asObject(typeof value === 'string' ? parseSnbt(value) : value)
}

export function withFullNames(components: Json | undefined): JsonObject {
  return Object.fromEntries(
    Object.entries(asObject(components) ?? {}).map(([name, value]) => {
      const full = name.startsWith('!') ? `!${withNamespace(name.slice(1))}` : withNamespace(name)
      return [full, full === 'minecraft:custom_data' ? (compoundOf(value) ?? {}) : value]
    }),
  )
}

/** Components from a JSON file, whose custom data gets the NBT types that the game would give it. */
export function componentsFromJson(components: Json | undefined): JsonObject {
  const typed = Object.entries(asObject(components) ?? {}).map(([name, value]): [string, Json] => [
    name,
    withNamespace(name) === 'minecraft:custom_data' ? narrowNumbers(value) : value,
  ])
  return withFullNames(Object.fromEntries(typed))
}

/** The game stores a JSON number in the smallest type that holds it, and packs test for exactly that type. */
export function narrowNumbers(value: Json): Json {
  if (Array.isArray(value)) return value.map(narrowNumbers)
  if (isObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, narrowNumbers(member)]))
  }
  const number = asNumber(value)
  if (number === undefined || !Number.isFinite(number)) return value
  if (!Number.isInteger(number))
    return new TypedNumber(String(number), Math.fround(number) === number ? 'f' : 'd')
  if (number >= -128 && number < 128) return new TypedNumber(String(number), 'b')
  return number >= -32768 && number < 32768 ? new TypedNumber(String(number), 's') : value
}

const GAME_TAGS = new Set(
  `display CustomModelData Damage Unbreakable Enchantments StoredEnchantments AttributeModifiers HideFlags
  RepairCost Potion CustomPotionColor CustomPotionEffects custom_potion_effects SkullOwner EntityTag
  BlockEntityTag BlockStateTag CanDestroy CanPlaceOn Fireworks Explosion Trim pages title author generation
  resolved map Decorations Effects effects instrument Charged ChargedProjectiles Items Recipes`.split(/\s+/),
)

/** An item from before 1.20.5. */
export function stackFromTag(id: string, tag: JsonObject): ItemStack {
  const own = Object.entries(tag).filter(([key]) => !GAME_TAGS.has(key))
  const enchantments = asArray(tag.Enchantments)?.map((each): [string, Json] => [
    asString(dig(each, 'id')) ?? '',
    dig(each, 'lvl') ?? 1,
  ])
  const components = Object.entries({
    custom_name: dig(tag, 'display', 'Name'),
    lore: dig(tag, 'display', 'Lore'),
    dyed_color: dig(tag, 'display', 'color'),
    custom_model_data: tag.CustomModelData,
    enchantments: enchantments && Object.fromEntries(enchantments),
    unbreakable: tag.Unbreakable && {},
    custom_data: own.length > 0 ? Object.fromEntries(own) : undefined,
  }).filter((entry): entry is [string, Json] => entry[1] !== undefined)
  return { id, components: withFullNames(Object.fromEntries(components)), tag }
}

/** A name or a line of lore. Before 1.21.5 each is JSON inside a string. */
export function textOf(value: Json | undefined): Json | undefined {
  if (typeof value !== 'string' || !/^\s*[[{"]/.test(value)) return value
  const parsed = parseJson(value)
  // "[Rare] Sword" is a name, not a list.
  const isProse = parsed.ok && parsed.quirks.some(({ kind }) => kind === 'text-after-root')
  const isBracketed = parsed.ok && !/["']/.test(value)
  return parsed.ok && !isProse && !isBracketed ? parsed.value : value
}

export function nameOf(stack: ItemStack): Json | undefined {
  return textOf(component(stack, 'custom_name') ?? component(stack, 'item_name'))
}

/** What makes an item a pack's own: a name, a model or custom data. */
export function isCustom(stack: ItemStack): boolean {
  return isWellSpelled(stack) && (hasOwnLook(stack) || marksOf(stack).length > 0)
}

/** The game refuses any other item, and its ids could not be written into a command safely. */
function isWellSpelled({ id, components }: ItemStack): boolean {
  return isLegalId(id) && Object.keys(components).every((name) => isLegalId(name.replace(/^!/, '')))
}

export function hasOwnLook(stack: ItemStack): boolean {
  const parts = ['custom_name', 'item_name', 'item_model', 'custom_model_data']
  return parts.some((name) => component(stack, name) !== undefined)
}

/** Each value in the custom data as `gems.ruby=1`, sorted. A recipe takes an item that has all of its marks. */
export function marksOf(stack: Pick<ItemStack, 'components'>): string[] {
  return marksIn(asObject(stack.components['minecraft:custom_data']) ?? {}, '').sort()
}

function marksIn(compound: JsonObject, prefix: string): string[] {
  return Object.entries(compound).flatMap(([key, value]) =>
    isObject(value)
      ? marksIn(value, `${prefix}${key}.`)
      : `${prefix}${key}=${canonicalJson(typeof value === 'boolean' ? Number(value) : value)}`,
  )
}
