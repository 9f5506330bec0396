import type { GameVersion } from '#shared/game/versions.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Severity } from '#shared/problem.ts'
import { humanise } from '#shared/words.ts'
import { placesOf, type Fault, type Place, type Reason } from './fault.ts'
import { isVital, kindOf, withoutOverlay } from './file-kinds.ts'
import { libraryOf } from './libraries.ts'
import type { Looks } from './scan/looks.ts'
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
export function findMissing(
  pack: Pack,
  scan: ContentScan,
  around: Surroundings,
): { needs: Need[]; faults: Fault[] } {
  const { game, supply, mods } = around
  const own = new Supply([pack], game)
  // A mod may supply what no pack has, so in a modded world nothing foreign is known to stop it.
  const stopsWorld = (reference: Reference): boolean =>
    reference.refused &&
    isVital(withoutOverlay(reference.path), game) &&
    (mods.length === 0 || namespaceOf(reference) === 'minecraft')
  const ofAbsentOwners: Reference[] = []
  const faults: Fault[] = []
  for (const reference of scan.references) {
    const namespace = namespaceOf(reference)
    if (supply.has(reference) || mods.includes(namespace)) continue
    const isOwn = namespace === 'minecraft' || own.hasOwnerOf(reference)
    if (reference.optional && !isOwn && !stopsWorld(reference)) continue
    const isOwnerHere = isOwn || supply.hasOwnerOf(reference)
    if (isUnansweredHook(reference) && (isOwnerHere || !libraryOf(namespace)))
      faults.push(unansweredHook(reference))
    else if (isOwnerHere) faults.push(missingFile(reference, stopsWorld(reference), game))
    else ofAbsentOwners.push(reference)
  }
  const needs = [...Map.groupBy(ofAbsentOwners, ownerName)].map(([name, references]) =>
    needOf(name, references, references.some(stopsWorld)),
  )
  return { needs: [...needs, ...resourcePackNeeds(pack, scan.looks, supply)], faults }
}

function ownerName(reference: Reference): string {
  const namespace = namespaceOf(reference)
  return libraryOf(namespace)?.name ?? humanise(namespace)
}

/** Calling a function tag that nobody fills is how a pack offers others a way in. */
function isUnansweredHook({ type, refused }: Reference): boolean {
  return type === 'tags/function' && !refused
}

function unansweredHook({ id, path, line }: Reference): Fault {
  const message =
    'It runs lists of commands that no pack here fills. Packs do that to let others join in, and it usually does no harm.'
  return { code: 'missing-function-tag', severity: 'note', message, path, line, detail: id }
}

export const START_UP_TAG = /(^|\/)data\/minecraft\/tags\/functions?\/(load|tick)\.json$/

const PLAIN_LABELS = new Map<string | undefined, string>([
  ['function', 'command scripts'],
  ['predicate', 'conditions'],
  ['tags', 'lists'],
])

function missingFile(
  { id, type = '', refused, path, line }: Reference,
  stopsWorld: boolean,
  game: GameVersion,
): Fault {
  const isEssential = stopsWorld || START_UP_TAG.test(path)
  const label = PLAIN_LABELS.get(type.split('/')[0]) ?? kindOf({ root: 'data', type })?.label ?? 'files'
  return {
    code: `missing-${type.startsWith('tags/') ? 'tag' : type.replace(/[/_]/g, '-')}`,
    severity: isEssential ? 'error' : 'warning',
    message: `${isEssential ? 'It cannot do without' : 'Some parts do nothing, because they use'} ${label} that neither Minecraft ${game.id} nor any pack here has.`,
    remedy:
      'If it is an add-on, add the pack that it belongs to. Otherwise look for another version of it, or tell its author.',
    refused,
    path,
    line,
    detail: id,
  }
}

const REMEDIES = {
  pack: 'Add that pack too.',
  mod: 'Packwright does not install mods. Add it with your launcher, unless you have it already.',
  'resource-pack':
    'Add the resource pack from the same download page, unless you have switched it on in the game yourself.',
}

function needOf(name: string, references: readonly Reference[], stopsWorld: boolean): Need {
  const libraries = references.map((reference) => libraryOf(namespaceOf(reference)))
  const isMod = libraries[0]?.kind === 'mod' || references.some(({ type }) => type === undefined)
  const kind = isMod ? 'mod' : 'pack'
  // Any other name is a guess from the namespace, so the message shows what it rests on.
  const what = libraries[0]
    ? `the ${kind} ${name}`
    : `${references[0]?.id} from a ${kind} that may be called “${name}”`
  const message = `It needs ${what}. Without that, ${stopsWorld ? 'the world would not open' : 'the parts that use it do nothing'}.`
  return needWith({ kind, name, message, severity: stopsWorld ? 'error' : 'warning' }, references)
}

/** Fewer are more likely a library's way to recognise other packs' items. */
const MANY_CUSTOM_MODELS = 5

function resourcePackNeeds({ name, resource }: Pack, looks: Looks, supply: Supply): Need[] {
  const need = (severity: Severity, message: string): Need[] => [
    needWith({ kind: 'resource-pack', name, message, severity }, []),
  ]
  if (!supply.hasMostOf(looks)) {
    const lack = resource
      ? 'The resource pack that came with it lacks most of what it uses'
      : 'It needs its resource pack, which is not here'
    return need('warning', `${lack}, so you would see purple squares, plain items or raw names.`)
  }
  if (resource || looks.customModelFiles < MANY_CUSTOM_MODELS || supply.restylesGameItems()) return []
  return need(
    'note',
    'Its items can get looks of their own from a resource pack. None is here, so they look like ordinary items.',
  )
}

function needWith(
  need: Pick<Need, 'kind' | 'name' | 'message' | 'severity'>,
  places: readonly Place[],
): Need {
  const { path, line } = places[0] ?? {}
  return { code: `needs-${need.kind}`, ...need, remedy: REMEDIES[need.kind], path, line, ...placesOf(places) }
}
