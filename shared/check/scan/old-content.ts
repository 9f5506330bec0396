import { LATEST_RELEASE, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { inRange } from '#shared/pack/mcmeta-formats.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { ASK_FOR_UPDATE, FEW_FILES, type Fault } from '../fault.ts'
import { gameFileAt, withoutOverlay } from '../file-kinds.ts'
import { upgradeOf } from '../repair.ts'
import type { CheckTarget } from '../target.ts'
import { ageOf, believableFormats } from '../upgrade/age.ts'
import type { Finding } from '../upgrade/result.ts'
import { singularFolders } from '../upgrade/steps/singular-folders.ts'

/** The upgrade steps are the one detector of old content: what they change can be repaired, and the rest cannot. */
export function oldContent(
  files: PackFiles,
  kind: PackKind,
  target: CheckTarget,
): { faults: Fault[]; canRepair: boolean } {
  const upgrade = upgradeOf(files, kind, target)
  const changes = upgrade.changes.filter(({ harm }) => harm !== 'none')
  const leftovers = upgrade.leftovers.filter(({ harm }) => harm !== 'none')
  const isSlip = slipTest([...changes, ...leftovers], files, kind, target.game)
  const faultOf = (finding: Finding, detail: string): Fault => {
    const { step, message, harm, path, line } = finding
    const severity = isSlip(finding) ? 'warning' : 'error'
    return {
      code: step,
      severity,
      message,
      path,
      line,
      detail,
      refused: harm !== 'does-nothing',
      ...asUnseenFolder(finding),
    }
  }
  return {
    faults: [
      ...changes.map((change) => faultOf(change, change.before)),
      ...leftovers.map((leftover) => ({ ...faultOf(leftover, leftover.text), remedy: ASK_FOR_UPDATE })),
    ],
    canRepair: changes.length > 0,
  }
}

/**
 * Published packs carry a few stale lines that the game passes over. If the author made the pack for this
 * version, it was tried with those lines in it, so they are worth a warning and do not decide the verdict.
 */
function slipTest(
  all: readonly Finding[],
  files: PackFiles,
  kind: PackKind,
  game: GameVersion,
): (finding: Finding) => boolean {
  const declared = believableFormats(readMeta(files), kind)
  const areFew = new Set(all.map(({ path }) => path)).size <= FEW_FILES * files.size
  if (!declared || !inRange(declared, game[kind])) return () => false
  const isOpenEnded = declared.max[0] > LATEST_RELEASE[kind][0]
  return ({ harm, since }) => {
    if (harm !== 'does-nothing') return false
    const age = ageOf([declared], kind, since)
    // A pack for both sides of a change has lines for each, however small it is.
    return age === 'unknown' ? !isOpenEnded : areFew
  }
}

/** The step tells of each folder by itself, and for a player they are one matter. */
function asUnseenFolder({ step, path }: Finding): Partial<Fault> {
  const subject = step === singularFolders.id ? gameFileAt(withoutOverlay(path))?.kind.label : undefined
  const message = 'Its folders have the names from before 1.21, so Minecraft does not see these'
  return subject ? { message, subject, detail: undefined } : {}
}

/** Where an upgrade step has said why the game refuses a command or a file, the vaguer findings are left out. */
export function withoutVaguer(old: readonly Fault[], own: readonly Fault[]): Fault[] {
  const spot = ({ path, line }: Fault): string => {
    // A repair may have moved the file to the other spelling of its folder.
    const file = gameFileAt(withoutOverlay(path))
    return file ? [file.namespace, file.type, file.name, file.type === 'function' && line].join(' ') : path
  }
  const explained = new Set(old.filter((fault) => fault.refused).map(spot))
  return [...old, ...own.filter((fault) => fault.code === 'newer-content' || !explained.has(spot(fault)))]
}
