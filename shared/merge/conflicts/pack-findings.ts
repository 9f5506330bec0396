import { count, someOf } from '#shared/words.ts'
import type { Overlap, Plan, Relations } from '../plan-types.ts'
import { isFunctionTag } from '../stacking/tags.ts'
import { inPlanOrder, packName, packNames, type Finding } from './finding.ts'
import { wordsFor } from './names.ts'

export function versionsFinding(plan: Plan, keys: readonly string[], overlaps: readonly Overlap[]): Finding {
  const top = plan.packs.findLast(({ key }) => keys.includes(key))
  return {
    id: `versions:${keys.toSorted().join('+')}`,
    category: 'dangerous',
    cause: 'versions',
    title: `${keys.length === 2 ? 'Two' : keys.length} versions of ${top?.name}`,
    message: `${packNames(plan, keys)} are the same pack. The game would run a mixture of them, which can break its items and machines.`,
    remedy: 'Keep the one that is made for this world, and switch the rest off.',
    lost: [],
    packs: keys,
    winner: top?.key,
    paths: losingFirst(overlaps),
    needsAttention: true,
  }
}

export function addOnFinding(
  plan: Plan,
  pair: Relations['addOns'][number],
  overlaps: readonly Overlap[],
): Finding {
  const packs = inPlanOrder(plan, [pair.addOn, pair.parent])
  const [addOn, parent] = [packName(plan, pair.addOn), packName(plan, pair.parent)]
  const isAbove = packs.at(-1) === pair.addOn
  const losing = overlaps.filter(({ lost }) => lost.some(({ pack }) => pack === packs[0]))
  const hidden = losing.filter(({ outcome, choice }) => outcome === 'none' && !choice).length
  const replaced = count(losing.length - hidden, 'file')
  return {
    id: `add-on:${pair.addOn}+${pair.parent}`,
    category: 'one-wins',
    cause: 'add-on',
    title: `${addOn} is an add-on for ${parent}`,
    message: isAbove
      ? `It replaces ${replaced} of ${parent}${hidden > 0 ? ` and hides ${hidden}` : ''}. That is what it is made for, so there is nothing to do.`
      : `It stands below ${parent}, which undoes its changes.`,
    remedy: isAbove ? undefined : `Move ${addOn} above ${parent}.`,
    lost: [],
    packs,
    winner: packs.at(-1),
    paths: losingFirst(overlaps),
    needsAttention: !isAbove && (losing.length === 0 || losing.some(({ choice }) => !choice)),
  }
}

function losingFirst(overlaps: readonly Overlap[]): string[] {
  return overlaps
    .toSorted((a, b) => Math.sign(b.lost.length) - Math.sign(a.lost.length))
    .map(({ path }) => path)
}

export function missingEntryFindings(plan: Plan): Finding[] {
  return [...Map.groupBy(plan.missingEntries, ({ pack }) => pack)].map(([key, entries]) => {
    const name = packName(plan, key)
    const paths = [...new Set(entries.map(({ path }) => path))]
    const lists = someOf(paths.map((path) => `“${wordsFor(path).name}”`))
    const mend = entries.every(({ madeOptional }) => madeOptional) ? 'makes it optional' : 'leaves it out'
    return {
      id: `missing-entry:${key}`,
      // Other packs are safe by now. What is left is grave only if some of this pack's commands will not run.
      category: paths.some(isFunctionTag) ? 'dangerous' : 'one-wins',
      cause: 'missing-entry',
      title: `${name} needs something that is not here`,
      message: `It puts something in ${lists} that no pack provides. The game would drop the whole list, with every other pack’s entries, so Packwright ${mend}.`,
      remedy: `Other packs are safe, but ${name} may not work fully. See whether it needs another pack or a mod, or is made for another version of the game.`,
      lost: [`Not found: ${someOf([...new Set(entries.map(({ id }) => id))])}.`],
      packs: [key],
      paths,
      needsAttention: true,
    }
  })
}
