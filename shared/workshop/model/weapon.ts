import { z } from 'zod'
import { attributeModifierSchema, componentsSchema } from './components.ts'

/** `none` is a weapon without a tier, such as the mace. */
export const TIERS = ['wood', 'stone', 'copper', 'iron', 'diamond', 'netherite', 'gold', 'none'] as const
export type Tier = (typeof TIERS)[number]

/** Which levels a lookup row is for. A number is that level alone. */
export type LevelCondition =
  number | { type: 'clamped'; min: number; max: number } | { type: 'list'; values: number[] }

/** A number that may depend on the tier's level, in the Defaulted mod's own shape. */
export type WeaponValue =
  | number
  | { type: 'constant'; value: number; applies_additional?: boolean }
  | { type: 'linear'; base: WeaponValue; per_level_above_first: WeaponValue }
  | { type: 'lookup'; values: { value: WeaponValue; condition: LevelCondition }[]; fallback: WeaponValue }

const conditionSchema = z.union([
  z.number(),
  z.strictObject({ type: z.literal('clamped'), min: z.number(), max: z.number() }),
  z.strictObject({ type: z.literal('list'), values: z.array(z.number()) }),
])

const valueSchema: z.ZodType<WeaponValue, WeaponValue> = z.lazy(() =>
  z.union([
    z.number(),
    z.strictObject({
      type: z.literal('constant'),
      value: z.number(),
      applies_additional: z.boolean().optional(),
    }),
    z.strictObject({ type: z.literal('linear'), base: valueSchema, per_level_above_first: valueSchema }),
    z.strictObject({
      type: z.literal('lookup'),
      values: z.array(z.strictObject({ value: valueSchema, condition: conditionSchema })),
      fallback: valueSchema,
    }),
  ]),
)

/** Every field of `defaulted:vanilla_weapon_stats`. Players see 1 + damage and 4 + speed. */
const weaponStatsSchema = z.strictObject({
  damage: valueSchema.optional(),
  speed: valueSchema.optional(),
  applyTierToDamage: z.boolean(),
  /** Keeps the modifiers that the item has already. For a custom item, those in its `components`. */
  persistPrevious: z.boolean(),
  additionalModifiers: z.array(attributeModifierSchema),
  /** Empty for the game's own id, which gives the green line in the tooltip. */
  damageIdOverride: z.string(),
  speedIdOverride: z.string(),
})
export type WeaponStats = z.infer<typeof weaponStatsSchema>

/** Makes a custom item a weapon. It becomes `attribute_modifiers` and needs no mod. */
export const itemWeaponSchema = z.strictObject({ tier: z.enum(TIERS), stats: weaponStatsSchema })
export type ItemWeapon = z.infer<typeof itemWeaponSchema>

/** Changes the game's own weapons. It needs the Defaulted mod. */
export const weaponPatchSchema = z.strictObject({
  id: z.string(),
  /** Item ids and `#tags`. At least one is required, since the mod reads none as every item. */
  targets: z.array(z.string()),
  /** The higher wins. The mod assigns tiers at 800. */
  priority: z.number(),
  stats: weaponStatsSchema,
  components: componentsSchema,
})
export type WeaponPatch = z.infer<typeof weaponPatchSchema>
