import { describe, expect, test } from 'vitest'
import { upgradePack } from '#shared/check/upgrade/upgrade-pack.ts'
import { readSnbt } from '#shared/game/snbt.ts'
import { plainText } from '#shared/game/text.ts'
import { isAtLeast, release, RELEASES } from '#shared/game/versions.ts'
import { memoryFile, readText, type PackFiles } from '#shared/pack/files.ts'
import { filesOf } from '#testing/packs.ts'
import { texturePath } from '../assets.ts'
import { tintedTexture } from '../helpers/templates.ts'
import type { Item } from '../model/item.ts'
import { gridOf } from '../model/recipe.ts'
import { previewStack } from '../preview.ts'
import { danglingReferences } from '../testing/dangling.ts'
import { AWKWARD_TEXT, block, built, everyFeature, gems, item, places, recipe } from '../testing/projects.ts'
import { buildProject } from './build-project.ts'

const RUNTIMES = ['packwright', 'rdt'] as const
const VERSIONS = ['1.21.4', '1.21.11', '26.2', '26.3']
const EACH = RUNTIMES.flatMap((runtime) => VERSIONS.map((version) => [runtime, version] as const))

const full = (runtime: (typeof RUNTIMES)[number], version: string, text?: string) => {
  const { project, assets } = everyFeature(runtime, 'gems', text)
  return built(project, version, assets)
}
const texts = (files: PackFiles, pattern: RegExp) =>
  Object.fromEntries(
    [...files].filter(([path]) => pattern.test(path)).map(([path, file]) => [path, readText(file)]),
  )
const single = (fields: Partial<Item>, version: string) =>
  built(gems({ items: [item('a', fields)] }), version)

