import { expect, it } from 'vitest'
import { dataPath, parseResourcePath } from './resource-path.ts'
import { release } from './versions.ts'

it.each([
  ['data/minecraft/loot_tables/entities/zombie.json', 'loot_table', 'entities/zombie'],
  ['data/a/tags/functions/load.json', 'tags/function', 'load'],
  ['data/a/tags/worldgen/biome/hot.json', 'tags/worldgen/biome', 'hot'],
  ['data/a/worldgen/biome/cave/deep.json', 'worldgen/biome', 'cave/deep'],
  ['data/a/function/v1.2/tick.mcfunction', 'function', 'v1.2/tick'],
  ['assets/a/textures/block/ore.png.mcmeta', 'textures', 'block/ore.png'],
  ['assets/a/sounds.json', '', 'sounds'],
])('reads %s as the %j named %s', (path, type, name) => {
  expect(parseResourcePath(path)).toMatchObject({ type, name })
})

it('spells folders as the version reads them', () => {
  expect(dataPath('function', 'a:b', release('1.20.6'))).toBe('data/a/functions/b.mcfunction')
  expect(dataPath('function', 'a:b', release('1.21'))).toBe('data/a/function/b.mcfunction')
  expect(dataPath('dimension', 'b', release('1.20.6'))).toBe('data/minecraft/dimension/b.json')
})
