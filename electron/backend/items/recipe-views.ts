import type { Backend } from '#backend/backend.ts'
import { splitId, withNamespace } from '#shared/game/ids.ts'
import type { Translate } from '#shared/game/text.ts'
import { asString, dig, oneOrMany } from '#shared/json/value.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import type { Assets } from '#shared/pack/items/models.ts'
import { titleOf, vanillaName } from '#shared/pack/items/names.ts'
import { marksOf } from '#shared/pack/items/stack.ts'
import type { Ingredient, Recipe } from '#shared/pack/items/types.ts'
import { cardByKey, cardByMarks, type ItemCard, type StoredItem } from './store.ts'

/** One square of a recipe. A custom item has `itemId` and `iconUrl`; a vanilla one has `vanillaId`. */
export interface SlotView {
  readonly name: string
  readonly itemId?: string
  readonly iconUrl?: string
  readonly vanillaId?: string
  readonly count?: number
}

export interface RecipeView extends Pick<Recipe, 'method' | 'library'> {
  readonly slots: (SlotView | null)[]
  readonly result: SlotView
}

export interface PackRecipe {
  readonly packId: string
  readonly recipe: Recipe
}

export function recipesMaking({ db }: Backend, { card, item }: StoredItem): PackRecipe[] {
  return db
    .prepare<[string, string], string>('SELECT json FROM item_recipes WHERE pack = ? AND result_key = ?')
    .pluck()
    .all(card.packId, item.key)
    .map((json) => ({ packId: card.packId, recipe: JSON.parse(json) as Recipe }))
}

/** From every pack, the item's own first. A recipe that several versions of a pack share is given once. */
export function recipesUsing({ db }: Backend, { card, item }: StoredItem): PackRecipe[] {
  const marks = marksOf(item.stack)
  const takesIt = (slot: Ingredient | null): boolean =>
    !!slot?.marks.length && slot.marks.every((mark) => marks.includes(mark))
  const rows = db
    .prepare<[string, string], { packId: string; json: string }>(
      `SELECT pack AS packId, json FROM item_recipes WHERE number IN (
        SELECT recipe FROM item_recipe_marks WHERE mark IN (SELECT value FROM json_each(?))
      ) ORDER BY pack = ? DESC, number`,
    )
    .all(JSON.stringify(marks), card.packId)
  const distinct = new Map<string, PackRecipe>()
  for (const { packId, json } of rows) {
    const recipe = JSON.parse(json) as Recipe
    const signature = JSON.stringify([recipe.method, recipe.slots, recipe.result.key ?? recipe.result.id])
    if (recipe.slots.some(takesIt) && !distinct.has(signature)) distinct.set(signature, { packId, recipe })
  }
  return [...distinct.values()]
}

export function recipeView(
  backend: Backend,
  { packId, recipe }: PackRecipe,
  game: Assets,
  translate: Translate,
): RecipeView {
  const custom = ({ id, name, iconUrl }: ItemCard): SlotView => ({ itemId: id, name, iconUrl })
  const vanilla = (id: string): SlotView =>
    id.startsWith('#')
      ? { name: `Any ${titleOf(id)}`, vanillaId: firstInTag(id, game) }
      : { name: vanillaName(id, translate), vanillaId: id }
  const slotView = ({ ids, marks }: Ingredient): SlotView => {
    const card = marks.length > 0 ? cardByMarks(backend, packId, marks) : undefined
    if (card) return custom(card)
    if (marks[0]) return { name: `${nameFromMark(marks[0])} (from another pack)` }
    const [first, ...others] = ids.map(vanilla)
    if (!first) return { name: 'Any item' }
    return others.length > 0 ? { ...first, name: `${first.name} or similar` } : first
  }
  const { id, key, count } = recipe.result
  const made = key === undefined ? undefined : cardByKey(backend, packId, key)
  return {
    method: recipe.method,
    library: recipe.library,
    slots: recipe.slots.map((slot) => slot && slotView(slot)),
    result: { ...(made ? custom(made) : vanilla(id)), count },
  }
}

/** `gems.ruby=1` and `gems.id="ruby"` are both "Ruby"; Smithed's `smithed.dict.ingot.tin=1` is "Tin Ingot". */
function nameFromMark(mark: string): string {
  const [path = '', value = ''] = mark.split('=')
  if (value.startsWith('"')) return titleOf(value.slice(1, -1))
  const keys = path.split('.').reverse()
  return titleOf(keys.slice(0, path.startsWith('smithed.dict.') ? 2 : 1).join('_'))
}

const DEEPEST_TAG = 8

function firstInTag(tag: string, game: Assets): string | undefined {
  let id: string | undefined = tag
  for (let depth = 0; id?.startsWith('#'); depth++) {
    const { namespace, name } = splitId(id.slice(1))
    const file =
      game(`data/${namespace}/tags/item/${name}.json`) ?? game(`data/${namespace}/tags/items/${name}.json`)
    const [first] = oneOrMany(dig(tryReadJson(file), 'values'))
    id = depth < DEEPEST_TAG ? asString(dig(first, 'id') ?? first) : undefined
  }
  return id && withNamespace(id)
}
