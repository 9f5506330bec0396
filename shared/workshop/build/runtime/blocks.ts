import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import {
  dropsNothing,
  dropsSomethingElse,
  itemsDroppedBy,
  parseBase,
  standingTest,
  type BaseBlock,
} from '../../game/blocks.ts'
import type { Item } from '../../model/item.ts'
import type { Block } from '../../model/placed.ts'
import type { Builder } from '../builder.ts'
import { containerCall } from '../containers.ts'
import { addBlockDrops } from '../drops.ts'
import { modelOf } from '../stacks.ts'
import { addDropFunction } from './breaking.ts'
import { addLighting, addPistonFollowing } from './neighbours.ts'
import { addPlaceFunctions, LEAVE_ALONE, OCCUPIES, shownItem } from './placing.ts'
import { setBaseCommands, turnCommand } from './turning.ts'

// A placed block is a real block inside an item display that is a little larger. Each tick the display checks that
// the real block is still there. When it is not, the item that it dropped is exchanged for the custom drops, so
// the game's own rules decide whether anything falls: the right tool, creative mode, explosions, game rules.

/** Entities that a block may be placed into. */
const INTANGIBLE =
  `area_effect_cloud arrow block_display experience_orb fishing_bobber glow_item_frame interaction item
  item_display item_frame marker painting spectral_arrow text_display trident`.split(/\s+/)

/** An explosion drops equal items as one stack, at any of the blocks that it broke. */
const DROP_RANGE = 16

/**
 * A mined block's drops start at most 0.52 from its centre, and its neighbour's at least 0.62. Left lying, the books
 * of a bookshelf base would come anew each time that the block was placed and mined.
 */
const OWN_DROP_RANGE = 0.55

/** Returns the commands to run once a second. */
export function addBlocks(build: Builder, items: readonly Item[]): string[] {
  const { ns } = build
  const blocks = items.flatMap((item) => {
    const base = item.block && parseBase(item.block.base)
    return item.block && base ? [{ item, block: item.block, base }] : []
  })
  if (blocks.length === 0) return []
  addSharedFunctions(
    build,
    blocks.map(({ item }) => item),
  )
  addLighting(build)
  addPistonFollowing(build)
  for (const id of new Set(blocks.map(({ base }) => base.id))) watchBase(build, id)
  for (const { item, block, base } of blocks) addBlock(build, item, block, base)
  return [
    '# The tick function does not watch blocks that were placed on a base that the project no longer uses.',
    `scoreboard players set #drops ${ns}.data 0`,
    `execute as @e[type=item_display,tag=${ns}.block] at @s if block ~ ~ ~ #minecraft:replaceable if loaded ~ ~ ~ run function ${ns}:runtime/break`,
    `execute as @e[type=item_display,tag=${ns}.block] at @s if entity @a[distance=..64] run function ${ns}:runtime/light`,
  ]
}

function addSharedFunctions(build: Builder, blocks: readonly Item[]): void {
  const { ns } = build
  build.addData('tags/entity_type', `${ns}:runtime/intangible`, {
    values: INTANGIBLE.map((type) => `minecraft:${type}`),
  })
  build.addFunction('runtime/has_room', [
    'execute unless block ~ ~ ~ #minecraft:replaceable run return fail',
    `execute align xyz if entity @e[type=!#${ns}:runtime/intangible,tag=!smithed.entity,dx=0,dy=0,dz=0] run return fail`,
    'return 1',
  ])
  build.addFunction('runtime/is_forgotten', [
    '# As a display. Its block may have been renamed or taken out of the project since it was placed.',
    `return run execute if entity @s[${blocks.map(({ id }) => `tag=!${ns}.is.${id}`).join(',')}]`,
  ])
  build.addFunction('runtime/is_fresh', [
    '# As an item: whether it has just fallen from a block. A thrown item has a longer pickup delay, and one spilled',
    '# from a container has none.',
    `execute store result score #age ${ns}.data run data get entity @s Age`,
    `execute store result score #delay ${ns}.data run data get entity @s PickupDelay`,
    `return run execute if score #age ${ns}.data matches 0..1 if score #delay ${ns}.data matches 9..10`,
  ])
  build.addFunction('runtime/take_drop', [
    "# As an item like the real block's drop.",
    `execute if score #drops ${ns}.data matches 1 run return 0`,
    `execute unless function ${ns}:runtime/is_fresh run return 0`,
    `item modify entity @s contents ${ns}:runtime/take_one`,
    `scoreboard players set #drops ${ns}.data 1`,
  ])
}

