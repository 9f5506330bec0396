import { z } from 'zod'
import { skySchema } from '../sky/model.ts'
import { containerSchema } from './container.ts'
import { externalItemSchema, itemSchema } from './item.ts'
import { patchSchema } from './patch.ts'
import { recipeSchema } from './recipe.ts'
import { weaponPatchSchema } from './weapon.ts'

export const PROJECT_FORMAT = 1

/**
 * A Workshop project: plain JSON, the same for every game version. The schema checks only its structure, so
 * that a half-filled form can be saved; `verifyProject` says what is wrong with the values.
 * Textures and sounds are held outside it and named as in `assets.ts`.
 */
export const projectSchema = z.strictObject({
  formatVersion: z.literal(PROJECT_FORMAT),
  name: z.string(),
  description: z.string(),
  /** The first part of every id in the game. Change it with `renameNamespace`. */
  namespace: z.string(),
  /** What runs blocks and crops: our own functions, or Robot's Datapack Tools. */
  runtime: z.enum(['packwright', 'rdt']),
  /** Whether to make the manual book. */
  manual: z.boolean(),
  /** Blocks, ores, seeds, weapons and discs are items too. */
  items: z.array(itemSchema),
  recipes: z.array(recipeSchema),
  containers: z.array(containerSchema),
  weaponPatches: z.array(weaponPatchSchema),
  patches: z.array(patchSchema),
  externalItems: z.array(externalItemSchema),
  /** Environment attributes, timelines and game rules. */
  sky: skySchema.optional(),
  /** Entries of an imported database that were not items at all, as JSON text, kept for export. */
  unreadEntries: z.array(z.strictObject({ key: z.string(), source: z.string() })),
})
export type Project = z.infer<typeof projectSchema>

/** The lists of entries. Ids are unique within each. */
export const SECTIONS = [
  'items',
  'recipes',
  'containers',
  'weaponPatches',
  'patches',
  'externalItems',
] as const
export type Section = (typeof SECTIONS)[number]

export interface EntryRef {
  readonly section: Section
  readonly id: string
}

export const ENTRY_NOUNS: Readonly<Record<Section, string>> = {
  items: 'Item',
  recipes: 'Recipe',
  containers: 'Container',
  weaponPatches: 'Weapon change',
  patches: 'Patch',
  externalItems: "Other pack's item",
}
