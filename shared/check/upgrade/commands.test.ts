import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FUNCTION, upgrading, upgradingFunction } from './testing/upgrading.ts'

const r = String.raw

/** By target: an old command, and what it becomes. */
const REPAIRED: Record<string, [from: string, old: string, repaired: string][]> = {
  '1.21.1': [
    ['1.20.4', 'give @s minecraft:scute', 'give @s minecraft:turtle_scute'],
    ['1.20.4', 'enchant @s sweeping 2', 'enchant @s sweeping_edge 2'],
    ['1.20.4', 'particle dust 1 0.5 0 9 ~ ~ ~', 'particle dust{color:[1f,0.5f,0f],scale:4f} ~ ~ ~'],
    ['1.20.4', 'particle minecraft:block stone ~ ~ ~', 'particle minecraft:block{block_state:"stone"} ~ ~ ~'],
    ['1.20.4', 'summon item ~ ~ ~ {Item:{id:"egg",Count:3b}}', 'summon item ~ ~ ~ {Item:{id:"egg",count:3}}'],
    [
      '1.20.4',
      'attribute @s generic.armor modifier add a-b-c-d-e "my name" 2 multiply',
      'attribute @s generic.armor modifier add a-b-c-d-e 2 add_multiplied_total',
    ],
    [
      '1.20.6',
      'give @s egg[attribute_modifiers=[{uuid:[I;0,1,0,-1],name:"x"}]]',
      'give @s egg[attribute_modifiers=[{id:"minecraft:00000000-0000-0001-0000-0000ffffffff"}]]',
    ],
  ],
  '1.21.4': [
    [
      '1.21.1',
      'attribute @s minecraft:generic.max_health base set 4',
      'attribute @s minecraft:max_health base set 4',
    ],
    [
      '1.20.4',
      'summon pig ~ ~ ~ {Attributes:[{Name:generic.scale,Base:2.5d}]}',
      'summon pig ~ ~ ~ {attributes:[{id:"scale",base:2.5d}]}',
    ],
    [
      '1.21.1',
      'data get entity @s attributes[{id:"minecraft:generic.scale"}].base',
      'data get entity @s attributes[{id:"minecraft:scale"}].base',
    ],
    ['1.21.1', 'summon chest_boat ~ ~ ~ {Type:"bamboo"}', 'summon bamboo_chest_raft ~ ~ ~ {Type:"bamboo"}'],
    [
      '1.21.1',
      'give @s stick[food={nutrition:1,saturation:1,eat_seconds:2}]',
      'give @s stick[food={nutrition:1,saturation:1},minecraft:consumable={consume_seconds:2}]',
    ],
    [
      '1.21.1',
      'give @s egg[fire_resistant={}]',
      'give @s egg[minecraft:damage_resistant={types:"#minecraft:is_fire"}]',
    ],
    [
      '1.21.3',
      'clear @s egg[!custom_model_data=7|damage=1]',
      'clear @s egg[!custom_model_data={floats:[7f]}|damage=1]',
    ],
    [
      '1.21.3',
      '$give @s $(id)[custom_model_data=$(n), !food]',
      '$give @s $(id)[custom_model_data={floats:[$(n)]}, !food]',
    ],
  ],
  '1.21.5': [
    [
      '1.21.4',
      'tellraw @a {"text":"a", "clickEvent":{"action":"change_page","value":"2"}}',
      'tellraw @a {"text":"a",click_event:{action:"change_page",page:2}}',
    ],
    [
      '1.21.4',
      'title @a title ["",{"text":"a","hoverEvent":{"action":"show_text","contents":"b"}}]',
      'title @a title ["",{"text":"a",hover_event:{action:"show_text",value:"b"}}]',
    ],
    [
      '1.21.4',
      r`$tellraw @a {"text":"\u$(c)","clickEvent":{"action":"run_command","value":"/say $(x)"}}`,
      r`$tellraw @a {"text":"\u$(c)",click_event:{action:"run_command",command:"/say $(x)"}}`,
    ],
    [
      '1.21.4',
      `give @s egg[custom_name='{"text":"A"}',lore=['"B"','["C",{"text":"D"}]']]`,
      'give @s egg[custom_name={text:"A"},lore=["B",["C",{text:"D"}]]]',
    ],
    [
      '1.21.4',
      `data modify entity @s CustomName set value '{"text":"A"}'`,
      'data modify entity @s CustomName set value {text:"A"}',
    ],
    [
      '1.21.4',
      `setblock ~ ~ ~ oak_sign[rotation=1]{front_text:{messages:['{"text":"A"}','""']}}`,
      'setblock ~ ~ ~ oak_sign[rotation=1]{front_text:{messages:[{text:"A"},""]}}',
    ],
    [
      '1.21.4',
      'summon husk ~ ~ ~ {ArmorItems:[{},{},{},{id:"egg"}],HandDropChances:[1f,0f]}',
      'summon husk ~ ~ ~ {equipment:{head:{id:"egg"}},drop_chances:{mainhand:1f,offhand:0f}}',
    ],
    ['1.21.4', 'data get entity @s HandItems[1].count', 'data get entity @s equipment.offhand.count'],
    [
      '1.21.4',
      'give @s bow[enchantments={levels:{power:1},show_in_tooltip:false},hide_tooltip={}]',
      'give @s bow[enchantments={power:1},minecraft:tooltip_display={hide_tooltip:true,hidden_components:["minecraft:enchantments"]}]',
    ],
  ],
  '1.21.11': [
    [
      '1.21.8',
      'fill ~ ~ ~ ~ ~ ~ chain[axis=y] replace minecraft:chain',
      'fill ~ ~ ~ ~ ~ ~ iron_chain[axis=y] replace minecraft:iron_chain',
    ],
    [
      '1.21.8',
      'kill @e[type=item, nbt={Item:{id:"minecraft:chain"}}]',
      'kill @e[type=item, nbt={Item:{id:"minecraft:iron_chain"}}]',
    ],
    [
      '1.21.8',
      'scoreboard objectives add a minecraft.used:minecraft.chain',
      'scoreboard objectives add a minecraft.used:minecraft.iron_chain',
    ],
    ['1.21.8', 'gamerule spawnChunkRadius 0', '# gamerule spawnChunkRadius 0'],
    ['1.21.8', 'spawnpoint @s 1 2 3 90', 'spawnpoint @s 1 2 3 90 0'],
    ['1.21.10', 'gamerule doDaylightCycle false', 'gamerule advance_time false'],
    [
      '1.21.11',
      'execute as @a run return run gamerule keepInventory',
      'execute as @a run return run gamerule keep_inventory',
    ],
    ['1.21.10', '$gamerule randomTickSpeed $(speed)', '$gamerule random_tick_speed $(speed)'],
    ['1.21.10', 'gamerule disableRaids true', 'gamerule raids false'],
    ['1.21.10', 'gamerule snowAccumulationHeight 20', 'gamerule max_snow_accumulation_height 8'],
    ['1.21.10', 'gamerule spawnRadius -1', 'gamerule respawn_radius 0'],
    ['1.21.10', 'gamerule doFireTick false', 'gamerule fire_spread_radius_around_player 0'],
    ['1.21.10', 'gamerule doFireTick true', 'gamerule fire_spread_radius_around_player 128'],
    ['1.21.10', 'gamerule allowFireTicksAwayFromPlayer true', 'gamerule fire_spread_radius_around_player -1'],
    ['1.21.10', 'worldborder set 100 60', 'worldborder set 100 60s'],
    ['1.21.10', '$worldborder warning time $(t)', '$worldborder warning time $(t)s'],
    [
      '1.21.10',
      'execute if items entity @s weapon #enchantable/sword',
      'execute if items entity @s weapon #enchantable/sweeping',
    ],
    ['1.21.10', 'give @s egg[consumable={animation:spear}]', 'give @s egg[consumable={animation:"trident"}]'],
    [
      '1.21.10',
      'data modify entity @s AngryAt set from entity @p UUID',
      'data modify entity @s angry_at set from entity @p UUID',
    ],
    [
      '1.21.10',
      'data merge entity @s {AngryAt:[I;1,2,3,4],AngerTime:0}',
      'data merge entity @s {angry_at:[I;1,2,3,4],anger_end_time:-1L}',
    ],
    [
      '1.21.10',
      'item modify entity @s weapon {function:filtered,item_filter:{},modifier:[]}',
      'item modify entity @s weapon {function:filtered,item_filter:{},on_pass:[]}',
    ],
  ],
  '26.3': [
    ['26.2', 'time query daytime', 'time of minecraft:overworld query minecraft:day'],
    ['1.21.11', 'time query day', 'time of minecraft:overworld query minecraft:day repetition'],
    [
      '26.1',
      'execute if predicate {condition:entity_properties,entity:this,predicate:{type:pig}}',
      'execute if predicate {type:"entity_properties",entity:this,predicate:{"minecraft:entity_type":"pig"}}',
    ],
    [
      '26.2',
      '$loot give @s loot {pools:[{rolls:$(n),functions:[{function:"set_count",count:$(c)}]}]}',
      '$loot give @s loot {pools:[{rolls:$(n),modifier:{type:"set_count",count:$(c)}}]}',
    ],
    [
      '26.2',
      'data merge entity @s {block_state:{Name:"stone"}}',
      'data merge entity @s {block_state:"stone"}',
    ],
    [
      '26.2',
      'give @s egg[swing_animation={type:stab},map_color=1]',
      'give @s egg[minecraft:attack_animation={type:"stab"}]',
    ],
    ['26.2', 'clear @s *[potion_contents~"luck"]', 'clear @s *[potion_contents~{potions:"luck"}]'],
  ],
}

