import { z } from 'zod'
import { itemRefSchema } from './values.ts'

// What an item becomes when it is placed: a block or a crop.

/** Never turned; towards the player; the same but always upright; along the clicked face, like a log. */
export const FACINGS = ['default', 'facing', 'facing_horizontal', 'column'] as const
export type Facing = (typeof FACINGS)[number]

const dropSchema = z.strictObject({
  item: itemRefSchema,
  min: z.number(),
  max: z.number(),
  /** From 0 to 1. */
  chance: z.number(),
  /**
   * Absent when Fortune does nothing. `ore` multiplies as for diamonds. `bonus` works as for wheat: each item
   * gets (level + `extra`) tries at one more, each with `probability`.
   */
  fortune: z
    .discriminatedUnion('formula', [
      z.strictObject({ formula: z.literal('ore') }),
      z.strictObject({ formula: z.literal('bonus'), extra: z.number(), probability: z.number() }),
    ])
    .optional(),
})
export type Drop = z.infer<typeof dropSchema>

/** `pitch` runs from 0 to 2. */
export const placeSoundSchema = z.strictObject({ sound: z.string(), pitch: z.number() })

export const interactableSchema = z.strictObject({
  attack: z.string(),
  interact: z.string(),
  breakOnAttack: z.boolean(),
  /** The player's arm swings. */
  response: z.boolean(),
})

export const blockSchema = z.strictObject({
  /** The real block underneath, which gives hardness, the right tool and sounds. May carry `[states]{data}`. */
  base: z.string(),
  facing: z.enum(FACINGS),
  /** Turns the real block too, if it is one that faces somewhere, such as a furnace. */
  turnBase: z.boolean(),
  /** An ore is `silk_touch`. */
  dropsSelf: z.enum(['always', 'silk_touch', 'never']),
  /** What falls whenever the block does not drop itself. */
  drops: z.array(dropSchema),
  placeSound: placeSoundSchema,
  /** Commands, one a line, run at the block. Empty for none. */
  commands: z.strictObject({ place: z.string(), break: z.string(), tick: z.string() }),
  /** Reacts to clicks; `attack` and `interact` are commands. Only Robot's Datapack Tools can do this. */
  interactable: interactableSchema.optional(),
})
export type Block = z.infer<typeof blockSchema>

const cropStageSchema = z.strictObject({
  /** The name of a texture of this project. */
  texture: z.string(),
  /** An existing item model to show instead, such as `minecraft:fern`. Empty to use the texture. */
  model: z.string(),
  /** The height that can be hit, in blocks: `MIN_HITBOX` or more. */
  hitbox: z.number(),
})
export type CropStage = z.infer<typeof cropStageSchema>

export const MIN_HITBOX = 0.22

/** The item that has this is the seed. Robot's Datapack Tools has its own soil, growth time and bone meal. */
export const cropSchema = z.strictObject({
  /** From just planted to ripe. */
  stages: z.array(cropStageSchema),
  /** How textures stand: in four rows like wheat, or crossed like a flower. */
  shape: z.enum(['crop', 'cross']),
  /** A block id or `#tag`. */
  soil: z.string(),
  /** From planting to ripe. */
  growSeconds: z.number(),
  boneMeal: z.boolean(),
  unripeDrops: z.array(dropSchema),
  ripeDrops: z.array(dropSchema),
  /** A loot table that is rolled as well when ripe. Empty for none. */
  ripeLootTable: z.string(),
})
export type Crop = z.infer<typeof cropSchema>
