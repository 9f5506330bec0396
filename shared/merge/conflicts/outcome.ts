import type { Overlap, Plan } from '../plan-types.ts'
import { allOf, inPlanOrder, packName, packNames, type Category } from './finding.ts'

export function packsOf(plan: Plan, overlaps: readonly Overlap[]): string[] {
  const keys = new Set<string>()
  for (const { copies } of overlaps) {
    for (const { pack, hidden } of copies) keys.add(pack.key).add(hidden?.by.key ?? pack.key)
  }
  return inPlanOrder(plan, keys)
}

export function categoryOf({ outcome, lost, why }: Overlap): Category {
  if (lost.length > 0 || why === 'choice') return 'one-wins'
  return outcome === 'stacked' || outcome === 'combined' ? 'combined' : 'harmless'
}

/** The pack that others lose to, if it is the same one throughout. */
export function winnerOf(overlaps: readonly Overlap[]): string | undefined {
  const winners = new Set(
    overlaps.flatMap(({ winner, lost }) =>
      lost.length > 0 ? (winner ?? lost.flatMap(({ to }) => to ?? [])) : [],
    ),
  )
  return winners.size === 1 ? [...winners][0] : undefined
}

/** Says who changes files that fare alike, and what comes of it. */
export function describeOutcome(plan: Plan, overlaps: readonly Overlap[]): string {
  const [first] = overlaps
  if (!first) return ''
  const packs = inPlanOrder(
    plan,
    overlaps.flatMap(({ copies }) => copies.map(({ pack }) => pack.key)),
  )
  const these = overlaps.length > 1 ? 'these' : 'this'
  const who =
    packs.length > 1
      ? `${allOf(plan, packs)} change ${these}.`
      : `${packNames(plan, packs)} changes ${these}.`
  return `${who} ${resultOf(plan, first, overlaps, packs.length)}`
}

function resultOf(plan: Plan, first: Overlap, overlaps: readonly Overlap[], packs: number): string {
  const { outcome, why, lost, choice } = first
  const winnerKey = winnerOf(overlaps) ?? first.winner
  const winner = packName(plan, winnerKey)
  if (outcome === 'none') {
    if (choice?.use === 'vanilla') {
      return first.path.split('/')[1] === 'minecraft'
        ? 'You chose the game’s own version.'
        : 'You chose to leave it out.'
    }
    return `${winner || 'A higher pack'} hides it from the game.`
  }
  if (why === 'choice') return `You chose the version from ${winner}.`
  if (outcome === 'same')
    return lost.length > 0 ? `${winner || 'The higher pack'} wins.` : 'They say the same.'
  if (outcome === 'whole') {
    if (lost.length === 0) return `The version from ${winner} is used, and nothing is lost.`
    return why === 'override' ? `${winner} wins, because it asks to overrule other packs.` : `${winner} wins.`
  }
  if (lost.length === 0) return packs > 2 ? 'All their changes are kept.' : 'Both are kept.'
  if (lost.every(({ to }) => to === undefined))
    return 'Their changes are kept, except for some that cannot be applied.'
  return `Their changes are kept, except where they collide: there ${winnerKey ? winner : 'the higher pack'} wins.`
}
