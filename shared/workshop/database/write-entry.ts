import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { asArray, asObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { modernise } from '../components.ts'
import { isPlaced } from '../game/items.ts'
import { customDataOf } from '../item-from-components.ts'
import type { Item } from '../model/item.ts'
import type { Block, Crop, Drop } from '../model/placed.ts'
import { textComponent } from '../model/values.ts'
import { loreComponent } from '../text.ts'
import { withWeaponModifiers } from '../weapons/modifiers.ts'
import { BLOCK_ITEM, FRAME_ITEM, HEAD_ITEM, isNested } from './format.ts'

/** Which of the format's spellings an entry uses. */
export interface Style {
  readonly nested: boolean
  readonly categoryKey: string
  readonly oldFacing: boolean
}

export const NEWEST_STYLE: Style = { nested: true, categoryKey: 'manual_category', oldFacing: false }

export function styleOf(entry: JsonObject): Style {
  const nested = isNested(entry)
  const real = asObject(entry.vanilla_block)
  return {
    nested,
    categoryKey: nested || 'manual_category' in entry ? 'manual_category' : 'category',
    oldFacing: real ? 'apply_facing' in real : !nested,
  }
}

/** The thin block that the format's own generator puts under a crop. */
const CROP_BLOCK = 'minecraft:moss_carpet'

/** An item as an entry, without its recipes. */
export function writeEntry(item: Item, namespace: string, style: Style): JsonObject {
  const base = baseOf(item)
  const components = writeComponents(item, namespace)
  return {
    ...(style.nested ? { id: item.id, base_item: base } : { id: base }),
    ...(item.category !== '' && { [style.categoryKey]: item.category }),
    ...(style.nested ? { components } : components),
    ...(item.modelOverride && { override_model: item.modelOverride }),
    ...(!item.inGiveAll && { skip_gives: true }),
    ...(item.block && writeBlock(item.block, style)),
    ...(item.crop && {
      vanilla_block: { id: CROP_BLOCK, ...writeFacing(false, false, style) },
      growing_seed: writeCrop(item.crop, item.id),
    }),
  }
}

function baseOf(item: Item): string {
  if (!isPlaced(item) || [BLOCK_ITEM, FRAME_ITEM, HEAD_ITEM].includes(item.base)) return item.base
  return item.crop ? FRAME_ITEM : BLOCK_ITEM
}

function writeComponents(item: Item, namespace: string): JsonObject {
  const own = { ...item.otherComponents, ...item.components }
  const previous = asArray(modernise(own).get('attribute_modifiers')) ?? []
  return {
    item_name: textComponent(item.name),
    ...(item.lore.length > 0 && { lore: item.lore.map(loreComponent) }),
    item_model: item.model || `${namespace}:${item.texture}`,
    custom_data: customDataOf(item, namespace),
    ...own,
    ...(item.weapon && { attribute_modifiers: withWeaponModifiers(item.weapon, previous) }),
    ...(item.song && { jukebox_playable: `${namespace}:${item.song.sound}` }),
  }
}

function writeFacing(look: boolean, base: boolean, style: Style): JsonObject {
  if (style.oldFacing) return { apply_facing: look && (base || 'entity') }
  return { block_facing: look && base && 'player', visual_facing: look ? 'player' : 'none' }
}

function writeBlock(
  { base, facing, turnBase, dropsSelf, drops: [drop], commands }: Block,
  style: Style,
): JsonObject {
  return {
    vanilla_block: { id: base, ...writeFacing(facing !== 'default', turnBase, style) },
    ...(dropsSelf !== 'always' && drop && { no_silk_touch_drop: writeOreDrop(drop) }),
    ...(commands.place !== '' && { commands_on_placement: commands.place }),
    ...(commands.break !== '' && { commands_on_break: commands.break }),
  }
}

function writeOreDrop({ item, min, max }: Drop): Json {
  if (min === 1 && max === 1) return item
  return { id: item, count: min === max ? min : { min, max } }
}

function writeCrop(crop: Crop, seed: string): JsonObject {
  // The format always gives one seed back, and lists only what comes on top.
  const given = crop.ripeDrops.findIndex(({ item }) => item === seed)
  const loots = crop.ripeDrops.filter((_, index) => index !== given).map(writeLoot)
  return {
    texture_basename: crop.stages[0]?.texture.replace(/_stage_\d+$/, '') ?? seed,
    seconds: crop.growSeconds,
    planted_on: withoutDefaultNamespace(crop.soil),
    loots: crop.ripeLootTable || loots,
  }
}

function writeLoot({ item, min, max, fortune }: Drop): JsonObject {
  return {
    id: item,
    rolls: min === max ? min : { type: 'minecraft:uniform', min, max },
    ...(fortune?.formula === 'bonus' && {
      fortune: { extra: fortune.extra, probability: fortune.probability },
    }),
  }
}
