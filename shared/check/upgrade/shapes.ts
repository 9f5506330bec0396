import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { conditionType, functionType, shortId } from './json-edit.ts'

/**
 * What the members of each kind of value mean, under their old and their new names alike. A list has the
 * shape of its elements, and `*` stands for any other key. Whatever is not named here, such as an item's
 * custom data, is never looked into and so never changed.
 */
const GUARDED = {
  conditions: 'condition',
  condition: 'predicate',
  functions: 'function',
  modifier: 'function',
} as const
const STACK = { id: 'item_id', components: 'components' } as const

const MEMBERS = {
  loot_table: { pools: 'pool', functions: 'function', modifier: 'function' },
  pool: { ...GUARDED, entries: 'entry', rolls: 'int', bonus_rolls: 'float' },
  entry: { ...GUARDED, children: 'entry', value: 'loot_table', items: 'item_id', slot_source: 'slot_source' },
  slot_source: { terms: 'slot_source', slot_source: 'slot_source', item_filter: 'item_test' },
  function: {
    ...GUARDED,
    on_pass: 'function',
    on_fail: 'function',
    item_filter: 'item_test',
    entries: 'entry',
    components: 'components',
    modifiers: 'loot_attribute',
    item: 'item_id',
    block: 'block_id',
    name: 'text',
    lore: 'text',
    pages: 'text',
    options: 'enchantment_id',
    source: 'nbt_source',
    count: 'int',
    levels: 'int',
    amplifier: 'int',
    number_of_dyes: 'int',
    damage: 'float',
    enchantments: 'levels',
    limit: 'range',
    effects: 'stew_effect',
    floats: 'float_values',
  },
  loot_attribute: { attribute: 'attribute_id', amount: 'float' },
  stew_effect: { duration: 'int' },
  float_values: { values: 'float' },
  levels: { '*': 'int' },
  nbt_source: {},
  condition: {
    term: 'predicate',
    terms: 'condition',
    block: 'block_id',
    blocks: 'block_id',
    chance: 'float',
    range: 'range',
    test: 'range',
    scores: 'scores',
  },
  scores: { '*': 'range' },
  range: { min: 'int', max: 'int' },
  int: { min: 'int', max: 'int', n: 'int', p: 'float', inputs: 'int' },
  float: { min: 'float', max: 'float', inputs: 'float' },

  entity_test: {
    type: 'entity_id',
    entity_type: 'entity_id',
    nbt: 'entity_patch',
    components: 'components',
    location: 'location_test',
    stepping_on: 'location_test',
    movement_affected_by: 'location_test',
    vehicle: 'entity_test',
    passenger: 'entity_test',
    targeted_entity: 'entity_test',
    equipment: 'item_tests',
    slots: 'item_tests',
    predicates: 'component_tests',
    type_specific: 'specific_test',
    'type_specific/player': 'specific_test',
    'type_specific/lightning': 'specific_test',
  },
  specific_test: { looking_at: 'entity_test', entity_struck: 'entity_test' },
  location_test: { block: 'block_test', biomes: 'biome_id' },
  block_test: { blocks: 'block_id', predicates: 'block_test' },
  item_tests: { '*': 'item_test' },
  item_test: { items: 'item_id', components: 'components', predicates: 'component_tests' },
  component_tests: {
    enchantments: 'enchantment_test',
    stored_enchantments: 'enchantment_test',
    attribute_modifiers: 'modifier_test',
    container: 'contents_test',
    bundle_contents: 'contents_test',
  },
  enchantment_test: { enchantments: 'enchantment_id' },
  modifier_test: { modifiers: 'modifier_test', contains: 'modifier_test', attribute: 'attribute_id' },
  contents_test: { items: 'collection_test' },
  collection_test: { contains: 'item_test' },
  damage_test: { type: 'damage_source_test', source_entity: 'entity_test' },
  damage_source_test: { source_entity: 'entity_test', direct_entity: 'entity_test', tags: 'damage_tag_test' },
  damage_tag_test: {},

  advancement: { display: 'display', criteria: 'criteria' },
  display: { icon: 'icon', title: 'text', description: 'text' },
  icon: STACK,
  criteria: { '*': 'criterion' },
  criterion: { conditions: 'trigger' },
  trigger: {
    player: 'subject',
    entity: 'subject',
    parent: 'subject',
    partner: 'subject',
    child: 'subject',
    victims: 'subjects',
    zombie: 'subject',
    villager: 'subject',
    source: 'subject',
    cause: 'subject',
    lightning: 'subject',
    bystander: 'subject',
    projectile: 'subject',
    location: 'predicate',
    item: 'item_test',
    items: 'item_test',
    rod: 'item_test',
    ingredients: 'item_test',
    fired_from_weapon: 'item_test',
    start_position: 'location_test',
    block: 'block_id',
    blocks: 'block_id',
    damage: 'damage_test',
    killing_blow: 'damage_source_test',
  },

  recipe: {
    key: 'ingredients',
    ingredients: 'ingredient',
    ingredient: 'ingredient',
    result: 'stack',
    base: 'ingredient',
    addition: 'ingredient',
    template: 'ingredient',
    input: 'ingredient',
    material: 'ingredient',
  },
  ingredients: { '*': 'ingredient' },
  ingredient: { item: 'item_id' },
  trade: {
    wants: 'cost',
    additional_wants: 'cost',
    gives: 'stack',
    merchant_predicate: 'predicate',
    given_item_modifiers: 'function',
    given_item_modifier: 'function',
    max_uses: 'int',
    xp: 'int',
  },
  cost: { ...STACK, count: 'int' },
  enchantment: {
    description: 'text',
    supported_items: 'item_id',
    primary_items: 'item_id',
    effects: 'effects',
  },
  effects: { '*': 'effect' },
  effect: {
    requirements: 'predicate',
    effect: 'effect',
    effects: 'effect',
    attribute: 'attribute_id',
    block_state: 'terrain',
    predicate: 'terrain',
    particle: 'particle',
    immune_blocks: 'block_id',
  },

  stack: { ...STACK, item: 'stack' },
  components: {
    custom_name: 'stored_text',
    item_name: 'stored_text',
    lore: 'stored_text',
    written_book_content: 'book',
    attribute_modifiers: 'item_attribute',
    consumable: 'consumable',
    equippable: 'equippable',
    container: 'stack',
    bundle_contents: 'stack',
    charged_projectiles: 'stack',
    use_remainder: 'stack',
    can_break: 'block_test',
    can_place_on: 'block_test',
    tool: 'tool',
    repairable: 'item_test',
    entity_data: 'entity',
    block_entity_data: 'block_entity',
  },
  book: { pages: 'stored_text' },
  item_attribute: { modifiers: 'item_attribute', type: 'attribute_id' },
  consumable: {},
  equippable: {},
  tool: { rules: 'block_test' },
  entity: {
    Passengers: 'entity',
    CustomName: 'stored_text',
    text: 'stored_text',
    attributes: 'entity_attribute',
    Item: 'stack',
    item: 'stack',
    Items: 'stack',
    Inventory: 'stack',
    SelectedItem: 'stack',
    EnderItems: 'stack',
    HandItems: 'stack',
    ArmorItems: 'stack',
    equipment: 'stacks',
    Offers: 'offers',
    Command: 'command',
    BlockState: 'terrain',
    block_state: 'terrain',
    carriedBlockState: 'terrain',
    DisplayState: 'terrain',
  },
  entity_attribute: { id: 'attribute_id' },
  offers: { Recipes: 'offers', buy: 'stack', buyB: 'stack', sell: 'stack' },
  stacks: { '*': 'stack' },
  block_entity: {
    CustomName: 'stored_text',
    front_text: 'sign',
    back_text: 'sign',
    Command: 'command',
    Items: 'stack',
    item: 'stack',
    Book: 'stack',
    RecordItem: 'stack',
    components: 'components',
    SpawnData: 'spawn',
    SpawnPotentials: 'spawn',
  },
  sign: { messages: 'stored_text' },
  spawn: { entity: 'entity', data: 'spawn', spawn_potentials: 'spawn' },
  particle: { block_state: 'terrain', item: 'stack' },
  text: {
    extra: 'text',
    with: 'text',
    separator: 'text',
    raw: 'stored_text',
    hover_event: 'hover',
    click_event: 'click',
  },
  hover: { ...STACK, value: 'text', name: 'text' },
  click: { command: 'command' },
  dialog: { command: 'command', item: 'stack', '*': 'dialog' },

  biome: { attributes: 'attributes', '*': 'terrain' },
  dimension_type: { attributes: 'attributes' },
  attributes: { '*': 'terrain' },
  /** World generation is searched to any depth: it has no place for a pack's own data but `data` and `nbt`. */
  terrain: {
    Name: 'block_id',
    blocks: 'block_id',
    block: 'block_id',
    tag: 'block_tag',
    biomes: 'biome_id',
    '*': 'terrain',
  },
  density: { '*': 'density' },
  timeline: {},
  test_environment: { definitions: 'test_environment' },
  trim_material: {},
  wolf_variant: {},
  animal_variant: {},
  wolf_sounds: {},
  item_tag_file: { values: 'item_tag_file', id: 'item_id' },
  block_tag_file: { values: 'block_tag_file', id: 'block_id' },
  entity_tag_file: { values: 'entity_tag_file', id: 'entity_id' },
  biome_tag_file: { values: 'biome_tag_file', id: 'biome_id' },
} as const

