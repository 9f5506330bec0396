import { worldBlockers } from '#backend/checks/blockers.ts'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import type { World } from '#backend/worlds/world.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import { MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { humanise, listOf } from '#shared/words.ts'
import type { Held } from './change-world.ts'
import { alsoMergedInto } from './folder-packs.ts'
import { installed, openPackZip } from './installed.ts'
import { pathOf } from './layout.ts'
import type { Survey } from './packs-in-folder.ts'

/** The export is waiting for the user to remove or repair a pack, or to insist. */
export class ExportBlocked extends Refusal {
  readonly blockers: readonly Problem[]

  constructor(world: World, blockers: readonly Problem[]) {
    const message = `Nothing was exported, because ${world.name} would not work with these packs.`
    super(
      'export-blocked',
      message,
      'Leave them out, repair them with `packwright upgrade`, or export anyway with --force.',
    )
    this.blockers = blockers
  }
}

export function blockersOf(held: Held, plan: Plan, survey: Survey): Problem[] {
  return [
    ...worldBlockers(held.backend, held.world, held.job),
    ...missingFeatures(held.world, plan),
    ...loadedTwice(held, survey),
    ...unreadableMapResources(held, plan),
  ]
}

/** Reasons for a full backup that no comparison of files would show. */
export function risksOf({ game, level }: World, blockers: readonly Problem[]): Problem[] {
  const risks: [applies: boolean, code: string, message: string][] = [
    [
      blockers.length > 0,
      'one-way-forced',
      'These packs have faults that could keep the world from working.',
    ],
    [
      game.dataVersion > level.dataVersion,
      'one-way-upgrade',
      `These packs are merged for Minecraft ${game.id}, so open the world only with that. It then cannot go back.`,
    ],
  ]
  return risks
    .filter(([applies]) => applies)
    .map(([, code, message]) => ({ code, severity: 'warning', message }))
}

function missingFeatures({ level }: World, plan: Plan): Problem[] {
  const available = ['minecraft:vanilla', ...level.features]
  return plan.packs.flatMap(({ key, name, data, place }): Problem[] => {
    const asked = data && place === 'merged' ? readMeta(data.files).features : []
    const kept = asked.filter((feature) => mergedFeatures(plan).includes(feature))
    const missing = kept.filter((feature) => !available.includes(feature))
    if (missing.length === 0) return []
    const experiments = listOf(missing.map((feature) => `“${humanise(feature.replace(/^minecraft:/, ''))}”`))
    const message = `${name} needs the experiment ${experiments}, which is off in this world. Minecraft would then load none of the packs in the list.`
    const remedy = 'Remove this pack, or use it in a new world that is created with that experiment on.'
    return [{ code: 'feature-missing', severity: 'error', message, remedy, pack: key }]
  })
}

/** The merge leaves out experiments that have become part of the game. */
function mergedFeatures({ outputs }: Plan): readonly string[] {
  const meta = outputs.data.get(MCMETA_PATH)
  return meta ? readMeta(new Map([[MCMETA_PATH, meta.file]])).features : []
}

/** A merged pack under another name that also holds other packs can be neither left on nor switched off unasked. */
function loadedTwice({ backend, world }: Held, { packs, order }: Survey): Problem[] {
  return packs.flatMap(({ id, name, pack }): Problem[] => {
    const twice = pack && order.includes(id) ? alsoMergedInto(pack, enabledPacks(backend, world)) : []
    if (twice.length === 0) return []
    const message = `The world’s own ${name} already holds ${listOf(twice.map((each) => each.name))}, which would be loaded twice.`
    const remedy = `Add the rest of what ${name} holds to the list, or take ${twice.length > 1 ? 'these' : 'this pack'} off it.`
    return [{ code: 'loaded-twice', severity: 'error', message, remedy }]
  })
}

function unreadableMapResources({ backend, world, history }: Held, plan: Plan): Problem[] {
  if (plan.outputs.resource.size === 0) return []
  const { file, origin } = installed(backend, world, 'resource', history.current)
  if (origin !== 'foreign' || openPackZip(file)) return []
  return [
    {
      code: 'map-resources-unreadable',
      severity: 'error',
      message:
        'This world came with a resource pack that Packwright cannot read, so its textures cannot be kept.',
      remedy: 'Download the map again. Exporting anyway replaces that pack, and keeps a copy in History.',
      path: pathOf('resource', world.level.dataVersion),
    },
  ]
}
