import type { PackFile } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { Copy, Overlap, Plan } from '../plan-types.ts'
import { packName, type Finding } from './finding.ts'

/** One column of a conflict's detail. */
export interface FileVersion {
  readonly role: 'vanilla' | 'pack' | 'result'
  readonly label: string
  readonly pack?: string
  /** For a pack's version: how much of it reaches the game. Absent where the game decides that by itself. */
  readonly fate?: 'kept' | 'partly-kept' | 'lost'
  readonly path: string
  /** Absent for a result that is no file at all. */
  readonly file?: PackFile
}

/** The game's version of a file, each pack's from the lowest up, and what the game gets. */
export function versionsOf(plan: Plan, finding: Finding, path: string): FileVersion[] {
  if (finding.cause === 'recipe' || finding.cause === 'registration') {
    return finding.paths
      .flatMap((each) => packVersions(plan, each))
      .map(({ fate, ...version }) => ({
        ...version,
        fate: finding.winner === undefined ? undefined : fate,
      }))
  }
  const original = plan.vanilla?.files.get(path)
  const overlap = plan.overlaps.get(path)
  const planned = plan.outputs.data.get(path)?.file
  const wasMended = plan.missingEntries.some((entry) => entry.path === path)
  const isFiltered = overlap?.outcome === 'none' && overlap.choice?.use !== 'vanilla'
  const result = wasMended ? planned : (overlap?.result ?? (isFiltered ? undefined : original))
  return [
    ...(original ? [{ role: 'vanilla', label: 'The game’s own', path, file: original } as const] : []),
    ...packVersions(plan, path),
    { role: 'result', label: 'What you get', path, file: result },
  ]
}

function packVersions(plan: Plan, path: string): FileVersion[] {
  const overlap = plan.overlaps.get(path)
  return (overlap?.copies ?? loneCopy(plan, path)).map(({ pack, file }) => ({
    role: 'pack',
    label: packName(plan, pack.key),
    pack: pack.key,
    fate: overlap ? fateOf(pack.key, overlap) : 'kept',
    path,
    file,
  }))
}

function loneCopy({ packs, game }: Plan, path: string): Pick<Copy, 'pack' | 'file'>[] {
  return packs.flatMap((pack) => {
    const file = pack.data && flatten(pack.data.files, 'data', game).files.get(path)
    return file ? [{ pack, file }] : []
  })
}

function fateOf(key: string, { lost, from }: Overlap): FileVersion['fate'] {
  if (!lost.some(({ pack }) => pack === key)) return 'kept'
  return from.includes(key) ? 'partly-kept' : 'lost'
}
