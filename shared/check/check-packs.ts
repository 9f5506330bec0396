import { PACK_KINDS, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import { MCMETA_PATH } from '#shared/pack/mcmeta.ts'
import type { Pack, PackHalf } from '#shared/pack/pack.ts'
import { UNWATCHED, type Job } from '#shared/progress.ts'
import { causeOf, FEW_FILES, groupByCause, placesOf, type Fault, type Reason } from './fault.ts'
import { featuresLacking } from './features.ts'
import { gameFileAt, isOfVitalKind, withoutOverlay } from './file-kinds.ts'
import { findMissing, START_UP_TAG, type Need, type Surroundings } from './missing.ts'
import { repairedHalf } from './repair.ts'
import { scanHalf, type Scan, type ScanScope } from './scan/scan-half.ts'
import { Supply } from './supply.ts'
import type { CheckTarget } from './target.ts'

export type Verdict = 'works' | 'can-be-repaired' | 'will-not-work'

/** Of the pack as its author made it, whether or not the user has switched its repair on. */
export interface PackReport {
  readonly key: string
  readonly name: string
  readonly verdict: Verdict
  /** It will not work as a whole, but only a few of its files are at fault. */
  readonly mostlyWorks: boolean
  /** What a repair mends. It may help a pack that still will not work. */
  readonly repairable: readonly Reason[]
  /** What is wrong with or without a repair, and what went wrong in building a Workshop pack. */
  readonly remaining: readonly Reason[]
  readonly needs: readonly Need[]
}

/** Lets the backend answer from its store. */
export type Scanner = (half: PackHalf, kind: PackKind, scope: ScanScope) => Scan

export function directScanner(target: CheckTarget): Scanner {
  return (half, kind, scope) => scanHalf(half.files, kind, target, scope)
}

export interface CheckInput extends CheckTarget {
  /** As stored, without repairs. */
  readonly packs: readonly Pack[]
  /** Packs that the game loads too. They may supply what is missing, and are not judged. */
  readonly others?: readonly Pack[]
  /** What level.dat says, when there is a world. */
  readonly world?: { readonly features: readonly string[]; readonly mods: readonly string[] }
  readonly scanner?: Scanner
}

export function checkPacks(input: CheckInput, job: Job = UNWATCHED): PackReport[] {
  const { packs, others = [], game, vanilla, world, scanner = directScanner(input) } = input
  const around = { game, vanilla, supply: new Supply([...packs, ...others], game), mods: world?.mods ?? [] }
  return packs.map((pack, done) => {
    job.report({ step: `Checking ${pack.name}`, done, total: packs.length })
    const halves = PACK_KINDS.flatMap((kind) => checkHalf(pack, kind, scanner, around) ?? [])
    const faults = [
      ...featuresLacking(pack, game, world?.features),
      ...halves.flatMap((half) => half.remaining),
    ]
    const repairable = groupByCause(halves.flatMap((half) => half.repairable))
    const needs = halves.flatMap((half) => half.needs)
    const ofBuild = (pack.problems ?? []).map((problem) => ({ ...problem, ...placesOf([]) }))
    const isBroken = [...faults, ...needs, ...ofBuild].some(isError)
    return {
      key: pack.key,
      name: pack.name,
      verdict: verdictOf(isBroken, repairable),
      mostlyWorks: isBroken && !needs.some(isError) && areMinor(faults.filter(isError), pack, game),
      repairable,
      remaining: [...ofBuild, ...groupByCause(faults)],
      needs,
    }
  })
}

function isError({ severity }: Fault | Reason): boolean {
  return severity === 'error'
}

function verdictOf(isBroken: boolean, repairable: readonly Reason[]): Verdict {
  if (isBroken) return 'will-not-work'
  return repairable.some(isError) ? 'can-be-repaired' : 'works'
}

function areMinor(errors: readonly Fault[], { data, resource }: Pack, game: GameVersion): boolean {
  const isGrave = ({ path, refused = false }: Fault): boolean =>
    path === MCMETA_PATH ||
    START_UP_TAG.test(path) ||
    (refused && isOfVitalKind(gameFileAt(withoutOverlay(path)), game))
  const touched = new Set(errors.map(({ path }) => path))
  return !errors.some(isGrave) && touched.size <= FEW_FILES * ((data ?? resource)?.files.size ?? 0)
}

/** The repaired files are checked afresh, so "can be repaired" is a result and not a promise of the steps. */
function checkHalf(
  pack: Pack,
  kind: PackKind,
  scanner: Scanner,
  around: Surroundings,
): { repairable: Fault[]; remaining: Fault[]; needs: Need[] } | undefined {
  const half = pack[kind]
  if (!half) return undefined
  // When one archive holds both halves, its pack.mcmeta is the data pack's.
  const sharesMeta = kind === 'resource' && half.hash === pack.data?.hash
  const faultsOf = ({ faults }: Scan): Fault[] =>
    faults.filter(({ path }) => !sharesMeta || path !== MCMETA_PATH)
  const original = scanner(half, kind, 'all')
  const best = original.canRepair ? scanner(repairedHalf(half, kind, around), kind, 'all') : original
  const missing = findMissing(pack, best, around)
  const causesLeft = new Set(best.faults.map(causeOf))
  return {
    repairable: faultsOf(original).filter(
      (fault) => fault.severity !== 'note' && !causesLeft.has(causeOf(fault)),
    ),
    remaining: [...faultsOf(best), ...missing.faults],
    needs: missing.needs,
  }
}