describe('a project with every feature', () => {
  test.each(EACH)('on %s for %s has no errors, no placeholders and nothing dangling', (runtime, version) => {
    const build = full(runtime, version)
    expect(
      build.problems.filter(({ severity, code }) => severity === 'error' || code.endsWith('-missing')),
    ).toEqual([])
    expect(danglingReferences(build, 'gems')).toEqual([])
  })

  test('the search for dangling references misses no file that is taken away', () => {
    const build = full('packwright', '1.21.11')
    // Players, other packs or the game reach these by name alone.
    const entrances =
      /pack\.mcmeta|minecraft\/|\/(tags|advancement|defaulted)\/|_give_all\.mc|sounds\.json|items\/.*(_on|_slice\d)\.json/
    const unnoticed = (['data', 'resource'] as const).flatMap((kind) => {
      const byFolder = Map.groupBy(
        [...build[kind].keys()].filter((path) => !entrances.test(path)),
        (path) => path.split('/')[2],
      )
      return [...byFolder.values()]
        .map((paths) => paths[0]!)
        .filter((gone) => {
          const files = new Map([...build[kind]].filter(([path]) => path !== gone))
          return danglingReferences({ ...build, [kind]: files }, 'gems').length === 0
        })
    })
    expect(unnoticed).toEqual([])
  })

  test.each(EACH)(
    'on %s for %s has the same commands whatever its text is, outside quoted strings',
    (runtime, version) => {
      const outline = (text: string) =>
        Object.values(texts(full(runtime, version, text).data, /\.mcfunction$/)).map((source) =>
          source.split('\n').map((line) => {
            if (line.startsWith('$')) return line
            let bare = ''
            for (let at = 0; at < line.length && !line.startsWith('#');) {
              const quoted = /["']/.test(line[at]!) ? readSnbt(line, at) : undefined
              bare += quoted?.ok ? '…' : line[at]
              at = quoted?.ok ? quoted.end : at + 1
            }
            return bare
          }),
        )
      expect(outline(AWKWARD_TEXT)).toEqual(outline('plain'))
    },
  )

  test.each(['1.21.4', '26.2'])('for %s gives awkward text back unchanged', (version) => {
    const build = full('packwright', version)
    const read = (stored: string) => plainText(version === '1.21.4' ? JSON.parse(stored) : stored)
    const pie = build.components('pie')
    expect([read(pie['minecraft:item_name']), read(pie['minecraft:lore'][0])]).toEqual([
      AWKWARD_TEXT,
      AWKWARD_TEXT,
    ])
    expect(build.json('lang/en_us')['item.gems.pie']).toBe(AWKWARD_TEXT)
    expect(read(build.components('odd')['minecraft:item_name'])).toBe('100%d %s')
    const message = readSnbt(build.commands('check_libraries')[1]!.split('tellraw @a ')[1]!)
    expect(message.ok && plainText(message.value)).toContain(AWKWARD_TEXT)
  })

  test('for 26.3 its loot is what the upgrader makes of that for 26.2, with none of the old keys', () => {
    const LOOT = /\/(loot_table|predicate|item_modifier)\/(?!i\/lance)/
    const parsed = (files: PackFiles) =>
      Object.entries(texts(files, LOOT)).map(([path, text]) => [path, JSON.parse(text)])
    const direct = full('packwright', '26.3').data
    expect(parsed(direct)).toEqual(
      parsed(upgradePack(full('packwright', '26.2').data, 'data', release('26.3')).files),
    )
    expect(Object.values(texts(direct, LOOT)).join()).not.toMatch(/"(functions?|conditions)"|"condition": "/)
  })

  test('gives the same bytes every time, for every release', () => {
    const { project, assets } = everyFeature()
    for (const game of RELEASES.filter((version) => isAtLeast(version, '1.21.4'))) {
      const sums = () =>
        [...buildProject(project, assets, game).data].map(([path, file]) => `${path} ${file.crc32}`)
      expect(sums()).toEqual(sums())
    }
  })

  test('says which libraries the world needs', () => {
    const needed = full('packwright', '1.21.11').libraries.map(({ id }) => id)
    expect(needed).toEqual(['defaulted', 'furnace-nbt-recipes', 'itemio', 'simplenergy', 'smithed-crafter'])
    expect(built(gems({ items: [block('lamp')] })).libraries).toEqual([])
  })
})

describe('versions', () => {
  test('one before 1.21.4 is refused', () => {
    const build = single({}, '1.21.3')
    expect([build.places, build.data.size]).toEqual([['error game-too-old'], 0])
  })

  test('1.21.4 names each part of a spear that it lacks, and makes it a sword', () => {
    const build = full('packwright', '1.21.4')
    const lost = build.problems
      .filter(({ entry }) => entry?.id === 'lance')
      .map(({ field }) => field.replace('components.', ''))
    expect(lost).toEqual([
      'base',
      'kinetic_weapon',
      'piercing_weapon',
      'attack_range',
      'use_effects',
      'swing_animation',
      'minimum_attack_charge',
      'damage_type',
    ])
    expect(build.entry('lance').name).toBe('minecraft:iron_sword')
  })

  test('26.3 gets the swing under its new name', () => {
    const components = full('packwright', '26.3').components('lance')
    expect(components['minecraft:attack_animation']).toEqual({ type: 'stab', duration: 19 })
    expect(components).not.toHaveProperty('minecraft:swing_animation')
  })

  test('hidden tooltip lines are translated both ways', () => {
    const old = { enchantments: { levels: { mending: 1 }, show_in_tooltip: false } }
    expect(single({ otherComponents: old }, '1.21.5').components('a')).toMatchObject({
      'minecraft:enchantments': { mending: 1 },
      'minecraft:tooltip_display': { hidden_components: ['minecraft:enchantments'] },
    })
    expect(single({ otherComponents: old }, '1.21.4').components('a')['minecraft:enchantments']).toEqual(
      old.enchantments,
    )
  })

  test('an unknown component, enchantment or song is named and left out, and the rest stays', () => {
    const build = single(
      {
        components: { enchantments: { lunge: 1, mending: 1 } },
        otherComponents: { glidr: {}, jukebox_playable: 'gems:x' },
      },
      '1.21.10',
    )
    expect(build.places.sort()).toEqual([
      'warning id-missing a otherComponents.jukebox_playable',
      'warning version-lacks-feature a components.enchantments',
      'warning version-lacks-feature a otherComponents.glidr',
    ])
    expect(JSON.stringify(build.components('a'))).not.toMatch(/lunge|glidr|jukebox/)
    expect(build.components('a')['minecraft:enchantments']).toEqual({ mending: 1 })
  })

  test('a recipe with an item that the version lacks is left out, and with a jar so is a misspelt one', () => {
    const recipes = ['copper_nugget', 'stoen'].map((name) =>
      recipe(name, 'shapeless', 'minecraft:stone', { grid: gridOf([[`minecraft:${name}`]]) }),
    )
    const jar = filesOf({ 'assets/minecraft/items/stone.json': {} })
    const { problems, data } = buildProject(gems({ recipes }), new Map(), release('1.21.8'), jar)
    expect(places(problems)).toEqual(
      ['copper_nugget', 'stoen'].map((id) => `warning version-lacks-feature ${id} grid.0`),
    )
    expect([...data.keys()]).toEqual(['pack.mcmeta'])
  })
})

describe('items', () => {
  test('food can be eaten, durability does not stack, and the item says who it is', () => {
    const pie = item('pie', {
      components: { food: { nutrition: 1, saturation: 1 }, max_damage: 9 },
      customData: { gems: { hot: true } },
    })
    const components = built(gems({ items: [pie] }), '26.3').components('pie')
    expect(components).toMatchObject({
      'minecraft:consumable': {},
      'minecraft:max_stack_size': 1,
      'minecraft:damage': 0,
    })
    expect(components['minecraft:custom_data']).toEqual({
      gems: { hot: true, pie: true },
      smithed: { id: 'gems:pie', origin: 'gems', ignore: { functionality: true, crafting: true } },
    })
    expect(previewStack(gems(), pie).components).toEqual(components)
  })

  test('a texture that is missing or no PNG is a warning and a placeholder', () => {
    const build = built(
      gems({ items: [item('a'), item('b')] }),
      '1.21.11',
      new Map([[texturePath('b'), memoryFile('JFIF')]]),
    )
    expect(build.problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^a.png is missing/),
      expect.stringMatching(/^b.png is not a PNG/),
    ])
    expect(danglingReferences(build, 'gems')).toEqual([])
  })

  test.each([
    ['', 'cube_all'],
    ['_end _side', 'cube_column'],
    ['_front _side _top', 'orientable'],
    ['_bottom _side _top', 'cube_bottom_top'],
    ['_bottom _side _top _inner', 'cake'],
    [' _top', 'cube'],
    [' _post', 'cube_all'],
  ])('a block with the textures %j gets the model %s', (suffixes, parent) => {
    const assets = new Map(
      suffixes.split(' ').map((suffix) => [texturePath(`lamp${suffix}`), tintedTexture('block', '#ffffff')]),
    )
    const build = built(gems({ items: [block('lamp')] }), '1.21.11', assets)
    expect([build.json('models/item/lamp').parent, build.problems]).toEqual([`minecraft:block/${parent}`, []])
  })

  test('lit faces, drawn bows, held spears and overrides make their models', () => {
    const build = full('packwright', '1.21.11')
    expect(build.json('models/item/oven/on').textures).toMatchObject({
      front: 'gems:block/oven_front_on',
      top: 'gems:block/oven_top',
    })
    expect(
      build.json('items/bow').model.on_true.entries.map(({ threshold }: { threshold: number }) => threshold),
    ).toEqual([0.65, 0.9])
    expect(build.json('items/lance').model.fallback.model).toBe('gems:item/lance/in_hand')
    expect(build.json('models/item/drill')).toEqual({
      parent: 'minecraft:item/handheld',
      textures: { layer0: 'gems:item/drill' },
    })
  })

  test('give-all fills chests of 27 and skips those that opt out', () => {
    const items = Array.from({ length: 30 }, (_, index) => item(`i${index}`, { inGiveAll: index > 0 }))
    const [manual, ...chests] = built(gems({ items })).json('loot_table/_give_all').pools
    expect(manual.entries[0].value).toBe('gems:i/manual')
    expect(chests.map((chest: typeof manual) => chest.entries[0].functions[1].entries.length)).toEqual([
      27, 2,
    ])
  })
})

