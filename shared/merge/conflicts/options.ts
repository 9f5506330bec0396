import { jarFor } from '../jar-contents.ts'
import type { Choice, Overlap, Plan } from '../plan-types.ts'
import { stackerOf } from '../stacking/kinds.ts'
import { textureOf } from '../texture-settings.ts'
import { threeWaySupport } from '../three-way/kinds.ts'
import { inPlanOrder, packName, type Cause, type Finding } from './finding.ts'

/** Something that the user can decide for a file or a group. */
export interface Option {
  readonly choice: Choice
  readonly label: string
  /** Whether this is what happens now, by choice or by itself. */
  readonly isCurrent: boolean
  /** What to store, by path. */
  readonly choices: ReadonlyMap<string, Choice>
}

/** For the other causes one answer for all files would break a pack, or would mend nothing. */
const GROUP_CAUSES: readonly Cause[] = ['file', 'tag-replace', 'filter', 'terrain', 'add-on']

export function sameChoice(a: Choice | undefined, b: Choice): boolean {
  return a?.use === b.use && (a.use !== 'pack' || b.use !== 'pack' || a.pack === b.pack)
}

/** The options for one file of a finding, or without `path` for all of them. Empty when there is nothing to decide. */
export function optionsFor(plan: Plan, finding: Finding, path?: string): Option[] {
  if (finding.cause === 'recipe') return recipeOptions(plan, finding)
  if (path === undefined && !GROUP_CAUSES.includes(finding.cause)) return []
  const overlaps = (path === undefined ? finding.paths : [path])
    .flatMap((each) => plan.overlaps.get(each) ?? [])
    // Lists that merely add up, such as an add-on's hooks, are not part of what a group's choice is about.
    .filter(
      ({ outcome, lost, choice }) =>
        choice ?? (lost.length > 0 || (outcome !== 'same' && (path !== undefined || outcome !== 'stacked'))),
    )
  const packs = inPlanOrder(plan, overlaps.flatMap(mergedPacksOf))
  const candidates: (readonly [Choice, string])[] = [
    [{ use: 'both' }, packs.length > 2 ? 'Keep all' : 'Keep both'],
    ...packs.map((pack) => [{ use: 'pack', pack }, `Use ${packName(plan, pack)}`] as const),
    [{ use: 'vanilla' }, 'Use the game’s own'],
  ]
  return candidates.flatMap(([choice, label]) => {
    const fitting = overlaps.filter((overlap) => fits(plan, overlap, choice))
    if (fitting.length === 0) return []
    const isCurrent = fitting.every((overlap) => sameChoice(currentChoice(overlap), choice))
    return { choice, label, isCurrent, choices: new Map(fitting.map((overlap) => [overlap.path, choice])) }
  })
}

function mergedPacksOf({ copies }: Overlap): string[] {
  return copies.filter(({ pack }) => pack.place === 'merged').map(({ pack }) => pack.key)
}

function fits(plan: Plan, overlap: Overlap, choice: Choice): boolean {
  const { path, copies, combination } = overlap
  const packs = mergedPacksOf(overlap)
  const isOverruled =
    !stackerOf(path) && copies.some(({ pack, hidden }) => (hidden?.by ?? pack).place === 'above')
  // Where the pictures differ, a texture's settings follow the choice for the texture.
  const texture = plan.overlaps.get(textureOf(path) ?? '')
  if (isOverruled || packs.length === 0 || (texture && texture.outcome !== 'same')) return false
  if (choice.use === 'pack') return packs.includes(choice.pack)
  if (choice.use === 'vanilla') return gameHas(plan, path)
  return (
    packs.length > 1 &&
    (!!stackerOf(path) || threeWaySupport(path) !== 'never' || combination?.outcome === 'combined')
  )
}

/** Leaving out a file that the game has no version of could break whatever refers to it. */
function gameHas({ vanilla }: Plan, path: string): boolean {
  // No jar holds the sounds or the other languages.
  if (vanilla?.files.has(path) || /^assets\/minecraft\/(sounds|lang)\b/.test(path)) return true
  const isTakenOnTrust = /^(assets\/minecraft\/|data\/minecraft\/(loot_table|recipe))/.test(path)
  return isTakenOnTrust && !jarFor(path.startsWith('data/') ? 'data' : 'resource', vanilla)
}

function currentChoice({ choice, outcome, winner, lost }: Overlap): Choice | undefined {
  if (choice) return choice
  if (outcome === 'combined' || (outcome === 'stacked' && lost.length === 0)) return { use: 'both' }
  return winner === undefined ? undefined : { use: 'pack', pack: winner }
}

/** The recipes lie at different paths, so choosing one means leaving the others out. */
function recipeOptions(plan: Plan, { packs, paths, winner }: Finding): Option[] {
  const ownersOf = (path: string): readonly string[] => {
    const overlap = plan.overlaps.get(path)
    return overlap ? mergedPacksOf(overlap).slice(-1) : (plan.outputs.data.get(path)?.from ?? [])
  }
  return packs.flatMap((pack) => {
    const others = paths.filter((path) => ownersOf(path).some((owner) => owner !== pack))
    if (others.length === 0) return []
    const choices = new Map<string, Choice>(others.map((path) => [path, { use: 'vanilla' }]))
    return {
      choice: { use: 'pack', pack },
      label: `Use ${packName(plan, pack)}`,
      isCurrent: winner === pack,
      choices,
    }
  })
}
