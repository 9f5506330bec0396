import type { Backend } from '#backend/backend.ts'
import { cardOf } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { packName, type Category, type Finding } from '#shared/merge/conflicts/finding.ts'
import { wordsFor } from '#shared/merge/conflicts/names.ts'
import { optionsFor, type Option } from '#shared/merge/conflicts/options.ts'
import { categoryOf, describeOutcome } from '#shared/merge/conflicts/outcome.ts'
import { previewsOf, type Preview } from '#shared/merge/conflicts/preview/preview.ts'
import { versionsOf, type FileVersion } from '#shared/merge/conflicts/versions.ts'
import { isText } from '#shared/merge/same-content.ts'
import type { Problem } from '#shared/problem.ts'
import type { Step } from '#shared/weld/combine-types.ts'
import { needsAttention, pathsOf, type WorldConflicts } from './world-conflicts.ts'

const MOST_LOSSES = 20

export interface PackView {
  readonly key: string
  readonly name: string
  readonly iconUrl?: string
  /** In the world's list, where it can be moved and switched off. */
  readonly isListed: boolean
}

/** Lowest first. */
export function packViews(backend: Backend, { plan, worldId }: WorldConflicts): PackView[] {
  const sources = new Map(listedPacks(backend, worldId).map(({ key, source }) => [key, source]))
  return plan.packs.map(({ key }) => {
    const source = sources.get(key)
    return {
      key,
      name: packName(plan, key),
      iconUrl: source && cardOf(backend, source)?.iconUrl,
      isListed: !!source,
    }
  })
}

export interface ChoiceState {
  readonly isChosen: boolean
  /** The files changed since the user chose. */
  readonly isOutdated: boolean
}

function choiceState({ chosen, outdated }: WorldConflicts, paths: readonly string[]): ChoiceState {
  return {
    isChosen: paths.some((path) => chosen.has(path)),
    isOutdated: paths.some((path) => outdated.has(path)),
  }
}

export interface FindingView extends Omit<Finding, 'paths'>, ChoiceState {
  readonly files: number
  readonly firstFile?: string
  readonly moreLost: number
}

export function findingView(conflicts: WorldConflicts, finding: Finding): FindingView {
  const { paths, lost, ...rest } = finding
  return {
    ...rest,
    ...choiceState(conflicts, paths),
    needsAttention: needsAttention(conflicts, finding),
    files: paths.length,
    firstFile: paths[0],
    lost: lost.slice(0, MOST_LOSSES),
    moreLost: Math.max(0, lost.length - MOST_LOSSES),
  }
}

export interface Choices extends ChoiceState {
  readonly options: readonly Omit<Option, 'choices'>[]
}

export function choicesView(conflicts: WorldConflicts, finding: Finding, file?: string): Choices {
  const options = optionsFor(conflicts.plan, finding, file).map(({ choices: _stored, ...option }) => option)
  return { options, ...choiceState(conflicts, pathsOf(finding, file)) }
}

export interface FileEntry extends ChoiceState {
  readonly path: string
  readonly name: string
  readonly category?: Category
}

export function fileEntry(conflicts: WorldConflicts, path: string): FileEntry {
  const overlap = conflicts.plan.overlaps.get(path)
  return {
    path,
    name: wordsFor(path).name,
    category: overlap && categoryOf(overlap),
    ...choiceState(conflicts, [path]),
  }
}

export interface FileView {
  readonly path: string
  readonly name: string
  readonly message?: string
  readonly lost: readonly string[]
  readonly problems: readonly Problem[]
  readonly steps: readonly Step[]
  readonly versions: readonly (Omit<FileVersion, 'file'> & { readonly preview: Preview })[]
  readonly isText: boolean
  readonly choices: Choices
}

export function fileView(conflicts: WorldConflicts, finding: Finding, path: string): FileView {
  const { plan } = conflicts
  const overlap = plan.overlaps.get(path)
  const versions = versionsOf(plan, finding, path)
  const previews = previewsOf(plan, versions)
  return {
    path,
    name: wordsFor(path).name,
    message: overlap && describeOutcome(plan, [overlap]),
    lost: [...new Set(overlap?.lost.map(({ message }) => message))],
    problems: overlap?.problems ?? [],
    steps: overlap?.combination?.steps ?? [],
    versions: versions.map(({ file: _bytes, ...version }, index) => ({
      ...version,
      preview: previews[index] ?? { kind: 'absent' },
    })),
    isText: isText(path),
    choices: choicesView(conflicts, finding, path),
  }
}
