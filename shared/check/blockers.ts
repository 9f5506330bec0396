import { outputFiles } from '#shared/merge/plan.ts'
import type { Plan, PlanInput } from '#shared/merge/plan-types.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Scanner } from './check-packs.ts'
import { groupByCause, type Fault, type Reason } from './fault.ts'
import { gameFileAt, isVital, withoutOverlay } from './file-kinds.ts'
import { scanSome } from './scan/scan-half.ts'
import { namespaceOf, wantedPath } from './supply.ts'

export interface BlockerSearch {
  readonly input: PlanInput
  /** The plan of `input`. */
  readonly plan: Plan
  readonly scanner: Scanner
  /** Mods can add anything, so in a modded world nothing foreign is known to be missing. */
  readonly isModded: boolean
}

/**
 * What would stop the world from opening: one reason for each pack at fault. It is judged on the files that
 * are written. The packs' stored scans only say which of those are worth reading.
 */
export function findBlockers(search: BlockerSearch): Reason[] {
  const { input, plan } = search
  const byPack = Map.groupBy(refusedFiles(search), ({ path }) => plan.outputs.data.get(path)?.from.at(-1))
  return [...byPack].flatMap(([key, faults]) => {
    const pack = input.packs.find((each) => each.key === key)
    const flat = pack?.data && flatten(pack.data.files, 'data', input.game)
    const blocking = faults.map(({ path, line, detail }): Fault => ({
      code: 'stops-world',
      severity: 'error',
      message: `${pack?.name ?? 'The merged pack'} would stop the world from opening, because Minecraft ${input.game.id} cannot load some of its files`,
      subject: gameFileAt(path)?.kind.label,
      remedy: 'Repair the pack or add what it needs. Otherwise switch it off or remove it.',
      path: flat?.originalPath(path) ?? path,
      line,
      detail,
    }))
    return groupByCause(blocking).map((reason) => ({ ...reason, pack: key }))
  })
}

function refusedFiles(search: BlockerSearch): Pick<Fault, 'path' | 'line' | 'detail'>[] {
  const { input, plan, isModded } = search
  const { game, neighbours } = input
  const dataOf = (packs: readonly Pack[] = []): PackFiles[] =>
    packs.flatMap(({ data }) => (data ? [flatten(data.files, 'data', game).files] : []))
  const above = dataOf(neighbours?.above)
  const suspects = new Set(
    suspectPaths(search).filter((path) => isVital(path, game) && !above.some((files) => files.has(path))),
  )
  if (suspects.size === 0) return []

  const written = outputFiles(plan).data
  const { faults, references } = scanSome(written, input, (path) => suspects.has(path))
  const beside = [...dataOf(neighbours?.below), ...above]
  const missing = references.filter((reference) => {
    const path = wantedPath(reference, game) ?? ''
    return !beside.some((files) => files.has(path)) && !(isModded && namespaceOf(reference) !== 'minecraft')
  })
  return [
    ...faults,
    ...missing.map((reference) => ({ ...reference, detail: `${reference.id} does not exist` })),
  ].filter(({ path, refused }) => refused && suspects.has(path))
}

function suspectPaths({ input, plan, scanner }: BlockerSearch): string[] {
  const written = plan.outputs.data
  const halves = input.packs.flatMap(({ data }) => data ?? [])
  // A filter or a choice can take away a file that a pack, scanned by itself, found to be there.
  const isNamed = (path: string): boolean => isVital(path, input.game) || /^data\/[^/]+\/tags\//.test(path)
  if (plan.overlaps.keys().some((path) => !written.has(path) && isNamed(path))) return [...written.keys()]
  const flagged = halves.flatMap((half) => {
    const { faults, references } = scanner(half, 'data', 'vital')
    return [...faults, ...references].filter(({ refused }) => refused).map(({ path }) => withoutOverlay(path))
  })
  const combined = written
    .entries()
    .filter(([, { how }]) => how === 'combined')
    .map(([path]) => path)
  return [...flagged.filter((path) => written.has(path)), ...combined]
}
