import { storedText } from '#shared/game/text.ts'
import { GIVE_ALL } from '../commands.ts'
import { manualId } from '../manual-id.ts'
import type { Builder } from './builder.ts'
import { entryFor } from './items.ts'
import { itemEntry, lootGrammar, pool } from './loot.ts'

const CHEST_SLOTS = 27

/** One of everything, in chests so that a large project fits. They drop at the player's feet, even if full. */
export function buildGiveAll(build: Builder): void {
  const { game, project } = build
  const manual = manualId(project)
  const own = project.items.filter(({ id, inGiveAll }) => inGiveAll && id !== manual).map(({ id }) => id)
  const chests = Math.ceil(own.length / CHEST_SLOTS)
  const pools = Array.from({ length: chests }, (_, chest) => {
    const entries = own.slice(chest * CHEST_SLOTS, (chest + 1) * CHEST_SLOTS).map((id) => entryFor(build, id))
    const contents = lootGrammar(game).modifier('set_contents', { component: 'minecraft:container', entries })
    const text = chests > 1 ? `${project.name} ${chest + 1}/${chests}` : project.name
    return pool(
      itemEntry('minecraft:chest', { 'minecraft:item_name': storedText({ text }, game) }, game, [contents]),
    )
  })
  if (manual !== undefined) pools.unshift(pool(entryFor(build, manual)))
  if (pools.length === 0) return
  const table = build.addData('loot_table', build.id(GIVE_ALL), { pools })
  build.addFunction(GIVE_ALL, [`execute at @s run loot spawn ~ ~ ~ loot ${table}`])
}