export type Shape =
  | keyof typeof MEMBERS
  | keyof typeof ALSO
  | `${'item' | 'block' | 'entity' | 'biome' | 'attribute' | 'enchantment'}_id`
  /** A tag's name without its `#`. */
  | `${'item' | 'block'}_tag`
  | 'subjects'
  | 'entity_path'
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
} as const

const STRINGS: { readonly [shape in Shape]?: Shape } = {
  ingredient: 'item_id',
  stack: 'item_id',
  item_tag_file: 'item_id',
  block_tag_file: 'block_id',
  entity_tag_file: 'entity_id',
  biome_tag_file: 'biome_id',
}

const CONDITIONS =
  /^(?:a(?:ll|ny)_of|inverted|match_\w+|\w+_(?:check|properties|scores)|random_chance\w*|killed_by_player|table_bonus|survives_explosion)$/

export function isCondition(node: JsonObject): boolean {
  return 'condition' in node || CONDITIONS.test(shortId(node.type))
}

export function nextShape(shape: Shape, value: Json): Shape | undefined {
  if (shape === 'subject' && isObject(value) && !isCondition(value)) return 'entity_test'
  if (shape in ALSO) return ALSO[shape as keyof typeof ALSO]
  if (shape === 'dialog' && isObject(value) && ('text' in value || 'translate' in value)) return 'text'
  return typeof value === 'string' ? STRINGS[shape] : undefined
}

