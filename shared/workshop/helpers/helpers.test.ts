import { decode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { memoryFile } from '#shared/pack/files.ts'
import { describeWithData } from '#testing/real-data.ts'
import type { Project } from '../model/project.ts'
import { silentOgg } from '../testing/ogg.ts'
import { built, crop, gems } from '../testing/projects.ts'
import { gameReport } from '../testing/reports.ts'
import { spearComponents } from '../weapons/spear.ts'
import type { Addition } from './addition.ts'
import { cropTextures } from './crop-textures.ts'
import { musicDisc } from './disc.ts'
import { GEAR_TIERS, gearLike } from './gear.ts'
import { defaultMaterial, materialFamily, type MaterialOptions } from './material.ts'
import { ITEM_TEMPLATES, tintedTexture } from './templates.ts'

const family = (options: Partial<MaterialOptions> = {}, project = gems()) =>
  materialFamily(project, { ...defaultMaterial('Steel'), ...options })
const plus = (project: Project, { items, recipes }: Addition): Project => ({
  ...project,
  items: [...project.items, ...items],
  recipes: [...project.recipes, ...recipes],
})
const buildOf = (addition: Addition) => built(plus(gems(), addition), '1.21.11', addition.assets)
const amounts = (components: Record<string, { type: string; amount: number }[]>) =>
  Object.fromEntries(
    components['minecraft:attribute_modifiers']!.filter(({ amount }) => amount !== 0).map(
      ({ type, amount }) => [type, Number(amount.toFixed(4))],
    ),
  )

describe('a material family', () => {
  test('builds without a single problem', () => {
    expect(buildOf(family()).problems).toEqual([])
  })

  test('has recipes only between the parts that were chosen, and its ore drops what there is', () => {
    const { items, recipes } = family({ form: 'gem', parts: ['ore', 'block', 'sword'] })
    expect(items.map(({ id, name }) => `${id} ${name.text}`)).toEqual([
      'steel Steel',
      'steel_block Block of Steel',
      'steel_ore Steel Ore',
      'steel_sword Steel Sword',
    ])
    expect(recipes.map(({ id }) => id)).toEqual([
      'steel_block',
      'steel_from_block',
      'steel_sword',
      'steel_from_smelting_ore',
      'steel_from_blasting_ore',
    ])
    expect(items[2]!.block!.drops[0]!.item).toBe('steel')
  })

  test('made twice takes new ids and textures', () => {
    const first = family()
    const second = family({}, plus(gems(), first))
    expect([...second.assets.keys()].filter((path) => first.assets.has(path))).toEqual([])
    expect(built(plus(plus(gems(), first), second)).places).toEqual([])
  })

  test('scales durability by the pickaxe, and gives each piece only the extras that suit it', () => {
    const build = buildOf(
      family({
        gear: {
          tier: 'iron',
          durability: 750,
          extra: { attack_damage: 1, armor: 0.5, mining_efficiency: 2 },
        },
      }),
    )
    expect(build.components('steel_helmet')['minecraft:max_damage']).toBe(495)
    expect(amounts(build.components('steel_helmet'))).toEqual({ 'minecraft:armor': 2.5 })
    expect(amounts(build.components('steel_sword'))).toEqual({
      'minecraft:attack_damage': 6,
      'minecraft:attack_speed': -2.4,
    })
    expect(amounts(build.components('steel_axe'))['minecraft:mining_efficiency']).toBe(2)
  })
})

describeWithData("beside the game's own items", () => {
  test.each(GEAR_TIERS)('plain %s gear has the same numbers', (tier) => {
    const vanilla = gameReport('1.21.11', 'items')
    const addition = family({ gear: gearLike(tier) })
    const build = buildOf(addition)
    const gear = addition.items.filter(({ category }) => category === 'equipment')
    const numbers = (components: Parameters<typeof amounts>[0]) => [
      components['minecraft:max_damage'],
      amounts(components),
    ]
    expect(gear).toHaveLength(9)
    expect(gear.map(({ id }) => numbers(build.components(id)))).toEqual(
      gear.map(({ base }) => numbers(vanilla[base].components)),
    )
  })

  test('the spear preset is the iron spear', () => {
    const preset = Object.entries(spearComponents()).map(([name, value]) => [`minecraft:${name}`, value])
    expect(gameReport('1.21.11', 'items')['minecraft:iron_spear'].components).toMatchObject(
      Object.fromEntries(preset),
    )
  })
})

describe('textures', () => {
  test.each(ITEM_TEMPLATES)('%s is 16 by 16 and takes the colour', (template) => {
    const { width, height, data } = decode(tintedTexture(template, '#1080f0').read())
    expect([width, height]).toEqual([16, 16])
    expect(Buffer.from(data as Uint8Array).includes(Buffer.from([0x10, 0x80, 0xf0, 255]))).toBe(true)
  })

  test('a crop gets a picture for its seed and a different one for each of four stages', () => {
    const assets = cropTextures(crop('mint'), '#55ff99')
    expect(new Set([...assets.values()].map(({ crc32 }) => crc32)).size).toBe(5)
    expect(built(gems({ items: [crop('mint')] }), '1.21.11', assets).problems).toEqual([])
  })
})

describe('a music disc', () => {
  test('takes its title from the name of the file and its length from the content', () => {
    const build = buildOf(musicDisc(gems(), 'Night Drive.OGG', memoryFile(silentOgg(61, 2))))
    expect(build.json('jukebox_song/night_drive')).toEqual({
      sound_event: { sound_id: 'gems:music_disc.night_drive' },
      description: { text: 'Night Drive' },
      length_in_seconds: 62,
      comparator_output: 13,
    })
    expect(build.json('sounds')).toEqual({
      'music_disc.night_drive': { sounds: [{ name: 'gems:records/night_drive', stream: true }] },
    })
    expect(build.components('night_drive')['minecraft:jukebox_playable']).toBe('gems:night_drive')
    expect(build.places).toEqual(['note sound-is-stereo night_drive song.sound'])
  })

  test.each([
    ['an empty file', new Uint8Array()],
    ['an MP3', Buffer.from('ID3'.padEnd(200))],
    ['Opus', silentOgg(5, 1, 'OpusHead')],
    ['a file cut short', silentOgg(5).subarray(0, 70)],
  ])('refuses %s by name', (_, bytes) => {
    expect(() => musicDisc(gems(), 'tune.ogg', memoryFile(bytes))).toThrow(
      /tune.ogg is not an Ogg Vorbis file/,
    )
  })
})
