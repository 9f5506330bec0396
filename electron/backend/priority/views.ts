import type { Backend } from '#backend/backend.ts'
import { cardOf } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { packName } from '#shared/merge/conflicts/finding.ts'
import type { Plan, PriorityRule } from '#shared/merge/plan-types.ts'
import { priorityGraph, type PriorityGraph } from '#shared/merge/priority/graph.ts'
import { suggestOrder } from '#shared/merge/priority/suggest.ts'
import { storedPriorityRules } from './rules.ts'

interface PackView {
  readonly key: string
  readonly name: string
  readonly iconUrl?: string
}

interface GraphView extends PriorityGraph {
  /** Highest first, after the user's rules. A pack that the game loads by itself takes no rules. */
  readonly packs: readonly (PackView & { readonly takesRules: boolean })[]
  /** Those about packs in the list. One whose pack is switched off is asleep. */
  readonly rules: readonly (PriorityRule & { readonly text: string; readonly isAsleep: boolean })[]
}

interface SuggestionView {
  /** Both hold the whole list, lowest first. */
  readonly current: readonly PackView[]
  readonly suggested: readonly PackView[]
  readonly reasons: readonly string[]
}

/** Lowest first, with those that are switched off. */
function listViews(backend: Backend, worldId: string, plan: Plan): (PackView & { enabled: boolean })[] {
  return listedPacks(backend, worldId).map(({ key, source, enabled }) => {
    const card = cardOf(backend, source)
    return { key, enabled, name: enabled ? packName(plan, key) : (card?.name ?? key), iconUrl: card?.iconUrl }
  })
}

export function graphView(backend: Backend, world: World): GraphView {
  const plan = planWorld(backend, world)
  const listed = new Map(listViews(backend, world.id, plan).map((view) => [view.key, view]))
  const rules = storedPriorityRules(backend, world.id)
  return {
    ...priorityGraph(plan, rules),
    packs: plan.packs.toReversed().map(({ key }) => ({
      key,
      name: packName(plan, key),
      iconUrl: listed.get(key)?.iconUrl,
      takesRules: listed.has(key),
    })),
    rules: rules.flatMap((rule) => {
      const [winner, loser] = [listed.get(rule.winner), listed.get(rule.loser)]
      if (!winner || !loser) return []
      return {
        ...rule,
        text: `${winner.name} wins over ${loser.name}`,
        isAsleep: !winner.enabled || !loser.enabled,
      }
    }),
  }
}

export function suggestionView(backend: Backend, world: World): SuggestionView {
  const plan = planWorld(backend, world)
  const current = listViews(backend, world.id, plan)
  const enabled = current.filter((pack) => pack.enabled)
  const { order, reasons } = suggestOrder(enabled, plan.relations, storedPriorityRules(backend, world.id))
  // A pack that is switched off keeps its place.
  const suggested = current.map((pack) => {
    const key = order[enabled.indexOf(pack)]
    return enabled.find((other) => other.key === key) ?? pack
  })
  return { current, suggested, reasons }
}