export function elementShape(shape: Shape): Shape {
  return shape === 'subjects' ? 'subject' : shape
}

const PREDICATES: ReadonlyMap<string, Shape> = new Map([
  ['entity_properties', 'entity_test'],
  ['location_check', 'location_test'],
  ['match_tool', 'item_test'],
  ['damage_source_properties', 'damage_source_test'],
])

const TABLE: { readonly [shape in Shape]?: Readonly<Record<string, Shape>> } = MEMBERS

export function memberShape(shape: Shape, node: JsonObject, written: string): Shape | undefined {
  const key = withoutDefaultNamespace(written)
  if (shape === 'condition' && key === 'predicate') return PREDICATES.get(conditionType(node))
  if (shape === 'condition' && key === 'value')
    return /^(?:int_)?value_check$/.test(conditionType(node)) ? 'int' : undefined
  if (shape === 'entry' && key === 'name') return nameShape(shortId(node.type))
  if (shape === 'function' && key === 'name' && functionType(node) !== 'set_name') return undefined
  // Brewing and the recipes of mods use the same keys for other things.
  if (shape === 'recipe' && /:|^brewing$/.test(shortId(node.type))) return undefined
  if (shape === 'terrain' && (key === 'nbt' || (key === 'data' && 'type' in node))) return undefined
  const members = TABLE[shape]
  if (!members || key === '__smithed__') return undefined
  return Object.hasOwn(members, key) ? members[key] : members['*']
}

function nameShape(entryType: string): Shape | undefined {
  if (entryType === 'tag') return 'item_tag'
  return entryType === 'item' ? 'item_id' : undefined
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
  [/^(?:cat|chicken|cow|pig)_variant$/, 'animal_variant'],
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
