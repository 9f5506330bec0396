import { expect, it } from 'vitest'
import { describeGameVersions } from './game-versions.ts'
import { ANY_MINOR } from './mcmeta-formats.ts'
import { compareVersions, packName, tidyName, versionIn } from './names.ts'

it.each([
  ['stardust-fragment-dp.zip', 'Stardust Fragment'],
  ['Terralith_1.21.x_v2.5.8.zip', 'Terralith'],
  ['Mob Heads v3.2.3 (1).zip', 'Mob Heads'],
  ['[1.21.4] Better Trees Datapack.ZIP', 'Better Trees'],
  ['graves v2.8.4 (MC 1.21-1.21.4).zip', 'Graves'],
  ['SimplEnergy_resource_pack_with_libs.zip', 'SimplEnergy'],
  ['SkyExtrasV1.2.zip', 'SkyExtras'],
  ['datapack-utilities.zip', 'Datapack Utilities'],
  ['tools-of-the-trade-main.zip', 'Tools of the Trade'],
  ['§6Golden §lApples - Copy.zip', 'Golden Apples'],
  ['UNZIP_ME_Fishing.zip', 'Fishing'],
  ['Faithful 32x.zip', 'Faithful 32x'],
  ['Addon 2.zip', 'Addon 2'],
  ['更多生物.zip', '更多生物'],
  ['datapack (3).zip', ''],
  ['Resource Pack.zip', ''],
  ['v1.2.zip', ''],
])('%s is called "%s"', (fileName, name) => {
  expect(tidyName(fileName)).toBe(name)
})

it('takes a name from the description, the id or the namespace when the file’s says nothing', () => {
  const fileNames = ['pack.zip']
  const description = 'Adds a great many new things to do in caves'
  expect(packName({ fileNames, description: 'Deep Caves [1.2] by Ana' })).toBe('Deep Caves')
  expect(packName({ fileNames, description, id: 'deep_caves' })).toBe('Deep Caves')
  expect(packName({ fileNames, description, namespace: 'caves' })).toBe('Caves')
  expect(packName({ fileNames, description })).toBe('Unnamed pack')
})

it('takes its capitals from the description', () => {
  expect(packName({ fileNames: ['spellcrafter-dp.zip'], description: 'The SpellCrafter pack' })).toBe(
    'SpellCrafter',
  )
  expect(packName({ fileNames: ['mob-heads.zip'], description: 'MOB HEADS FOR ALL' })).toBe('Mob Heads')
})

it.each([
  [['Drops heads. [1.21] v.3.2.3'], '3.2.3'],
  [['', 'Terralith_1.21.x_v2.5.8.zip'], '2.5.8'],
  [['For 1.21.4 and 26.1', 'trees-mc1.21.zip'], undefined],
  [['', 'trees-v1.20.zip'], '1.20'],
  [['Makes mobs 1.5x faster'], undefined],
  [['Mobs drop 2.5 times as much', 'loot_v3.zip'], '3'],
])('the version in %j is %s', (texts, version) => {
  expect(versionIn(texts)).toBe(version)
})

it('orders versions by their numbers, with a pre-release before its release', () => {
  const ordered = ['0.9', '1.0-beta2', '1.0-beta10', 'v1.0', '2.0.9', '2.0.17', '10']
  expect(ordered.toReversed().sort(compareVersions)).toEqual(ordered)
  expect(compareVersions('1.0.0', '1')).toBe(0)
})

it.each([
  [61, 61, 'data', '1.21.4'],
  [48, 81, 'data', '1.21 to 1.21.8'],
  [88, 88, 'resource', '26.2'],
  [101, 9999, 'data', '26.1 and later'],
  [50, 50, 'data', 'snapshots'],
  [1, 3, 'resource', 'before 1.13'],
] as const)('formats %i to %i of a %s pack are Minecraft %s', (min, max, kind, words) => {
  expect(describeGameVersions({ min: [min, 0], max: [max, ANY_MINOR] }, kind)).toBe(words)
})
