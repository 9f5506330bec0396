import { PACK_KINDS } from '#shared/game/versions.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { upgradeOf } from './repair.ts'
import type { CheckTarget } from './target.ts'
import { HARMS, type Finding } from './upgrade/result.ts'

export interface PreviewRow {
  readonly path: string
  readonly line?: number
  readonly before: string
  /** Absent for what is left as it is. */
  readonly after?: string
}

export interface PreviewGroup {
  readonly message: string
  readonly rows: readonly PreviewRow[]
}

export interface RepairPreview {
  readonly changes: readonly PreviewGroup[]
  readonly leftovers: readonly PreviewGroup[]
}

/** Every change that a repair makes and all that it leaves, by cause, the most harmful first. */
export function previewRepair(pack: Pack, target: CheckTarget): RepairPreview {
  const upgrades = PACK_KINDS.flatMap((kind) =>
    pack[kind] ? [upgradeOf(pack[kind].files, kind, target)] : [],
  )
  return {
    // The merged pack gets a pack.mcmeta of its own, so a new label would never reach the world.
    changes: grouped(upgrades.flatMap(({ changes }) => changes).filter(({ harm }) => harm !== 'none')),
    leftovers: grouped(
      upgrades.flatMap(({ leftovers }) => leftovers.map((each) => ({ ...each, before: each.text }))),
    ),
  }
}

function grouped(findings: readonly (Finding & PreviewRow)[]): PreviewGroup[] {
  const worstFirst = findings.toSorted((a, b) => HARMS.indexOf(b.harm) - HARMS.indexOf(a.harm))
  return [...Map.groupBy(worstFirst, ({ message }) => message)].map(([message, group]) => ({
    message,
    rows: group.map(({ path, line, before, after }) => ({ path, line, before, after })),
  }))
}
