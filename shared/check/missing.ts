import type { GameVersion } from '#shared/game/versions.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { humanise } from '#shared/words.ts'
import { placesOf, type Fault, type Place, type Reason } from './fault.ts'
import { isVital, kindOf, withoutOverlay } from './file-kinds.ts'
import { libraryOf } from './libraries.ts'
import type { ContentScan, Reference } from './scan/scan-content.ts'
import { namespaceOf, Supply } from './supply.ts'
import type { CheckTarget } from './target.ts'

/** Something to download before a pack does all that it should. */
export interface Need extends Reason {
  readonly kind: 'pack' | 'mod' | 'resource-pack'
  /** What to search for. */
  readonly name: string
}

export interface Surroundings extends CheckTarget {
  /** Every pack that the game loads, the one in question included. */
  readonly supply: Supply
  /** The ids of the mods and loaders that the world was last played with. */
  readonly mods: readonly string[]
}

/** Sorts what a pack names and nobody has into other downloads that it needs and holes in those that are here. */
export function findMissing(pack: Pack, scan: ContentScan, around: Surroundings): { needs: Need[]; faults: Fault[] } {
  const { game, supply, mods } = around
  const own = new Supply([pack], game)
  const wanted = new Map<string, Reference[]>()
  const faults: Fault[] = []
  for (const reference of scan.references) {
    const namespace = namespaceOf(reference)
    if (supply.has(reference) || mods.includes(namespace)) continue
    const isOwn = namespace === 'minecraft' || own.hasOwnerOf(reference)
    if (reference.optional && !isOwn) continue
    const isOwnerHere = isOwn || supply.hasOwnerOf(reference)
    if (isUnansweredHook(reference) && (isOwnerHere || !libraryOf(namespace))) faults.push(unansweredHook(reference))
    else if (isOwnerHere) faults.push(missingFile(reference, game))
    else {
      const name = libraryOf(namespace)?.name ?? humanise(namespace)
      wanted.set(name, wanted.get(name) ?? []).get(name)?.push(reference)
    }
  }
  const needs = [...wanted].map(([name, references]) => needOf(name, references))
  return { needs: supply.hasMostOf(scan.looks) ? needs : [...needs, resourcePackNeed(pack)], faults }
}

/** Calling a function tag that nobody fills is how a pack offers others a way in. */
function isUnansweredHook({ type, refused }: Reference): boolean {
  return type === 'tags/function' && !refused
}

function unansweredHook({ id, path, line }: Reference): Fault {
  const message = 'It calls groups of functions that no pack here fills. Packs do that to let others join in, and it usually does no harm.'
  return { code: 'missing-function-tag', severity: 'note', message, path, line, detail: id }
}

export const START_UP_TAG = /(^|\/)data\/minecraft\/tags\/functions?\/(load|tick)\.json$/

function missingFile({ id, type = '', refused, path, line }: Reference, game: GameVersion): Fault {
  const flatPath = withoutOverlay(path)
  const isEssential = refused && (isVital(flatPath, game) || START_UP_TAG.test(flatPath))
  const label = kindOf({ root: 'data', type })?.label ?? 'files'
  return {
    code: `missing-${type.startsWith('tags/') ? 'tag' : type.replace(/^.*\//, '').replaceAll('_', '-')}`,
    severity: isEssential ? 'error' : 'warning',
    message: `${isEssential ? 'It cannot do without' : 'Some parts do nothing, because they use'} ${label} that neither Minecraft ${game.id} nor any pack here has.`,
    remedy: 'If it is an add-on, add the pack that it belongs to. Otherwise look for another version of it, or tell its author.',
    path,
    line,
    detail: id,
  }
}

function needOf(name: string, references: readonly Reference[]): Need {
  const isMod = references.some((reference) => !reference.type || libraryOf(namespaceOf(reference))?.kind === 'mod')
  const isKnown = references.some((reference) => libraryOf(namespaceOf(reference)))
  // Any other name is a guess from the namespace, so the message shows what it rests on.
  const called = (what: string): string => (isKnown ? `the ${what} ${name}` : `${references[0]?.id} from a ${what} that may be called “${name}”`)
  const wording = isMod
    ? {
        kind: 'mod' as const,
        message: `It needs ${called('mod')}. Without the mod, the parts that use it do not work.`,
        remedy: 'Packwright does not install mods. Add it with your launcher, unless you have it already.',
      }
    : {
        kind: 'pack' as const,
        message: `It needs ${called('pack')}. Until that is here, the parts that use it do nothing.`,
        remedy: 'Add that pack too.',
      }
  return needWith(wording, name, references)
}

function resourcePackNeed({ name, resource }: Pack): Need {
  const message = resource
    ? 'The resource pack that came with it lacks most of what it uses, so you would see purple squares or raw names.'
    : 'It needs its resource pack, which is not here. Without it you would see purple squares or raw names.'
  const remedy = 'Add the resource pack from the same download page, unless you have switched it on in the game yourself.'
  return needWith({ kind: 'resource-pack', message, remedy }, name, [])
}

function needWith(wording: Pick<Need, 'kind' | 'message' | 'remedy'>, name: string, places: readonly Place[]): Need {
  const { path, line } = places[0] ?? {}
  return { code: `needs-${wording.kind}`, severity: 'warning', name, ...wording, path, line, ...placesOf(places) }
}
