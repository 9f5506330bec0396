import { z } from 'zod'
import { FACINGS, interactableSchema, placeSoundSchema } from './placed.ts'

// The arguments of Robot's Datapack Tools' `block:add` and `crop:add`. Functions, models and loot tables are
// ids here, and an empty one is left out.

const blockRegistrationSchema = z.strictObject({
  kind: z.literal('block'),
  id: z.string(),
  block: z.string(),
  model: z.string(),
  type: z.enum(FACINGS),
  lootTable: z.string(),
  /** The loot table that gives the block's own item, when `lootTable` does not. */
  item: z.string(),
  functions: z.strictObject({ place: z.string(), break: z.string(), tick: z.string() }),
  placeSound: placeSoundSchema.optional(),
  interactable: interactableSchema.optional(),
})
export type BlockRegistration = z.infer<typeof blockRegistrationSchema>

const cropRegistrationSchema = z.strictObject({
  kind: z.literal('crop'),
  id: z.string(),
  stages: z.array(z.strictObject({ model: z.string(), hitbox: z.number() })),
  unripeLootTable: z.string(),
  ripeLootTable: z.string(),
})
export type CropRegistration = z.infer<typeof cropRegistrationSchema>

export type Registration = BlockRegistration | CropRegistration

/** Registers another pack's block or crop anew, after that pack has loaded. The pack itself is not changed. */
export const patchSchema = z.strictObject({
  id: z.string(),
  /** The name of the pack that holds the original. */
  pack: z.string(),
  /** The original argument as SNBT. Keys that `registration` has no field for are carried over from it. */
  original: z.string(),
  registration: z.discriminatedUnion('kind', [blockRegistrationSchema, cropRegistrationSchema]),
})
export type Patch = z.infer<typeof patchSchema>
