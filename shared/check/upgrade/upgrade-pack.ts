import { parseResourcePath } from '#shared/game/resource-path.ts'
import { isAtLeast, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import { LIMITS } from '#shared/limits.ts'
import { jsonFile, memoryFile, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { upgradeFunction } from './function-file.ts'
import { upgradeJson } from './json-file.ts'
import { relabel, withOverlaysStretched } from './label.ts'
import type { Upgrade } from './result.ts'
import { addChange, addLeftover, findingOf, startRun, type Place, type Run } from './run.ts'
import { fileShape } from './shapes.ts'
import { sourceOf, type Source } from './source.ts'
import type { Step } from './step.ts'
import { DEFAULT_STEPS, STEPS } from './steps/index.ts'
import { Workspace } from './workspace.ts'

/** Raise this whenever a step changes what it finds or writes: stored results are kept by it. */
export const UPGRADE_REVISION = 4

/**
 * Brings one kind of a pack's content up to `game`. `files` is the whole archive, with its overlays; those that
 * `game` does not read are left as they are. `vanilla` is the game's own files, and helps only with item models.
 */
export function upgradePack(
  files: PackFiles,
  kind: PackKind,
  game: GameVersion,
  vanilla?: PackFiles,
): Upgrade {
  const steps = STEPS.filter(({ since, kinds = ['data'] }) => kinds.includes(kind) && isAtLeast(game, since))
  const pack = new Workspace(withOverlaysStretched(files, kind, game), readMeta(files), kind, game, vanilla)
  const run = startRun(pack, steps)
  for (const step of steps) runAcrossFiles(step, run)
  // Files are replaced only at the end, so that a step which looks at another file sees it as the author wrote it.
  const upgraded = pack.paths().map((path) => [path, upgradeFile(path, run)] as const)
  for (const [path, file] of upgraded) if (file) pack.set(path, file)
  relabel(run, files)
  return {
    files: run.changes.length > 0 ? pack.stored : files,
    changes: run.changes,
    leftovers: run.leftovers,
  }
}

/**
 * Runs only the steps that cannot change what a data pack means, so they need nobody's consent. It reads nothing
 * but world generation, leaves pack.mcmeta alone, and gives `files` itself back when there is nothing to do.
 */
export function writeOutDefaults(files: PackFiles, game: GameVersion): Upgrade {
  const steps = DEFAULT_STEPS.filter(({ since }) => isAtLeast(game, since))
  if (steps.length === 0) return { files, changes: [], leftovers: [] }
  const pack = new Workspace(files, readMeta(files), 'data', game)
  const run = startRun(pack, steps)
  for (const path of pack.paths()) {
    const file = /^data\/[^/]+\/worldgen\//.test(path) && upgradeFile(path, run)
    if (file) pack.set(path, file)
  }
  return { files: run.changes.length > 0 ? pack.stored : files, changes: run.changes, leftovers: [] }
}

function runAcrossFiles(step: Step, run: Run): void {
  step.pack?.(run.pack, {
    age: (path) => run.pack.age(path, step.since),
    changed: (path, note, before, after) => addChange(run, findingOf(run, step, note, path), before, after),
    leave: (path, note) => addLeftover(run, findingOf(run, step, note, path), path),
  })
}

const TEXT_FILE = /\.(?:json|mcfunction|mcmeta)$/

function upgradeFile(path: string, run: Run): PackFile | undefined {
  const file = run.pack.get(path)
  const resource = TEXT_FILE.test(path) ? parseResourcePath(path) : undefined
  if (!file || !resource || file.size > LIMITS.documentBytes) return undefined
  // A plural folder that is still there is meant for older versions.
  if (resource.folder !== resource.type && isAtLeast(run.pack.game, '1.21')) return undefined
  const source = sourceOf(path, resource, file)
  const known = run.changes.length
  for (const step of run.steps) {
    const note = step.rewrite?.(source, run.pack.game)
    if (note) addChange(run, findingOf(run, step, note, path, note.line), lineOf(source.text, note.line), '')
  }
  const place = { run, path, resource }
  if (resource.extension !== '.mcfunction') return upgradeDocument(source, place, known)
  const text = resource.type === 'function' ? upgradeFunction(source.text, place) : source.text
  return run.changes.length > known ? memoryFile(text) : undefined
}

function upgradeDocument(source: Source, place: Place, knownChanges: number): PackFile | undefined {
  const { run, resource } = place
  const shape =
    resource.root === 'data' && resource.extension === '.json' ? fileShape(resource.type) : undefined
  const isWorthWalking =
    shape !== undefined && (source.text.includes('__smithed__') || run.mayBeOld(source.text))
  if (!isWorthWalking && run.changes.length === knownChanges) return undefined
  const parsed = source.json()
  // What cannot be read is the checker's to report. Only its encoding can be mended.
  if (!parsed.ok) return run.changes.length > knownChanges ? memoryFile(source.text) : undefined
  const value = isWorthWalking ? upgradeJson(parsed.value, source.text, shape, place) : parsed.value
  return run.changes.length > knownChanges ? jsonFile(value) : undefined
}

function lineOf(text: string, line: number | undefined): string {
  return line === undefined ? '' : (text.split(/\r\n?|\n/)[line - 1]?.trim() ?? '')
}
