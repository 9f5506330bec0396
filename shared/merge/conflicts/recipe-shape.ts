import { shortId, withNamespace } from '#shared/game/ids.ts'
import type { Translate } from '#shared/game/text.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  canonicalJson,
  getKey,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { displayName } from '#shared/pack/items/names.ts'
import { componentsFromJson } from '#shared/pack/items/stack.ts'

/** The items and `#tags` that may lie in a slot, sorted. Empty for an empty slot. */
export type Slot = readonly string[]

/** A recipe in any version's spelling, reduced to what the game matches on. */
export interface RecipeShape {
  /** Recipes compete only within one station. */
  readonly station: string
  readonly rows: readonly (readonly Slot[])[]
  /** Whether the places in `rows` count. */
  readonly shaped: boolean
  readonly result: { readonly id: string; readonly count: number; readonly components: JsonObject }
}

/** The stonecutter is absent: it lists every recipe for an item, so none can hide another. */
const UNSHAPED: ReadonlyMap<string, { station: string; slots: readonly string[] }> = new Map([
  ['crafting_transmute', { station: 'crafting table', slots: ['input', 'material'] }],
  ['smelting', { station: 'furnace', slots: ['ingredient'] }],
  ['blasting', { station: 'blast furnace', slots: ['ingredient'] }],
  ['smoking', { station: 'smoker', slots: ['ingredient'] }],
  ['campfire_cooking', { station: 'campfire', slots: ['ingredient'] }],
])

export function readRecipe(json: Json | undefined): RecipeShape | undefined {
  if (!isObject(json)) return undefined
  const type = shortId(json.type)
  const result = resultOf(json.result)
  const crafting = { station: 'crafting table', result }
  if (type === 'crafting_shaped') return { ...crafting, shaped: true, rows: gridOf(json) }
  if (type === 'crafting_shapeless') {
    return { ...crafting, shaped: false, rows: [(asArray(json.ingredients) ?? []).map(slotOf)] }
  }
  if (type === 'smithing_transform') {
    const rows = [[json.template, json.base, json.addition].map(slotOf)]
    return { station: 'smithing table', result, shaped: true, rows }
  }
  const known = UNSHAPED.get(type)
  return (
    known && {
      station: known.station,
      result,
      shaped: false,
      rows: [known.slots.map((key) => slotOf(json[key]))],
    }
  )
}

function slotOf(json: Json | undefined): Slot {
  const ids = (asArray(json) ?? [json]).flatMap((option) => {
    const { item, tag } = asObject(option) ?? { item: option ?? null }
    return asString(item) ?? (typeof tag === 'string' ? `#${tag}` : [])
  })
  return [...new Set(ids.map(withNamespace))].sort()
}

function resultOf(json: Json | undefined): RecipeShape['result'] {
  const { id, item, count, components } = asObject(json) ?? { id: json ?? null }
  return {
    id: withNamespace(asString(id ?? item) ?? 'air'),
    count: asNumber(count) ?? 1,
    components: asObject(components) ?? {},
  }
}

/** Without the empty rows and columns around it, as the game lets a pattern lie anywhere in the grid. */
function gridOf(recipe: JsonObject): Slot[][] {
  const key = asObject(recipe.key) ?? {}
  const pattern = (asArray(recipe.pattern) ?? []).slice(0, 3).map((row) => (asString(row) ?? '').slice(0, 3))
  const isUsed = (text: string): boolean => text.trim() !== ''
  const columns = [0, 1, 2].filter((column) => pattern.some((row) => isUsed(row.charAt(column))))
  return pattern
    .slice(pattern.findIndex(isUsed), pattern.findLastIndex(isUsed) + 1)
    .map((row) =>
      [...row.padEnd(3)]
        .slice(columns[0], (columns.at(-1) ?? 0) + 1)
        .map((symbol) => slotOf(getKey(key, symbol))),
    )
}

/** Two recipes can match the same input only if they share one of these. */
export function ingredientKeys({ station, rows }: RecipeShape): string[] {
  const slots = rows.flat().filter((slot) => slot.length > 0)
  const [only] = slots
  if (!only) return []
  return slots.length === 1
    ? only.map((id) => `${station} ${id}`)
    : [`${station} ${slots.map(String).sort().join(' ')}`]
}

/** For recipes that share an ingredient key. A crafting pattern also works mirrored. */
export function takeSameInput(a: RecipeShape, b: RecipeShape): boolean {
  if (!a.shaped || !b.shaped || a.rows.flat().length === 1) return true
  const mirrored = a.station === 'crafting table' ? [a.rows.map((row) => row.toReversed())] : []
  return [a.rows, ...mirrored].some((rows) => JSON.stringify(rows) === JSON.stringify(b.rows))
}

export function resultName({ result: { id, components } }: RecipeShape, translate: Translate): string {
  return displayName({ key: id, stack: { id, components: componentsFromJson(components) } }, translate)
}

/** Equal for recipes that give the same. */
export function resultKey({ result }: RecipeShape): string {
  return canonicalJson({ ...result })
}
