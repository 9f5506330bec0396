import { release } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Choice, Plan, PlanInput } from '#shared/merge/plan-types.ts'
import { readText } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { filesOf, type Contents } from './packs.ts'

interface PlanOptions extends Pick<PlanInput, 'neighbours' | 'priorityRules'> {
  readonly version?: string
  /** The game's own files. Without them there is no jar. */
  readonly own?: Contents
  readonly choices?: Record<string, Choice>
}

export function planOf(
  packs: readonly Pack[],
  { version = '1.21.11', own, choices = {}, ...rest }: PlanOptions = {},
): Plan {
  const game = release(version)
  const vanilla = own && { game, files: filesOf(own) }
  return planMerge({ packs, game, vanilla, choices: new Map(Object.entries(choices)), ...rest })
}

/** A file of the merged packs: parsed if it is JSON, and otherwise as text. */
export function written({ outputs }: Plan, path: string) {
  const file = (outputs.data.get(path) ?? outputs.resource.get(path))?.file
  if (!file) return undefined
  return /\.(json|mcmeta)$/.test(path) ? JSON.parse(readText(file)) : readText(file)
}

export const ZOMBIE = 'data/minecraft/loot_table/entities/zombie.json'

/** A loot table with a pool for each item. */
export function dropsOf(...items: string[]): Json {
  return { pools: items.map((name) => ({ rolls: 1, entries: [{ type: 'item', name }] })) }
}

export function itemsIn(table: { pools: { entries: { name: string }[] }[] }): string[] {
  return table.pools.flatMap(({ entries }) => entries.map(({ name }) => name)).sort()
}
