import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { inRange } from '#shared/pack/mcmeta-formats.ts'
import { MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import { FEW_FILES, type Fault, type Place } from '../fault.ts'
import { isVital, withoutOverlay } from '../file-kinds.ts'
import type { CheckTarget } from '../target.ts'
import { mcmetaFaults } from './mcmeta.ts'
import { oldContent, withoutVaguer } from './old-content.ts'
import { scanContent, type ContentScan } from './scan-content.ts'

/** Raise it with every change to what a scan finds, so that stored scans are made again. */
export const SCAN_FORMAT = 2

/** All that can be said of one half of a pack by itself. It is plain data, and its paths include overlay folders. */
export interface Scan extends ContentScan {
  /** The upgrade steps would change its content. */
  readonly canRepair: boolean
}

/** `vital` reads only the files that can keep a world from opening, which is all that an export waits for. */
export type ScanScope = 'all' | 'vital'

export function scanHalf(
  files: PackFiles,
  kind: PackKind,
  target: CheckTarget,
  scope: ScanScope = 'all',
): Scan {
  if (scope === 'vital') return scanSome(files, target, (path) => isVital(path, target.game))
  const content = placed(
    scanContent(flatten(files, kind, target.game).files, target),
    files,
    kind,
    target.game,
  )
  const old = oldContent(files, kind, target)
  const own = [
    ...mcmetaFaults(files, kind, target.game),
    ...excusingNewer(content.faults, files, kind, target.game),
  ]
  return { ...content, faults: withoutVaguer(old.faults, own), canRepair: old.canRepair }
}

/** Scans the data files whose flattened path is `wanted`. */
export function scanSome(files: PackFiles, target: CheckTarget, wanted: (path: string) => boolean): Scan {
  const content = placed(
    scanContent(flatten(files, 'data', target.game).files, target, wanted),
    files,
    'data',
    target.game,
  )
  const some = new Map(
    files.entries().filter(([path]) => path === MCMETA_PATH || wanted(withoutOverlay(path))),
  )
  const old = oldContent(some, 'data', target)
  return { ...content, faults: withoutVaguer(old.faults, content.faults), canRepair: old.canRepair }
}

/** A pack for several versions may keep things for the later ones: a few files, or a second set of looks. */
function excusingNewer(
  faults: readonly Fault[],
  files: PackFiles,
  kind: PackKind,
  game: GameVersion,
): readonly Fault[] {
  const { formats } = readMeta(files)
  if (!formats || !inRange(formats, game[kind]) || formats.max[0] <= game[kind][0]) return faults
  const isExcusable = ({ code, path }: Fault): boolean =>
    code === 'newer-content' && !isVital(withoutOverlay(path), game)
  const touched = new Set(faults.filter(isExcusable).map(({ path }) => path))
  if (kind === 'data' && touched.size > FEW_FILES * files.size) return faults
  return faults.map((fault) => (isExcusable(fault) ? { ...fault, severity: 'warning' } : fault))
}

function placed(scan: ContentScan, files: PackFiles, kind: PackKind, game: GameVersion): ContentScan {
  const flat = flatten(files, kind, game)
  const inPack = <Item extends Place>(item: Item): Item => ({ ...item, path: flat.originalPath(item.path) })
  return { ...scan, faults: scan.faults.map<Fault>(inPack), references: scan.references.map(inPack) }
}
