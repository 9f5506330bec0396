import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import { release } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { describeWithData, publishedPack } from '#testing/real-data.ts'
import { findItems, versionOfPack } from './find-items.ts'
import { giveCommand } from './give.ts'
import { displayName } from './names.ts'
import { findRegistrations } from './registrations.ts'
import { summariseItems } from './summary.ts'
import { tooltipOf } from './tooltip.ts'
import { kindsOf } from './types.ts'

const noWords = () => undefined
const find = (contents: Contents, version = '1.21.11') => findItems(filesOf(contents), release(version))
const gives = (contents: Contents, version = '1.21.11') =>
  find(contents, version).items.map(({ stack }) => giveCommand(stack, release(version)))
const inFunction = (...lines: string[]) => ({ 'data/gems/function/a.mcfunction': lines.join('\n') })
const table = (...entries: Json[]) => ({ pools: [{ rolls: 1, entries }] })
const entry = (...functions: Json[]) => ({ type: 'item', name: 'stick', functions })
const named = (name: string) =>
  entry({
    function: 'set_components',
    components: { item_name: name, custom_data: { gems: { [name]: true } } },
  })
const reference = (value: string) => ({ type: 'loot_table', value })

describe('items in commands', () => {
  it.each([
    ['1.20.4', `stick{display:{Name:'{"text":"Wand"}'},CustomModelData:7,wand:1b}`],
    ['1.21.1', `stick[custom_name='{"text":"Wand"}',custom_data={wand:1b},!food]`],
    ['26.3', 'stick[item_name={text:"Wand"},custom_model_data={floats:[7f]}]'],
  ])('reads the syntax of %s and gives the same item back', (version, item) => {
    const pack = inFunction(`execute as @a run give @s[tag=a, name="] x"] minecraft:${item} 2`)
    expect(gives(pack, version)).toEqual([`/give @p ${item}`])
    expect(displayName(find(pack, version).items[0]!, noWords)).toBe('Wand')
  })

  it('joins continued lines, and skips comments, macros, plain items and chests of items', () => {
    const pack = inFunction(
      '# give @s stick[item_name="A"]',
      '$give @s stick[item_name="$(name)"]',
      'give @s diamond_sword[enchantments={sharpness:1}]',
      'give @s chest[item_name="Kit",container=[]]',
      'give @s stick[ \\\r\n  item_name = "[Rare] Wand" ]',
    )
    expect(find(pack).items.map((item) => displayName(item, noWords))).toEqual(['[Rare] Wand'])
  })
})

