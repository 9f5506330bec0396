import { splitId } from '#shared/game/ids.ts'
import { dataFolder, dataPath, parseResourcePath } from '#shared/game/resource-path.ts'
import {
  compareFormats,
  LATEST_RELEASE,
  RELEASES,
  type GameVersion,
  type PackKind,
} from '#shared/game/versions.ts'
import { asNumber, dig } from '#shared/json/value.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { markContainers, markGeneratedBlocks, markRegistered, markSmithedBlocks } from './blocks.ts'
import { givenItem } from './commands.ts'
import { functionsWith } from './functions.ts'
import { ItemSet } from './item-set.ts'
import { addFromDrops, addFromOwnTables } from './loot-items.ts'
import { LootTables } from './loot.ts'
import { isProp } from './props.ts'
import { LIBRARY_RECIPE, libraryRecipes, recipeFiles, type FoundRecipe } from './recipes.ts'
import { readRegistrations, REGISTERS } from './registrations.ts'
import type { PackItems, Recipe } from './types.ts'

const OF_INTEREST = new RegExp(
  [
    REGISTERS.source,
    LIBRARY_RECIPE.source,
    'give |itemio.|setblock |summon |loot spawn|:items all|stage:',
  ].join('|'),
)

/**
 * The version that a pack was written for: that of its `pack_format`, or else the newest that it claims. Packs
 * claim far more versions than their commands suit, so the upper end alone would pick the wrong item syntax.
 */
export function versionOfPack(files: PackFiles, kind: PackKind): GameVersion {
  const { formats, json, overlays } = readMeta(files)
  if (!formats) return LATEST_RELEASE
  const own = overlays.length > 0 ? undefined : asNumber(dig(json, 'pack', 'pack_format'))
  const upTo = own !== undefined && own >= formats.min[0] ? ([own, Infinity] as const) : formats.max
  return RELEASES.findLast((game) => compareFormats(game[kind], upTo) <= 0) ?? RELEASES[0] ?? LATEST_RELEASE
}

/** Everything of its own that a data pack lets a player hold or place, found without running it. */
export function findItems(pack: PackFiles, game = versionOfPack(pack, 'data')): PackItems {
  const files = withoutTwins(flatten(pack, 'data', game).files, game)
  const functions = functionsWith(files, OF_INTEREST)
  const commands = [...functions.values()].flat()
  const tables = new LootTables(files, game)
  const found = [...recipeFiles(files), ...libraryRecipes(commands, tables)]
  const { registrations, problems } = readRegistrations(commands)

  // The most exact sources come first, since the first sighting of an item is the one that is kept.
  const items = new ItemSet()
  addFromOwnTables(items, tables)
  const recipes = distinctRecipes(found, items)
  addFromDrops(items, tables)
  for (const { text, path } of commands) {
    const stack = givenItem(text)?.stack
    if (stack && !isProp(stack)) items.meet(stack, path)
  }

  markSmithedBlocks(items)
  markGeneratedBlocks(items, functions, tables)
  markRegistered(items, registrations, tables)
  markContainers(items, functions)
  markBundled(items, files)
  return { game, items: items.all, recipes, problems }
}

/** Packs for several versions hold each file under both spellings of its folder. The game reads one. */
function withoutTwins(files: PackFiles, game: GameVersion): PackFiles {
  const kept = [...files].filter(([path]) => {
    const resource = parseResourcePath(path)
    if (!resource || resource.folder === dataFolder(resource.type, game)) return true
    return !files.has(dataPath(resource.type, `${resource.namespace}:${resource.name}`, game))
  })
  return new Map(kept)
}

/** A pack built from an item database shows which namespace is its own. What lies elsewhere, it only carries along. */
function markBundled(items: ItemSet, files: PackFiles): void {
  const own = [...files.keys()].flatMap(
    (path) => /^data\/([^/]+)\/functions?\/_give_all\.mcfunction$/.exec(path)?.[1] ?? [],
  )
  const generated = own.filter((namespace) =>
    items.all.some(({ lootTable }) => lootTable?.startsWith(`${namespace}:i/`)),
  )
  if (generated.length === 0) return
  for (const item of items.all) {
    if (![...generated, 'minecraft'].includes(splitId(item.key).namespace)) item.bundled = true
  }
}

/** Generators hand every plain recipe to Smithed Crafter as well. The game's own comes first and is kept. */
function distinctRecipes(found: readonly FoundRecipe[], items: ItemSet): Recipe[] {
  const recipes = new Map<string, Recipe>()
  for (const { result, ...recipe } of found) {
    const made = { id: result.stack.id, key: items.meet(result.stack, recipe.path)?.key, count: result.count }
    const slots = recipe.slots.map((slot) => JSON.stringify(slot))
    const signature = JSON.stringify([
      recipe.method,
      made,
      recipe.method === 'crafting_shapeless' ? slots.sort() : slots,
    ])
    if (!recipes.has(signature)) recipes.set(signature, { ...recipe, result: made })
  }
  return [...recipes.values()]
}
