import type { AttributeModifier } from '../model/components.ts'
import type { Item } from '../model/item.ts'
import type { Tier } from '../model/weapon.ts'
import { newWeaponStats } from '../create.ts'

export const TOOLS = ['sword', 'pickaxe', 'axe', 'shovel', 'hoe'] as const
export const ARMOR = ['helmet', 'chestplate', 'leggings', 'boots'] as const
export type Tool = (typeof TOOLS)[number]
export type ArmorPiece = (typeof ARMOR)[number]

export const GEAR_TIERS = ['wood', 'stone', 'iron', 'gold', 'diamond', 'netherite'] as const satisfies Tier[]
export type GearTier = (typeof GEAR_TIERS)[number]

export interface GearOptions {
  /** The game's gear that this is like. It decides what a pickaxe can mine. */
  readonly tier: GearTier
  /** The pickaxe's. Every other piece is scaled to match. */
  readonly durability: number
  /** Added to the tier's numbers. Tools take the first two, armour the rest. */
  readonly extra: {
    readonly attack_damage?: number
    readonly mining_efficiency?: number
    readonly armor?: number
    readonly armor_toughness?: number
    readonly knockback_resistance?: number
  }
}

interface TierNumbers {
  /** The first word of the game's tools, and of its armour. */
  readonly names: readonly [tools: string, armor: string]
  readonly durability: number
  /** In the order of `TOOLS`, as the tooltip shows it. */
  readonly damage: readonly number[]
  readonly axeSpeed: number
  readonly hoeSpeed: number
  /** Times `WEAR` gives a piece's durability. */
  readonly armorDurability: number
  /** In the order of `ARMOR`. */
  readonly armor: readonly number[]
  readonly toughness?: number
  readonly knockbackResistance?: number
}

// prettier-ignore
const TIER_NUMBERS: Readonly<Record<GearTier, TierNumbers>> = {
  wood: { names: ['wooden', 'leather'], durability: 59, damage: [4, 2, 7, 2.5, 1], axeSpeed: -3.2, hoeSpeed: -3, armorDurability: 5, armor: [1, 3, 2, 1] },
  stone: { names: ['stone', 'chainmail'], durability: 131, damage: [5, 3, 9, 3.5, 1], axeSpeed: -3.2, hoeSpeed: -2, armorDurability: 15, armor: [2, 5, 4, 1] },
  iron: { names: ['iron', 'iron'], durability: 250, damage: [6, 4, 9, 4.5, 1], axeSpeed: -3.1, hoeSpeed: -1, armorDurability: 15, armor: [2, 6, 5, 2] },
  gold: { names: ['golden', 'golden'], durability: 32, damage: [4, 2, 7, 2.5, 1], axeSpeed: -3, hoeSpeed: -3, armorDurability: 7, armor: [2, 5, 3, 1] },
  diamond: { names: ['diamond', 'diamond'], durability: 1561, damage: [7, 5, 9, 5.5, 1], axeSpeed: -3, hoeSpeed: 0, armorDurability: 33, armor: [3, 8, 6, 3], toughness: 2 },
  netherite: { names: ['netherite', 'netherite'], durability: 2031, damage: [8, 6, 10, 6.5, 1], axeSpeed: -3, hoeSpeed: 0, armorDurability: 37, armor: [3, 8, 6, 3], toughness: 3, knockbackResistance: 0.1 },
}

const WEAR = { helmet: 11, chestplate: 16, leggings: 15, boots: 13 }
const SLOTS = { helmet: 'head', chestplate: 'chest', leggings: 'legs', boots: 'feet' } as const

/** Gear that equals the game's own of that tier. */
export function gearLike(tier: GearTier): GearOptions {
  return { tier, durability: TIER_NUMBERS[tier].durability, extra: {} }
}

function modifiers(
  namespace: string,
  slot: AttributeModifier['slot'],
  amounts: Record<string, number>,
): AttributeModifier[] {
  return Object.entries(amounts)
    .filter(([, amount]) => amount !== 0)
    .map(([name, amount]) => ({
      type: `minecraft:${name}`,
      id: `${namespace}:${name}.${slot}`,
      amount,
      operation: 'add_value',
      slot,
    }))
}

export function toolFields(
  tool: Tool,
  { tier, durability, extra }: GearOptions,
  namespace: string,
): Partial<Item> {
  const numbers = TIER_NUMBERS[tier]
  const speed = { sword: -2.4, pickaxe: -2.8, axe: numbers.axeSpeed, shovel: -3, hoe: numbers.hoeSpeed }[tool]
  // A bare hand does 1 already.
  const damage = (numbers.damage[TOOLS.indexOf(tool)] ?? 1) - 1 + (extra.attack_damage ?? 0)
  const mining = modifiers(namespace, 'mainhand', {
    mining_efficiency: tool === 'sword' ? 0 : (extra.mining_efficiency ?? 0),
  })
  return {
    base: `minecraft:${numbers.names[0]}_${tool}`,
    components: { max_damage: durability, ...(mining.length > 0 && { attribute_modifiers: mining }) },
    weapon: { tier, stats: { ...newWeaponStats(), damage, speed, applyTierToDamage: false } },
  }
}

/** `look` is the id of the worn look. */
export function armorFields(
  piece: ArmorPiece,
  gear: GearOptions,
  namespace: string,
  look: string,
): Partial<Item> {
  const { names, armor, toughness = 0, knockbackResistance = 0, ...numbers } = TIER_NUMBERS[gear.tier]
  const { extra } = gear
  const slot = SLOTS[piece]
  const durability = Math.trunc(
    (WEAR[piece] * numbers.armorDurability * gear.durability) / numbers.durability,
  )
  return {
    base: `minecraft:${names[1]}_${piece}`,
    components: {
      max_damage: Math.max(1, durability),
      equippable: { slot, asset_id: look },
      attribute_modifiers: modifiers(namespace, slot, {
        armor: (armor[ARMOR.indexOf(piece)] ?? 0) + (extra.armor ?? 0),
        armor_toughness: toughness + (extra.armor_toughness ?? 0),
        knockback_resistance: knockbackResistance + (extra.knockback_resistance ?? 0),
      }),
    },
  }
}
