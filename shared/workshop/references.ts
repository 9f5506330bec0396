import { isOwnItem } from './ids.ts'
import type { Container } from './model/container.ts'
import type { Item } from './model/item.ts'
import type { Drop } from './model/placed.ts'
import type { EntryRef, Project } from './model/project.ts'
import { isCrafting, type Recipe } from './model/recipe.ts'
import type { ItemRef } from './model/values.ts'

/** A field that names an entry. */
export interface Usage {
  readonly entry: EntryRef
  /** As in `ProjectProblem`. */
  readonly field: string
}

export interface ItemReference extends Usage {
  readonly ref: ItemRef
  /** False in the part of a recipe that its kind does not use. */
  readonly active: boolean
}

type Field = readonly [field: string, ref: ItemRef, active?: boolean]

/** Every filled field that names an item. Renaming, deleting and verifying all read this one list. */
export function itemReferences(project: Project): ItemReference[] {
  const located = (entry: EntryRef, fields: Field[]): ItemReference[] =>
    fields
      .filter(([, ref]) => ref !== '')
      .map(([field, ref, active = true]) => ({ entry, field, ref, active }))
  return [
    ...project.items.flatMap((item) => located({ section: 'items', id: item.id }, itemFields(item))),
    ...project.recipes.flatMap((recipe) =>
      located({ section: 'recipes', id: recipe.id }, recipeFields(recipe)),
    ),
    ...project.containers.flatMap((container) =>
      located({ section: 'containers', id: container.id }, containerFields(container)),
    ),
  ]
}

function itemFields({ block, crop }: Item): Field[] {
  const fields = (list: string, drops: Drop[] = [], active = true): Field[] =>
    drops.map(({ item }, index) => [`${list}.${index}.item`, item, active])
  return [
    ...fields('block.drops', block?.drops, block?.dropsSelf !== 'always'),
    ...fields('crop.unripeDrops', crop?.unripeDrops),
    ...fields('crop.ripeDrops', crop?.ripeDrops),
  ]
}

function recipeFields({ kind, grid, input, result }: Recipe): Field[] {
  const built = kind !== 'other'
  return [
    ...grid.map((ref, cell): Field => [`grid.${cell}`, ref, isCrafting(kind)]),
    ['input', input, built && !isCrafting(kind)],
    ['result', result, built],
  ]
}

function containerFields({ block, slots }: Container): Field[] {
  const inSlots = slots.flatMap(({ mode, guiItem, filters }, slot): Field[] => [
    [`slots.${slot}.guiItem`, guiItem, mode === 'gui'],
    ...filters.flatMap((filter, index) =>
      (filter.kind === 'items' ? filter.items : []).map((ref, place): Field => [
        `slots.${slot}.filters.${index}.items.${place}`,
        ref,
        mode !== 'gui',
      ]),
    ),
  ])
  return [['block', block], ...inSlots]
}

/** Whether only custom data tells the item from its base, so that the game's own recipes cannot ask for it. */
export function isCustomItem(project: Project, ref: ItemRef): boolean {
  return isOwnItem(ref) || project.externalItems.some(({ id }) => id === ref)
}

export const holdsItems = ({ section }: EntryRef): boolean =>
  section === 'items' || section === 'externalItems'

/** What would be left pointing at nothing if the entry were deleted. Its uses of itself do not count. */
export function usagesOf(project: Project, target: EntryRef): Usage[] {
  if (!holdsItems(target)) return []
  const unbuilt = new Set(project.recipes.filter(({ kind }) => kind === 'other').map(({ id }) => id))
  return itemReferences(project)
    .filter(({ ref, entry }) => ref === target.id && !(entry.section === target.section && entry.id === ref))
    .filter(({ active, entry }) => active || (entry.section === 'recipes' && unbuilt.has(entry.id)))
    .map(({ entry, field }) => ({ entry, field }))
}
