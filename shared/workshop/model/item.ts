import { z } from 'zod'
import { componentsSchema } from './components.ts'
import { blockSchema, cropSchema } from './placed.ts'
import { originSchema, plainObjectSchema, textSchema } from './values.ts'
import { itemWeaponSchema } from './weapon.ts'

const songSchema = z.strictObject({
  /** The name of a sound of this project. Its length is read from the file. */
  sound: z.string(),
  /** Shown as "Now Playing". */
  title: z.string(),
})

/** An item. With `block` it is a block or an ore, with `crop` a seed, with `song` a music disc. */
export const itemSchema = z.strictObject({
  id: z.string(),
  /** The game's item underneath. Blocks and seeds ignore it, since the runtime decides what places them. */
  base: z.string(),
  name: textSchema,
  lore: z.array(textSchema),
  /** Its chapter in the manual. Empty leaves it out. */
  category: z.string(),
  /** The texture's name, and the stem of its variants: `lamp`, `lamp_top`, `lamp_on`. A rename leaves it alone. */
  texture: z.string(),
  /** An existing item model to use instead of the textures, such as `minecraft:diamond`. Empty for none. */
  model: z.string(),
  /** Replaces top-level keys of the generated model. */
  modelOverride: plainObjectSchema.optional(),
  /** Private custom data. The build adds the mark that identifies the item. */
  customData: plainObjectSchema,
  /** Asks other packs not to treat this as its base item, by the Smithed convention. */
  smithedIgnore: z.boolean(),
  inGiveAll: z.boolean(),
  components: componentsSchema,
  /** Components that no form edits, by name without `minecraft:`. `!name` removes one from the base item. */
  otherComponents: plainObjectSchema,
  block: blockSchema.optional(),
  crop: cropSchema.optional(),
  weapon: itemWeaponSchema.optional(),
  song: songSchema.optional(),
  origin: originSchema.optional(),
})
export type Item = z.infer<typeof itemSchema>

/** A custom item of another pack, so that recipes and drops can name it. */
export const externalItemSchema = z.strictObject({
  /** With that pack's namespace: `mechanization:tin_ingot`. */
  id: z.string(),
  name: z.string(),
  /** An item counts as this one when its custom data holds all of this. */
  customData: plainObjectSchema,
  /** Needed to make or cook the item, but not to craft with it. Empty when unknown. */
  base: z.string(),
  /** All the components that the item is made with. */
  components: plainObjectSchema,
})
export type ExternalItem = z.infer<typeof externalItemSchema>
