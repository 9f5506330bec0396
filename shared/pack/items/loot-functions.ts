import { withNamespace, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { functionType } from '#shared/game/loot-types.ts'
import { storedText } from '#shared/game/text.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  dig,
  getKey,
  isObject,
  setKey,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { component, componentsFromJson, compoundOf, narrowNumbers, stackFromTag } from './stack.ts'
import type { ItemStack } from './types.ts'

/** The components that one loot function sets. */
type Change = (step: JsonObject, stack: ItemStack, game: GameVersion) => Record<string, Json | undefined>

const CHANGES = new Map<string, Change>(
  Object.entries({
    set_name: (step, _stack, game) => ({
      [step.target === 'item_name' ? 'item_name' : 'custom_name']: step.name && storedText(step.name, game),
    }),
    set_lore: (step, stack, game) => ({
      lore: editList(
        asArray(component(stack, 'lore')) ?? [],
        (asArray(step.lore) ?? []).map((line) => storedText(line, game)),
        step,
      ),
    }),
    set_custom_data: (step, stack) => ({
      custom_data: mergeCompounds(
        asObject(component(stack, 'custom_data')) ?? {},
        compoundOf(narrowNumbers(step.tag ?? {})) ?? {},
      ),
    }),
    set_custom_model_data: (step, stack) => ({
      custom_model_data: constant(step.value) ?? modelData(step, stack),
    }),
    set_enchantments: (step, stack, game) => {
      const levels = Object.fromEntries(
        Object.entries(asObject(step.enchantments) ?? {}).map(([id, level]) => [id, constant(level) ?? 1]),
      )
      const name = stack.id.endsWith('enchanted_book') ? 'stored_enchantments' : 'enchantments'
      return { [name]: isAtLeast(game, '1.21.5') ? levels : { levels } }
    },
    // What it holds is rolled anew each time, but that it holds something tells a kit from an item.
    set_contents: (step, stack) => {
      const name = withoutDefaultNamespace(asString(step.component) ?? 'container')
      return { [name]: component(stack, name) ?? [] }
    },
    set_potion: (step, stack) => ({
      potion_contents: { ...asObject(component(stack, 'potion_contents')), potion: step.id ?? null },
    }),
    set_attributes: (step, _stack, game) => ({
      attribute_modifiers: (asArray(step.modifiers) ?? [])
        .filter(isObject)
        .map(({ attribute, ...modifier }) => ({
          ...modifier,
          type: attribute ?? null,
          amount: constant(modifier.amount) ?? 0,
          slot: asArray(modifier.slot)?.[0] ?? modifier.slot ?? null,
          uuid: isAtLeast(game, '1.21') ? null : (modifier.id ?? null),
        })),
    }),
  } satisfies Record<string, Change>),
)

/** The item after one loot function. Functions that depend on chance or on the world leave it as it is. */
export function applyFunction(stack: ItemStack, step: JsonObject, game: GameVersion): ItemStack {
  const name = functionType(step)
  if (name === 'set_item') return { ...stack, id: withNamespace(asString(step.item) ?? stack.id) }
  if (name === 'set_nbt') return withTag(stack, compoundOf(step.tag) ?? {})
  if (name === 'set_components') {
    return { ...stack, components: { ...stack.components, ...componentsFromJson(step.components) } }
  }
  const changed = CHANGES.get(name)?.(step, stack, game)
  if (!changed) return stack
  if (!isAtLeast(game, '1.20.5') && name !== 'set_custom_data') return withTag(stack, asTag(changed))
  const components = { ...stack.components }
  for (const [key, value] of Object.entries(changed)) {
    if (value !== undefined) components[`minecraft:${key}`] = value
  }
  return { ...stack, components }
}

/** The value of a number provider, or its least. */
export function constant(provider: Json | undefined): number | undefined {
  return asNumber(provider) ?? asNumber(dig(provider, 'value') ?? dig(provider, 'min'))
}

function withTag(stack: ItemStack, tag: JsonObject): ItemStack {
  return stackFromTag(stack.id, mergeCompounds(stack.tag ?? {}, tag))
}

function asTag({
  custom_name,
  lore,
  enchantments,
  potion_contents,
}: Record<string, Json | undefined>): JsonObject {
  const levels = asObject(dig(enchantments, 'levels'))
  if (custom_name) return { display: { Name: custom_name } }
  if (lore) return { display: { Lore: lore } }
  if (levels) return { Enchantments: Object.entries(levels).map(([id, lvl]) => ({ id, lvl })) }
  return potion_contents ? { Potion: dig(potion_contents, 'potion') ?? null } : {}
}

function modelData(step: JsonObject, stack: ItemStack): JsonObject {
  const data = { ...asObject(component(stack, 'custom_model_data')) }
  for (const list of ['floats', 'flags', 'strings', 'colors']) {
    const edit = asObject(step[list])
    const values = asArray(edit?.values)?.map((value) => (isObject(value) ? (constant(value) ?? 0) : value))
    if (edit && values) data[list] = editList(asArray(data[list]) ?? [], values, edit)
  }
  return data
}

function editList(list: Json[], values: Json[], edit: JsonObject): Json[] {
  const offset = asNumber(edit.offset) ?? 0
  if (edit.replace === true || edit.mode === 'replace_all') return values
  if (edit.mode !== 'insert' && edit.mode !== 'replace_section') return [...list, ...values]
  const removed = edit.mode === 'insert' ? 0 : (asNumber(edit.size) ?? values.length)
  return [...list.slice(0, offset), ...values, ...list.slice(offset + removed)]
}

function mergeCompounds(under: JsonObject, over: JsonObject): JsonObject {
  const merged = { ...under }
  for (const [key, value] of Object.entries(over)) {
    const old = getKey(under, key)
    setKey(merged, key, isObject(old) && isObject(value) ? mergeCompounds(old, value) : value)
  }
  return merged
}
