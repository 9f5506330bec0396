import { describe, expect, it } from 'vitest'
import { upgrading, upgradingFunction } from './testing/upgrading.ts'

describe('forms that packs use and the game’s own data does not', () => {
  it.each([
    [
      'execute if data entity @s SelectedItem{id:"chain"}',
      'execute if data entity @s SelectedItem{id:"iron_chain"}',
    ],
    ['data get block ~ ~ ~ Items[{id:"chain"}].count', 'data get block ~ ~ ~ Items[{id:"iron_chain"}].count'],
    [
      'data get entity @s Inventory[{components:{"minecraft:custom_model_data":5}}]',
      'data get entity @s Inventory[{components:{"minecraft:custom_model_data":{floats:[5f]}}}]',
    ],
    ['data get entity @s Inventory[{Slot:-106b}].count', 'data get entity @s equipment.offhand.count'],
    [
      'execute if data entity @s Inventory[{Slot:103b,id:"chain"}]',
      'execute if data entity @s equipment.head{id:"iron_chain"}',
    ],
    ['kill @a[nbt={Inventory:[{Slot:100b,id:"egg"}]}]', 'kill @a[nbt={equipment:{feet:{id:"egg"}}}]'],
    [
      'kill @a[nbt={Inventory:[{Slot:0b},{Slot:102b}]}]',
      'kill @a[nbt={Inventory:[{Slot:0b}],equipment:{chest:{}}}]',
    ],
    ['data get entity @s FallDistance 10', 'data get entity @s fall_distance 10'],
    ['kill @a[nbt={FallDistance:0.0f}]', 'kill @a[nbt={fall_distance:0d}]'],
    [
      'tellraw @a {nbt:"HandItems[0].id",entity:"@s"}',
      'tellraw @a {nbt:"equipment.mainhand.id",entity:"@s"}',
    ],
    [
      'item modify entity @s weapon {type:copy_custom_data,source:this,ops:[{source:AngryAt,target:AngryAt}]}',
      'item modify entity @s weapon {type:copy_custom_data,source:this,ops:[{source:"angry_at",target:AngryAt}]}',
    ],
    ['particle block{block_state:chain}', 'particle block{block_state:"iron_chain"}'],
    ['particle minecraft:flash ~ ~ ~', 'particle minecraft:flash{color:-1} ~ ~ ~'],
    [
      'summon block_display ~ ~ ~ {block_state:{Name:"chain"}}',
      'summon block_display ~ ~ ~ {block_state:"iron_chain"}',
    ],
    ['loot give @s loot minecraft:blocks/chain', 'loot give @s loot minecraft:blocks/iron_chain'],
    ['$attribute @s generic.$(name) get', '$attribute @s $(name) get'],
    [
      'kill @a[nbt={SelectedItem:{components:{"minecraft:custom_model_data":5}}}]',
      'kill @a[nbt={SelectedItem:{components:{"minecraft:custom_model_data":{floats:[5f]}}}}]',
    ],
    ['item replace entity @s horse.saddle with saddle', 'item replace entity @s saddle with saddle'],
    ['loot replace entity @s horse.armor loot t:a', 'loot replace entity @s armor.body loot t:a'],
    ['execute if items entity @s horse.saddle *', 'execute if items entity @s saddle *'],
    [String.raw`tellraw @a ["a\/b","c\\/d"]`, String.raw`tellraw @a ["a/b","c\\/d"]`],
    ['kill @e[type=!boat]', 'kill @e[type=!#minecraft:boat]'],
    ['execute summon boat run say hi', 'execute summon oak_boat run say hi'],
    [
      'summon pig ~ ~ ~ {Passengers:[{id:"boat",Type:"birch"}]}',
      'summon pig ~ ~ ~ {Passengers:[{id:"birch_boat",Type:"birch"}]}',
    ],
  ])('repairs %s', (old, repaired) => {
    expect(upgradingFunction('1.21.1', '26.3', old)).toMatchObject({ source: repaired, leftovers: [] })
  })

  it.each([
    'data get storage t:s Inventory[{Slot:103b,id:"chain"}]',
    'data get entity @s data.Inventory[{Slot:103b,id:"chain"}].FallDistance',
    'data get entity @s Item.components."minecraft:custom_data"{id:"chain",Count:1b}',
    'data get entity @s Inventory[{Slot:10b}]',
    'tellraw @a {nbt:"HandItems[0]",storage:"t:s"}',
    'item modify entity @s weapon {type:copy_custom_data,source:{type:storage,source:"t:s"},ops:[{source:AngryAt}]}',
    'scoreboard players set entity horse.saddle 1',
    'say a\\/b',
    'give @s egg[enchantments={levels:1}]',
  ])('leaves %s', (source) => {
    expect(upgradingFunction('1.21.1', '26.3', source)).toMatchObject({ source, leftovers: [] })
  })

  it('does not make a new pack test for a helmet twice', () => {
    const source = [
      'execute if data entity @s Inventory[{Slot:103b}] run xp add @s 1',
      'execute if data entity @s equipment.head run xp add @s 1',
    ].join('\n')
    expect(upgradingFunction('1.21.8', '26.3', source)).toMatchObject({ source, leftovers: [{ line: 1 }] })
  })

  it('never puts the tag for boats inside itself', () => {
    const [own, games] = ['data/t/tags/entity_type/a.json', 'data/minecraft/tags/entity_type/boat.json']
    const { json } = upgrading('1.21.1', '1.21.4', {
      [own]: { values: ['boat'] },
      [games]: { values: ['boat'] },
    })
    expect([json(own).values, json(games).values]).toEqual([['#minecraft:boat'], ['boat']])
  })
})

describe('a label that the game refuses', () => {
  const pack = { description: '', min_format: 94, max_format: 94 }

  it.each([
    ['has no description', { pack: { min_format: 94, max_format: 94 } }],
    ['an experiment that has ended', { pack, features: { enabled: ['update_1_21'] } }],
    ['the versions of its parts', { pack, overlays: { entries: [{ directory: 'a', formats: [48, 99] }] } }],
  ])('is reported with its cause: %s', (cause, label) => {
    const { changes } = upgrading('1.21.11', '1.21.11', { 'pack.mcmeta': label })
    expect(changes).toMatchObject([{ message: expect.stringContaining(cause) }])
  })
})