describe.each(Object.entries(REPAIRED))('commands for %s', (to, rows) => {
  it.each(rows)('from %s repairs %s', (from, old, repaired) => {
    const { source, leftovers } = upgradingFunction(from, to, old)
    expect(source).toBe(repaired)
    expect(leftovers).toEqual([])
  })
})

describe('what is not a command, or is not old', () => {
  it.each([
    '# gamerule doDaylightCycle false',
    'say gamerule doDaylightCycle false',
    'execute run tell @a execute run gamerule doMobLoot true @e[type=boat]',
    'tellraw @a "gamerule doDaylightCycle false, chain, clickEvent:{"',
    'data modify storage t:s a set value {AngryAt:1,id:"chain",clickEvent:{}}',
    `give @s egg[custom_data={id:"chain",lore:['{"text":"a"}']}]`,
    'function t:chain',
    'give @s mod:chain',
    'worldborder set 100 60s',
    'worldborder warning distance 5',
    'tellraw @a {text:"a",clickEvent:{action:"open_url",value:"https://a"},click_event:{action:"open_url",url:"https://a"}}',
  ])('leaves %s', (source) => {
    const { files, given, leftovers } = upgradingFunction('1.21.1', '26.3', source)
    expect(files.get(FUNCTION)).toBe(given.get(FUNCTION))
    expect(leftovers).toEqual([])
  })

  it.each([
    'worldborder set 100 60',
    'give @s egg[consumable={animation:spear}]',
    'time query day',
    'give @s apple[food={nutrition:1,saturation:1}]',
    `give @s egg[custom_name='"Quoted"']`,
  ])('believes a new pack about %s', (source) =>
    expect(upgradingFunction('26.1', '26.1', source)).toMatchObject({ changes: [], leftovers: [] }),
  )
})

