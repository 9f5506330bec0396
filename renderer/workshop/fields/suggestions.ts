import { useQuery } from '@tanstack/react-query'
import { api } from '#renderer/api/client.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { listedIds, type ListedKind } from '#shared/workshop/game/ids.ts'
import { nameFromId } from '#shared/workshop/ids.ts'
import { useProject } from '../session/open-project.ts'
import type { Suggestion } from './IdField.tsx'

const named = (ids: readonly string[]): Suggestion[] =>
  ids.map((id) => ({
    id: withNamespace(id),
    name: id.startsWith('#') ? `Any ${nameFromId(id.slice(1))}` : nameFromId(id),
  }))
const list = (words: string): Suggestion[] => named(words.split(/\s+/))

/** These come first, and are all there is on a computer without the game. */
const COMMON_BLOCKS =
  list(`stone cobblestone dirt grass_block farmland sand gravel soul_sand oak_planks oak_log glass
  obsidian netherrack end_stone iron_block gold_block diamond_block redstone_block glowstone furnace chest`)
const COMMON_ITEMS = [
  ...list(`stick diamond iron_ingot gold_ingot copper_ingot netherite_ingot emerald coal redstone lapis_lazuli quartz
  amethyst_shard iron_nugget gold_nugget flint string leather feather bone paper book slime_ball ender_pearl blaze_rod
  gunpowder glowstone_dust nether_star wheat sugar egg apple bread carrot potato bowl bucket glass_bottle bone_meal
  iron_sword iron_pickaxe diamond_sword diamond_pickaxe bow mace trident recovery_compass`),
  ...COMMON_BLOCKS.filter(({ id }) => id !== 'minecraft:farmland'),
]

export const ITEM_TAGS =
  list(`#planks #logs #wool #coals #leaves #saplings #sand #fishes #stone_crafting_materials
  #swords #axes #pickaxes #shovels #hoes`)
export const BLOCK_TAGS = list(
  '#mineable/pickaxe #mineable/axe #mineable/shovel #mineable/hoe #dirt #sand #logs #leaves #wool',
)
export const DAMAGE_TYPES = list(
  'player_attack spear mace_smash magic in_fire freeze lightning_bolt wither sonic_boom',
)

const sounds = (words: string): Suggestion[] => words.split(/\s+/).map((id) => ({ id: withNamespace(id) }))
export const SOUNDS = {
  placing: sounds(
    'stone metal wood wool glass gravel sand grass deepslate amethyst_block copper'.replace(
      /\w+/g,
      'block.$&.place',
    ),
  ),
  wearing: sounds(
    'generic leather chain iron gold diamond netherite elytra'.replace(/\w+/g, 'item.armor.equip_$&'),
  ),
  eating: sounds('entity.generic.eat entity.generic.drink item.honey_bottle.drink'),
  striking: sounds(
    'item.spear.use item.spear.attack item.spear.hit entity.player.attack.sweep item.trident.hit',
  ),
}

export const listed = (kind: ListedKind): Suggestion[] => named(listedIds(kind))

/** The game's items or blocks in the previewed version, the everyday ones first. */
export function useVanilla(kind: 'items' | 'blocks'): { suggestions: Suggestion[]; isComplete: boolean } {
  const { game } = useProject()
  const { data } = useQuery(api.items.vanillaIds.queryOptions({ game: game.id }, { staleTime: 60_000 }))
  const all = [...(kind === 'items' ? COMMON_ITEMS : COMMON_BLOCKS), ...(data?.[kind] ?? [])]
  return {
    suggestions: [...new Map(all.map((each) => [each.id, each])).values()],
    isComplete: data?.game !== undefined,
  }
}
