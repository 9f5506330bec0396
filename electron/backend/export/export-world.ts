import type { Backend } from '#backend/backend.ts'
import { requireSoundCopies } from '#backend/library/soundness.ts'
import { cardOf, replacePacks } from '#backend/worlds/add-packs.ts'
import { editPackList, listedPacks, type ListedPack, type PackSource } from '#backend/worlds/pack-list.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { summarisePlan } from '#shared/merge/conflicts/summary.ts'
import { outputFiles } from '#shared/merge/plan.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { listOf } from '#shared/words.ts'
import { changeWorld, withWorld, type ChangeOptions, type Held, type Outcome } from './change-world.ts'
import { earlierMergeProblems } from './earlier-merge.ts'
import { blockersOf, ExportBlocked, risksOf } from './hindrances.ts'
import type { Exported } from './history.ts'
import { filesWithout, rememberWritten } from './installed.ts'
import { shelveZip } from './kept-files.ts'
import { baseResourcesOf } from './packs-in-folder.ts'
import { differenceOf, PACK_NAMES } from './status.ts'

export interface ExportOptions extends ChangeOptions {
  /** Exports in spite of blockers. */
  readonly force?: boolean
  /** Makes the world's list exactly these, lowest first, if the export goes through. */
  readonly packs?: readonly PackSource[]
}

export interface ExportOutcome extends Outcome {
  readonly game: string
  /** Names, lowest first. */
  readonly packs: readonly string[]
  /** A few sentences on what was combined. */
  readonly summary: readonly string[]
}

export function exportToWorld(
  backend: Backend,
  worldId: string,
  options: ExportOptions = {},
): Promise<ExportOutcome> {
  return withWorld(backend, worldId, options, async (held) => {
    if (!options.packs) return exportList(held, options)
    // Under the lock, so that two commands at once cannot export each other's lists.
    const previous = listedPacks(backend, worldId)
    replacePacks(backend, worldId, options.packs)
    try {
      const outcome = await exportList(held, options)
      return { ...outcome, problems: [...takenOffTheList(held, previous), ...outcome.problems] }
    } catch (error) {
      const willBeFinished = error instanceof Refusal && error.code === 'change-interrupted'
      if (!willBeFinished) editPackList(backend, worldId, () => previous)
      throw error
    }
  })
}

/** The history names only what was exported, and undo does not bring a list back. */
function takenOffTheList({ backend, world }: Held, previous: readonly ListedPack[]): Problem[] {
  const keys = listedPacks(backend, world.id).map(({ key }) => key)
  const names = previous.flatMap(({ key, source }) => {
    const card = keys.includes(key) ? undefined : cardOf(backend, source)
    if (!card) return []
    return source.type === 'workshop' ? `the Workshop project ${card.name}` : card.name
  })
  if (names.length === 0) return []
  const message = `These packs replaced the list of ${world.name}, which also held ${listOf(names)}.`
  const remedy = 'Nothing was deleted. Add what you want to keep again, on the world’s page in the app.'
  return [{ code: 'list-replaced', severity: 'warning', message, remedy }]
}

async function exportList(held: Held, { force, packs }: ExportOptions): Promise<ExportOutcome> {
  const { backend, world, job } = held
  const { current } = held.history
  await requireSoundCopies(backend, world.id, job)
  job.report({ step: 'Combining the packs' })
  const mapResources = baseResourcesOf(backend, world, current, held.disk)
  const plan = planWorld(backend, world)
  const { contents, survey, changes } = differenceOf(backend, world, current)
  const blockers = blockersOf(held, plan, survey)
  const takenOut = earlierMergeProblems(backend, world)
  // Whoever names the whole list means it, so there the rest is only reported.
  const holding = packs ? blockers : [...blockers, ...takenOut]
  if (holding.length > 0 && !force) throw new ExportBlocked(world, holding)

  const merged = writeMergedPacks(held, plan)
  const files = filesWithout(backend, world, current)
  for (const kind of PACK_KINDS) if (merged[kind]) files[kind] = { hash: merged[kind] }
  const isEmpty = contents.packs.length === 0 && survey.switchedOff.length === 0
  const outcome = await changeWorld(held, {
    type: 'export',
    changes: changes.length > 0 ? changes : ['Merged the same packs afresh'],
    files,
    lists: survey.change,
    risks: risksOf(world, blockers),
    exported: isEmpty
      ? undefined
      : {
          contents,
          files: merged,
          mapResources: merged.resource && mapResources,
          switchedOff: survey.switchedOff,
        },
  })
  return {
    ...outcome,
    game: world.game.id,
    packs: contents.packs.map(({ name }) => name),
    summary: summarisePlan(plan),
    problems: [...blockers, ...takenOut, ...outcome.problems, ...world.problems, ...plan.problems],
  }
}

/** Into the library. The world is not touched until both are whole. */
function writeMergedPacks(held: Held, plan: Plan): Exported['files'] {
  const outputs = outputFiles(plan)
  const hashes: Exported['files'] = {}
  for (const kind of PACK_KINDS.filter((each) => outputs[each].size > 0)) {
    const report = (done: number): void =>
      held.job.report({ step: `Writing the ${PACK_NAMES[kind]}`, done, total: outputs[kind].size })
    report(0)
    hashes[kind] = shelveZip(held, outputs[kind], report)
    rememberWritten(held.backend, hashes[kind])
  }
  return hashes
}