describe('what cannot be repaired safely', () => {
  it.each([
    ['item-nbt', 'breaks-file', 'give @s egg{display:{}}'],
    ['item-nbt', 'does-nothing', 'data get entity @s SelectedItem.tag.mine'],
    ['game-rule-names', 'breaks-file', 'execute store result score a b run gamerule disableRaids'],
    ['game-rule-names', 'does-nothing', '$gamerule disableRaids $(value)'],
    ['game-rule-names', 'does-nothing', '$gamerule $(rule) true'],
    [
      'game-rule-names',
      'does-nothing',
      'tellraw @a {text:"a",click_event:{action:"run_command",command:"/gamerule doMobLoot true"}}',
    ],
    ['loot-grammar', 'does-nothing', '$loot give @s loot {pools:[{conditions:$(when)}]}'],
    ['loot-grammar', 'does-nothing', '$loot give @s loot {functions:$(how)}'],
    ['fire-rules', 'breaks-file', 'gamerule doFireTick'],
    ['spawn-chunks', 'breaks-file', 'execute store result score a b run gamerule spawnChunkRadius'],
    ['anger', 'does-nothing', 'summon bee ~ ~ ~ {AngerTime:400}'],
    ['anger', 'does-nothing', '$summon bee ~ ~ ~ {$(more),AngryAt:[I;1,2,3,4]}'],
    ['equipment', 'does-nothing', 'kill @e[nbt={HandItems:[{id:"egg"}]}]'],
    ['renamed-ids', 'breaks-file', 'kill @e[type=!chest_boat]'],
    ['particle-options', 'breaks-file', 'particle entity_effect ~ ~ ~ 1 0 0 1 0'],
    ['item-nbt', 'does-nothing', 'execute if data entity @s Inventory[{tag:{mine:1b}}]'],
    ['worn-items', 'does-nothing', 'kill @a[nbt={Inventory:[{Slot:100b,id:"a"},{Slot:100b,count:1}]}]'],
    [
      'text-events',
      'does-nothing',
      'tellraw @a {"text":"a","clickEvent":{"action":"open_url","value":"not an address"}}',
    ],
    ['block-states', 'does-nothing', 'execute if data entity @s {BlockState:{Name:"anvil"}}'],
  ])('%s lists as %s and leaves %s', (step, harm, command) => {
    const { source, leftovers } = upgradingFunction('1.20.4', '26.3', `# first\n${command}`)
    expect(source).toBe(`# first\n${command}`)
    expect(leftovers).toMatchObject([{ step, harm, path: FUNCTION, line: 2 }])
  })

  it('does not guess at a world border time when the pack claims versions on both sides', () => {
    const label = { pack: { description: '', min_format: 88, max_format: 94 } }
    const { changes, leftovers } = upgrading('1.21.10', '1.21.11', {
      'pack.mcmeta': label,
      [FUNCTION]: 'worldborder add 1 5',
    })
    expect(changes).toEqual([])
    expect(leftovers).toMatchObject([{ step: 'world-border-times' }])
  })

  it('repairs one fire rule by what the whole pack does with the other', () => {
    const other = 'data/t/function/other.mcfunction'
    const fire = (source: string) =>
      upgrading('1.21.10', '1.21.11', {
        [FUNCTION]: 'gamerule allowFireTicksAwayFromPlayer true',
        [other]: source,
      })
    expect(fire('gamerule doFireTick false').text(FUNCTION)).toBe(
      'gamerule fire_spread_radius_around_player 0',
    )
    expect(fire('gamerule doFireTick true').text(other)).toBe('gamerule fire_spread_radius_around_player -1')
    const toggled = fire('gamerule doFireTick true\ngamerule doFireTick false')
    expect(toggled.leftovers).toMatchObject([{ step: 'fire-rules', path: FUNCTION }])
  })
})

