import { appliesTo, LATEST_RELEASE, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'
import type { AttributeModifier } from '../model/components.ts'
import { TIERS, type LevelCondition, type Tier, type WeaponStats, type WeaponValue } from '../model/weapon.ts'

// Weapon numbers as the Defaulted mod's code works them out. Where its documents differ, the code is followed.

interface TierLevels extends VersionSpan {
  readonly weaponLevel: number
  readonly speedLevel: number
  /** Before copper came between stone and iron. */
  readonly oldSpeedLevel: number
  readonly damageBonus: number
}

const COPPER_ADDED = '1.21.9'

const LEVELS: Readonly<Record<Tier, TierLevels>> = {
  wood: { weaponLevel: 0, speedLevel: 0, oldSpeedLevel: 0, damageBonus: 0 },
  stone: { weaponLevel: 1, speedLevel: 1, oldSpeedLevel: 1, damageBonus: 1 },
  copper: { weaponLevel: 1, speedLevel: 2, oldSpeedLevel: 2, damageBonus: 1, since: COPPER_ADDED },
  iron: { weaponLevel: 2, speedLevel: 3, oldSpeedLevel: 2, damageBonus: 2 },
  diamond: { weaponLevel: 3, speedLevel: 4, oldSpeedLevel: 3, damageBonus: 3 },
  netherite: { weaponLevel: 4, speedLevel: 5, oldSpeedLevel: 4, damageBonus: 4 },
  gold: { weaponLevel: 0, speedLevel: 6, oldSpeedLevel: 5, damageBonus: 0 },
  none: { weaponLevel: 3, speedLevel: 3, oldSpeedLevel: 3, damageBonus: 3 },
}

/** What a player has with an empty hand. */
const BARE_DAMAGE = 1
const BARE_SPEED = 4

/** In 32-bit floats, as the mod does it. With `tiered` off there is no bonus, and a lookup takes its first row. */
export function evaluate(value: WeaponValue, level: number, bonus = 0, tiered = true): number {
  const of = (part: WeaponValue): number => evaluate(part, level, bonus, tiered)
  if (typeof value === 'number') return of({ type: 'constant', value })
  switch (value.type) {
    case 'constant':
      return Math.fround(
        Math.fround(value.value) + (tiered && value.applies_additional !== false ? bonus : 0),
      )
    case 'linear':
      // The level itself, although the field's name speaks of levels above the first.
      return Math.fround(of(value.base) + Math.fround(level * of(value.per_level_above_first)))
    case 'lookup':
      return of(
        value.values.find(({ condition }) => !tiered || holds(condition, level))?.value ?? value.fallback,
      )
  }
}

function holds(condition: LevelCondition, level: number): boolean {
  if (typeof condition === 'number') return condition === level
  return condition.type === 'list'
    ? condition.values.includes(level)
    : level >= condition.min && level <= condition.max
}

/** Takes off the noise of 32-bit arithmetic: -0.89999998 → -0.9. */
const tidy = (amount: number): number => Math.round(amount * 1e5) / 1e5 + 0

export interface WeaponRow {
  readonly tier: Tier
  readonly weaponLevel: number
  readonly speedLevel: number
  /** `amount` is the modifier and `shown` what the tooltip says. Absent when the stats leave it alone. */
  readonly damage?: { readonly amount: number; readonly shown: number }
  readonly speed?: { readonly amount: number; readonly shown: number }
}

export function weaponRow(stats: WeaponStats, tier: Tier, game: GameVersion = LATEST_RELEASE): WeaponRow {
  const { weaponLevel, damageBonus, ...levels } = LEVELS[tier]
  const speedLevel = appliesTo({ since: COPPER_ADDED }, game) ? levels.speedLevel : levels.oldSpeedLevel
  const cell = (amount: number, bare: number): WeaponRow['damage'] => ({
    amount: tidy(amount),
    shown: tidy(bare + amount),
  })
  const { damage, speed, applyTierToDamage } = stats
  return {
    tier,
    weaponLevel,
    speedLevel,
    ...(damage !== undefined && {
      damage: cell(evaluate(damage, weaponLevel, damageBonus, applyTierToDamage), BARE_DAMAGE),
    }),
    ...(speed !== undefined && { speed: cell(evaluate(speed, speedLevel), BARE_SPEED) }),
  }
}

/** One row for each tier that `game` has. */
export function weaponTable(stats: WeaponStats, game: GameVersion = LATEST_RELEASE): WeaponRow[] {
  return TIERS.filter((tier) => appliesTo(LEVELS[tier], game)).map((tier) => weaponRow(stats, tier, game))
}

function handModifier(
  attribute: 'attack_damage' | 'attack_speed',
  amount: number,
  id = '',
): AttributeModifier {
  const type = `minecraft:${attribute}`
  return { type, id: id || `minecraft:base_${attribute}`, amount, operation: 'add_value', slot: 'mainhand' }
}

/** A custom weapon's own damage and speed. They are the same in every version, so that its numbers never shift. */
export function weaponModifiers(stats: WeaponStats, tier: Tier): AttributeModifier[] {
  const { damage, speed } = weaponRow(stats, tier)
  return [
    ...(damage ? [handModifier('attack_damage', damage.amount, stats.damageIdOverride)] : []),
    ...(speed ? [handModifier('attack_speed', speed.amount, stats.speedIdOverride)] : []),
  ]
}
