import type { Backend } from '#backend/backend.ts'
import type { PackLists } from '#backend/worlds/level-dat.ts'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import type { World } from '#backend/worlds/world.ts'
import type { PlanInput } from '#shared/merge/plan-types.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Disk } from './disk.ts'
import { adoptions, folderPacks, isCoveredBy, withCopyOn, type FolderPack } from './folder-packs.ts'
import { currentExport, type Exported } from './history.ts'
import { MAP_RESOURCES, mapResourcesOf, openPackZip } from './installed.ts'
import { keptForGood } from './kept-files.ts'
import { OUR_PACK_ID } from './layout.ts'
import { arrange, loadOrder, type Arrangement, type SwitchedOff } from './load-order.ts'

/** A world's `datapacks/` folder as the next export will leave it. */
export interface Survey extends Arrangement {
  readonly packs: readonly FolderPack[]
  /** The ids of those that the merged pack stands in for. */
  readonly takenOver: readonly string[]
  /** Ids, lowest first, with the merged pack's among them. */
  readonly order: readonly string[]
}

export function listsOf({ level }: World): PackLists {
  return { enabled: level.enabledPacks, disabled: level.disabledPacks }
}

export function keepsOnTop({ db }: Backend, worldId: string): boolean {
  return db.prepare('SELECT 1 FROM worlds_on_top WHERE world_id = ?').get(worldId) !== undefined
}

/** What exports have switched off, but for packs of which the player has put in another copy since. */
export function toHandBack(
  packs: readonly FolderPack[],
  lists: PackLists,
  current: Exported | undefined,
): SwitchedOff[] {
  if (!current?.switchedOff.length) return []
  const stayingOff = withCopyOn(packs, lists)
  return current.switchedOff.filter(({ id }) => !stayingOff.includes(id))
}

export function surveyFolder(backend: Backend, world: World, current: Exported | undefined): Survey {
  const listed = enabledPacks(backend, world)
  const packs = folderPacks(world.folder)
  const adopted = new Set(adoptions(backend, world.id).map(({ name }) => name))
  const present = packs.filter(({ pack }) => pack).map(({ id }) => id)
  const takenOver = packs
    .filter(({ name, pack }) => pack && (adopted.has(name) || isCoveredBy(pack, listed)))
    .map(({ id }) => id)
  const arrangement = arrange(listsOf(world), {
    present,
    takenOver,
    switchedOff: toHandBack(packs, listsOf(world), current),
    hasDataPack: listed.some(({ data }) => data),
    onTop: keepsOnTop(backend, world.id),
  })
  return { ...arrangement, packs, takenOver, order: loadOrder(arrangement.lists, [...present, OUR_PACK_ID]) }
}

/** `base` is merged in below the world's list: a map's own resource pack. */
export function packsInFolder(
  backend: Backend,
  world: World,
): { base: Pack[]; neighbours: PlanInput['neighbours'] } {
  const current = currentExport(backend, world)
  const { packs, order } = surveyFolder(backend, world, current)
  const loaded = (ids: readonly string[]): Pack[] =>
    ids.flatMap((id) => packs.find((each) => each.id === id)?.pack ?? []).filter(({ data }) => data)
  const place = order.includes(OUR_PACK_ID) ? order.indexOf(OUR_PACK_ID) : order.length
  return {
    base: baseOf(backend, world, current),
    neighbours: { below: loaded(order.slice(0, place)), above: loaded(order.slice(place)) },
  }
}

/** The hash of the map's own resource pack, if it is to be merged. With no textures to add, it is simply left alone. */
export function baseResourcesOf(
  backend: Backend,
  world: World,
  current: Exported | undefined,
  disk?: Disk,
): string | undefined {
  const addsTextures = enabledPacks(backend, world).some(({ resource }) => resource)
  return addsTextures ? mapResourcesOf(backend, world, current, disk) : undefined
}

/** Read from the kept copy, which outlasts the export. */
function baseOf(backend: Backend, world: World, current: Exported | undefined): Pack[] {
  const hash = baseResourcesOf(backend, world, current)
  const files = hash && openPackZip(keptForGood(backend.home, hash))
  return hash && files
    ? [{ key: MAP_RESOURCES, name: 'The world’s own resource pack', resource: { hash, files } }]
    : []
}
