import type { Backend } from '#backend/backend.ts'
import type { Translate } from '#shared/game/text.ts'
import type { PackFile } from '#shared/pack/files.ts'
import { definitionPath, modelsOf } from '#shared/pack/items/models.ts'
import { translator } from '#shared/pack/items/names.ts'
import type { Recipe } from '#shared/pack/items/types.ts'
import { firstOf, gameAssets, packAssets } from './assets.ts'
import { recipesMaking } from './recipe-views.ts'
import { requireItem, type StoredItem } from './store.ts'

/** Everything that the Workshop needs to copy an item, or to patch its registration. */
export interface ItemSource extends StoredItem {
  readonly recipes: readonly Recipe[]
  /** The pack's own definition, models, textures and animation files, by path. The game's are left out. */
  readonly files: ReadonlyMap<string, PackFile>
  /** For a name or lore made of `translate` keys, which a copy cannot take along. */
  readonly translate: Translate
}

export function itemSource(backend: Backend, id: string): ItemSource {
  const stored = requireItem(backend, id)
  const own = packAssets(backend, stored.card.packId)
  const layers = [...own, ...gameAssets(backend)]
  const models = modelsOf(stored.item.stack, firstOf(layers))
  const pictures = models
    .flatMap((model) => [...model.textures.values()])
    .flatMap((path) => [path, `${path}.mcmeta`])
  const files = new Map<string, PackFile>()
  for (const path of [
    definitionPath(stored.item.stack),
    ...models.flatMap((model) => model.paths),
    ...pictures,
  ]) {
    const file = firstOf(own)(path)
    if (file) files.set(path, file)
  }
  return {
    ...stored,
    recipes: recipesMaking(backend, stored).map(({ recipe }) => recipe),
    files,
    translate: translator(layers),
  }
}