const baseName = (id: string): string => withoutDefaultNamespace(id).replace(':', '.')

function watchBase(build: Builder, id: string): void {
  const { ns } = build
  const mined = `${ns}.mined.${baseName(id)}`
  const gone = build.addFunction(`runtime/gone/${baseName(id)}`, [
    '# As a display whose real block is no longer there.',
    `execute if function ${ns}:runtime/follow_piston run return 0`,
    `execute if function ${ns}:runtime/is_forgotten run return run kill @s`,
    '# The game counts a block as mined only outside creative mode and with the right tool.',
    `tag @p[scores={${mined}=1..},distance=..${DROP_RANGE}] add ${ns}.miner`,
    `scoreboard players set #drops ${ns}.data 0`,
    ...itemsDroppedBy(id).map(
      (item) =>
        `execute as @e[type=item,distance=..${DROP_RANGE},sort=nearest] if items entity @s contents ${item}[!custom_data] run function ${ns}:runtime/take_drop`,
    ),
    (dropsNothing(id) || dropsSomethingElse(id)) &&
      `execute if entity @a[tag=${ns}.miner] run scoreboard players set #drops ${ns}.data 1`,
    dropsSomethingElse(id) &&
      `execute if entity @a[tag=${ns}.miner] as @e[type=item,distance=..${OWN_DROP_RANGE}] if function ${ns}:runtime/is_fresh run kill @s`,
    `function ${ns}:runtime/break`,
  ])
  build.onLoad.push(`scoreboard objectives add ${mined} minecraft.mined:${id.replace(':', '.')}`)
  build.onTick.push(
    `execute as @e[type=item_display,tag=${ns}.on.${baseName(id)},tag=!${ns}.moving] at @s unless block ~ ~ ~ ${standingTest(id)} if loaded ~ ~ ~ run function ${gone}`,
    `scoreboard players reset @a[scores={${mined}=1..}] ${mined}`,
  )
}

function addBlock(build: Builder, item: Item, block: Block, base: BaseBlock): void {
  const { ns } = build
  const folder = `custom_blocks/${item.id}`
  const hook = (event: keyof Block['commands']): string | undefined => {
    const id = build.addTypedFunction(`${folder}/on_${event}`, block.commands[event])
    return id && `function ${id}`
  }
  const tags = [
    `${ns}.block`,
    `${ns}.is.${item.id}`,
    `${ns}.on.${baseName(base.id)}`,
    OCCUPIES,
    'smithed.block',
    ...LEAVE_ALONE,
  ]
  // A block that looks like its base, such as a head, needs nothing drawn over it.
  const model = item.model === base.id ? 'minecraft:air' : modelOf(build, item)

  addPlaceFunctions(build, item, `${ns}:runtime/has_room`, block.placeSound, [
    `data merge entity @s {Tags:${JSON.stringify(tags)},item:${shownItem(model)},brightness:{block:15,sky:0}}`,
    'data modify entity @s transformation.scale set value [1.002f,1.002f,1.002f]',
    turnCommand(build, block.facing),
    ...setBaseCommands(block, base),
    `function ${ns}:runtime/light`,
    containerCall(build, item, 'place'),
    hook('place'),
  ])
  build.addFunction(`${folder}/destroy`, [
    `function ${addDropFunction(build, `${folder}/drop`, addBlockDrops(build, item, block))}`,
    containerCall(build, item, 'remove'),
    hook('break'),
  ])
  const tick = hook('tick')
  if (tick) build.onTick.push(`execute as @e[type=item_display,tag=${ns}.is.${item.id}] at @s run ${tick}`)
}
