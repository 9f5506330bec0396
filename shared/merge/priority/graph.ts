import { packName } from '#shared/merge/conflicts/finding.ts'
import { overrides } from '#shared/merge/conflicts/standings.ts'
import type { Plan, PriorityRule } from '#shared/merge/plan-types.ts'
import type { Combination, OrderLink } from '#shared/weld/combine-types.ts'
import { wishInWords } from '#shared/weld/run-order.ts'
import { count } from '#shared/words.ts'
import { cyclesOf, type Cycle } from './cycles.ts'

/** The first that applies names the edge. */
const KINDS = ['rule', 'before', 'after', 'overrides', 'add-on', 'stage', 'default', 'order'] as const

export interface Reason {
  readonly kind: (typeof KINDS)[number]
  /** A whole sentence. */
  readonly text: string
}

/** Everything that puts one pack over another. */
export interface Edge extends PriorityRule {
  /** A word or two from the weightiest reason. */
  readonly label: string
  readonly reasons: readonly Reason[]
  /** False when all its reasons were set aside, so that the winner is one only on paper. */
  readonly holds: boolean
}

export interface PriorityGraph {
  readonly edges: readonly Edge[]
  readonly cycles: readonly Cycle[]
}

interface Fact extends PriorityRule, Reason {
  readonly label: string
  readonly holds: boolean
}

/** Who wins over whom and why. Packs that have nothing to do with each other get no edge. */
export function priorityGraph(plan: Plan, rules: readonly PriorityRule[]): PriorityGraph {
  const combinations = [...plan.overlaps.values()].flatMap(({ combination }) => combination ?? [])
  const facts = [
    ...ruleFacts(plan, rules),
    ...authorFacts(plan, combinations),
    ...overrideFacts(plan),
    ...addOnFacts(plan),
    ...keptBothFacts(plan, combinations),
  ].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))

  const edges = groupByPair(facts).map((all): Edge => {
    const [{ winner, loser, label }] = all
    const reasons = all.map(({ kind, text }): Reason => ({ kind, text }))
    if (isHigher(plan, all[0]) && all.every(({ kind }) => kind !== 'rule')) {
      reasons.push({ kind: 'order', text: `${packName(plan, winner)} is higher in the order of packs.` })
    }
    return { winner, loser, label, reasons, holds: all.some(({ holds }) => holds) }
  })
  const rank = (key: string): number => plan.packs.findIndex((pack) => pack.key === key)
  edges.sort((a, b) => rank(b.winner) - rank(a.winner) || rank(b.loser) - rank(a.loser))
  return { edges, cycles: cyclesOf(plan, rules) }
}

function groupByPair<T extends PriorityRule>(
  items: readonly T[],
  extra?: (item: T) => string,
): [T, ...T[]][] {
  const groups = Map.groupBy(items, (item) => JSON.stringify([item.winner, item.loser, extra?.(item)]))
  return [...groups.values()].flatMap(([first, ...rest]): [T, ...T[]][] => (first ? [[first, ...rest]] : []))
}

function isHigher({ packs }: Plan, { winner, loser }: PriorityRule): boolean {
  return packs.findIndex(({ key }) => key === winner) > packs.findIndex(({ key }) => key === loser)
}

function ruleFacts(plan: Plan, rules: readonly PriorityRule[]): Fact[] {
  const isMerged = (key: string): boolean =>
    plan.packs.some((pack) => pack.key === key && pack.place === 'merged')
  return rules
    .filter(({ winner, loser }) => isMerged(winner) && isMerged(loser))
    .map((rule) => {
      const holds = isHigher(plan, rule)
      const said = `Your rule: ${packName(plan, rule.winner)} wins over ${packName(plan, rule.loser)}.`
      const text = holds ? said : `${said} It is set aside, because it contradicts your other rules.`
      return { ...rule, kind: 'rule', label: 'Your rule', text, holds }
    })
}

/** Pairs of packs that take their turns one straight after the other, leaving out those that only repeat. */
function successions({ steps }: Combination): PriorityRule[] {
  const active = steps.flatMap(({ pack, how, edits }) =>
    pack && (how === 'base' || edits.some(({ status }) => status === 'applied')) ? [pack] : [],
  )
  return active.flatMap((loser, at) => {
    const winner = active[at + 1]
    return winner && winner !== loser ? [{ winner, loser }] : []
  })
}

const AUTHOR_LABELS: Record<OrderLink['reason'], string> = {
  before: 'Author’s wish',
  after: 'Author’s wish',
  stage: 'Later stage',
  default: 'Author’s priority',
}

function authorFacts(plan: Plan, combinations: readonly Combination[]): Fact[] {
  const links = combinations.flatMap((combination) => {
    const neighbours = successions(combination)
    // Every late pack follows every other. Drawing only the next in turn says the same with far fewer lines.
    const isTelling = ({ first, second, reason }: OrderLink): boolean =>
      reason === 'before' ||
      reason === 'after' ||
      neighbours.some(({ winner, loser }) => winner === second && loser === first)
    const telling = (combination.order?.links ?? []).filter(
      (link) => link.first !== link.second && isTelling(link),
    )
    return telling.map((link) => ({ ...link, winner: link.second, loser: link.first, combination }))
  })
  return groupByPair(links, ({ reason }) => reason).map((group) => {
    const [{ winner, loser, reason }] = group
    const holds = group.some((link) => link.holds)
    const wish = wishInWords(group[0], (key) => packName(plan, key))
    const files = count(new Set(group.map(({ combination }) => combination)).size, 'file')
    const effect = holds ? 'The pack that goes last has the last word.' : 'That wish is set aside.'
    return {
      winner,
      loser,
      kind: reason,
      label: AUTHOR_LABELS[reason],
      text: `${wish} (${files}). ${effect}`,
      holds,
    }
  })
}

function overrideFacts(plan: Plan): Fact[] {
  return overrides(plan).map(({ winner, loser, files }) => {
    const label = count(files, 'file')
    const despite = isHigher(plan, { winner, loser })
      ? ''
      : ' It is lower in the order, but an author’s rule or your choice for a file says so.'
    const text = `${packName(plan, winner)} overrides ${packName(plan, loser)} in ${label}.${despite}`
    return { winner, loser, kind: 'overrides', label, text, holds: true }
  })
}

function addOnFacts(plan: Plan): Fact[] {
  return plan.relations.addOns.map(({ addOn: winner, parent: loser }) => {
    const holds = isHigher(plan, { winner, loser })
    const effect = holds ? '' : ' It only works above it, and is now below. “Suggest an order” mends that.'
    const text = `${packName(plan, winner)} is an add-on for ${packName(plan, loser)}.${effect}`
    return { winner, loser, kind: 'add-on', label: 'Add-on', text, holds }
  })
}

function keptBothFacts(plan: Plan, combinations: readonly Combination[]): Fact[] {
  const pairs = combinations.flatMap((combination) =>
    successions(combination).filter(({ loser }) => combination.lost.every(({ pack }) => pack !== loser)),
  )
  return groupByPair(pairs).map(([{ winner, loser }, ...more]) => {
    const text = `Both packs’ changes are kept in ${count(more.length + 1, 'file')}. ${packName(plan, winner)} would win if they changed the same thing.`
    return { winner, loser, kind: 'order', label: 'Both kept', text, holds: true }
  })
}