describe('items in loot tables', () => {
  it('writes names and custom data as the version would store them', () => {
    const pack = {
      'data/gems/loot_table/wand.json': table(
        entry(
          { function: 'set_name', name: 'Wand' },
          { function: 'set_custom_data', tag: { tier: 2, charge: 300 } },
        ),
      ),
    }
    expect(gives(pack, '1.21.4')).toEqual([
      `/give @p stick[custom_name='"Wand"',custom_data={tier:2b,charge:300s}]`,
    ])
    expect(gives(pack)).toEqual(['/give @p stick[custom_name="Wand",custom_data={tier:2b,charge:300s}]'])
  })

  it('reads set_nbt in the plural folders', () => {
    const wand = table(
      entry({ function: 'set_nbt', tag: '{wand:1b}' }, { function: 'set_name', name: 'Wand' }),
    )
    expect(gives({ 'data/gems/loot_tables/wand.json': wand }, '1.20.4')).toEqual([
      `/give @p stick{wand:1b,display:{Name:'"Wand"'}}`,
    ])
  })

  it('reads the grammar of 26.3, with modifiers named by id', () => {
    const pack = {
      'data/gems/item_modifier/name.json': { type: 'set_name', name: 'Wand', target: 'item_name' },
      'data/gems/loot_table/wand.json': {
        ...table({ type: 'item', name: 'stick', modifier: 'gems:name' }),
        modifier: [
          { type: 'set_lore', lore: ['Old'] },
          { type: 'set_lore', lore: ['Rare'], condition: 'gems:luck' },
        ],
      },
    }
    expect(gives(pack, '26.3')).toEqual(['/give @p stick[item_name="Wand",lore=["Old"]]'])
  })

  it('lists an item once, with the mobs and chests that give it', () => {
    const { items } = find({
      'data/gems/loot_table/a_stack.json': table({
        ...reference('gems:ruby'),
        functions: [{ function: 'set_count', count: 8 }],
      }),
      'data/gems/loot_table/ruby.json': table(named('Ruby')),
      'data/minecraft/loot_table/entities/zombie.json': table(reference('gems:ruby')),
      'data/minecraft/loot_table/chests/igloo.json': table(reference('gems:a_stack'), named('Ruby')),
    })
    expect(items).toMatchObject([
      {
        key: 'gems:ruby',
        lootTable: 'gems:ruby',
        drops: [
          { kind: 'mob', source: 'minecraft:entities/zombie' },
          { kind: 'chest', source: 'minecraft:chests/igloo' },
        ],
      },
    ])
  })

  it('keeps an item that has only custom data, but not the answers of a lookup table', () => {
    const answer = (index: number) => entry({ function: 'set_custom_data', tag: `{n:${index}}` })
    const { items } = find({
      'data/gems/loot_table/token.json': table(answer(-1)),
      'data/lookup/loot_table/all.json': table(...Array.from({ length: 50 }, (_, index) => answer(index))),
    })
    expect(items.map(({ key }) => key)).toEqual(['gems:token'])
  })

  it('leaves out ids that the game refuses, so that none reaches a command', () => {
    const pack = {
      'data/gems/loot_table/a.json': table({ ...named('Ruby'), name: 'stick\nsay hello' }),
      'data/gems/loot_table/b.json': table(
        entry({ function: 'set_components', components: { item_name: 'A', 'a] b': 1 } }),
      ),
      'data/gems/loot_table/c d.json': table(named('Ruby')),
    }
    expect(gives(pack)).toEqual([])
  })

  it('ends on tables that refer to themselves or double at every step', () => {
    const step = (index: number) => ({
      ...reference(`gems:t${(index + 1) % 40}`),
      functions: [{ function: 'set_count', count: 2 }],
    })
    const tables = Array.from({ length: 40 }, (_, index) => [
      `data/gems/loot_table/t${index}.json`,
      table(step(index), step(index), named('Ruby')),
    ])
    expect(find(Object.fromEntries(tables)).items).toHaveLength(1)
  })

  it('takes any JSON where it expects a table, a function or a recipe', () => {
    const key = fc.constantFrom(
      ...'pools entries functions components tag name lore result id key pattern ingredients modifiers enchantments'.split(
        ' ',
      ),
    )
    const { odd } = fc.letrec<{ odd: Json }>((tie) => ({
      odd: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, 1, -1.5, 'x', true),
        fc.array(tie('odd'), { maxLength: 2 }),
        fc.dictionary(key, tie('odd')),
      ),
    }))
    const kind = fc.constantFrom(
      ...'set_name set_lore set_components set_custom_data set_nbt set_attributes set_enchantments sequence'.split(
        ' ',
      ),
    )
    fc.assert(
      fc.property(fc.dictionary(key, odd), kind, (fields, name) => {
        const { items } = find({
          'data/a/loot_table/a.json': table(entry({ ...fields, function: name })),
          'data/a/loot_table/b.json': fields,
          'data/a/loot_table/c.json': table(named('Ruby')),
          'data/a/recipe/a.json': fields,
        })
        expect(items.map((item) => displayName(item, noWords))).toContain('Ruby')
      }),
    )
  })
})

describe('recipes', () => {
  it('lays the game’s recipes and those of Smithed Crafter out on a grid', () => {
    const ruby = 'components:{"minecraft:custom_data":{gems:{Ruby:1b}}}'
    const { recipes } = find({
      'data/gems/loot_table/ruby.json': table(named('Ruby')),
      'data/gems/recipe/wand.json': {
        type: 'minecraft:crafting_shaped',
        pattern: [' #', 'L'],
        key: { '#': { item: 'stick' }, L: '#logs' },
        result: { id: 'stick', count: 2, components: { item_name: 'Wand' } },
      },
      ...inFunction(
        `execute if data storage smithed.crafter:input recipe{0:[{Slot:0b,id:"minecraft:air"},{Slot:1b,${ruby}}],1:[]} run item replace block ~ ~ ~ container.16 with diamond 3`,
        'execute if data storage smithed.crafter:input {recipe:[{id:"minecraft:redstone",count:2}]} run loot replace block ~ ~ ~ container.16 loot gems:ruby',
      ),
    })
    const drawn = recipes.map(({ slots, result }) => [
      slots.map((slot) => slot?.ids[0] ?? slot?.marks[0] ?? '').join(),
      result,
    ])
    expect(drawn).toEqual([
      [',minecraft:stick,,#minecraft:logs,,,,,', { id: 'minecraft:stick', key: 'gems:wand', count: 2 }],
      [',gems.Ruby=1,,,,,,,', { id: 'minecraft:diamond', count: 3 }],
      ['minecraft:redstone,minecraft:redstone,,,,,,,', { id: 'minecraft:stick', key: 'gems:ruby', count: 1 }],
    ])
  })
})

