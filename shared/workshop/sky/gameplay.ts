import { isAtLeast } from '#shared/game/versions.ts'
import type { PlainJson, PlainObject } from '../model/values.ts'
import {
  choice,
  isPlainObject,
  member,
  number,
  optional,
  options,
  record,
  SWITCH,
  type Shape,
} from './shapes.ts'

function renamed(value: PlainJson, from: string, to: string): PlainJson {
  if (!isPlainObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key === from ? to : key, each]))
}

const WHEN = choice(options('when_dark always never'))

export const BED_RULE: Shape = {
  ...record(
    member('can_sleep', 'Players can sleep', WHEN),
    member('can_set_spawn', 'Sets the spawn point', WHEN),
    optional('explodes', 'Blows up when used', SWITCH),
    { ...optional('destroy_on_leave', 'Breaks on getting up', SWITCH), since: '26.3' },
    optional('error_message', 'A message when it does not work', { kind: 'text' }),
  ),
  write: (rule, game) => (isAtLeast(game, '26.3') ? renamed(rule, 'explodes', 'destroy_on_use') : rule),
  read: (rule) => renamed(rule, 'destroy_on_use', 'explodes'),
}

const prefix = 'minecraft:'

/** A villager stands still during any other of the game's activities. */
export function activities(own: 'work' | 'play'): Shape {
  return choice(options(`idle ${own} meet rest hide panic pre_raid raid core`, { prefix }))
}

const MOB = choice(
  options(
    `zombie allay armadillo axolotl bat bee blaze bogged breeze camel camel_husk cat cave_spider chicken cod cow
    creaking creeper dolphin donkey drowned elder_guardian enderman endermite evoker fox frog ghast giant glow_squid
    goat guardian happy_ghast hoglin horse husk illusioner llama magma_cube mooshroom mule nautilus ocelot panda
    parched parrot phantom pig piglin piglin_brute pillager polar_bear pufferfish rabbit ravager salmon sheep
    shulker silverfish skeleton skeleton_horse slime sniffer spider squid stray strider sulfur_cube tadpole
    trader_llama tropical_fish turtle vex vindicator wandering_trader warden witch wither_skeleton wolf zoglin
    zombie_horse zombie_nautilus zombie_villager zombified_piglin`,
    { prefix },
  ),
)

const HEADS = number(1, { min: 1, max: 1024, whole: true })

const GROUP_SIZE: Shape = {
  ...record(member('min_inclusive', 'Fewest', HEADS), member('max_inclusive', 'Most', HEADS)),
  ordered: ['min_inclusive', 'max_inclusive'],
  write: (size) => ({ type: 'minecraft:uniform', ...(size as PlainObject) }),
  read: (size) => (typeof size === 'number' ? { min_inclusive: size, max_inclusive: size } : size),
}

const SPAWNS: Shape = {
  kind: 'list',
  noun: 'mob',
  of: record(
    member('type', 'Mob', MOB),
    member('weight', 'Weight', number(10, { min: 1, max: 1_000_000, whole: true })),
    member('count', 'In a group', GROUP_SIZE),
  ),
}

/** The game keys these by mob. */
const COSTS: Shape = {
  kind: 'list',
  noun: 'limit',
  of: record(
    member('type', 'Mob', MOB),
    member('charge', 'Crowding by each', number(0.7)),
    member('energy_budget', 'Crowding allowed', number(0.15)),
  ),
  write: (costs) =>
    Object.fromEntries((costs as PlainObject[]).map(({ type, ...cost }) => [type as string, cost])),
  read: (costs) =>
    Object.entries(isPlainObject(costs) ? costs : {}).map(([type, cost]) => ({
      type,
      ...(cost as PlainObject),
    })),
}

const CATEGORIES = {
  monster: 'Monsters',
  creature: 'Animals',
  ambient: 'Bats',
  axolotls: 'Axolotls',
  underground_water_creature: 'Cave water animals',
  water_creature: 'Large water animals',
  water_ambient: 'Fish',
  misc: 'Others',
}

export const MOB_SPAWNS = record(
  member(
    'spawns_by_category',
    'Kinds of mob',
    record(...Object.entries(CATEGORIES).map(([key, label]) => optional(key, label, SPAWNS))),
  ),
  member('spawn_costs', 'Limits on crowding', COSTS),
)
