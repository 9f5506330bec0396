import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { TypedNumber } from '#shared/game/snbt-value.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { appliesTo, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'
import { asObject, asString, type Json, type JsonObject } from '#shared/json/value.ts'
import { isOwnItem } from './ids.ts'
import type { Container, ContainerEntity, ContainerSlot, SlotFilter } from './model/container.ts'
import type { ExternalItem } from './model/item.ts'
import type { Project } from './model/project.ts'

// A container's settings as ItemIO reads them.

export const INIT_TAG = 'itemio:calls/container/init'
export const DESTROY_TAG = 'itemio:calls/container/destroy'

/** Where each entity holds the item whose custom data has the settings. A marker has data of its own. */
const HELD_ITEMS: readonly (VersionSpan & { entity: ContainerEntity; path: string })[] = [
  { entity: 'item_display', path: 'item' },
  { entity: 'item_frame', path: 'Item' },
  { entity: 'armor_stand', until: '1.21.5', path: 'ArmorItems[3]' },
  { entity: 'armor_stand', since: '1.21.5', path: 'equipment.head' },
]

export function heldItemPath(entity: ContainerEntity, game: GameVersion): string | undefined {
  return HELD_ITEMS.find((row) => row.entity === entity && appliesTo(row, game))?.path
}

/** The NBT path of the settings on the entity. */
export function configPath(entity: ContainerEntity, game: GameVersion): string {
  const item = heldItemPath(entity, game)
  return `${item ? `${item}.components."minecraft:custom_data"` : 'data'}.itemio.ioconfig`
}

/** What makes an entity this container, when run as it. Any entity but a marker must hold an item already. */
export function initCommands(project: Project, container: Container, game: GameVersion): string[] {
  const options = new Set([...(container.hoppers ? ['hopper'] : []), ...container.options])
  const config = container.slots.filter(({ mode }) => mode !== 'gui').map((slot) => slotConfig(project, slot))
  return [
    `data modify entity @s ${configPath(container.entity, game)} set value ${formatSnbt(config, game)}`,
    'tag @s add itemio.container',
    ...[...options].map((option) => `tag @s add itemio.container.${option}`),
    `function #${INIT_TAG}`,
  ]
}

const byte = (value: number): Json => new TypedNumber(String(value), 'b')

function slotConfig(
  project: Project,
  { slot, mode, sides, filters, maxStackSize }: ContainerSlot,
): JsonObject {
  return {
    Slot: byte(slot),
    ...(mode !== 'both' && { mode }),
    allowed_side: Object.fromEntries(sides.map((side) => [side, byte(1)])),
    ...(filters.length > 0 && { filters: filters.flatMap((filter) => filterConfig(project, filter)) }),
    ...(maxStackSize !== undefined && { max_stack_size: maxStackSize }),
  }
}

function filterConfig(project: Project, filter: SlotFilter): Json[] {
  switch (filter.kind) {
    case 'energy':
      return [{ energy: byte(1) }]
    case 'custom':
      return [parseSnbt(filter.snbt) ?? {}]
    case 'tags': {
      const names = filter.tags.map((tag) => withoutDefaultNamespace(tag.replace(/^#/, '')))
      return [{ minecraft: Object.fromEntries(names.map((name) => [name, byte(1)])) }]
    }
    case 'items':
      // All keys of one filter must pass, so each kind of item gets a filter of its own.
      return filter.items.filter(Boolean).map((ref) => {
        if (isOwnItem(ref)) return { smithed: { id: [`${project.namespace}:${ref}`] } }
        const external = project.externalItems.find(({ id }) => id === ref)
        return external ? externalFilter(external) : { id: [ref] }
      })
  }
}

export function externalFilter({ customData, components }: ExternalItem): JsonObject {
  const all = { ...asObject(components.custom_data ?? components['minecraft:custom_data']), ...customData }
  const id = asString(asObject(all.smithed)?.id)
  const ctc = asObject(all.ctc)
  if (id) return { smithed: { id: [id] } }
  if (ctc?.id && ctc.from) return { ctc: [{ id: ctc.id, from: ctc.from }] }
  return { merge: { components: { 'minecraft:custom_data': customData } } }
}
