import type { Backend } from '#backend/backend.ts'
import { itemSource, type ItemSource } from '#backend/items/item-source.ts'
import { cardByMarks, requireItem } from '#backend/items/store.ts'
import { splitId, withNamespace } from '#shared/game/ids.ts'
import { textSpans } from '#shared/game/text.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Ingredient, Recipe as FoundRecipe } from '#shared/pack/items/types.ts'
import { Refusal } from '#shared/problem.ts'
import { withoutOwnFonts } from '#shared/workshop/build/text.ts'
import { cropStages, newRecipe, PLAIN_BLOCK, plainBlock, plainCrop } from '#shared/workshop/create.ts'
import { cropTextures } from '#shared/workshop/helpers/crop-textures.ts'
import { copyOfItem } from '#shared/workshop/item-from-components.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import type { EntryRef, Project } from '#shared/workshop/model/project.ts'
import { gridOf, RECIPE_KINDS } from '#shared/workshop/model/recipe.ts'
import { toPlain, type Text } from '#shared/workshop/model/values.ts'
import { newPatch } from '#shared/workshop/rdt/registrations.ts'
import { loreFrom } from '#shared/workshop/text.ts'
import { copyLook } from './copy-look.ts'
import { externalItemByMarks, externalItemOf } from './external-items.ts'
import { storeFile } from './files.ts'
import { editProject } from './store.ts'

const FRUIT_COLOR = '#f5d33b'

/** "Edit a copy": adds a library item to a project, with its look and, if wanted, its recipes. */
export function copyItem(
  backend: Backend,
  projectId: string,
  itemId: string,
  withRecipes: boolean,
): EntryRef {
  const source = itemSource(backend, itemId)
  let id = ''
  editProject(backend, projectId, ({ project, assets }) => {
    const plain = plainCopy(project, source)
    const look = copyLook(source, plain, project.namespace)
    const item = look?.item ?? plain
    const files: PackFiles = new Map([
      ...(item.crop ? cropTextures(item, FRUIT_COLOR) : []),
      ...(look?.assets ?? []),
    ])
    const added = { ...project, items: [...project.items, item] }
    id = item.id
    return {
      project: (withRecipes ? source.recipes : []).reduce(
        (all, recipe) => withRecipe(backend, all, source, recipe, id),
        added,
      ),
      assets: {
        ...assets,
        ...Object.fromEntries([...files].map(([path, file]) => [path, storeFile(backend, file.read())])),
      },
    }
  })
  return { section: 'items', id }
}

function plainCopy(
  project: Project,
  { card, item: { key, stack, block, crop }, translate }: ItemSource,
): Item {
  const copy = copyOfItem(project, { key, name: card.name, base: stack.id, components: stack.components })
  // The copy takes neither the pack's translations nor its fonts along.
  const translated = (line: Text): Text => {
    if (line.rich === undefined) return line
    const spans = textSpans(withoutOwnFonts(line.rich, splitId(key).namespace), translate).map((span) =>
      toPlain({ ...span }),
    )
    return loreFrom(spans.length > 1 ? ['', ...spans] : (spans[0] ?? ''))
  }
  const item = { ...copy, lore: copy.lore.map(translated) }
  if (crop) return { ...item, crop: plainCrop(item.id, cropStages(item.texture, crop.stages || 4)) }
  return block ? { ...item, block: plainBlock(withNamespace(block.base ?? PLAIN_BLOCK)) } : item
}

function withRecipe(
  backend: Backend,
  project: Project,
  source: ItemSource,
  found: FoundRecipe,
  result: string,
): Project {
  const kind = RECIPE_KINDS.find((each) => each === found.method.replace('crafting_', ''))
  if (!kind) return project
  const externals = new Map(project.externalItems.map((each) => [each.id, each]))
  const refOf = (slot: Ingredient | null): string => {
    if (!slot || slot.marks.length === 0) return slot?.ids[0] ?? ''
    const card = cardByMarks(backend, source.card.packId, slot.marks)
    const external = card ? externalItemOf(requireItem(backend, card.id)) : externalItemByMarks(slot)
    if (!externals.has(external.id)) externals.set(external.id, external)
    return external.id
  }
  const refs = found.slots.map(refOf)
  const inputs = kind.startsWith('shape')
    ? { grid: gridOf([0, 3, 6].map((at) => refs.slice(at, at + 3))) }
    : { input: refs[0] ?? '' }
  const recipe = { ...newRecipe(project, kind, result), ...inputs, count: found.result.count }
  return { ...project, recipes: [...project.recipes, recipe], externalItems: [...externals.values()] }
}

/** Starts a patch over an installed pack's registration, or finds the one that the project has. */
export function patchItem(backend: Backend, projectId: string, itemId: string): EntryRef {
  const { card, item } = requireItem(backend, itemId)
  const found = item.registration
  if (!found)
    throw new Refusal(
      'nothing-to-patch',
      `${card.name} has no settings that can be patched.`,
      'Edit a copy instead.',
    )
  let id = ''
  editProject(backend, projectId, ({ project, assets }) => {
    const known = project.patches.find(
      ({ registration }) => registration.kind === found.kind && registration.id === found.id,
    )
    const patch = known ?? newPatch(project, card.packName, found)
    id = patch.id
    return { assets, project: known ? project : { ...project, patches: [...project.patches, patch] } }
  })
  return { section: 'patches', id }
}
