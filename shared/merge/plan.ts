import type { PackKind } from '#shared/game/versions.ts'
import type { PackFile, PackFiles } from '#shared/pack/files.ts'
import { MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import { loneFileProblems, type Setting } from './decide.ts'
import { filterOf } from './filters/filter.ts'
import { mergedFilter } from './filters/merged-filter.ts'
import { jarFor } from './jar-contents.ts'
import { gatherCopies, layersOf, type Layer } from './layers.ts'
import { licenceFiles } from './licences.ts'
import { MANIFEST_PATH, manifestFile } from './manifest.ts'
import { mergedMeta } from './merged-meta.ts'
import { mendMissingEntries } from './missing-entries.ts'
import { PACK_ICON } from './pack-icon.ts'
import type {
  Copy,
  Decision,
  Overlap,
  Place,
  PlacedPack,
  Plan,
  PlanInput,
  PlannedFile,
} from './plan-types.ts'
import { applyPriorityRules, liftsBetween } from './priority/order.ts'
import { relationsOf } from './relations.ts'
import { resolve } from './resolve.ts'
import { stackerOf } from './stacking/kinds.ts'
import { pairWithTexture, textureOf } from './texture-settings.ts'

/** Decides every file of the merged packs. It writes nothing, and opens only the files that packs compete for. */
export function planMerge(input: PlanInput): Plan {
  const { game, vanilla, neighbours, priorityRules = [] } = input
  const ordered = applyPriorityRules(input.packs, priorityRules)
  const packs = [
    ...placed(neighbours?.below, 'below'),
    ...placed(ordered.packs, 'merged'),
    ...placed(neighbours?.above, 'above'),
  ]
  const layers = { data: layersOf(packs, 'data', game), resource: layersOf(packs, 'resource', game) }
  const relations = relationsOf([layers.data, layers.resource])
  const enabledIds = new Set(packs.flatMap(({ weldId }) => weldId ?? []))
  const draft = (kind: PackKind): Draft => {
    const setting = { game, vanilla: jarFor(kind, vanilla), relations, enabledIds, priorityRules }
    const content = planContent(layers[kind], input, setting)
    addRootFiles(kind, content)
    return content
  }
  const [data, resource] = [draft('data'), draft('resource')]
  return {
    game,
    vanilla,
    packs,
    lifts: liftsBetween(input.packs, ordered.packs),
    relations,
    missingEntries: mendMissingEntries({ ...data.setting, ...data }),
    outputs: { data: data.output, resource: resource.output },
    overlaps: new Map([...data.overlaps, ...resource.overlaps]),
    problems: folded([
      ...input.packs.flatMap(ownProblems),
      ...ordered.problems,
      ...data.problems,
      ...resource.problems,
    ]),
  }
}

/** A plan's merged packs, ready for the zip writer. */
export function outputFiles({ outputs }: Plan): Record<PackKind, PackFiles> {
  const filesOf = (output: Plan['outputs'][PackKind]): PackFiles => {
    const files = new Map<string, PackFile>()
    output.forEach(({ file }, path) => files.set(path, file))
    return files
  }
  return { data: filesOf(outputs.data), resource: filesOf(outputs.resource) }
}

function ownProblems({ key, problems = [] }: Pack): Problem[] {
  return problems.map((problem) => ({ ...problem, pack: key }))
}

function placed(packs: readonly Pack[] = [], place: Place): PlacedPack[] {
  return packs.map((pack) => {
    const [weldId] = [pack.data, pack.resource].flatMap((half) => (half && readMeta(half.files).id) ?? [])
    return { ...pack, place, weldId }
  })
}

/** One merged pack in the making. */
interface Draft {
  readonly layers: readonly Layer[]
  readonly setting: Setting
  readonly copies: ReadonlyMap<string, readonly Copy[]>
  readonly output: Map<string, PlannedFile>
  readonly overlaps: Map<string, Overlap>
  readonly problems: Problem[]
}

function planContent(layers: readonly Layer[], { choices }: PlanInput, setting: Setting): Draft {
  const all = gatherCopies(layers)
  const draft: Draft = { layers, setting, copies: all, output: new Map(), overlaps: new Map(), problems: [] }
  const order = layers.map(({ pack }) => pack)
  const paired = (path: string, copies: readonly Copy[]): readonly Copy[] => {
    const texture = textureOf(path)
    if (texture === undefined) return copies
    return pairWithTexture(copies, all.get(texture) ?? [], choices?.get(texture), order)
  }

  all.forEach((gathered, path) => {
    const copies = paired(path, gathered)
    const choice = choices?.get(path)
    const lone = copies.length === 1 && !choice ? copies[0] : undefined
    if (lone && !lone.hidden) {
      if (lone.pack.place !== 'merged') return
      draft.output.set(path, { file: lone.file, how: 'copied', from: [lone.pack.key] })
      draft.problems.push(...loneFileProblems(path, lone))
      return
    }
    const { written, overlap } = resolve(path, copies, choice, setting)
    draft.overlaps.set(path, overlap)
    draft.problems.push(...written.problems)
    if (written.result) {
      draft.output.set(path, { file: written.result, how: howMade(written, copies), from: written.from })
    }
  })
  return draft
}

function howMade({ outcome, result }: Decision, copies: readonly Copy[]): PlannedFile['how'] {
  if (copies.some(({ file }) => file === result)) return 'copied'
  return outcome === 'combined' ? 'combined' : 'stacked'
}

function addRootFiles(kind: PackKind, draft: Draft): void {
  const { output, overlaps, setting } = draft
  const { game, priorityRules } = setting
  const layers = draft.layers.filter(({ pack }) => pack.place === 'merged')
  if (layers.length === 0) return
  const filter = mergedFilter(draft.layers, setting.vanilla?.files)
  const meta = mergedMeta(kind, layers, filter.entries, setting)
  draft.problems.push(...filter.problems, ...meta.problems)

  const generate = (path: string, file: PackFile): unknown =>
    output.set(path, { file, how: 'generated', from: [] })
  const packs = layers.map(({ pack }) => pack)
  generate(MCMETA_PATH, meta.file)
  generate(MANIFEST_PATH, manifestFile(kind, game, packs, overlaps.values(), priorityRules))
  generate('pack.png', PACK_ICON)
  licenceFiles(layers).forEach((licence, path) => output.set(path, licence))

  // Leaving a file out brings the game's own back, unless a filter or a lower neighbour is in the way.
  for (const { path, choice, copies } of overlaps.values()) {
    const original = choice?.use === 'vanilla' && setting.vanilla?.files.get(path)
    if (!original) continue
    const isCovered =
      (!stackerOf(path) && copies.some(({ pack }) => pack.place === 'below')) ||
      filterOf(filter.entries).hides(path)
    if (isCovered) generate(path, original)
  }
}

/** These come up for file after file, and say the same each time. */
const SAID_ONCE = ['jar-would-help', 'older-game-copy', 'weld-body-differs']

/** Also drops repeats: an archive with both kinds has one pack.mcmeta, whose faults are found twice. */
function folded(problems: readonly Problem[]): Problem[] {
  const alike = Map.groupBy(problems, (problem) =>
    JSON.stringify(
      SAID_ONCE.includes(problem.code) ? [problem.code, problem.severity, problem.pack] : problem,
    ),
  )
  return [...alike.values()].flatMap(([first, ...more]) => {
    if (!first || more.length === 0 || !SAID_ONCE.includes(first.code)) return first ?? []
    return { ...first, message: `${first.message} The same goes for ${count(more.length, 'more file')}.` }
  })
}
