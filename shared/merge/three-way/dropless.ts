import { parseResourcePath } from '#shared/game/resource-path.ts'

/** The entities whose own loot table is empty, in every release from 1.20.4 to 26.3 that has them. */
export const DROPLESS_ENTITIES: readonly string[] = [
  'allay',
  'armadillo',
  'armor_stand',
  'axolotl',
  'bat',
  'bee',
  'camel',
  'creaking',
  'ender_dragon',
  'endermite',
  'fox',
  'frog',
  'giant',
  'goat',
  'happy_ghast',
  'illusioner',
  'mannequin',
  'ocelot',
  'piglin',
  'piglin_brute',
  'player',
  'silverfish',
  'sniffer',
  'sulfur_cube',
  'tadpole',
  'vex',
  'villager',
  'wandering_trader',
  'wither',
  'wolf',
]

/** Whether every drop in a copy of this file is a pack's doing, which can be told without the jar. */
export function gameDropsNothing(path: string): boolean {
  const table = parseResourcePath(path)
  if (table?.namespace !== 'minecraft' || table.type !== 'loot_table') return false
  return DROPLESS_ENTITIES.some((entity) => table.name === `entities/${entity}`)
}
