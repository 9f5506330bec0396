import type { PriorityRule, Relations } from '#shared/merge/plan-types.ts'
import { sortByConstraints } from './constraints.ts'
import type { NamedPack } from './order.ts'

export interface Suggestion {
  /** Keys, lowest first. */
  readonly order: string[]
  /** Why it differs from the list. Empty when it does not. */
  readonly reasons: string[]
}

/** Libraries go low, add-ons above their parents and the user's rules come first. Everything else keeps its order. */
export function suggestOrder(
  packs: readonly NamedPack[],
  { libraries, addOns }: Pick<Relations, 'libraries' | 'addOns'>,
  rules: readonly PriorityRule[],
): Suggestion {
  const keys = packs.map(({ key }) => key)
  const nameOf = (key: string): string => packs.find((pack) => pack.key === key)?.name ?? key
  const others = keys.filter((key) => !libraries.includes(key))
  const constraints = [
    ...rules.map(({ winner, loser }) => ({
      first: loser,
      second: winner,
      reason: `${nameOf(winner)} goes above ${nameOf(loser)}, as your rule says.`,
    })),
    ...addOns.map(({ addOn, parent }) => ({
      first: parent,
      second: addOn,
      reason: `${nameOf(addOn)} is an add-on for ${nameOf(parent)}, and only works above it.`,
    })),
    ...libraries.flatMap((library) =>
      others.map((other) => ({
        first: library,
        second: other,
        reason: `${nameOf(library)} is a library that other packs build on, so it goes low.`,
      })),
    ),
  ]
  const { order } = sortByConstraints(keys, constraints)
  const isMended = ({ first, second }: (typeof constraints)[number]): boolean =>
    keys.indexOf(first) > keys.indexOf(second) &&
    keys.includes(second) &&
    order.indexOf(first) < order.indexOf(second)
  return { order, reasons: [...new Set(constraints.filter(isMended).map(({ reason }) => reason))] }
}
