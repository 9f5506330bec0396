import type { Item } from '../../model/item.ts'
import type { Crop } from '../../model/placed.ts'
import type { Builder } from '../builder.ts'
import { addCropDrops } from '../drops.ts'
import { stageModel } from '../models.ts'
import { addDropFunction } from './breaking.ts'
import { addPlaceFunctions, decimal, LEAVE_ALONE, OCCUPIES, shownItem } from './placing.ts'

// A crop is an item display at the centre of an empty cell, and an interaction entity on the cell's floor that
// takes the clicks. The display's `age` score counts the seconds that it has grown.

const FLOOR = 'positioned ~ ~-0.5 ~'
const CENTRE = 'positioned ~ ~0.5 ~'

const hitbox = (ns: string): string => `@n[type=interaction,tag=${ns}.hitbox,distance=..0.1]`
const display = (ns: string): string => `@n[type=item_display,tag=${ns}.crop,distance=..0.1]`

/** Returns the commands to run once a second. */
export function addCrops(build: Builder, items: readonly Item[]): string[] {
  const { ns } = build
  const crops = items.flatMap((item) => (item.crop ? [{ item, crop: item.crop }] : []))
  if (crops.length === 0) return []
  for (const { item, crop } of crops) addCrop(build, item, crop)
  addClicks(
    build,
    crops.filter(({ crop }) => crop.boneMeal).map(({ item }) => item),
  )
  build.addFunction('runtime/show_stage', [
    `$scoreboard players set @s ${ns}.stage $(stage)`,
    '$data modify entity @s item.components."minecraft:item_model" set value "$(model)"',
    `$execute ${FLOOR} run data modify entity ${hitbox(ns)} height set value $(height)`,
  ])
  build.onLoad.push(
    `scoreboard objectives add ${ns}.age dummy`,
    `scoreboard objectives add ${ns}.stage dummy`,
  )
  return crops.map(
    ({ item }) =>
      `execute as @e[type=item_display,tag=${ns}.crop,tag=${ns}.is.${item.id}] at @s if loaded ~ ~ ~ run function ${ns}:custom_blocks/${item.id}/grow`,
  )
}

function addClicks(build: Builder, fertilised: readonly Item[]): void {
  const { ns } = build
  const each = `execute as @e[type=interaction,tag=${ns}.hitbox] at @s`
  build.onTick.push(
    `${each} on attacker run function ${ns}:runtime/crop_hit`,
    `${each} on target run function ${ns}:runtime/crop_used`,
  )
  build.addFunction('runtime/crop_hit', [
    '# As the last player who hit the crop, so two hits in one tick give one drop.',
    `execute if entity @s[gamemode=adventure] run return run data remove entity ${hitbox(ns)} attack`,
    `kill ${hitbox(ns)}`,
    `execute store success score #drops ${ns}.data if entity @s[gamemode=!creative]`,
    `tag @s add ${ns}.miner`,
    `execute ${CENTRE} as ${display(ns)} run function ${ns}:runtime/break`,
    `tag @s remove ${ns}.miner`,
  ])
  build.addFunction('runtime/crop_used', [
    '# As the player who right-clicked the crop.',
    `data remove entity ${hitbox(ns)} interaction`,
    'execute if entity @s[gamemode=adventure] run return 0',
    'execute unless items entity @s weapon.mainhand minecraft:bone_meal run return 0',
    `scoreboard players set #grew ${ns}.data 0`,
    ...fertilised.map(
      ({ id }) =>
        `execute ${CENTRE} as ${display(ns)} if entity @s[tag=${ns}.is.${id}] run function ${ns}:custom_blocks/${id}/fertilise`,
    ),
    `execute if score #grew ${ns}.data matches 1 if entity @s[gamemode=!creative] run item modify entity @s weapon.mainhand ${ns}:runtime/take_one`,
  ])
}

function addCrop(build: Builder, item: Item, crop: Crop): void {
  const { ns } = build
  const folder = `custom_blocks/${item.id}`
  const tags = [`${ns}.crop`, `${ns}.is.${item.id}`, OCCUPIES, ...LEAVE_ALONE]
  const ripe = `score @s ${ns}.age matches ${crop.growSeconds}..`
  const update = `function ${build.addFunction(`${folder}/update_seed_model`, stageLines(build, item, crop))}`
  const canStand = build.addFunction(`${folder}/can_stand`, [
    `execute if block ~ ~ ~ #minecraft:air if block ~ ~-1 ~ ${crop.soil} run return 1`,
    'return fail',
  ])

  addPlaceFunctions(build, item, canStand, { sound: 'minecraft:item.crop.plant', pitch: 1 }, [
    `data merge entity @s {Tags:${JSON.stringify(tags)},item:${shownItem(stageModel(build, item, crop, 0))}}`,
    `summon interaction ~ ~-0.5 ~ {Tags:${JSON.stringify([`${ns}.hitbox`, ...LEAVE_ALONE])},width:0.9f,response:1b}`,
    `scoreboard players set @s ${ns}.age 0`,
    update,
  ])
  build.addFunction(`${folder}/grow`, [
    '# Water, a block in its place or the loss of its soil breaks the crop, and it drops.',
    `scoreboard players set #drops ${ns}.data 1`,
    `execute unless function ${canStand} run return run function ${ns}:runtime/break`,
    `execute unless ${ripe} run scoreboard players add @s ${ns}.age 1`,
    update,
  ])
  if (crop.boneMeal) {
    build.addFunction(`${folder}/fertilise`, [
      `execute if ${ripe} run return 0`,
      `scoreboard players add @s ${ns}.age ${stageStart(crop, 1)}`,
      update,
      'particle minecraft:happy_villager ~ ~ ~ 0.25 0.25 0.25 0 10',
      'playsound minecraft:item.bone_meal.use block @a ~ ~ ~',
      `scoreboard players set #grew ${ns}.data 1`,
    ])
  }
  const drops = addCropDrops(build, item, crop)
  build.addFunction(`${folder}/destroy`, [
    `execute if ${ripe} run function ${addDropFunction(build, `${folder}/drop_ripe`, drops.ripe)}`,
    `execute unless ${ripe} run function ${addDropFunction(build, `${folder}/drop_unripe`, drops.unripe)}`,
    'playsound minecraft:block.crop.break block @a ~ ~ ~',
    `execute ${FLOOR} run kill ${hitbox(ns)}`,
  ])
}

/** The age at which a stage begins. The last begins exactly when the crop is ripe. */
function stageStart({ growSeconds, stages }: Crop, stage: number): number {
  return Math.ceil((growSeconds * stage) / Math.max(stages.length - 1, 1))
}

function stageLines(build: Builder, item: Item, crop: Crop): string[] {
  const { ns } = build
  const lines = crop.stages.map(({ hitbox: height }, stage) => {
    const values = `{stage:${stage},model:"${stageModel(build, item, crop, stage)}",height:"${decimal(height)}f"}`
    const show = `execute unless score @s ${ns}.stage matches ${stage} run function ${ns}:runtime/show_stage ${values}`
    return `execute if score @s ${ns}.age matches ${stageStart(crop, stage)}.. run return run ${show}`
  })
  return lines.toReversed()
}
