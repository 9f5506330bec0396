import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import { memoryFile, type PackFile } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Choice, Overlap, PriorityRule } from './plan-types.ts'

export const MANIFEST_PATH = 'packwright.json'

/** What a merged pack was made from. It holds no times and no paths of the machine. */
export interface Manifest {
  readonly format: 1
  readonly kind: PackKind
  readonly game: string
  /** Those with content of this kind, lowest priority first. */
  readonly packs: readonly {
    readonly key: string
    readonly name: string
    readonly version?: string
    readonly hashes: Partial<Record<PackKind, string>>
  }[]
  /** Those in effect, by file path. */
  readonly choices: Readonly<Record<string, Choice>>
  readonly priorityRules: readonly PriorityRule[]
}

export function manifestFile(
  kind: PackKind,
  game: GameVersion,
  packs: readonly Pack[],
  overlaps: Iterable<Overlap>,
  rules: readonly PriorityRule[],
): PackFile {
  const keys = new Set(packs.map(({ key }) => key))
  const choices = [...overlaps].flatMap(({ path, choice }) => (choice ? [[path, choice] as const] : []))
  const manifest: Manifest = {
    format: 1,
    kind,
    game: game.id,
    packs: packs.map(({ key, name, version, data, resource }) => ({
      key,
      name,
      version,
      hashes: { data: data?.hash, resource: resource?.hash },
    })),
    choices: Object.fromEntries(choices.sort(([a], [b]) => (a < b ? -1 : 1))),
    priorityRules: rules
      .filter(({ winner, loser }) => keys.has(winner) && keys.has(loser))
      .map(({ winner, loser }) => ({ winner, loser })),
  }
  return memoryFile(`${JSON.stringify(manifest, null, 2)}\n`)
}
