import { shortId, withNamespace } from '#shared/game/ids.ts'
import { conditionType, functionType } from '#shared/game/loot-types.ts'
import type { Translate } from '#shared/game/text.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import {
  asNumber,
  asObject,
  asString,
  isObject,
  oneOrMany,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { applyFunction } from '#shared/pack/items/loot-functions.ts'
import { displayName, titleOf } from '#shared/pack/items/names.ts'
import type { ItemStack } from '#shared/pack/items/types.ts'
import type { Row } from './rows.ts'

export interface LootReading {
  readonly game: GameVersion
  readonly translate: Translate
  /** Another loot table, by id. */
  tableOf(id: string): Json | undefined
}

/** What has gathered on the way from the table down to an entry. */
interface Way {
  readonly share: number
  readonly conditions: readonly Json[]
  readonly functions: readonly Json[]
  readonly tablesDeep: number
}

/** Another table is spelled out only if it is short, so that one line of a pack does not bury the rest. */
const MOST_ROWS_SPELLED_OUT = 4
const DEEPEST_TABLE = 3

/** What a loot table can give, in the grammar of 26.3 or the one before. */
export function dropRows(table: JsonObject, reading: LootReading): Row[] {
  return rowsOf(table, { share: 1, conditions: [], functions: [], tablesDeep: 0 }, reading)
}

function rowsOf(node: Json | undefined, outer: Way, reading: LootReading): Row[] {
  if (!isObject(node)) return []
  const way = {
    ...outer,
    conditions: [...outer.conditions, ...oneOrMany(node.conditions ?? node.condition)],
    functions: [...oneOrMany(node.functions ?? node.modifier), ...outer.functions],
  }
  const type = shortId(node.type)
  const id = asString(node.name ?? node.value ?? node.items) ?? ''
  if (type === 'item') return [itemRow(withNamespace(id), way, reading)]
  if (type === 'tag') return [rowOf(`Any of “${titleOf(id)}”`, way)]
  if (type === 'dynamic') return [rowOf('What it holds', way)]
  if (type === 'loot_table' && isObject(node.value)) return rowsOf(node.value, way, reading)
  if (type === 'loot_table') return referenceRows(id, way, reading)

  const entries = oneOrMany(node.entries)
  const weightOf = (entry: Json): number => asNumber(asObject(entry)?.weight) ?? 1
  const total = entries.reduce((sum: number, entry) => sum + weightOf(entry), 0)
  return [
    ...entries.flatMap((entry) =>
      rowsOf(entry, { ...way, share: (way.share * weightOf(entry)) / total }, reading),
    ),
    ...oneOrMany(node.pools ?? node.children).flatMap((child) => rowsOf(child, way, reading)),
  ]
}

function referenceRows(id: string, way: Way, reading: LootReading): Row[] {
  const table = way.tablesDeep < DEEPEST_TABLE ? reading.tableOf(id) : undefined
  const isShort =
    oneOrMany(asObject(table)?.pools).flatMap((pool) => oneOrMany(asObject(pool)?.entries)).length <=
    MOST_ROWS_SPELLED_OUT
  const rows = isShort ? rowsOf(table, { ...way, tablesDeep: way.tablesDeep + 1 }, reading) : []
  return rows.length > 0 ? rows : [rowOf(`Something from “${titleOf(id)}”`, way)]
}

function itemRow(id: string, way: Way, { game, translate }: LootReading): Row {
  const steps = way.functions.filter(isObject)
  const stack = steps.reduce<ItemStack>((item, step) => applyFunction(item, step, game), {
    id,
    components: {},
  })
  const name = displayName({ key: id, stack }, translate)
  const amount = amountOf(steps.findLast((step) => functionType(step) === 'set_count')?.count)
  return { ...rowOf(amount ? `${name} × ${amount}` : name, way), itemId: stack.id }
}

function amountOf(provider: Json | undefined): string | undefined {
  const { min, max, value = provider } = asObject(provider) ?? {}
  const [least, most] = [asNumber(min ?? value), asNumber(max ?? value)]
  if (least === undefined || most === undefined) return undefined
  if (least === most) return least === 1 ? undefined : String(least)
  return `${Math.max(least, 0)}–${most}`
}

const CONDITION_WORDS = new Map(
  Object.entries({
    killed_by_player: 'player kills',
    match_tool: 'with the right tool',
    survives_explosion: '',
  }),
)

function rowOf(name: string, way: Way): Row {
  const conditions = way.conditions.flatMap(termsOf)
  const chance = conditions.reduce((product: number, condition) => product * (chanceOf(condition) ?? 1), 1)
  const words = conditions
    .filter((condition) => chanceOf(condition) === undefined)
    .map((condition) => CONDITION_WORDS.get(typeOf(condition)) ?? 'in some cases')
  const circumstances = [...new Set(words)].filter(Boolean)
  const percent = Number((chance * way.share * 100).toPrecision(2))
  return {
    name,
    detail: [...(percent < 100 ? [`${percent}% chance`] : []), ...circumstances].join(', ') || undefined,
    // Another pack's entry changes every share in its pool, and that makes no row another row.
    identity: JSON.stringify([name, chance, circumstances]),
  }
}

function typeOf(condition: Json): string {
  return conditionType(asObject(condition) ?? {})
}

function termsOf(condition: Json): Json[] {
  return typeOf(condition) === 'all_of' ? oneOrMany(asObject(condition)?.terms).flatMap(termsOf) : [condition]
}

function chanceOf(condition: Json): number | undefined {
  const { chance, unenchanted_chance, chances } = asObject(condition) ?? {}
  return asNumber(chance ?? unenchanted_chance ?? oneOrMany(chances)[0])
}
