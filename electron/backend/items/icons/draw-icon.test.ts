import { decode, encode } from 'fast-png'
import { describe, expect, it } from 'vitest'
import type { JsonObject } from '#shared/json/value.ts'
import { withFullNames } from '#shared/pack/items/stack.ts'
import { flatItem, squaresPng } from '#testing/item-packs.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { drawIcon } from './draw-icon.ts'

const [RED, GREEN, BLUE] = [0xff0000, 0x00ff00, 0x0000ff]
const STICK = flatItem('minecraft', 'stick', RED)
const TEXTURE = 'assets/minecraft/textures/item/stick.png'

function pixel(contents: Contents, components: JsonObject = {}, [x, y] = [48, 48]) {
  const files = filesOf(contents)
  const png = drawIcon({ id: 'minecraft:stick', components: withFullNames(components) }, (path) =>
    files.get(path),
  )
  return (
    png && [
      ...decode(png)
        .data.slice((y * 96 + x) * 4)
        .slice(0, 4),
    ]
  )
}

describe('an item’s icon', () => {
  it('follows custom model data through a definition, and takes its tint', () => {
    const tinted = { type: 'model', model: 'gems:item/wand', tints: [{ type: 'dye', default: 0 }] }
    const pack = {
      ...STICK,
      ...flatItem('gems', 'wand', 0xffffff),
      'assets/minecraft/items/stick.json': {
        model: {
          type: 'select',
          property: 'custom_model_data',
          cases: [{ when: 'wand', model: tinted }],
          fallback: { type: 'model', model: 'item/stick' },
        },
      },
    }
    expect(pixel(pack)).toEqual([255, 0, 0, 255])
    expect(pixel(pack, { custom_model_data: { strings: ['wand'] }, dyed_color: BLUE })).toEqual([
      0, 0, 255, 255,
    ])
  })

  it('follows the overrides of an older pack', () => {
    const overrides = [7, 8].map((number) => ({
      predicate: { custom_model_data: number },
      model: `gems:item/n${number}`,
    }))
    const pack = {
      ...STICK,
      ...flatItem('gems', 'n7', GREEN),
      'assets/minecraft/models/item/stick.json': { overrides },
    }
    expect(pixel(pack, { custom_model_data: 7 })).toEqual([0, 255, 0, 255])
  })

  it('shows the first frame of an animation', () => {
    const pack = {
      ...STICK,
      [TEXTURE]: squaresPng(RED, GREEN, BLUE),
      [`${TEXTURE}.mcmeta`]: { animation: { frames: [2, 0] } },
    }
    expect(pixel(pack, {}, [0, 0])).toEqual([0, 0, 255, 255])
  })

  it('draws a block as a cube even without the game’s own models', () => {
    const pack = {
      ...STICK,
      'assets/minecraft/textures/a.png': squaresPng(GREEN),
      'assets/minecraft/textures/b.png': squaresPng(BLUE),
      'assets/minecraft/models/item/stick.json': {
        parent: 'block/orientable',
        textures: { top: 'a', front: 'b', side: 'item/stick' },
      },
    }
    const places: [number, number][] = [
      [48, 20],
      [25, 60],
      [70, 60],
      [2, 2],
    ]
    expect(places.map((place) => pixel(pack, {}, place))).toEqual([
      [0, 255, 0, 255],
      [217, 0, 0, 255],
      [0, 0, 166, 255],
      [0, 0, 0, 0],
    ])
  })

  it('reads a texture with a palette', () => {
    const png = encode({
      width: 2,
      height: 1,
      depth: 4,
      channels: 1,
      data: new Uint8Array([0x01]),
      palette: [
        [1, 2, 3],
        [4, 5, 6],
      ],
    })
    expect(pixel({ ...STICK, [TEXTURE]: png }, {}, [90, 48])).toEqual([4, 5, 6, 255])
  })

  it.each<[string, Contents]>([
    ['a damaged texture', { [TEXTURE]: squaresPng(RED).slice(0, 40) }],
    [
      'a model that is its own parent',
      { 'assets/minecraft/models/item/stick.json': { parent: 'item/stick', textures: { a: '#a' } } },
    ],
  ])('is left out for %s', (_what, contents) => {
    expect(pixel({ ...STICK, ...contents })).toBeUndefined()
  })
})
