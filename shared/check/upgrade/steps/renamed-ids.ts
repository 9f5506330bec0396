import type { Command } from '#shared/check/commands/read.ts'
import { shortId } from '#shared/game/ids.ts'
import { dataPath } from '#shared/game/resource-path.ts'
import { asString, type Json } from '#shared/json/value.ts'
import { ignored, rejected } from '../note.ts'
import type { CommandSite, PackSite, Site, Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'

type Registry = 'item' | 'block' | 'entity' | 'biome' | 'enchantment'

/** A tag starts with `#`. Without a new name, the thing is gone. */
type Row = readonly [registry: Registry, old: string, renamed?: string]

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  '1.20.3': [
    ['item', 'grass', 'short_grass'],
    ['block', 'grass', 'short_grass'],
  ],
  '1.20.5': [
    ['item', 'scute', 'turtle_scute'],
    ['enchantment', 'sweeping', 'sweeping_edge'],
  ],
  '1.21.2': [
    ['entity', 'boat'],
    ['entity', 'chest_boat'],
    ['item', '#trim_templates'],
  ],
  '1.21.4': [
    ['block', '#tall_flowers'],
    ['item', '#tall_flowers'],
  ],
  '1.21.5': [
    ['block', '#dead_bush_may_place_on', '#dry_vegetation_may_place_on'],
    ['entity', 'potion'],
  ],
  '1.21.9': [
    ['item', 'chain', 'iron_chain'],
    ['block', 'chain', 'iron_chain'],
  ],
  '1.21.11': [
    ['item', '#enchantable/sword', '#enchantable/sweeping'],
    ['biome', '#snow_golem_melts'],
    ['biome', '#increased_fire_burnout'],
    ['biome', '#plays_underwater_music'],
    ['biome', '#has_closer_water_fog'],
    ['biome', '#without_patrol_spawns'],
  ],
  '26.1': [
    ['block', '#dry_vegetation_may_place_on', '#supports_dry_vegetation'],
    ['block', '#bamboo_plantable_on', '#supports_bamboo'],
    ['block', '#small_dripleaf_placeable', '#supports_small_dripleaf'],
    ['block', '#big_dripleaf_placeable', '#supports_big_dripleaf'],
    ['block', '#mushroom_grow_block', '#overrides_mushroom_light_requirement'],
    ['block', '#snow_layer_can_survive_on', '#support_override_snow_layer'],
    ['block', '#snow_layer_cannot_survive_on', '#cannot_support_snow_layer'],
    ['item', '#dyeable'],
  ],
  '26.2': [['block', '#concrete_powder', '#concrete_powders']],
  '26.3': [
    ['block', '#convertable_to_mud', '#convertible_to_mud'],
    ['block', '#overworld_carver_replaceables'],
    ['block', '#nether_carver_replaceables'],
    ['item', '#brewing_fuel'],
  ],
}

const TAG_FOLDERS: Readonly<Record<Registry, string>> = {
  item: 'tags/item',
  block: 'tags/block',
  entity: 'tags/entity_type',
  biome: 'tags/worldgen/biome',
  enchantment: 'tags/enchantment',
}

/** The step for one release's rows. */
export function renamedIds(since: string): Step {
  const rows = ROWS[since] ?? []
  const hint = new RegExp(`\\b(?:${rows.map(([, old]) => old.replace('#', '')).join('|')})\\b`)
  const visitor =
    (registry: Registry, mark = '') =>
    (value: Json | undefined, site: Site, around: (id: string) => Json = (id) => id): void => {
      const written = asString(value) ?? ''
      if (!hint.test(written)) return
      const row = rows.find(([kind, old]) => kind === registry && old === mark + shortId(written))
      if (row) rename(row, written, site, around)
    }
  return {
    id: 'renamed-ids',
    since,
    hint,
    scalars: {
      item_id: visitor('item'),
      item_tag: visitor('item', '#'),
      block_id: visitor('block'),
      block_tag: visitor('block', '#'),
      entity_id: visitor('entity'),
      biome_id: visitor('biome'),
      enchantment_id: visitor('enchantment'),
      loot_table: (id, site) => renameDrops(rows, asString(id) ?? '', site),
    },
    // In 26.3 a block state loses its `Name` before members are visited.
    objects: { terrain: (state, site) => visitor('block')(state.Name, site, (Name) => ({ ...state, Name })) },
    command: (command, site) => renameStatistic(rows, command, site),
    pack: (pack, site) => rows.forEach((row) => moveFiles(row, pack, site)),
  }
}

function tagPath(registry: Registry, tag: string, pack: Workspace): string {
  return dataPath(TAG_FOLDERS[registry], tag.slice(1), pack.game)
}

function rename(
  [registry, old, renamed]: Row,
  written: string,
  site: Site,
  around: (id: string) => Json,
): void {
  // An optional entry of a tag is how a pack names something that only some versions have.
  const isOptional = site.holder?.required === false
  if (isOptional && (site.age !== 'older' || !renamed)) return
  // A pack that has a file for the tag keeps it alive.
  if (old.startsWith('#') && site.pack.get(tagPath(registry, old, site.pack))) return
  if (!renamed)
    return site.leave(rejected(`The ${registry} ${describe(old)} is gone, and no one thing took its place.`))
  const name = renamed.replace('#', '')
  const note = (isOptional ? ignored : rejected)(`The ${registry} ${describe(old)} is now called “${name}”.`)
  site.replace(note, around(written.replace(/[^#:]+$/, name)))
}

function renameDrops(rows: readonly Row[], id: string, site: Site): void {
  const [, old, renamed] =
    rows.find(([kind, name]) => kind === 'block' && shortId(id) === `blocks/${name}`) ?? []
  if (!old || !renamed || site.pack.get(dataPath('loot_table', id, site.pack.game))) return
  site.replace(rejected(`The block “${old}” is now called “${renamed}”.`), id.replace(old, renamed))
}

function describe(id: string): string {
  return id.startsWith('#') ? `tag “${id.slice(1)}”` : `“${id}”`
}

function renameStatistic(rows: readonly Row[], { name, args }: Command, site: CommandSite): void {
  const criterion =
    name === 'scoreboard' && args[0]?.text === 'objectives' && args[1]?.text === 'add' ? args[3] : undefined
  const [, head, id] =
    /^((?:minecraft\.)?(?:mined|used|crafted|broken|picked_up|dropped):(?:minecraft\.)?)(\w+)$/.exec(
      criterion?.text ?? '',
    ) ?? []
  const renamed = rows.find(([registry, old]) => registry === 'item' && old === id)?.[2]
  if (criterion && renamed)
    site.edit(rejected(`The item “${id}” is now called “${renamed}”.`), {
      ...criterion,
      text: `${head}${renamed}`,
    })
}

/** A pack's additions to a tag, and its drops for a block, lie in files named after them. */
function moveFiles([registry, old, renamed]: Row, pack: Workspace, site: PackSite): void {
  const isTag = old.startsWith('#')
  if (!renamed || (!isTag && registry !== 'block')) return
  const pathOf = (id: string): string =>
    isTag ? tagPath(registry, id, pack) : dataPath('loot_table', `blocks/${id}`, pack.game)
  const [from, to] = [pathOf(old), pathOf(renamed)]
  if (!pack.get(from) || pack.get(to)) return
  site.changed(
    from,
    ignored(`The file for the ${registry} ${describe(old)} moves to its new name.`),
    from,
    to,
  )
  pack.move(from, to)
}
