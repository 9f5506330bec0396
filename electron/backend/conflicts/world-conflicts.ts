import type { Backend } from '#backend/backend.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { openWorld } from '#backend/worlds/world.ts'
import type { Finding } from '#shared/merge/conflicts/finding.ts'
import { findConflicts } from '#shared/merge/conflicts/findings.ts'
import { optionsFor, sameChoice } from '#shared/merge/conflicts/options.ts'
import type { Choice, Plan } from '#shared/merge/plan-types.ts'
import { Refusal } from '#shared/problem.ts'
import { basisOf, replaceChoices, savedChoices } from './choices.ts'

/** A world's findings with the user's choices among them. */
export interface WorldConflicts {
  readonly worldId: string
  readonly plan: Plan
  readonly findings: readonly Finding[]
  /** The paths that have a saved choice, whether or not it is in effect. */
  readonly chosen: ReadonlySet<string>
  /** Those of them that packs still compete for, and whose files changed since the user chose. */
  readonly outdated: ReadonlySet<string>
}

export async function worldConflicts(backend: Backend, worldId: string): Promise<WorldConflicts> {
  const plan = planWorld(backend, await openWorld(backend, worldId))
  const saved = savedChoices(backend, worldId)
  const outdated = saved.filter(({ path, basis }) => plan.overlaps.has(path) && basis !== basisOf(plan, path))
  return {
    worldId,
    plan,
    findings: findConflicts(plan),
    chosen: new Set(saved.map(({ path }) => path)),
    outdated: new Set(outdated.map(({ path }) => path)),
  }
}

export function needsAttention({ outdated }: WorldConflicts, finding: Finding): boolean {
  return finding.needsAttention || finding.paths.some((path) => outdated.has(path))
}

/** A finding, one of its files, or both. */
export interface Selection {
  readonly conflict?: string
  readonly file?: string
}

/** A choice can move a file to another finding, so the file counts for more than the id. */
export function selectedFinding(
  { findings }: WorldConflicts,
  { conflict, file }: Selection,
): Finding | undefined {
  const candidates = findings.filter(({ paths }) => file === undefined || paths.includes(file))
  return candidates.find(({ id }) => id === conflict) ?? (file === undefined ? undefined : candidates[0])
}

export function requireFinding(conflicts: WorldConflicts, selection: Selection): Finding {
  const finding = selectedFinding(conflicts, selection)
  if (!finding) throw conflictGone()
  return finding
}

/** The files that a selection's choice covers. Clashing recipes are always decided together. */
export function pathsOf(finding: Finding, file: string | undefined): readonly string[] {
  return file === undefined || finding.cause === 'recipe' ? finding.paths : [file]
}

/** Saves a choice for one file, or for all files of a finding when the selection names none. */
export function choose(
  backend: Backend,
  conflicts: WorldConflicts,
  selection: Selection,
  choice: Choice,
): void {
  const { plan, worldId } = conflicts
  const finding = requireFinding(conflicts, selection)
  const option = optionsFor(plan, finding, selection.file).find((each) => sameChoice(each.choice, choice))
  if (!option) {
    throw new Refusal(
      'choice-not-possible',
      `That choice cannot be made for “${finding.title}”.`,
      'Pick one of those shown.',
    )
  }
  const added = [...option.choices].map(([path, choice]) => ({ path, choice, basis: basisOf(plan, path) }))
  replaceChoices(backend, worldId, pathsOf(finding, selection.file), added)
}

/** The user has seen that the files changed, and stands by the choices. One that can no longer be followed goes. */
export function confirmChoices(backend: Backend, conflicts: WorldConflicts, selection: Selection): void {
  const { plan, worldId } = conflicts
  const paths = pathsOf(requireFinding(conflicts, selection), selection.file)
  const standing = paths.flatMap((path) => {
    const choice = plan.overlaps.get(path)?.choice
    return choice ? { path, choice, basis: basisOf(plan, path) } : []
  })
  replaceChoices(backend, worldId, paths, standing)
}

export function conflictGone(): Refusal {
  return new Refusal('unknown-conflict', 'That conflict is no longer there.', 'Pick it again from the list.')
}
