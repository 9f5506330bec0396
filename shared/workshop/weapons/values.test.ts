import { expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { newWeaponPatch, newWeaponStats } from '../create.ts'
import type { WeaponValue } from '../model/weapon.ts'
import { built, gems, item, LOOKUP_STATS } from '../testing/projects.ts'
import { evaluate, weaponTable } from './values.ts'

test("the mod's example gives the worked speed for every level", () => {
  const worked = [-1, -0.9, -0.8, -0.7, -0.6, -2, -1, -1, -0.2, -0.1, -3, 0.1, -3, 0.3, -3, 0.5]
  expect(worked.map((_, level) => evaluate(LOOKUP_STATS.speed!, level))).toEqual(
    worked.map((amount) => expect.closeTo(amount, 6)),
  )
})

test("the mod's example gives the worked table by tier", () => {
  const rows = weaponTable(LOOKUP_STATS, release('1.21.11'))
  expect(
    rows.map(({ tier, damage, speed }) => [tier, damage!.amount, damage!.shown, speed!.amount, speed!.shown]),
  ).toEqual([
    ['wood', 2, 3, -1, 3],
    ['stone', 3, 4, -0.9, 3.1],
    ['copper', 3, 4, -0.8, 3.2],
    ['iron', 4, 5, -0.7, 3.3],
    ['diamond', 5, 6, -0.6, 3.4],
    ['netherite', 6, 7, -2, 2],
    ['gold', 2, 3, -1, 3],
    ['none', 5, 6, -0.7, 3.3],
  ])
})

test('before copper the speed levels close up', () => {
  const levels = weaponTable(LOOKUP_STATS, release('1.21.5')).map(
    ({ tier, speedLevel }) => `${tier} ${speedLevel}`,
  )
  expect(levels).toEqual(['wood 0', 'stone 1', 'iron 2', 'diamond 3', 'netherite 4', 'gold 5', 'none 3'])
})

test("the tier's bonus is added to each constant that allows it", () => {
  const linear = (step: WeaponValue): WeaponValue => ({
    type: 'linear',
    base: 1,
    per_level_above_first: step,
  })
  expect(evaluate(linear(0.5), 2, 2)).toBe(8)
  expect(evaluate(linear({ type: 'constant', value: 0.5, applies_additional: false }), 2, 2)).toBe(4)
  expect(evaluate(linear(0.5), 2, 2, false)).toBe(2)
  expect(evaluate(LOOKUP_STATS.speed!, 5, 0, false)).toBe(-1)
})

test("a custom weapon gets plain modifiers, which replace its own with the game's ids", () => {
  const modifier = (type: string, id: string, amount: number) => ({
    type,
    id,
    amount,
    operation: 'add_value' as const,
    slot: 'mainhand' as const,
  })
  const luck = modifier('minecraft:luck', 'gems:luck', 1)
  const attribute_modifiers = [modifier('attack_damage', 'base_attack_damage', 99), luck]
  const build = built(
    gems({
      items: [
        item('blade', {
          components: { attribute_modifiers },
          weapon: { tier: 'diamond', stats: newWeaponStats() },
        }),
      ],
    }),
  )
  expect(build.components('blade')['minecraft:attribute_modifiers']).toEqual([
    luck,
    modifier('minecraft:attack_damage', 'minecraft:base_attack_damage', 6),
    modifier('minecraft:attack_speed', 'minecraft:base_attack_speed', -2.4),
  ])
  expect(build.libraries).toEqual([])
})

test('a Defaulted patch names its targets in both forms, has one row a level, and needs the mod', () => {
  const patch = { ...newWeaponPatch(gems(), 'Swords'), targets: ['#swords', 'mace'], stats: LOOKUP_STATS }
  const build = built(gems({ weaponPatches: [patch] }))
  const file = build.json('defaulted/default_component_patches/swords')
  expect(file).toMatchObject({
    elements: ['#minecraft:swords', 'minecraft:mace'],
    items: ['minecraft:mace'],
    tags: ['minecraft:swords'],
  })
  expect(file.patch_generators[0]).toMatchObject({
    generator: 'defaulted:vanilla_weapon_stats',
    persist_previous: false,
    attack_damage: 2,
    attack_speed: { values: [6, 7, 5, 10, 12, 14].map((condition) => ({ condition })) },
  })
  expect(build.libraries).toMatchObject([{ id: 'defaulted', kind: 'mod' }])
})

test('a patch whose every target is missing from the version is not written, since it would hit all items', () => {
  const build = built(
    gems({ weaponPatches: [{ ...newWeaponPatch(gems(), 'w'), targets: ['iron_spear'] }] }),
    '1.21.4',
  )
  expect(build.places).toEqual(['warning version-lacks-feature w targets.0'])
  expect([...build.data.keys()]).toEqual(['pack.mcmeta'])
})
