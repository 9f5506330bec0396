import type { Command } from 'commander'
import { openPacks } from '#backend/import/open-packs.ts'
import { findBlockers } from '#shared/check/blockers.ts'
import { checkPacks, directScanner } from '#shared/check/check-packs.ts'
import type { Reason } from '#shared/check/fault.ts'
import { standingWords, type CheckedPack } from '#shared/check/standing.ts'
import { findConflicts } from '#shared/merge/conflicts/findings.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Problem } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import { conflictLines, conflictsJson } from '../conflict-lines.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'
import { targetOf, withTargetOptions, type TargetOptions } from '../target-options.ts'

export function define(command: Command): void {
  withTargetOptions(command)
    .description('say whether packs work in a version and where they clash; writes nothing')
    .argument('<pack...>', 'zips or folders, lowest priority first')
    .action(check)
}

async function check(paths: string[], options: TargetOptions & OutputOptions): Promise<void> {
  const target = targetOf(options)
  const opened = await openPacks(paths)
  const input = { packs: opened.packs, game: target.game, vanilla: target.vanilla }
  const plan = planMerge(input)
  const blockers = findBlockers({ input, plan, scanner: directScanner(target), isModded: false })
  // The plan's packs have names that tell two of one name apart.
  const packs = checkPacks({ ...input, packs: plan.packs }).map((report) => ({
    ...report,
    repairOn: false,
    blocker: blockers.find(({ pack }) => pack === report.key),
  }))

  const ofPacks = packs.flatMap(problemsOf)
  const others = [...opened.problems, ...plan.problems].filter(
    (problem) => !ofPacks.some((known) => isAboutSameFault(known, problem)),
  )
  const problems = [...ofPacks, ...others, ...(target.vanilla ? [] : [withoutJar(target.game.id)])]
  const errors = problems.filter(({ severity }) => severity === 'error').length
  const warnings = problems.filter(({ severity }) => severity === 'warning').length
  const conflicts = findConflicts(plan)

  print(
    options,
    { game: target.game.id, packs: packs.map(packJson), problems, conflicts: conflictsJson(conflicts) },
    [
      ...packs.flatMap(packLines),
      ...conflictLines(conflicts),
      ...problemLines(problems.slice(ofPacks.length)),
      `${count(errors, 'error')} and ${count(warnings, 'warning')} for Minecraft ${target.game.id}.`,
    ],
  )
  if (errors > 0) process.exitCode = 1
}

const REPAIR = 'Packwright can repair this: run packwright upgrade, or press Repair in the app.'

function problemsOf(pack: CheckedPack): (Reason & { repairable: boolean })[] {
  const fixed = [...(pack.blocker ? [pack.blocker] : []), ...pack.needs, ...pack.remaining]
  return [
    ...pack.repairable.map((reason) => ({ ...reason, remedy: REPAIR, repairable: true })),
    ...fixed.map((reason) => ({ ...reason, repairable: false })),
  ].map((reason) => ({ ...reason, pack: pack.key }))
}

/** The merge also notices a broken pack.mcmeta or tag as it passes. */
function isAboutSameFault(a: Problem, b: Problem): boolean {
  return (
    a.severity === 'error' &&
    a.pack === b.pack &&
    a.path !== undefined &&
    a.path === b.path &&
    a.line === b.line
  )
}

function withoutJar(version: string): Problem {
  return {
    code: 'no-game-files',
    severity: 'note',
    message: `Minecraft ${version} was not found, so what the packs use from the game itself was not looked up.`,
    remedy: 'Give its jar with --vanilla.',
  }
}

function packJson({ key, name, verdict, blocker, needs }: CheckedPack): object {
  return {
    key,
    name,
    verdict,
    stopsWorld: blocker !== undefined,
    needs: needs.map(({ kind, name }) => ({ kind, name })),
  }
}

const PLACES_PRINTED = 3

function packLines(pack: CheckedPack): string[] {
  const lines = problemsOf(pack).flatMap(({ severity, message, remedy, places, placeCount }) => [
    `  ${severity}: ${message}`,
    ...places.slice(0, PLACES_PRINTED).map(({ path, line, detail }) => {
      return `    in ${path}${line ? `:${line}` : ''}${detail && detail !== path ? `: ${detail}` : ''}`
    }),
    ...(placeCount > PLACES_PRINTED ? [`    and ${count(placeCount - PLACES_PRINTED, 'more place')}`] : []),
    ...(remedy ? [`    ${remedy}`] : []),
  ])
  return [`${pack.name}: ${standingWords(pack)}`, ...lines, '']
}
