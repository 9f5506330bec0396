import { nameFromId } from '#shared/workshop/ids.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { ENTRY_NOUNS, type EntryRef, type Project } from '#shared/workshop/model/project.ts'
import { stationOf } from '#shared/workshop/recipe-station.ts'
import { itemName, refName } from '../pictures/icons.tsx'
import { usesGrid } from '../recipes/recipe-slots.tsx'

export const SHELVES = [
  'Items',
  'Blocks',
  'Crops',
  'Weapons',
  'Recipes',
  'Containers',
  'Other packs',
] as const
type Shelf = (typeof SHELVES)[number]

/** What a list shows of an entry. */
export interface EntryCard extends EntryRef {
  readonly name: string
  readonly hint: string
  readonly shelf: Shelf
  /** The item whose picture stands for it. */
  readonly picture: string
  /** A recipe's grid, or its one input. */
  readonly ingredients?: readonly string[]
}

function roleOf({ block, crop, weapon, song }: Item): [Shelf, string] {
  if (crop) return ['Crops', 'Crop']
  if (block) return ['Blocks', block.dropsSelf === 'silk_touch' ? 'Ore' : 'Block']
  return weapon ? ['Weapons', 'Weapon or tool'] : ['Items', song ? 'Music disc' : 'Item']
}

export function entryCards(project: Project): EntryCard[] {
  const card = (
    section: EntryRef['section'],
    id: string,
    shelf: Shelf,
    look: Partial<EntryCard>,
  ): EntryCard => ({
    section,
    id,
    shelf,
    name: nameFromId(id),
    hint: ENTRY_NOUNS[section],
    picture: id,
    ...look,
  })
  return [
    ...project.items.map((item) => {
      const [shelf, hint] = roleOf(item)
      return card('items', item.id, shelf, { name: item.song?.title || itemName(item), hint })
    }),
    ...project.containers.map(({ id, block }) =>
      card('containers', id, 'Containers', { picture: block || 'minecraft:barrel' }),
    ),
    ...project.weaponPatches.map(({ id }) =>
      card('weaponPatches', id, 'Weapons', { picture: 'minecraft:iron_sword' }),
    ),
    ...project.patches.map(({ id, pack }) =>
      card('patches', id, 'Other packs', { hint: `From ${pack}, changed` }),
    ),
    ...project.externalItems.map(({ id }) =>
      card('externalItems', id, 'Other packs', { name: refName(project, id) }),
    ),
    ...project.recipes.map((recipe) =>
      card('recipes', recipe.id, 'Recipes', {
        name: recipe.result ? refName(project, recipe.result) : 'New recipe',
        hint: `Recipe: ${stationOf(project, recipe)}`,
        picture: recipe.result,
        ingredients: usesGrid(recipe) ? recipe.grid : [recipe.input],
      }),
    ),
  ]
}

export const entryKey = ({ section, id }: EntryRef): string => `${section}/${id}`

export function cardsByKey(project: Project): Map<string, EntryCard> {
  return new Map(entryCards(project).map((card) => [entryKey(card), card]))
}
