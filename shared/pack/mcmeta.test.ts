import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { PACK_KINDS, release, RELEASES } from '#shared/game/versions.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { readText } from './files.ts'
import { ANY_MINOR, inRange, releasesIn } from './mcmeta-formats.ts'
import { flatten } from './mcmeta-overlays.ts'
import { readMeta, writeMeta } from './mcmeta.ts'

const metaOf = (content: Contents[string]) => readMeta(filesOf({ 'pack.mcmeta': content }))

describe('reading pack.mcmeta', () => {
  it.each([
    ['"pack_format": 48', [48, 0], [48, ANY_MINOR]],
    ['"pack_format": "48"', [48, 0], [48, ANY_MINOR]],
    ['"pack_format": 107.1', [107, 1], [107, 1]],
    ['"min_format": 88.0, "max_format": 88.0', [88, 0], [88, ANY_MINOR]],
    ['"min_format": [84.0], "max_format": [84.0]', [84, 0], [84, ANY_MINOR]],
    ['"min_format": [94, 1], "max_format": [101, 0], "pack_format": 94', [94, 1], [101, 0]],
    ['"pack_format": 48, "supported_formats": [48, 999]', [48, 0], [999, ANY_MINOR]],
    ['"supported_formats": {"min_inclusive": 18, "max_inclusive": 26}', [18, 0], [26, ANY_MINOR]],
  ])('takes the formats from %s', (fields, min, max) => {
    expect(metaOf(`{"pack": {${fields}}}`).formats).toEqual({ min, max })
  })

  it('tells the versions of a number by the kind of pack', () => {
    const range = metaOf({ pack: { pack_format: 88 } }).formats!
    expect(releasesIn(range, 'data').map(({ id }) => id)).toEqual(['1.21.9', '1.21.10'])
    expect(releasesIn(range, 'resource').map(({ id }) => id)).toEqual(['26.2'])
  })

  it('reads a file with a byte-order mark, comments and trailing commas as a clean one', () => {
    const text =
      '\uFEFF{\r\n// mine\r\n"id": "gems", "version": 1.10, "features": {"enabled": ["bundle",]},\r\n}'
    expect(metaOf(text)).toMatchObject({ id: 'gems', version: '1.10', features: ['minecraft:bundle'] })
  })

  it('says why a broken file declares nothing', () => {
    expect(metaOf('{\n"pack": ')).toMatchObject({ overlays: [], broken: { line: 2 } })
  })

  it('never throws, whatever JSON a section holds', () => {
    const section = fc.dictionary(
      fc.constantFrom(
        'entries',
        'block',
        'enabled',
        'min_format',
        'max_format',
        'supported_formats',
        'description',
      ),
      fc.jsonValue(),
    )
    const file = fc.dictionary(
      fc.constantFrom('pack', 'overlays', 'filter', 'features', 'language', 'id'),
      fc.oneof(section, fc.jsonValue()),
    )
    fc.assert(fc.property(file, (json) => metaOf(JSON.stringify(json)).broken === undefined))
  })
})

describe('writing pack.mcmeta', () => {
  const packSection = (version: string) =>
    JSON.parse(readText(writeMeta({ description: 'x' }, 'data', release(version)))).pack

  it('uses the format fields that the version demands', () => {
    expect(packSection('1.21.8')).toEqual({ description: 'x', pack_format: 81 })
    expect(packSection('1.21.11')).toEqual({
      description: 'x',
      pack_format: 94,
      min_format: [94, 1],
      max_format: 94,
    })
  })

  it('declares the target version, for every release and kind', () => {
    for (const game of RELEASES) {
      for (const kind of PACK_KINDS) {
        const { formats } = readMeta(new Map([['pack.mcmeta', writeMeta({ description: '' }, kind, game)]]))
        expect(inRange(formats!, game[kind]), `${game.id} ${kind}`).toBe(true)
      }
    }
  })
})

describe('flattening overlays', () => {
  const path = 'data/a/function/load.mcfunction'
  const guarded = filesOf({
    'pack.mcmeta': {
      overlays: {
        entries: [
          { directory: 'wrong', min_format: 0, max_format: [94, 0], formats: [0, 94] },
          { directory: 'wrong', min_format: [94, 2], max_format: 999, formats: [94, 999] },
        ],
      },
    },
    'pack.png': '',
    [path]: 'right',
    [`wrong/${path}`]: 'wrong',
    'wrong/assets/a/lang/en_us.json': {},
  })
  const seenIn = (version: string) => readText(flatten(guarded, 'data', release(version)).files.get(path)!)

  it('tells versions apart by their minor number', () => {
    expect(['1.21.8', '1.21.10', '1.21.11', '26.1'].map(seenIn)).toEqual(['wrong', 'wrong', 'right', 'wrong'])
  })

  it('ignores overlays before 1.20.2', () => {
    expect(seenIn('1.20.1')).toBe('right')
  })

  it('keeps one kind, and knows where each file came from', () => {
    const flat = flatten(guarded, 'data', release('26.1'))
    expect([...flat.files.keys()]).toEqual([path])
    expect(flat.originalPath(path)).toBe(`wrong/${path}`)
  })
})
