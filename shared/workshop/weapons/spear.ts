import { newItem, newWeaponStats } from '../create.ts'
import type { Components } from '../model/components.ts'
import type { Item } from '../model/item.ts'
import type { Project } from '../model/project.ts'
import type { WeaponStats } from '../model/weapon.ts'

/** What makes any item handle like the game's iron spear, from 1.21.11. */
export function spearComponents(): Components {
  const hit_sound = 'minecraft:item.spear.hit'
  return {
    kinetic_weapon: {
      delay_ticks: 12,
      dismount_conditions: { max_duration_ticks: 50, min_speed: 8 },
      knockback_conditions: { max_duration_ticks: 135, min_speed: 5.1 },
      damage_conditions: { max_duration_ticks: 225, min_relative_speed: 4.6 },
      forward_movement: 0.38,
      damage_multiplier: 0.95,
      sound: 'minecraft:item.spear.use',
      hit_sound,
    },
    piercing_weapon: { sound: 'minecraft:item.spear.attack', hit_sound },
    attack_range: {
      min_reach: 2,
      max_reach: 4.5,
      min_creative_reach: 2,
      max_creative_reach: 6.5,
      hitbox_margin: 0.125,
      mob_factor: 0.5,
    },
    use_effects: { can_sprint: true, speed_multiplier: 1, interact_vibrations: false },
    swing_animation: { type: 'stab', duration: 19 },
    minimum_attack_charge: 1,
    damage_type: 'minecraft:spear',
  }
}

/** A spear's damage is its tier's bonus alone, and a jab takes as long as its swing. */
export function spearStats(): WeaponStats {
  return { ...newWeaponStats(), damage: 0, speed: -2.947 }
}

export function newSpear(project: Project, name: string): Item {
  return {
    ...newItem(project, name),
    base: 'minecraft:iron_spear',
    category: 'equipment',
    components: spearComponents(),
    weapon: { tier: 'iron', stats: spearStats() },
  }
}
