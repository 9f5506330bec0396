import { count, formatNumber, humanise, someOf } from '#shared/words.ts'
import type { Overlap, Plan } from '../plan-types.ts'
import { stackerOf } from '../stacking/kinds.ts'
import { isFunctionTag, tags } from '../stacking/tags.ts'
import { textureOf } from '../texture-settings.ts'
import { threeWaySupport } from '../three-way/kinds.ts'
import { allOf, packName, packNames, type Finding } from './finding.ts'
import { wordsFor } from './names.ts'
import { categoryOf, describeOutcome, packsOf, winnerOf } from './outcome.ts'
import { addOnFinding, missingEntryFindings, versionsFinding } from './pack-findings.ts'
import { isWorldGeneration, terrainFinding } from './terrain.ts'

/** More files than this that fare alike become one row. */
const MOST_SEPARATE_ROWS = 8

/** The findings that the plan already holds the facts for. No file is opened. */
export function fileFindings(plan: Plan): Finding[] {
  let rest = [...plan.overlaps.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
  /** Each overlap goes to the first cause that claims it. */
  const take = (claims: (overlap: Overlap) => boolean): Overlap[] => {
    const { taken = [], left = [] } = Object.groupBy(rest, (overlap) => (claims(overlap) ? 'taken' : 'left'))
    rest = left
    return taken
  }
  const byPacks = (overlaps: Overlap[]): Overlap[][] => [...Map.groupBy(overlaps, packsKey).values()]

  return [
    ...plan.relations.versions.map((keys) =>
      versionsFinding(
        plan,
        keys,
        take((overlap) => isOnlyAmong(overlap, keys)),
      ),
    ),
    ...plan.relations.addOns.map((pair) =>
      addOnFinding(
        plan,
        pair,
        take((overlap) => isOnlyAmong(overlap, [pair.addOn, pair.parent]) && !concernsTheGame(overlap)),
      ),
    ),
    ...byPacks(take((overlap) => categoryOf(overlap) === 'harmless')).map((group) =>
      sameFinding(plan, group),
    ),
    ...byPacks(take(isFiltered)).map((group) => filterFinding(plan, group)),
    ...terrainFinding(
      plan,
      take(
        (overlap) =>
          isWorldGeneration(overlap.path) && overlap.copies.length > 1 && categoryOf(overlap) !== 'combined',
      ),
    ),
    ...stackedFinding(
      plan,
      take(({ outcome, lost, choice }) => outcome === 'stacked' && !lost.length && !choice),
    ),
    ...rowsOf(plan, rest),
    ...missingEntryFindings(plan),
  ]
}

function isOnlyAmong({ copies }: Overlap, keys: readonly string[]): boolean {
  return copies.every(
    ({ pack, hidden }) => keys.includes(pack.key) && keys.includes((hidden?.by ?? pack).key),
  )
}

/** Add-ons are recognised by a guess, so a change to the game's drops or a wiped `load` is never put down to one. */
function concernsTheGame(overlap: Overlap): boolean {
  const { path, lost } = overlap
  if (threeWaySupport(path) === 'default') return categoryOf(overlap) !== 'harmless'
  return lost.length > 0 && path.startsWith('data/minecraft/') && isFunctionTag(path)
}

function packsKey({ copies }: Overlap): string {
  const keys = copies.flatMap(({ pack, hidden }) => (hidden ? [pack.key, hidden.by.key] : pack.key))
  return [...new Set(keys)].sort().join('+')
}

function isFiltered({ copies }: Overlap): boolean {
  return copies.some(({ hidden }) => hidden?.how === 'filter')
}

function groupFacts(
  plan: Plan,
  group: readonly Overlap[],
): Pick<Finding, 'packs' | 'paths' | 'lost' | 'needsAttention'> {
  return {
    packs: packsOf(plan, group),
    paths: group.map(({ path }) => path),
    lost: [],
    needsAttention: group.some(({ lost, choice }) => lost.length > 0 && !choice),
  }
}

function sameFinding(plan: Plan, group: readonly Overlap[]): Finding {
  const facts = groupFacts(plan, group)
  const [only] = group.length === 1 ? group : []
  return {
    ...facts,
    id: `same:${facts.packs.toSorted().join('+')}`,
    category: 'harmless',
    cause: 'same',
    title: only ? wordsFor(only.path).name : count(group.length, 'shared file'),
    message: `${allOf(plan, facts.packs)} have ${only ? 'this' : 'these'}, with no difference that matters. Nothing is lost.`,
  }
}

function stackedFinding(plan: Plan, group: readonly Overlap[]): Finding[] {
  if (group.length === 0) return []
  const facts = groupFacts(plan, group)
  const [only] = group.length === 1 ? group : []
  return [
    {
      ...facts,
      id: 'stacked',
      category: 'combined',
      cause: 'stacked',
      title: only ? wordsFor(only.path).name : count(group.length, 'shared list'),
      message: `${allOf(plan, facts.packs)} add to ${only ? 'this' : 'the same lists'}. The game expects that, and every entry is kept.`,
    },
  ]
}

function filterFinding(plan: Plan, group: readonly Overlap[]): Finding {
  const facts = groupFacts(plan, group)
  const filtered = group.flatMap(({ copies }) => copies.filter(({ hidden }) => hidden?.how === 'filter'))
  const hiders = [...new Set(filtered.flatMap(({ hidden }) => hidden?.by.key ?? []))]
  const owners = packNames(plan, [...new Set(filtered.map(({ pack }) => pack.key))])
  const losing = group.filter(({ lost }) => lost.length > 0)
  const hider = packNames(plan, hiders)
  const result =
    losing.length > 0
      ? `The game will not see ${someOf(losing.map(({ path }) => wordsFor(path).name))}.`
      : 'You chose to keep them.'
  return {
    ...facts,
    id: `filter:${facts.packs.toSorted().join('+')}`,
    category: losing.length > 0 ? 'one-wins' : 'combined',
    cause: 'filter',
    title: `${hider} hides ${count(group.length, 'file')} of ${owners}`,
    message: `${hider} tells the game to ignore certain files of the packs below it. ${result}`,
    remedy: facts.needsAttention
      ? `If ${owners} needs them, keep its files, or move it above ${hider}.`
      : undefined,
    winner: winnerOf(group),
  }
}

/** A row for each file, with a texture's animation beside it. Many files that fare alike share one. */
function rowsOf(plan: Plan, overlaps: readonly Overlap[]): Finding[] {
  const paths = new Set(overlaps.map(({ path }) => path))
  const subjectOf = ({ path }: Overlap): string => {
    const texture = textureOf(path)
    return texture !== undefined && paths.has(texture) ? texture : path
  }
  const subjects = Map.groupBy(overlaps, subjectOf)
  const leads = overlaps.filter(({ path }) => subjects.has(path))
  const fateOf = (overlap: Overlap): string =>
    [
      packsKey(overlap),
      wordsFor(overlap.path).plural,
      categoryOf(overlap),
      overlap.outcome,
      overlap.winner,
      overlap.why,
    ].join('|')
  return [...Map.groupBy(leads, fateOf)].flatMap(([fate, alike]) => {
    const row = (id: string, group: readonly Overlap[]): Finding[] =>
      fileRow(
        plan,
        id,
        group,
        group.flatMap(({ path }) => subjects.get(path) ?? []),
      )
    if (alike.length > MOST_SEPARATE_ROWS) return row(`files:${fate}`, alike)
    return alike.flatMap((overlap) => row(`file:${overlap.path}`, [overlap]))
  })
}

function fileRow(plan: Plan, id: string, leads: readonly Overlap[], all: readonly Overlap[]): Finding[] {
  const [first] = leads
  if (!first) return []
  const { name, plural } = wordsFor(first.path)
  const wipes = stackerOf(first.path) === tags && first.outcome === 'stacked' && first.lost.length > 0
  const winner = winnerOf(leads)
  const row: Finding = {
    ...groupFacts(plan, all),
    needsAttention: all.some((overlap) => overlap.lost.length > 0 && !isDecided(plan, overlap)),
    id,
    category: categoryOf(first),
    cause: 'file',
    title: leads.length > 1 ? `${humanise(plural)} (${formatNumber(leads.length)})` : name,
    message: describeOutcome(plan, leads),
    remedy: neighbourRemedy(plan, all),
    lost: lossesOf(all, leads.length > 1),
    winner,
  }
  if (!wipes) return [row]
  const stopsPacks = leads.some(({ path }) => isFunctionTag(path))
  const effect = stopsPacks ? ' Those commands will not run, so a pack may not work at all.' : ''
  return [
    {
      ...row,
      category: stopsPacks ? 'dangerous' : 'one-wins',
      cause: 'tag-replace',
      message: `${packName(plan, winner) || 'A higher pack'} starts this list afresh, which wipes what the packs below it added.${effect}`,
      remedy: row.remedy ?? 'Keep both, unless the pack is meant to remove the others’ entries.',
    },
  ]
}

/** A texture's settings follow the choice for the texture. */
function isDecided({ overlaps }: Plan, { path, choice }: Overlap): boolean {
  return !!(choice ?? overlaps.get(textureOf(path) ?? path)?.choice)
}

function lossesOf(overlaps: readonly Overlap[], nameFiles: boolean): string[] {
  const sentences = overlaps.flatMap(({ path, lost, outcome }) =>
    lost.map(({ message }) =>
      nameFiles && outcome !== 'whole' ? `${wordsFor(path).name}: ${message}` : message,
    ),
  )
  return [...new Set(sentences)]
}

function neighbourRemedy(plan: Plan, overlaps: readonly Overlap[]): string | undefined {
  const copies = overlaps.flatMap(({ copies, lost }) => (lost.length > 0 ? copies : []))
  const outside = new Set(copies.filter(({ pack }) => pack.place !== 'merged').map(({ pack }) => pack.key))
  if (outside.size === 0) return undefined
  return `The game loads ${packNames(plan, [...outside])} from the world’s folder, outside the merged pack. Choose “Manage with Packwright” on the Packs tab to settle this here.`
}
