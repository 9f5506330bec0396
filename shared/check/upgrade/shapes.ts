import { shortId, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { conditionType, functionType } from '#shared/game/loot-types.ts'
import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { LOOT_MEMBERS } from './shapes-of-loot.ts'
import { THING_MEMBERS } from './shapes-of-things.ts'

/**
 * What the members of each kind of value mean, under their old and their new names alike. A list has the
 * shape of its elements, and `*` stands for any other key. Whatever is not named here, such as an item's
 * custom data, is never looked into and so never changed.
 */
const MEMBERS = { ...LOOT_MEMBERS, ...THING_MEMBERS }

export type Shape =
  | keyof typeof MEMBERS
  | keyof typeof ALSO
  | `${'item' | 'block' | 'entity' | 'biome' | 'attribute' | 'enchantment'}_id`
  /** A tag's name without its `#`. */
  | `${'item' | 'block'}_tag`
  | keyof typeof ELEMENTS
  | 'entity_path'
  | 'block_path'
  | 'command'

/** Values that are first visited as one thing and then as another. */
const ALSO = {
  /** One condition, or before 26.3 a list of which all must hold. */
  predicate: 'condition',
  /** Whom an advancement is about: a predicate, or before 26.3 a bare test of the entity. */
  subject: 'predicate',
  /** Text in NBT or a component, which before 1.21.5 was JSON inside a string. */
  stored_text: 'text',
  entity_patch: 'entity',
  entity_match: 'entity',
  /** An entity type where a tag may stand instead. */
  entity_choice: 'entity_id',
  /** A block with its settings, or its name alone. */
  block_state: 'terrain',
} as const

/** Lists whose elements may be lists of another meaning. */
const ELEMENTS = { subjects: 'subject', ingredient_list: 'ingredient' } as const

const STRINGS: { readonly [shape in Shape]?: Shape } = {
  ingredient: 'item_id',
  stack: 'item_id',
  item_tag_file: 'item_id',
  block_tag_file: 'block_id',
  block_state: 'block_id',
  entity_tag_file: 'entity_choice',
  biome_tag_file: 'biome_id',
}

const CONDITIONS =
  /^(?:a(?:ll|ny)_of|inverted|match_\w+|\w+_(?:check|properties|scores)|random_chance\w*|killed_by_player|table_bonus|survives_explosion)$/

export function isCondition(node: JsonObject): boolean {
  return 'condition' in node || CONDITIONS.test(shortId(node.type))
}

export function nextShape(shape: Shape, value: Json): Shape | undefined {
  if (shape === 'subject' && isObject(value) && !isCondition(value)) return 'entity_test'
  if (typeof value === 'string' && shape in STRINGS) return STRINGS[shape]
  if (shape in ALSO) return ALSO[shape as keyof typeof ALSO]
  if (shape === 'dialog' && isObject(value) && ('text' in value || 'translate' in value)) return 'text'
  return undefined
}

export function elementShape(shape: Shape): Shape {
  return shape in ELEMENTS ? ELEMENTS[shape as keyof typeof ELEMENTS] : shape
}

const PREDICATES: ReadonlyMap<string, Shape> = new Map([
  ['entity_properties', 'entity_test'],
  ['location_check', 'location_test'],
  ['match_tool', 'item_test'],
  ['damage_source_properties', 'damage_source_test'],
])

const TABLE: { readonly [shape in Shape]?: Readonly<Record<string, Shape>> } = MEMBERS

export function memberShape(shape: Shape, node: JsonObject, written: string): Shape | undefined {
  const key = written.startsWith('minecraft:') ? withoutDefaultNamespace(written) : written
  if (shape === 'condition' && key === 'predicate') return PREDICATES.get(conditionType(node))
  if (shape === 'condition' && key === 'value')
    return /^(?:int_)?value_check$/.test(conditionType(node)) ? 'int' : undefined
  if (shape === 'entry' && key === 'name') return nameShape(shortId(node.type))
  if (shape === 'function' && key === 'name' && functionType(node) !== 'set_name') return undefined
  if (shape === 'function' && key === 'ops' && !copiesFromEntity(node)) return undefined
  if (shape === 'text' && key === 'nbt') return textPathShape(node)
  // Brewing and the recipes of mods use the same keys for other things.
  if (shape === 'recipe' && /:|^brewing$/.test(shortId(node.type))) return undefined
  if (shape === 'terrain' && (key === 'nbt' || (key === 'data' && 'type' in node))) return undefined
  const members = TABLE[shape]
  if (!members || key === '__smithed__') return undefined
  return Object.hasOwn(members, key) ? members[key] : members['*']
}

function copiesFromEntity({ source }: JsonObject): boolean {
  const from = isObject(source) ? source.target : source
  return typeof from === 'string' && from !== 'block_entity'
}

function textPathShape(text: JsonObject): Shape | undefined {
  if ('entity' in text) return 'entity_path'
  return 'block' in text ? 'block_path' : undefined
}

function nameShape(entryType: string): Shape | undefined {
  if (entryType === 'tag') return 'item_tag'
  // The filter of a Weld rule gives a name without the type.
  return entryType === 'item' || entryType === '' ? 'item_id' : undefined
}

const FILES: readonly (readonly [type: RegExp, shape: Shape])[] = [
  [/^loot_table$/, 'loot_table'],
  [/^predicate$/, 'predicate'],
  [/^item_modifier$/, 'function'],
  [/^advancement$/, 'advancement'],
  [/^recipe$/, 'recipe'],
  [/^villager_trade$/, 'trade'],
  [/^enchantment$/, 'enchantment'],
  [/^dialog$/, 'dialog'],
  [/^trial_spawner$/, 'spawn'],
  [/^timeline$/, 'timeline'],
  [/^test_environment$/, 'test_environment'],
  [/^trim_material$/, 'trim_material'],
  [/^wolf_variant$/, 'wolf_variant'],
  [/^wolf_sound_variant$/, 'wolf_sounds'],
  [/^(?:cat|chicken|cow|frog|pig)_variant$/, 'animal_variant'],
  [/^dimension_type$/, 'dimension_type'],
  [/^worldgen\/biome$/, 'biome'],
  [/^worldgen\/density_function$/, 'density'],
  [/^(?:worldgen\/.+|dimension)$/, 'terrain'],
  [/^tags\/item$/, 'item_tag_file'],
  [/^tags\/block$/, 'block_tag_file'],
  [/^tags\/entity_type$/, 'entity_tag_file'],
  [/^tags\/worldgen\/biome$/, 'biome_tag_file'],
]

/** The shape of a whole data file, by its folder. */
export function fileShape(type: string): Shape | undefined {
  return FILES.find(([pattern]) => pattern.test(type))?.[1]
}

/** The shape of a member when the object that holds it may not be at hand, as for a path. */
export function shapeBelow(
  shape: Shape | undefined,
  holder: Json | undefined,
  key: string,
): Shape | undefined {
  const node = isObject(holder) ? holder : {}
  let settled = shape && elementShape(shape)
  for (let next = settled; next; next = nextShape(next, node)) settled = next
  return settled && memberShape(settled, node, key)
}
