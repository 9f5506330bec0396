import { withNamespace } from '#shared/game/ids.ts'
import { asObject, asString, type Json } from '#shared/json/value.ts'
import type { ItemWeapon } from '../model/weapon.ts'
import { weaponModifiers } from './values.ts'

/** A custom weapon's `attribute_modifiers`, in the mod's order. Its damage and speed replace any with their ids. */
export function withWeaponModifiers({ stats, tier }: ItemWeapon, previous: readonly Json[]): Json[] {
  const own = weaponModifiers(stats, tier)
  const identity = (modifier: Json): string =>
    ['type', 'id'].map((key) => withNamespace(asString(asObject(modifier)?.[key]) ?? '')).join(' ')
  const replaced = new Set(own.map(identity))
  const earlier = [...stats.additionalModifiers, ...(stats.persistPrevious ? previous : [])]
  return [...earlier.filter((modifier) => !replaced.has(identity(modifier))), ...own]
}
