import type { Item } from '../../model/item.ts'
import type { Block } from '../../model/placed.ts'
import type { Builder, Lines } from '../builder.ts'
import { itemTable } from '../items.ts'

// A block or a seed is an item frame that is invisible and tagged. The game does the aiming and the checks of
// reach and permission; an advancement then swaps the frame for the real thing within the same click.

/** On the displays of every Workshop project, so that two projects never put something in one cell. */
export const OCCUPIES = 'packwright.placed'

/** By these conventions other packs neither kill nor move the entity. */
export const LEAVE_ALONE = ['smithed.entity', 'smithed.strict', 'global.ignore', 'global.ignore.kill']

export const CELL_CENTRE = 'align xyz positioned ~0.5 ~0.5 ~0.5'

export function runtimeFrameTags(ns: string, id: string): string[] {
  return [`${ns}.frame`, `${ns}.places.${id}`]
}

export function addPlacing(build: Builder, placed: readonly Item[]): void {
  const { ns } = build
  build.addData('advancement', `${ns}:runtime/used_item`, {
    criteria: { used: { trigger: 'minecraft:item_used_on_block' } },
    rewards: { function: `${ns}:runtime/used_item` },
  })
  build.onLoad.push(`advancement revoke @a only ${ns}:runtime/used_item`)

  build.addFunction('runtime/used_item', [
    "# As a player who has just used an item on a block. No other player acts until this ends, so a frame is this one's.",
    `advancement revoke @s only ${ns}:runtime/used_item`,
    `tag @s add ${ns}.placer`,
    `execute as @e[type=item_frame,tag=${ns}.frame,distance=..80] at @s ${CELL_CENTRE} run function ${ns}:runtime/choose_cell`,
    `tag @s remove ${ns}.placer`,
  ])
  build.addFunction('runtime/choose_cell', [
    '# As the frame, which faces away from the clicked block. Clicked grass or snow is replaced, as by any block.',
    `execute positioned ^ ^ ^-1 ${CELL_CENTRE} if block ~ ~ ~ #minecraft:replaceable run return run function ${ns}:runtime/place`,
    `function ${ns}:runtime/place`,
  ])
  build.addFunction('runtime/place', [
    '# As the frame, at the centre of the chosen cell.',
    ...placed.map(
      ({ id }) => `execute if entity @s[tag=${ns}.places.${id}] run function ${ns}:custom_blocks/${id}/place`,
    ),
    'kill @s',
  ])
}

/** `fits` is a function that returns 1 where the item may go. The `setUp` commands then run as its new display. */
export function addPlaceFunctions(
  build: Builder,
  item: Item,
  fits: string,
  { sound, pitch }: Block['placeSound'],
  setUp: Lines,
): void {
  const { ns } = build
  const refund = build.addFunction(`custom_blocks/${item.id}/refund`, [
    "# Dropped rather than given: the player's screen has already taken the item off the stack, and would not notice.",
    `execute at @a[tag=${ns}.placer,gamemode=!creative] run loot spawn ~ ~ ~ loot ${itemTable(build, item.id)}`,
  ])
  const placed = `#placed ${ns}.data`
  const main = build.addFunction(`custom_blocks/${item.id}/place_main`, [
    `scoreboard players set ${placed} 1`,
    ...setUp,
  ])
  build.addFunction(`custom_blocks/${item.id}/place`, [
    `execute if entity @e[type=item_display,tag=${OCCUPIES},distance=..0.1] run return run function ${refund}`,
    `execute unless function ${fits} run return run function ${refund}`,
    `playsound ${sound} block @a ~ ~ ~ 1 ${decimal(pitch)}`,
    '# The game does not load a function that names a block state that it lacks. The item must not be lost to that.',
    `scoreboard players set ${placed} 0`,
    `execute summon item_display run function ${main}`,
    `execute if score ${placed} matches 0 run function ${refund}`,
  ])
}

/** Commands do not read `1e-7`. */
export function decimal(value: number): string {
  return String(Number(value.toFixed(4)))
}

/** The `item` of an entity that is there only to show a model, or to hold data. */
export function shownItem(model: string): string {
  return `{id:"minecraft:stone",count:1,components:{"minecraft:item_model":"${model}"}}`
}
