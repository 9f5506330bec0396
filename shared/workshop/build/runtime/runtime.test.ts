import { expect, test } from 'vitest'
import { readText } from '#shared/pack/files.ts'
import { cropStages, oreBlock } from '../../create.ts'
import { block, built, crop, everyFeature, gems, item } from '../../testing/projects.ts'

// The game cannot run in a test, so these pin the decisions in the commands, not their effect.

test('two projects share no file but tags, and no score or entity tag but the conventions', () => {
  const [one, two] = ['gems', 'jewels'].map((namespace) => {
    const { project, assets } = everyFeature('packwright', namespace)
    const { data } = built(project, '1.21.11', assets)
    const runtime = [...data].filter(([path]) => /function\/(runtime|custom_blocks|tick|load)/.test(path))
    const names = runtime.flatMap(([, file]) => [
      ...readText(file).matchAll(/(?:tag=!?|tag @\w add |objectives add )([\w.]+)/g),
    ])
    return { paths: new Set(data.keys()), names: new Set(names.map((match) => match[1])) }
  })
  expect(
    [...one!.paths.intersection(two!.paths)].filter((path) => !path.includes('/tags/function/')),
  ).toEqual(['pack.mcmeta'])
  expect([...one!.names.intersection(two!.names)].sort()).toEqual(['packwright.placed', 'smithed.entity'])
})

test("no file of the game's is replaced", () => {
  const { project, assets } = everyFeature()
  const { data, resource } = built(project, '1.21.11', assets)
  expect([...data.keys(), ...resource.keys()].filter((path) => path.includes('/minecraft/')).sort()).toEqual(
    ['load', 'tick'].map((name) => `data/minecraft/tags/function/${name}.json`),
  )
})

test('a base is watched once however many blocks stand on it, in loaded chunks, before its count is reset', () => {
  const tick = built(
    gems({ items: [block('a', { base: 'stone' }), block('b', { base: 'minecraft:stone' })] }),
  ).commands('tick')
  expect(tick.filter((line) => line.includes('stone'))).toEqual([
    'execute as @e[type=item_display,tag=gems.on.stone,tag=!gems.moving] at @s unless block ~ ~ ~ minecraft:stone if loaded ~ ~ ~ run function gems:runtime/gone/stone',
    'scoreboard players reset @a[scores={gems.mined.stone=1..}] gems.mined.stone',
  ])
})

