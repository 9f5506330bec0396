import { z } from 'zod'
import { itemRefSchema } from './values.ts'

export const CONTAINER_ENTITIES = ['marker', 'item_display', 'item_frame', 'armor_stand'] as const
export type ContainerEntity = (typeof CONTAINER_ENTITIES)[number]

export const SIDES = ['top', 'bottom', 'north', 'south', 'east', 'west'] as const

/** An item may pass if any of a slot's filters lets it. */
const filterSchema = z.discriminatedUnion('kind', [
  /** Any of these items, the game's or custom. */
  z.strictObject({ kind: z.literal('items'), items: z.array(itemRefSchema) }),
  /** Items in all of these tags of the game, such as `#minecraft:logs`. */
  z.strictObject({ kind: z.literal('tags'), tags: z.array(z.string()) }),
  /** Items that store energy. */
  z.strictObject({ kind: z.literal('energy') }),
  /** Any other ItemIO filter as SNBT, such as `{ctc:[{id:"ruby",from:"me:gems"}]}`. */
  z.strictObject({ kind: z.literal('custom'), snbt: z.string() }),
])
export type SlotFilter = z.infer<typeof filterSchema>

const slotSchema = z.strictObject({
  /** From 0, row by row. */
  slot: z.number(),
  /** A `gui` slot shows a fixed picture and takes no items. */
  mode: z.enum(['input', 'output', 'both', 'gui']),
  /** The open sides. */
  sides: z.array(z.enum(SIDES)),
  /** None lets everything pass. */
  filters: z.array(filterSchema),
  maxStackSize: z.number().optional(),
  /** For `gui`: the item whose look is shown, and its tooltip (empty hides it). */
  guiItem: itemRefSchema,
  guiLabel: z.string(),
})
export type ContainerSlot = z.infer<typeof slotSchema>

/** Tells ItemIO's cables and servos what may go in and out of a block. */
export const containerSchema = z.strictObject({
  id: z.string(),
  /** The project's block that becomes this container when placed. Empty to set it up by command instead. */
  block: z.string(),
  /** The entity that holds the settings. */
  entity: z.enum(CONTAINER_ENTITIES),
  /** A slot that is not listed is out of ItemIO's reach. */
  slots: z.array(slotSchema),
  /** Hoppers follow the slots' rules. Otherwise they are blocked. */
  hoppers: z.boolean(),
  /** More of ItemIO's options, without `itemio.container.`: `nope`, `hopper_protection_5`. */
  options: z.array(z.string()),
})
export type Container = z.infer<typeof containerSchema>