describe('a function file', () => {
  it('changes only in the arguments that were old, and says where', () => {
    const source = (rule: string) =>
      `#  héllo\r\n\r\n\texecute as @a \\\r\n    run gamerule ${rule} false  \r\nsay end`
    const upgraded = upgradingFunction('1.21.10', '1.21.11', source('doMobLoot'))
    expect(upgraded.source).toBe(source('mob_drops'))
    expect(upgraded.repairs).toEqual([
      {
        step: 'game-rule-names',
        since: '1.21.11',
        message: 'The game rule “doMobLoot” is now called “mob_drops”.',
        harm: 'breaks-file',
        path: FUNCTION,
        line: 3,
        before: 'execute as @a run gamerule doMobLoot false',
        after: 'execute as @a run gamerule mob_drops false',
      },
    ])
  })

  it.each([
    ['a byte-order mark', Buffer.from('\uFEFFgamerule doMobLoot true\nsay é')],
    ['UTF-16', Buffer.from('\uFEFFgamerule doMobLoot true\nsay é', 'utf16le')],
    ['a Windows code page', Buffer.from('gamerule doMobLoot true\nsay é', 'latin1')],
  ])('saved with %s comes out as plain UTF-8', (_how, bytes) => {
    const { files } = upgrading('1.21.10', '1.21.11', { [FUNCTION]: bytes })
    expect(Buffer.from(files.get(FUNCTION)!.read()).toString()).toBe('gamerule mob_drops true\nsay é')
  })

  it('keeps its number of lines and never throws, however its commands are damaged', () => {
    const commands = Object.values(REPAIRED).flatMap((rows) => rows.map(([, old]) => old))
    const damage = fc.constantFrom('', ' ', '"', "'", '[', ']', '{', '}', ',', '=', ':', '$(x)', '\\\n', '\\')
    fc.assert(
      fc.property(
        fc.constantFrom(...commands),
        fc.nat(120),
        fc.nat(4),
        damage,
        (command, at, cut, inserted) => {
          const source = `${command.slice(0, at)}${inserted}${command.slice(at + cut)}\n`
          expect(upgradingFunction('1.20.4', '26.3', source).source.split('\n')).toHaveLength(
            source.split('\n').length,
          )
        },
      ),
      { numRuns: 1500 },
    )
  })
})
