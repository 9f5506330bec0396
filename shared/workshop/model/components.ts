import { z } from 'zod'

// The item components that have forms, under the game's own names and in their 1.21.11 shape.
// The build rewrites them for other versions. Ranges are checked by `verifyProject`, not here.

const RARITIES = ['common', 'uncommon', 'rare', 'epic'] as const
export const EQUIPMENT_SLOTS = [
  'head',
  'chest',
  'legs',
  'feet',
  'body',
  'mainhand',
  'offhand',
  'saddle',
] as const
export const MODIFIER_SLOTS = ['any', 'hand', 'armor', ...EQUIPMENT_SLOTS] as const
const MODIFIER_OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'] as const
export const SWING_TYPES = ['whack', 'stab', 'none'] as const
export const USE_ANIMATIONS = [
  'eat',
  'drink',
  'none',
  'block',
  'bow',
  'crossbow',
  'trident',
  'spear',
  'spyglass',
  'toot_horn',
  'brush',
  'bundle',
] as const

const number = z.number().optional()
const flag = z.boolean().optional()
const id = z.string().optional()
/** One id, one `#tag`, or a list of ids. */
const idSet = z.union([z.string(), z.array(z.string())])

export const attributeModifierSchema = z.strictObject({
  /** The attribute, such as `minecraft:armor`. */
  type: z.string(),
  /** Modifiers of one attribute that share an id do not add up. */
  id: z.string(),
  amount: z.number(),
  operation: z.enum(MODIFIER_OPERATIONS),
  slot: z.enum(MODIFIER_SLOTS).optional(),
})
export type AttributeModifier = z.infer<typeof attributeModifierSchema>

const effectsOnEating = z.strictObject({
  type: z.literal('minecraft:apply_effects'),
  /** `duration` is in ticks, and `amplifier` 0 is level I. */
  effects: z.array(z.strictObject({ id: z.string(), duration: number, amplifier: number })),
  probability: number,
})

const kineticCondition = z
  .strictObject({ max_duration_ticks: z.number(), min_speed: number, min_relative_speed: number })
  .optional()

export const componentsSchema = z
  .strictObject({
    max_stack_size: z.number(),
    rarity: z.enum(RARITIES),
    enchantment_glint_override: z.boolean(),
    /** Durability. The build makes such an item stack to 1, as the game demands. */
    max_damage: z.number(),
    unbreakable: z.strictObject({}),
    repairable: z.strictObject({ items: idSet }),
    enchantable: z.strictObject({ value: z.number() }),
    /** Levels by enchantment id. */
    enchantments: z.record(z.string(), z.number()),
    attribute_modifiers: z.array(attributeModifierSchema),
    /** The build adds a plain `consumable` if there is none, because food alone cannot be eaten. */
    food: z.strictObject({ nutrition: z.number(), saturation: z.number(), can_always_eat: flag }),
    consumable: z.strictObject({
      consume_seconds: number,
      animation: z.enum(USE_ANIMATIONS).optional(),
      sound: id,
      has_consume_particles: flag,
      on_consume_effects: z.array(effectsOnEating).optional(),
    }),
    tool: z.strictObject({
      rules: z.array(z.strictObject({ blocks: idSet, speed: number, correct_for_drops: flag })),
      default_mining_speed: number,
      damage_per_block: number,
      can_destroy_blocks_in_creative: flag,
    }),
    equippable: z.strictObject({
      slot: z.enum(EQUIPMENT_SLOTS),
      /** The worn look. `NAMESPACE:ruby` is made from the textures `ruby_layer_1` and `ruby_layer_2`. */
      asset_id: id,
      equip_sound: id,
      dispensable: flag,
      swappable: flag,
      damage_on_hurt: flag,
    }),
    weapon: z.strictObject({ item_damage_per_attack: number, disable_blocking_for_seconds: number }),
    kinetic_weapon: z.strictObject({
      delay_ticks: number,
      contact_cooldown_ticks: number,
      dismount_conditions: kineticCondition,
      knockback_conditions: kineticCondition,
      damage_conditions: kineticCondition,
      forward_movement: number,
      damage_multiplier: number,
      sound: id,
      hit_sound: id,
    }),
    piercing_weapon: z.strictObject({ deals_knockback: flag, dismounts: flag, sound: id, hit_sound: id }),
    attack_range: z.strictObject({
      min_reach: number,
      max_reach: number,
      min_creative_reach: number,
      max_creative_reach: number,
      hitbox_margin: number,
      mob_factor: number,
    }),
    use_effects: z.strictObject({ can_sprint: flag, speed_multiplier: number, interact_vibrations: flag }),
    swing_animation: z.strictObject({ type: z.enum(SWING_TYPES).optional(), duration: number }),
    minimum_attack_charge: z.number(),
    damage_type: z.string(),
  })
  .partial()
export type Components = z.infer<typeof componentsSchema>
