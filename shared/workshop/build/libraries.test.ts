import { describe, expect, test } from 'vitest'
import { parseSnbt } from '#shared/game/snbt.ts'
import { asObject } from '#shared/json/value.ts'
import { containerCommands, itemCommands, projectCommands } from '../commands.ts'
import { newPatch } from '../rdt/registrations.ts'
import { built, everyFeature, gems } from '../testing/projects.ts'

describe("Robot's Datapack Tools", () => {
  const { project, assets } = everyFeature('rdt')
  const build = built(project, '1.21.11', assets)
  const registration = (id: string) =>
    build.commands('load').find((line) => line.includes(`{id:"gems.${id}"`))

  test('a block is registered with every option', () => {
    expect(registration('oven')).toBe(
      'function block:add {id:"gems.oven",block:"minecraft:furnace[lit=false]",model:"gems:oven",type:"facing_horizontal",loot_table:"gems:blocks/oven",' +
        'config:{function:{place:"gems:custom_blocks/oven/on_place",break:"gems:custom_blocks/oven/on_break",tick:"gems:custom_blocks/oven/on_tick"},' +
        'place_sound:{sound:"minecraft:block.stone.place",pitch:0.8f}}}',
    )
    expect(registration('log')).toContain(
      'interactable:{attack:"gems:custom_blocks/log/on_attack",interact:"gems:custom_blocks/log/on_interact",break_on_attack:1b,response:1b}',
    )
    expect(registration('ruby_ore')).toContain('item:"gems:i/ruby_ore"')
  })

  test('a crop has a model and a hitbox for each stage, and two loot tables', () => {
    expect(registration('mint')).toMatch(
      /stages:4,model:\[("gems:crops\/mint\/stage_\d",?){4}\],hitbox:\[0.25d,0.5d,0.75d,1d\],loot_table:\["gems:crops\/mint\/unripe","gems:crops\/mint\/ripe"\]/,
    )
  })

  test('the placing items are as the library asks', () => {
    expect(build.entry('oven').name).toBe('minecraft:item_frame')
    expect(build.components('oven')['minecraft:entity_data']).toEqual({
      id: 'minecraft:item_frame',
      Tags: ['rdt.block', 'gems.oven'],
      Silent: true,
      Fixed: true,
      Invisible: true,
      Invulnerable: true,
    })
    expect(build.components('mint')).toMatchObject({
      'minecraft:custom_data': { rdt: 'crop', id: 'gems.mint' },
      'minecraft:consumable': { consume_seconds: 999999 },
    })
  })

  test("it loads and ticks first, and its absence cannot stop other packs' functions", () => {
    for (const event of ['load', 'tick'])
      expect(build.json(`data/minecraft/tags/function/${event}`).values).toEqual(
        ['rdt', 'gems'].map((ns) => ({ id: `${ns}:${event}`, required: false })),
      )
    expect(build.has('function/runtime/place.mcfunction')).toBe(false)
  })

  test('a patch registers anew after load, and keeps the keys that it has no field for', () => {
    const snbt =
      '{id:"Lamp",block:"stone",model:"x:lamp",type:"default",loot_table:"x:lamp",future:3s,config:{glow:1b,function:{place:"x:a",land:"x:b"}}}'
    const patch = newPatch(gems(), 'Lamps', { kind: 'block', args: asObject(parseSnbt(snbt))! })
    Object.assign(patch.registration, { type: 'column', functions: { place: '', break: 'x:c', tick: '' } })
    const patched = built(gems({ patches: [patch] }))
    expect(patched.commands('load')).toEqual(['schedule function gems:patches 1s'])
    expect(patched.commands('patches')).toEqual([
      'function block:remove {id:"Lamp"}',
      'function block:add {id:"Lamp",block:"stone",model:"x:lamp",type:"column",loot_table:"x:lamp",future:3s,config:{function:{land:"x:b",break:"x:c"},glow:1b}}',
    ])
  })

  test('the commands to copy name the registration, and files that the build has', () => {
    const oven = itemCommands(
      project,
      project.items.find(({ id }) => id === 'oven')!,
    ).map(({ command }) => command)
    expect(oven).toEqual(
      expect.arrayContaining([
        '/function block:list',
        '/function block:remove {id:"gems.oven"}',
        expect.stringContaining('@n[tag=rdt.block.gems.oven.marker] run function block:edit/model'),
      ]),
    )
    for (const { command } of [
      ...projectCommands(project),
      ...containerCommands(project, project.containers[0]!),
    ]) {
      const name = command.split('gems:')[1]
      expect(build.has(`function/${name}.mcfunction`) || build.has(`loot_table/${name}.json`), command).toBe(
        true,
      )
    }
  })
})

describe('ItemIO', () => {
  const { project, assets } = everyFeature()

  test.each([
    ['marker', '1.21.4', 'data'],
    ['item_display', '26.2', 'item.components."minecraft:custom_data"'],
    ['item_frame', '26.2', 'Item.components."minecraft:custom_data"'],
    ['armor_stand', '1.21.4', 'ArmorItems[3].components."minecraft:custom_data"'],
    ['armor_stand', '1.21.5', 'equipment.head.components."minecraft:custom_data"'],
  ])('a %s in %s keeps its settings under %s', (entity, version, path) => {
    expect(built(project, version, assets).commands(`containers/${entity}/init`)[0]).toContain(
      `entity @s ${path}.itemio.ioconfig set value`,
    )
  })

  test('slots, filters and options are written before init is called', () => {
    const [config, ...rest] = built(project, '1.21.11', assets).commands('containers/marker/init')
    expect(config!.split(' set value ')[1]).toBe(
      '[{Slot:0b,mode:"input",allowed_side:{top:1b},filters:[{smithed:{id:["gems:ruby"]}},{id:["minecraft:coal"]},{smithed:{id:["metals:tin"]}},' +
        '{minecraft:{logs:1b}},{energy:1b},{ctc:[{id:"ruby",from:"me:gems"}]}],max_stack_size:16},' +
        '{Slot:8b,mode:"output",allowed_side:{top:1b,bottom:1b,north:1b,south:1b,east:1b,west:1b}}]',
    )
    expect(rest).toEqual([
      'tag @s add itemio.container',
      'tag @s add itemio.container.hopper',
      'tag @s add itemio.container.hopper_protection_5',
      'function #itemio:calls/container/init',
    ])
  })

  test("a block sets its container up and takes it down, and a GUI item never overwrites a player's", () => {
    const build = built(project, '1.21.11', assets)
    expect(build.commands('custom_blocks/marker/place_main')).toContain(
      'function gems:containers/marker/place',
    )
    expect(build.commands('custom_blocks/marker/destroy')).toContain('function gems:containers/marker/remove')
    expect(build.commands('containers/marker/destroy')[0]).toBe('function #itemio:calls/container/destroy')
    expect(build.commands('containers/marker/gui')[0]).toMatch(
      /^execute unless items block ~ ~ ~ container.1 \* run/,
    )
    expect(
      build.json('loot_table/containers/marker/gui_1').pools[0].entries[0].functions[0].components[
        'minecraft:custom_data'
      ].itemio,
    ).toEqual({ gui: true })
  })
})
