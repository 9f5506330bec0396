import { isAtLeast } from '#shared/game/versions.ts'
import type { Item } from '../../model/item.ts'
import type { Builder } from '../builder.ts'
import { lootGrammar } from '../loot.ts'

// Whoever finds a block or a crop broken tags the player who did it as `miner`, if there is one, sets `#drops` to
// say whether anything falls, and runs `runtime/break` as the display.

export function addBreaking(build: Builder, placed: readonly Item[]): void {
  const { ns } = build
  build.addFunction('runtime/break', [
    ...placed.map(
      ({ id }) => `execute if entity @s[tag=${ns}.is.${id}] run function ${ns}:custom_blocks/${id}/destroy`,
    ),
    `tag @a remove ${ns}.miner`,
    'kill @s',
  ])
  const takeOne = lootGrammar(build.game).modifier('set_count', { count: -1, add: true })
  build.addData('item_modifier', `${ns}:runtime/take_one`, takeOne)
}

/** Returns the id of a function that drops `table`, if anything is to fall. */
export function addDropFunction(build: Builder, name: string, table: string): string {
  const { ns } = build
  const rule = isAtLeast(build.game, '1.21.11') ? 'block_drops' : 'doTileDrops'
  return build.addFunction(name, [
    `execute if score #drops ${ns}.data matches 1 store result score #drops ${ns}.data run gamerule ${rule}`,
    `execute unless score #drops ${ns}.data matches 1 run return 0`,
    '# Only "loot … fish" rolls a table of our choice with a tool, which Silk Touch and Fortune are read from.',
    `execute as @a[tag=${ns}.miner,limit=1] run return run loot spawn ~ ~ ~ fish ${table} ~ ~ ~ mainhand`,
    '# This rolls with an empty hand. With no tool at all, the bonus seeds of a crop would be skipped.',
    `loot spawn ~ ~ ~ fish ${table} ~ ~ ~`,
  ])
}
