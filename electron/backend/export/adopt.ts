import fs from 'node:fs'
import type { Backend } from '#backend/backend.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { editPackList } from '#backend/worlds/pack-list.ts'
import type { World } from '#backend/worlds/world.ts'
import { unlessRefused, type Failure } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { unlistedParts } from './earlier-merge.ts'
import { adoptions, type FolderPack } from './folder-packs.ts'
import { currentExport } from './history.ts'
import { installed } from './installed.ts'
import { OUR_PACK_ID } from './layout.ts'
import { loadOrder } from './load-order.ts'
import { keepsOnTop, listsOf, surveyFolder, type Survey } from './packs-in-folder.ts'

// Adopting a pack copies it into the library and the world's list. The next export switches the original off in
// level.dat and never moves it, so giving it back is switching it on again.

export interface FolderPackView {
  /** In the folder. */
  readonly name: string
  readonly title: string
  readonly iconUrl?: string
  /**
   * After the next export. `managed` was adopted; `covered` is in the world's list as well; `ignored` is not in a
   * form that the game reads.
   */
  readonly state: 'below' | 'above' | 'off' | 'managed' | 'covered' | 'ignored'
  /** Whether the game would load it today. */
  readonly isOn: boolean
}

export interface FolderView {
  /** Highest first. */
  readonly packs: readonly FolderPackView[]
  /** The names of packs in a merged pack that was there before this list. */
  readonly mergedEarlier: readonly string[]
  readonly hasMapResources: boolean
  readonly onTop: boolean
}

export function folderView(backend: Backend, world: World): FolderView {
  const current = currentExport(backend, world)
  const survey = surveyFolder(backend, world, current)
  const adopted = adoptions(backend, world.id).map(({ name }) => name)
  const rank = ({ id }: FolderPack): number => survey.order.indexOf(id)
  const packs = survey.packs
    .toSorted((a, b) => rank(b) - rank(a))
    .map((each) => ({
      name: each.name,
      title: each.pack?.name ?? each.name,
      iconUrl: iconOf(each),
      state: adopted.includes(each.name) ? ('managed' as const) : stateOf(each, survey),
      isOn: each.pack !== undefined && !world.level.disabledPacks.includes(each.id),
    }))
  const hasMapResources =
    current?.mapResources !== undefined || installed(backend, world, 'resource', current).origin === 'foreign'
  const mergedEarlier = unlistedParts(backend, world).map(({ name }) => name)
  return { packs, mergedEarlier, hasMapResources, onTop: keepsOnTop(backend, world.id) }
}

const LARGEST_ICON_BYTES = 512 * 1024

/** Inline, because the pack is open here and a file route would have to open it again on the main thread. */
function iconOf({ pack }: FolderPack): string | undefined {
  const icon = pack?.data?.files.get('pack.png')
  const bytes = icon && icon.size <= LARGEST_ICON_BYTES ? unlessRefused(() => icon.read()) : undefined
  return bytes && `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`
}

function stateOf({ id, pack }: FolderPack, { order, takenOver }: Survey): FolderPackView['state'] {
  if (!pack) return 'ignored'
  if (takenOver.includes(id)) return 'covered'
  if (!order.includes(id)) return 'off'
  const ours = order.indexOf(OUR_PACK_ID)
  return ours >= 0 && order.indexOf(id) > ours ? 'above' : 'below'
}

/** Each pack keeps its place in the game's order, and its switch. One that is refused does not stop the others. */
export async function adopt(
  backend: Backend,
  world: World,
  names: readonly string[],
  job: Job,
): Promise<{ adopted: number; refusals: Failure[] }> {
  const current = currentExport(backend, world)
  const { packs } = surveyFolder(backend, world, current)
  const order = loadOrder(
    listsOf(world),
    packs.map(({ id }) => id),
  )
  const rank = (name: string): number => order.indexOf(packs.find((each) => each.name === name)?.id ?? '')
  const chosen = packs.filter(({ name }) => names.includes(name)).sort((a, b) => rank(a.name) - rank(b.name))
  const paths = chosen.map(({ file, name }) => ({ path: fs.realpathSync(file), fileName: name }))
  const { inputs } = await importPaths(backend, paths, job)

  const record = backend.db.prepare('INSERT OR IGNORE INTO adopted_packs VALUES (?, ?, ?)')
  editPackList(backend, world.id, (list) => {
    for (const [index, { name, id }] of chosen.entries()) {
      const isAbove = order.includes(OUR_PACK_ID) && rank(name) > order.indexOf(OUR_PACK_ID)
      for (const { card } of inputs[index]?.packs ?? []) {
        const lower = adoptions(backend, world.id).filter((other) => rank(other.name) <= rank(name))
        const place = list.findLastIndex(({ key }) => lower.some((other) => other.key === key)) + 1
        const entry = { key: card.family, source: { type: 'library' as const, id: card.id } }
        const enabled = !world.level.disabledPacks.includes(id)
        if (!list.some(({ key }) => key === card.family))
          list.splice(isAbove ? list.length : place, 0, { ...entry, enabled })
        record.run(world.id, name, card.family)
      }
    }
    return list
  })
  const refusals = inputs.flatMap(({ refusal }) => refusal ?? [])
  return { adopted: inputs.length - refusals.length, refusals }
}

export function release(backend: Backend, worldId: string, name: string): void {
  editPackList(backend, worldId, (list) => {
    const keys = adoptions(backend, worldId).flatMap((each) => (each.name === name ? each.key : []))
    backend.db.prepare('DELETE FROM adopted_packs WHERE world_id = ? AND name = ?').run(worldId, name)
    return list.filter(({ key }) => !keys.includes(key))
  })
}

export function keepOnTop({ db }: Backend, worldId: string, onTop: boolean): void {
  const statement = onTop
    ? 'INSERT OR IGNORE INTO worlds_on_top VALUES (?)'
    : 'DELETE FROM worlds_on_top WHERE world_id = ?'
  db.prepare(statement).run(worldId)
}
