import { shortId, withNamespace } from '#shared/game/ids.ts'
import { dataPath } from '#shared/game/resource-path.ts'
import { asObject, oneOrMany } from '#shared/json/value.ts'
import type { Workspace } from '../workspace.ts'

/** The game's own members of the biome tags that matter here, as they were in 1.21.10. */
const VANILLA_MEMBERS = {
  is_nether: /^(?:nether_wastes|soul_sand_valley|(?:crimson|warped)_forest|basalt_deltas)$/,
  is_end: /^(?:the_end|end_\w+|small_end_islands)$/,
  is_ocean: /ocean$/,
  is_river: /river$/,
  plays_underwater_music: /(?:ocean|river)$/,
  snow_golem_melts: /(?:badlands|desert|savanna|savanna_plateau)$/,
  increased_fire_burnout:
    /^(?:(?:bamboo_)?jungle|mushroom_fields|(?:mangrove_)?swamp|snowy_slopes|(?:frozen|jagged)_peaks)$/,
  has_closer_water_fog: /swamp$/,
  without_patrol_spawns: /^mushroom_fields$/,
}

export type BiomeTag = keyof typeof VANILLA_MEMBERS

export function isInTag(biome: string, tag: BiomeTag, pack: Workspace): boolean {
  return holds(withNamespace(tag), shortId(biome), pack, new Set())
}

function holds(tag: string, biome: string, pack: Workspace, seen: Set<string>): boolean {
  if (seen.has(tag)) return false
  seen.add(tag)
  const name = shortId(tag)
  const { values, replace } = asObject(pack.json(dataPath('tags/worldgen/biome', tag, pack.game))) ?? {}
  const vanilla =
    Object.hasOwn(VANILLA_MEMBERS, name) && replace !== true ? VANILLA_MEMBERS[name as BiomeTag] : undefined
  if (!biome.includes(':') && vanilla?.test(biome)) return true
  return oneOrMany(values)
    .map((value) => shortId(asObject(value)?.id ?? value))
    .some((id) => (id.startsWith('#') ? holds(withNamespace(id.slice(1)), biome, pack, seen) : id === biome))
}
