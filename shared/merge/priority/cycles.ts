import { packName } from '#shared/merge/conflicts/finding.ts'
import type { Plan, PriorityRule } from '#shared/merge/plan-types.ts'
import type { OrderLink } from '#shared/weld/combine-types.ts'
import { explainWishCycle } from '#shared/weld/run-order.ts'
import { applyPriorityRules, explainRuleCycle } from './order.ts'

/** A change to the user's rules that opens a cycle. */
export interface Mend {
  readonly label: string
  readonly remove: PriorityRule[]
  readonly add: PriorityRule[]
}

export interface CycleLink extends PriorityRule {
  readonly mends: readonly Mend[]
}

export interface Cycle {
  readonly source: 'user' | 'authors'
  readonly explanation: string
  /** The first is the one that is set aside. */
  readonly links: readonly CycleLink[]
}

export function cyclesOf(plan: Plan, rules: readonly PriorityRule[]): Cycle[] {
  const nameOf = (key: string): string => packName(plan, key)
  const merged = plan.packs.filter(({ place }) => place === 'merged')
  const turnRound = ({ winner, loser }: PriorityRule, remove: PriorityRule[]): Mend => ({
    label: `Let ${nameOf(loser)} win over ${nameOf(winner)}`,
    remove,
    add: [{ winner: loser, loser: winner }],
  })

  const users = applyPriorityRules(merged, rules).cycles.map((cycle): Cycle => {
    const links = cycle.map((rule) => {
      const label = `Remove “${nameOf(rule.winner)} wins over ${nameOf(rule.loser)}”`
      // Of two opposite rules, turning one round is the same as removing it.
      return {
        ...rule,
        mends: [{ label, remove: [rule], add: [] }, ...(cycle.length > 2 ? [turnRound(rule, [rule])] : [])],
      }
    })
    return { source: 'user', explanation: explainRuleCycle(cycle, nameOf), links }
  })

  // The same wishes usually stand in many files.
  const wished = [...plan.overlaps.values()].flatMap(({ combination }) => combination?.order?.cycles ?? [])
  const identify = (cycle: readonly OrderLink[]): string =>
    JSON.stringify(cycle.map(({ first, second }) => [first, second]).sort())
  const authors = [...new Map(wished.map((cycle) => [identify(cycle), cycle])).values()].map(
    (cycle): Cycle => {
      const pairs = cycle.map(({ first, second }) => ({ winner: second, loser: first }))
      const links = pairs
        .filter(({ winner, loser }) => winner !== loser)
        .map((pair) => ({ ...pair, mends: [turnRound(pair, [])] }))
      return { source: 'authors', explanation: explainWishCycle(cycle, nameOf), links }
    },
  )
  return [...users, ...authors.filter(({ links }) => links.length > 0)]
}
