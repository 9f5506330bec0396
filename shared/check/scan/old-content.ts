import type { PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { ASK_FOR_UPDATE, type Fault } from '../fault.ts'
import { upgradeOf } from '../repair.ts'
import type { CheckTarget } from '../target.ts'
import type { Finding } from '../upgrade/result.ts'

/** The upgrade steps are the one detector of old content: what they change can be repaired, and the rest cannot. */
export function oldContent(files: PackFiles, kind: PackKind, target: CheckTarget): { faults: Fault[]; canRepair: boolean } {
  const { changes, leftovers } = upgradeOf(files, kind, target)
  const needed = changes.filter(({ harm }) => harm !== 'none')
  return {
    faults: [
      ...needed.map((change) => faultOf(change, change.before)),
      ...leftovers.filter(({ harm }) => harm !== 'none').map((leftover) => ({ ...faultOf(leftover, leftover.text), remedy: ASK_FOR_UPDATE })),
    ],
    canRepair: needed.length > 0,
  }
}

function faultOf({ step, message, harm, path, line }: Finding, detail: string): Fault {
  const refused = harm === 'breaks-file' || harm === 'stops-world'
  return { code: step, severity: 'error', message, path, line, detail, refused }
}

/** Where an upgrade step has said why the game refuses a command or a file, the vaguer findings are left out. */
export function withoutRepeats(old: readonly Fault[], own: readonly Fault[]): Fault[] {
  const spot = ({ path, line }: Fault): string => (path.endsWith('.mcfunction') ? `${path}:${line}` : path)
  const explained = new Set(old.filter((fault) => fault.refused).map(spot))
  return [...old, ...own.filter((fault) => fault.code === 'newer-content' || !explained.has(spot(fault)))]
}
