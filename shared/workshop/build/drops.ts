import type { JsonObject } from '#shared/json/value.ts'
import { whyLacking } from '../game/ids.ts'
import type { Item } from '../model/item.ts'
import type { Block, Crop, Drop } from '../model/placed.ts'
import type { Builder } from './builder.ts'
import { warnIfForeign } from './fit-project.ts'
import { entryFor } from './items.ts'
import { between, lootGrammar, pool, tableEntry } from './loot.ts'

const SILK_TOUCH = {
  predicate: {
    predicates: { 'minecraft:enchantments': [{ enchantments: 'minecraft:silk_touch', levels: { min: 1 } }] },
  },
}

/** Returns the id of the table that the broken block drops. */
export function addBlockDrops(build: Builder, item: Item, { dropsSelf, drops }: Block): string {
  const loot = lootGrammar(build.game)
  const silkTouch = dropsSelf === 'silk_touch' ? [loot.condition('match_tool', SILK_TOUCH)] : []
  const otherwise = silkTouch.map((term) => loot.condition('inverted', { term }))
  const pools = [
    ...(dropsSelf === 'never' ? [] : [{ ...pool(entryFor(build, item.id)), ...loot.when(silkTouch) }]),
    ...drops.map((drop) => dropPool(build, drop, otherwise)),
  ]
  return build.addData('loot_table', build.id(`blocks/${item.id}`), { pools })
}

export function addCropDrops(build: Builder, item: Item, crop: Crop): { unripe: string; ripe: string } {
  const table = (state: string, drops: Drop[], more: JsonObject[] = []): string =>
    build.addData('loot_table', build.id(`crops/${item.id}/${state}`), {
      pools: [...drops.map((drop) => dropPool(build, drop, [])), ...more],
    })
  return {
    unripe: table('unripe', crop.unripeDrops),
    ripe: table('ripe', crop.ripeDrops, extraPools(build, item, crop.ripeLootTable)),
  }
}

function extraPools(build: Builder, item: Item, table: string): JsonObject[] {
  if (table === '') return []
  const report = build.report('items', item.id)
  const lacking = whyNoTable(build, table)
  if (lacking) {
    const message = `The loot table “${table}” ${lacking}, so it is left out.`
    report.warning('crop.ripeLootTable', 'loot-table-missing', message, 'List the drops instead.')
    return []
  }
  if (!table.startsWith(`${build.ns}:`)) warnIfForeign(report, 'crop.ripeLootTable', table)
  return [pool(tableEntry(table))]
}

function whyNoTable(build: Builder, table: string): string | undefined {
  if (!table.startsWith(`${build.ns}:`)) return whyLacking('loot_table', table, build.game, build.jar)
  const exists = build.project.items.some(({ id }) => table === build.id(`i/${id}`))
  return exists ? undefined : 'is not part of this project'
}

function dropPool(
  build: Builder,
  { item, min, max, chance, fortune }: Drop,
  conditions: JsonObject[],
): JsonObject {
  const loot = lootGrammar(build.game)
  const lucky = chance < 1 ? [loot.condition('random_chance', { chance })] : []
  const bonus = (formula: string, fields: JsonObject = {}): JsonObject =>
    loot.modifier('apply_bonus', {
      enchantment: 'minecraft:fortune',
      formula: `minecraft:${formula}`,
      ...fields,
    })
  const when = loot.when([...conditions, ...lucky])
  if (fortune?.formula === 'bonus') {
    // One roll for each item, since each gets its own tries at more.
    const parameters = { extra: fortune.extra, probability: fortune.probability }
    const entry = entryFor(build, item, [bonus('binomial_with_bonus_count', { parameters })])
    return { ...pool(entry, between(min, max)), ...when }
  }
  const modifiers = [
    ...(min === 1 && max === 1 ? [] : [loot.modifier('set_count', { count: between(min, max) })]),
    ...(fortune ? [bonus('ore_drops')] : []),
  ]
  return { ...pool(entryFor(build, item, modifiers)), ...when }
}
