import { withNamespace } from '#shared/game/ids.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { cropStages, newDrop, plainBlock, plainCrop } from '../create.ts'
import type { Block, Crop, Drop } from '../model/placed.ts'

/** Small, drops itself and needs no support: the nearest thing to a block that is only an item frame. */
export const FRAME_STAND_IN = 'minecraft:iron_bars'
const USUAL_STAGES = 3

export function readBlock(entry: JsonObject): Block | undefined {
  const real = asObject(entry.vanilla_block)
  if (!real) return undefined
  const turnBase = real.apply_facing === true || real.block_facing === 'player'
  const turns = turnBase || Boolean(real.apply_facing) || (real.visual_facing ?? 'none') !== 'none'
  const drop = readOreDrop(entry.no_silk_touch_drop)
  return {
    ...plainBlock(asString(real.id) ?? (real.contents === true ? FRAME_STAND_IN : '')),
    ...(turns && { facing: 'facing_horizontal', turnBase }),
    ...(drop && { dropsSelf: 'silk_touch', drops: [drop] }),
    commands: { place: lines(entry.commands_on_placement), break: lines(entry.commands_on_break), tick: '' },
  }
}

function lines(value: Json | undefined): string {
  return (asArray(value) ?? [value]).flatMap((line) => asString(line) ?? []).join('\n')
}

export function readOreDrop(value: Json | undefined): Drop | undefined {
  const item = asString(value) ?? asString(asObject(value)?.id)
  if (item === undefined) return undefined
  return { ...newDrop(item), ...readRange(asObject(value)?.count), fortune: { formula: 'ore' } }
}

function readRange(value: Json | undefined): { min: number; max: number } {
  const min = asNumber(isObject(value) ? value.min : value) ?? 1
  return { min, max: asNumber(isObject(value) ? value.max : value) ?? min }
}

/** The format leaves the number of stages to the texture files. */
export function readCrop(entry: JsonObject, seed: string, textures: ReadonlySet<string>): Crop | undefined {
  const growing = asObject(entry.growing_seed)
  if (!growing) return undefined
  const stem = asString(growing.texture_basename) ?? seed
  let stages = 0
  while (textures.has(`${stem}_stage_${stages}`)) stages++
  const crop = plainCrop(seed, cropStages(stem, stages || USUAL_STAGES))
  return {
    ...crop,
    soil: withNamespace(asString(growing.planted_on) ?? crop.soil),
    growSeconds: asNumber(growing.seconds) ?? crop.growSeconds,
    boneMeal: false,
    ripeDrops: [newDrop(seed), ...(asArray(growing.loots) ?? []).map(readLoot)],
    ripeLootTable: asString(growing.loots) ?? '',
  }
}

function readLoot(value: Json): Drop {
  const loot = asObject(value) ?? {}
  const bonus = asObject(loot.fortune)
  const fortune = { extra: asNumber(bonus?.extra) ?? 0, probability: asNumber(bonus?.probability) ?? 0 }
  return {
    ...newDrop(asString(loot.id) ?? ''),
    ...readRange(loot.rolls),
    ...(bonus && { fortune: { formula: 'bonus', ...fortune } }),
  }
}
