import type { Command } from 'commander'
import { openPacks } from '#backend/import/open-packs.ts'
import { unreadableInPlan } from '#shared/check/unreadable-json.ts'
import { fileFindings } from '#shared/merge/conflicts/file-findings.ts'
import { gravestFirst } from '#shared/merge/conflicts/finding.ts'
import { outputFiles, planMerge } from '#shared/merge/plan.ts'
import { conflictLines, conflictsJson } from '../conflict-lines.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'
import { targetOf, withTargetOptions, type TargetOptions } from '../target-options.ts'
import { clearStale, OUT_OPTION, writePacks, writtenLines } from '../write-packs.ts'

interface Options extends TargetOptions, OutputOptions {
  readonly out: string
}

export function define(command: Command): void {
  withTargetOptions(command)
    .description('merge packs into one data pack and one resource pack')
    .argument('<pack...>', 'zips or folders, lowest priority first')
    .requiredOption(...OUT_OPTION)
    .action(merge)
}

async function merge(paths: string[], options: Options): Promise<void> {
  const { game, vanilla, ...target } = targetOf(options)
  const { packs, ...opened } = await openPacks(paths)
  const plan = planMerge({ packs, game, vanilla })
  const unreadable = unreadableInPlan(plan)
  const written = writePacks(options.out, outputFiles(plan))
  const stale = clearStale(options.out, written)
  const problems = [...target.problems, ...opened.problems, ...plan.problems, ...unreadable, ...stale]
  const conflicts = gravestFirst(fileFindings(plan))
  print(options, { game: game.id, written, conflicts: conflictsJson(conflicts), problems }, [
    ...problemLines(problems),
    ...conflictLines(conflicts),
    ...writtenLines(written),
  ])
}
