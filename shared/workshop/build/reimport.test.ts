import { describe, expect, test } from 'vitest'
import { findItems } from '#shared/pack/items/find-items.ts'
import type { Project } from '../model/project.ts'
import { built, everyFeature } from '../testing/projects.ts'

const BUILDS: [Project['runtime'], string][] = [
  ['packwright', '1.21.4'],
  ['packwright', '26.3'],
  ['rdt', '1.21.11'],
]

describe.each(BUILDS)('a pack built on the %s runtime for %s and imported again', (runtime, version) => {
  const { project, assets } = everyFeature(runtime)
  project.patches = []
  const found = findItems(built(project, version, assets).data)
  const keys = (ids: string[]) => ids.map((id) => `gems:${id}`).sort()
  const having = (part: 'block' | 'crop' | 'container') =>
    found.items.flatMap((item) => (item[part] ? item.key : [])).sort()

  test('has its items, blocks, crops and containers, and nothing from behind the scenes', () => {
    expect(found.items.flatMap(({ key, bundled }) => (bundled ? [] : key)).sort()).toEqual(
      keys([...project.items.map(({ id }) => id), 'manual']),
    )
    expect(having('block')).toEqual(
      keys(project.items.flatMap(({ id, block, crop }) => ((block ?? crop) ? id : []))),
    )
    expect(having('container')).toEqual(keys(project.containers.map(({ block }) => block)))
    expect(found.items.filter(({ crop }) => crop)).toMatchObject([{ key: 'gems:mint', crop: { stages: 4 } }])
  })

  test('says what the ore stands on, and that it drops the raw gem', () => {
    expect(found.items.find(({ key }) => key === 'gems:ruby_ore')!.block).toEqual({
      base: 'minecraft:polished_deepslate',
    })
    expect(found.items.find(({ key }) => key === 'gems:raw_ruby')!.drops).toContainEqual({
      kind: 'block',
      source: 'gems:ruby_ore',
    })
  })

  test("shows the furnace's real recipes, not the stand-ins that make it light", () => {
    const smoked = found.recipes.filter(({ method }) => method === 'smoking')
    expect(smoked).toMatchObject([{ library: 'Furnace NBT Recipes', result: { key: 'gems:pie' } }])
  })
})