describe('the manual', () => {
  const pagesOf = (build: ReturnType<typeof built>) =>
    build.components('manual')['minecraft:written_book_content'].pages

  test('leads from the contents through a category to an item and its recipe', () => {
    const pages = pagesOf(full('packwright', '1.21.11', 'Gems'))
    const follow = (page: (typeof pages)[0], text: string) =>
      pages[page.extra.find((part: { text?: string }) => part.text === text).click_event.page - 1]
    const sword = follow(follow(pages[0], 'Equipment'), 'Ruby Sword')
    expect(plainText(sword)).toMatch(
      /Ruby Sword\n.\n\nHeavy Workbench\n\[A\]\n\[A\]\n\[B\]\nA: Ruby\nB: Stick$/,
    )
    expect(plainText(follow(sword, 'A: Ruby'))).toMatch(/^< Materials\nRuby\n[^]*Makes 9\n\+ 9 other ways$/)
  })

  test('goes on to another page rather than run off one', () => {
    const items = Array.from({ length: 40 }, (_, index) => item(`item_${index}`))
    const pages = pagesOf(built(gems({ items }))).map((page: string) => plainText(page))
    expect(Math.max(...pages.map((page: string) => page.split('\n').length))).toBe(14)
    expect(pages.slice(1, 5).join('\n')).toContain(items.map(({ id }) => id).join('\n'))
  })
})
