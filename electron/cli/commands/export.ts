import type { Command } from 'commander'
import type { Backend } from '#backend/backend.ts'
import { exportToWorld } from '#backend/export/export-world.ts'
import { ExportBlocked } from '#backend/export/hindrances.ts'
import { describeFailure } from '#backend/failure.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { startBackend } from '#backend/start-up.ts'
import type { PackSource } from '#backend/worlds/pack-list.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { openWorld, openWorldAt } from '#backend/worlds/world.ts'
import { unreadableInPlan } from '#shared/check/unreadable-json.ts'
import { refusalOf, type Problem } from '#shared/problem.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { count } from '#shared/words.ts'
import { changeLines, NO_BACKUP_OPTION, WORLD_OPTION } from '../change-lines.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'
import { VANILLA_OPTION } from '../target-options.ts'

interface Options extends OutputOptions {
  readonly world: string
  readonly vanilla?: string
  readonly force?: boolean
  readonly backup: boolean
}

export function define(command: Command): void {
  command
    .description('add packs to the library, make them a world’s list, and write the merged packs into it')
    .argument('<packs...>', 'zips or folders, lowest priority first')
    .requiredOption(...WORLD_OPTION)
    .option(...VANILLA_OPTION)
    .option('--force', 'export even if the world might not open with these packs')
    .option(...NO_BACKUP_OPTION)
    .action(run)
}

async function run(paths: string[], options: Options): Promise<void> {
  const backend = await startBackend()
  try {
    const { id, name, folder } = await openWorldAt(backend, options.world, options.vanilla)
    const { packs, problems } = await importAll(backend, paths)
    const { vanilla: jar, force, backup } = options
    const exported = await exportToWorld(backend, id, { packs, jar, force, withoutBackup: !backup })
    // In the app, the Check tab says this.
    const unreadable = unreadableInPlan(planWorld(backend, await openWorld(backend, id, jar)))
    const outcome = { ...exported, problems: [...problems, ...exported.problems, ...unreadable] }
    const headline = outcome.changed
      ? `Exported ${count(outcome.packs.length, 'pack')} to ${name}, for Minecraft ${outcome.game}.`
      : `${name} already has exactly these packs. Nothing was written.`
    print(options, { world: folder, ...outcome }, [headline, ...changeLines(outcome, outcome.summary)])
  } catch (error) {
    if (!(error instanceof ExportBlocked)) throw error
    print(options, { error: describeFailure(error), blockers: error.blockers }, problemLines(error.blockers))
    console.error(`${error.message}\n${error.remedy}`)
    process.exitCode = 1
  } finally {
    backend.db.close()
  }
}

/** One pack that cannot be read refuses the export: a world must not lose it unnoticed. */
async function importAll(
  backend: Backend,
  paths: string[],
): Promise<{ packs: PackSource[]; problems: Problem[] }> {
  const { inputs } = await importPaths(backend, paths, UNWATCHED)
  const refusal = inputs.find((input) => input.refusal)?.refusal
  if (refusal) throw refusalOf(refusal)
  const imported = inputs.flatMap((input) => input.packs)
  const mends = imported.flatMap(({ card, mends }) => mends.map((mend) => ({ ...mend, pack: card.family })))
  return {
    packs: imported.map(({ card }) => ({ type: 'library', id: card.id })),
    problems: [...inputs.flatMap((input) => input.problems), ...mends],
  }
}
