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
  return build.addFunction(name, [
    `execute unless score #drops ${ns}.data matches 1 run return 0`,
    '# Only "loot … fish" rolls a table of our choice with a tool, which Silk Touch and Fortune are read from.',
    `execute as @a[tag=${ns}.miner,limit=1] run return run loot spawn ~ ~ ~ fish ${table} ~ ~ ~ mainhand`,
    `loot spawn ~ ~ ~ loot ${table}`,
  ])
}