describe('blocks, crops and containers', () => {
  const LAMP = '{id:"lamp",block:"minecraft:stone",loot_table:"gems:ruby",config:{place_sound:{pitch:1f}}}'
  const pack = {
    'data/gems/loot_table/ruby.json': table(named('Ruby')),
    ...inFunction(
      'give @s item_frame[item_name="Lamp",entity_data={id:"item_frame",Tags:["rdt.block","lamp"]}]',
      `function block:add ${LAMP}`,
      'execute if score a b matches 1 run function crop:add {id:"mint",stages:2,model:["gems:a","gems:b"]}',
      'function block:add with storage gems:blocks next',
      'say function block:add {id:"joke"}',
    ),
    'data/gems/function/lamp/place.mcfunction': [
      'data modify entity @s data.itemio.ioconfig set value [{Slot:0b,mode:"input"}]',
      'data modify entity @s data.itemio.ioconfig append value {Slot:1b}',
      'function #itemio:calls/container/init',
    ].join('\n'),
  }

  it('pairs each registration with the item that places it and with what it drops', () => {
    const { items } = find(pack)
    expect(items.map((item) => [item.key, kindsOf(item).join()])).toEqual([
      ['gems:ruby', 'item'],
      ['gems:lamp', 'item,block,container'],
      ['gems:mint', 'block,crop'],
    ])
    expect(items[0]!.drops).toEqual([{ kind: 'block', source: 'gems:lamp' }])
    expect(items[1]!.container!.slots).toHaveLength(2)
  })

  it('keeps a registration’s whole argument and its place', () => {
    const [lamp, ...others] = findRegistrations(filesOf(pack))
    expect(lamp).toMatchObject({
      kind: 'block',
      id: 'lamp',
      path: 'data/gems/function/a.mcfunction',
      line: 2,
    })
    expect(formatSnbt(lamp!.args, release('1.21.11'))).toBe(LAMP)
    expect(others.map(({ id }) => id)).toEqual(['mint'])
  })

  it('knows a block by either of Smithed’s marks', () => {
    const { items } = find(
      inFunction(
        'give @s furnace[custom_data={a:1},container=[{slot:0,item:{components:{custom_data:"{smithed:{block:{id:a}}}"}}}]]',
        'give @s item_frame[custom_data={b:1},entity_data={Tags:["smithed.block"]}]',
      ),
    )
    expect(items.map(kindsOf)).toEqual([
      ['item', 'block'],
      ['item', 'block'],
    ])
  })

  it('reports a registration that it cannot read', () => {
    expect(find(pack).problems).toMatchObject([{ code: 'registration-unresolved', line: 4 }])
  })
})

it('reads a pack for the version of its pack_format, however many it claims', () => {
  const files = filesOf({ 'pack.mcmeta': { pack: { pack_format: 48, supported_formats: [48, 999] } } })
  expect(versionOfPack(files, 'data').id).toBe('1.21.1')
})

it('builds the tooltip from name, lore, enchantments and attributes', () => {
  const [sword] = find(
    inFunction(
      'give @s iron_sword[item_name={translate:"item.gems.ruby_sword"},rarity="epic",lore=["Sharp"],enchantments={looting:3},unbreakable={},tooltip_display={hidden_components:["unbreakable"]},attribute_modifiers=[{type:"attack_damage",id:"base_attack_damage",amount:6,slot:"mainhand"}]]',
    ),
  ).items
  const { name, lore, extra } = tooltipOf(sword!.stack, noWords)
  expect(name).toEqual([{ text: 'Ruby Sword', color: '#ff55ff', italic: false }])
  expect(lore).toEqual([[{ text: 'Sharp', color: '#aa00aa', italic: true }]])
  expect(extra.map((spans) => spans[0]?.text)).toEqual([
    'Looting III',
    undefined,
    'When in Main Hand:',
    ' 7 Attack Damage',
  ])
})

it.each(['false', '0b'])('leaves out of the tooltip what a command hides with show_in_tooltip:%s', (no) => {
  const [sword] = find(
    inFunction(`give @s iron_sword[item_name="Ruby",unbreakable={show_in_tooltip:${no}}]`),
  ).items
  expect(tooltipOf(sword!.stack, noWords).extra).toEqual([])
})

describeWithData('published packs', () => {
  it.each([
    ['stardust-fragment-dp', 175, 68, 8],
    ['simplenergy-26.2-dp', 59, 26, 0],
  ])('finds in %s the items, blocks and crops of its database', (name, ...counts) => {
    const { items, blocks, crops } = summariseItems(publishedPack(name))
    expect([items.length, blocks.length, crops.length]).toEqual(counts)
  })
})