test('stone is known by its cobblestone too, and glass by its miner alone', () => {
  const build = built(gems({ items: [block('a', { base: 'stone' }), block('b', { base: 'glass' })] }))
  const byMiner = 'execute if entity @a[tag=gems.miner] run scoreboard players set #drops gems.data 1'
  expect(build.commands('runtime/gone/stone').join()).toMatch(
    /contents minecraft:stone\[.*contents minecraft:cobblestone\[/,
  )
  expect(build.commands('runtime/gone/stone')).not.toContain(byMiner)
  expect(build.commands('runtime/gone/glass')).toContain(byMiner)
})

test('an ore drops itself with Silk Touch, and otherwise its gem with Fortune', () => {
  const { pools } = built(gems({ items: [item('ruby'), block('ore', oreBlock('ruby'))] })).json(
    'loot_table/blocks/ore',
  )
  expect(pools).toMatchObject([
    { entries: [{ value: 'gems:i/ore' }], conditions: [{ condition: 'minecraft:match_tool' }] },
    {
      entries: [
        {
          value: 'gems:i/ruby',
          functions: [{ enchantment: 'minecraft:fortune', formula: 'minecraft:ore_drops' }],
        },
      ],
      conditions: [{ condition: 'minecraft:inverted', term: pools[0].conditions[0] }],
    },
  ])
})

test.each([
  ['south', 0, 180, 'north'],
  ['west', 90, -90, 'east'],
  ['north', 180, 0, 'south'],
  ['east', -90, 90, 'west'],
])('a player who looks %s gets a block and a base that face back', (_, playerYaw, displayYaw, facing) => {
  const build = built(
    gems({
      items: [
        block('oven', { base: 'furnace[facing=up,lit=false]', facing: 'facing_horizontal', turnBase: true }),
      ],
    }),
  )
  const matching = (name: string, yaw: number) =>
    build.commands(name).filter((line) => {
      const [min, max] = /y_rotation=(-?\d+)\.\.(-?\d+)/.exec(line)?.slice(1).map(Number) ?? []
      return min! < max! ? yaw >= min! && yaw <= max! : yaw >= min! || yaw <= max!
    })
  expect(matching('runtime/turn/facing_horizontal', playerYaw)).toEqual([
    expect.stringContaining(`tp @s ~ ~ ~ ${displayYaw} 0`),
  ])
  expect(matching('custom_blocks/oven/place_main', displayYaw)).toEqual([
    expect.stringContaining(`furnace[facing=${facing},lit=false]`),
  ])
})

test('a block follows a piston that pushes or pulls it away, in each direction', () => {
  const lines = built(gems({ items: [block('a')] })).commands('runtime/follow_piston')
  expect(lines).toHaveLength(13)
  expect(
    lines
      .filter((line) => line.includes('positioned ~1 ~ ~ '))
      .map((line) => /moving_piston\S+/.exec(line)![0]),
  ).toEqual([
    'moving_piston[facing=east]{extending:1b,source:0b}',
    'moving_piston[facing=west]{extending:0b,source:0b}',
  ])
})

test('a crop looks ripe exactly when it drops as ripe, and bone meal gives one stage', () => {
  const build = built(gems({ items: [crop('mint', { growSeconds: 100, stages: cropStages('mint', 4) })] }))
  const stages = build
    .commands('custom_blocks/mint/update_seed_model')
    .map((line) => /matches (\d+)\.\..*stage:(\d)/.exec(line)!.slice(1).join(' '))
  expect(stages).toEqual(['100 3', '67 2', '34 1', '0 0'])
  expect(build.commands('custom_blocks/mint/destroy')[0]).toMatch(
    /if score @s gems.age matches 100\.\. .*drop_ripe$/,
  )
  expect(build.commands('custom_blocks/mint/fertilise')).toContain('scoreboard players add @s gems.age 34')
})

test('the books of a bookshelf base are taken away, or placing and mining would make them without end', () => {
  const build = built(gems({ items: [block('a', { base: 'bookshelf' }), block('b', { base: 'stone' })] }))
  expect(build.commands('runtime/gone/bookshelf').at(-2)).toBe(
    'execute if entity @a[tag=gems.miner] as @e[type=item,distance=..0.55] if function gems:runtime/is_fresh run kill @s',
  )
  expect(build.commands('runtime/gone/stone').join()).not.toContain('is_fresh run kill')
})

test('a placed block that the project no longer has leaves the drop of its base alone', () => {
  const build = built(gems({ items: [block('a', { base: 'stone' }), block('b')] }))
  expect(build.commands('runtime/is_forgotten')).toEqual([
    'return run execute if entity @s[tag=!gems.is.a,tag=!gems.is.b]',
  ])
  expect(build.commands('runtime/gone/stone').join()).toMatch(
    /is_forgotten run return run kill @s.*take_drop/,
  )
})

test('the item comes back when the function that sets its block does not load', () => {
  const build = built(gems({ items: [block('a', { base: 'furnace[lti=true]' })] }))
  expect(build.commands('custom_blocks/a/place_main')[0]).toBe('scoreboard players set #placed gems.data 1')
  expect(build.commands('custom_blocks/a/place').slice(-3)).toEqual([
    'scoreboard players set #placed gems.data 0',
    'execute summon item_display run function gems:custom_blocks/a/place_main',
    'execute if score #placed gems.data matches 0 run function gems:custom_blocks/a/refund',
  ])
})

test.each([
  ['1.21.10', 'doTileDrops'],
  ['1.21.11', 'block_drops'],
])('in %s a crop obeys %s, and gives its bonus seeds when nobody broke it', (version, rule) => {
  const drop = built(gems({ items: [crop('mint')] }), version).commands('custom_blocks/mint/drop_ripe')
  expect(drop[0]).toContain(`store result score #drops gems.data run gamerule ${rule}`)
  expect(drop.at(-1)).toBe('loot spawn ~ ~ ~ fish gems:crops/mint/ripe ~ ~ ~')
})

test('a player in adventure mode can neither break a crop nor use bone meal on it', () => {
  const build = built(gems({ items: [crop('mint')] }))
  expect(build.commands('runtime/crop_hit')[0]).toContain('if entity @s[gamemode=adventure] run return')
  expect(build.commands('runtime/crop_used')[1]).toContain('if entity @s[gamemode=adventure] run return')
})

test.each(['oak_log', 'oak_leaves', 'waxed_copper_block', 'pumpkin'])(
  'a base of %s, which turns into another block, draws a warning',
  (base) => {
    const { problems } = built(gems({ items: [block('a', { base })] }))
    expect(problems.map(({ message }) => message).join()).toContain('can turn into another block')
  },
)

test('a project with only items runs nothing', () => {
  expect(built(gems({ items: [item('ruby')] })).has('data/minecraft/tags/function/tick.json')).toBe(false)
})
