import type { PriorityRule } from '#shared/merge/plan-types.ts'
import type { Problem } from '#shared/problem.ts'
import { listOf } from '#shared/words.ts'
import { sortByConstraints } from './constraints.ts'

export interface NamedPack {
  readonly key: string
  readonly name: string
}

export interface RuledOrder<Pack> {
  /** Lowest priority first. */
  readonly packs: Pack[]
  /** In each, the first rule is set aside, and every later rule's loser is the winner of the one before. */
  readonly cycles: PriorityRule[][]
  readonly problems: Problem[]
}

/**
 * Lifts each rule's winner above its loser and otherwise keeps the list's order. Rules come oldest first;
 * one that contradicts older ones is set aside, and one about a pack that is not in the list sleeps.
 */
export function applyPriorityRules<Pack extends NamedPack>(
  packs: readonly Pack[],
  rules: readonly PriorityRule[] = [],
): RuledOrder<Pack> {
  const byKey = new Map(packs.map((pack) => [pack.key, pack]))
  const constraints = rules.map((rule) => ({ first: rule.loser, second: rule.winner, rule }))
  const sorted = sortByConstraints([...byKey.keys()], constraints)
  const cycles = sorted.cycles.map((cycle) => cycle.map(({ rule }) => rule))
  const nameOf = (key: string): string => byKey.get(key)?.name ?? key
  return {
    packs: sorted.order.flatMap((key) => byKey.get(key) ?? []),
    cycles,
    problems: cycles.map((cycle) => ({
      code: 'priority-cycle',
      severity: 'warning',
      message: explainRuleCycle(cycle, nameOf),
      remedy: 'Remove or turn round one of these rules on the Priority tab.',
    })),
  }
}

/** For each pack that the rules moved up, the key of the highest pack that it passed. Both lists are lowest first. */
export function liftsBetween(listed: readonly NamedPack[], ruled: readonly NamedPack[]): Map<string, string> {
  const places = new Map(listed.map(({ key }, place) => [key, place]))
  const placeOf = ({ key }: NamedPack): number => places.get(key) ?? 0
  return new Map(
    ruled.flatMap((pack, at) => {
      const passed = ruled.slice(0, at).findLast((lower) => placeOf(lower) > placeOf(pack))
      return passed ? [[pack.key, passed.key] as const] : []
    }),
  )
}

export function explainRuleCycle(cycle: readonly PriorityRule[], nameOf: (key: string) => string): string {
  const claims = cycle.map(({ winner, loser }) => `${nameOf(winner)} wins over ${nameOf(loser)}`).toReversed()
  return `Your rules go round in a circle: ${listOf(claims)}. They cannot all hold, so the last of these is set aside.`
}
