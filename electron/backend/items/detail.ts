import type { Backend } from '#backend/backend.ts'
import { splitId } from '#shared/game/ids.ts'
import type { Translate } from '#shared/game/text.ts'
import { asNumber, asString, formatJson } from '#shared/json/value.ts'
import { giveCommand } from '#shared/pack/items/give.ts'
import { titleOf, translator, vanillaName } from '#shared/pack/items/names.ts'
import { tooltipOf, type Tooltip } from '#shared/pack/items/tooltip.ts'
import { kindsOf, type Drop, type ItemKind } from '#shared/pack/items/types.ts'
import { firstOf, gameAssets, packAssets } from './assets.ts'
import { recipesMaking, recipesUsing, recipeView, type PackRecipe, type RecipeView } from './recipe-views.ts'
import { cardByKey, requireItem, type ItemCard } from './store.ts'

export interface DropView extends Drop {
  readonly name: string
  /** Set when a custom block drops it. */
  readonly itemId?: string
}

export interface ItemDetail extends ItemCard {
  readonly key: string
  readonly kinds: ItemKind[]
  readonly path: string
  readonly baseItem: string
  readonly componentsJson: string
  readonly tooltip: Tooltip
  /** The version that the commands are written for. */
  readonly game: string
  readonly giveCommand?: string
  readonly lootCommand?: string
  readonly baseBlock?: string
  readonly stages?: number
  readonly containerSlots?: { slot: number; mode: string }[]
  readonly isRegistered: boolean
  readonly lacksResourcePack: boolean
  readonly recipes: RecipeView[]
  /** The first of the `useCount` recipes that take it. */
  readonly uses: RecipeView[]
  readonly useCount: number
  readonly drops: DropView[]
}

const MOST_RECIPES = 60

export function itemDetail(backend: Backend, id: string): ItemDetail {
  const stored = requireItem(backend, id)
  const { card, item, game } = stored
  const own = packAssets(backend, card.packId)
  const layers = [...own, ...gameAssets(backend)]
  const translate = translator(layers)
  const views = (recipes: PackRecipe[]): RecipeView[] =>
    recipes.slice(0, MOST_RECIPES).map((recipe) => recipeView(backend, recipe, firstOf(layers), translate))
  const uses = recipesUsing(backend, stored)
  const { components } = item.stack
  return {
    ...card,
    key: item.key,
    kinds: kindsOf(item),
    path: item.path,
    baseItem: vanillaName(item.stack.id, translate),
    componentsJson: formatJson(item.stack.tag ?? components),
    tooltip: tooltipOf(item.stack, translate),
    game: game.id,
    giveCommand: item.itemless ? undefined : giveCommand(item.stack, game),
    lootCommand: item.lootTable && `/loot give @p loot ${item.lootTable}`,
    baseBlock: item.block?.base && vanillaName(item.block.base, translate),
    stages: item.crop?.stages,
    containerSlots: item.container?.slots.map(({ Slot, mode }) => ({
      slot: asNumber(Slot) ?? 0,
      mode: asString(mode) ?? '',
    })),
    isRegistered: item.registration !== undefined,
    lacksResourcePack:
      own.length === 0 && !!(components['minecraft:item_model'] ?? components['minecraft:custom_model_data']),
    recipes: views(recipesMaking(backend, stored)),
    uses: views(uses),
    useCount: uses.length,
    drops: item.drops.map((drop) => dropView(backend, card.packId, drop, translate)),
  }
}

function dropView(backend: Backend, packId: string, drop: Drop, translate: Translate): DropView {
  const block = drop.kind === 'block' ? cardByKey(backend, packId, drop.source) : undefined
  if (block) return { ...drop, name: block.name, itemId: block.id }
  const { namespace, name } = splitId(drop.source)
  const parts = name.split('/').slice(drop.kind === 'other' ? 0 : 1)
  const translated = translate(`${drop.kind === 'mob' ? 'entity' : 'block'}.${namespace}.${parts.join('.')}`)
  return { ...drop, name: translated ?? parts.map(titleOf).join(' › ') }
}
