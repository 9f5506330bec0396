import { describe, expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'
import { outputFiles, planMerge } from '#shared/merge/plan.ts'
import { readText } from '#shared/pack/files.ts'
import { packOf } from '#testing/packs.ts'
import { describeWithData, publishedPack, vanillaOf } from '#testing/real-data.ts'
import { upgrading } from './testing/upgrading.ts'
import { upgradePack } from './upgrade-pack.ts'

const value = (given: Json) => ({ type: 'value', value: given })

function upgradeRule(type: string, to: string, body: JsonObject, rule: JsonObject) {
  const path = `data/minecraft/${type}/a.json`
  const { json, leftovers } = upgrading('1.21.1', to, { [path]: { ...body, __smithed__: { rules: [rule] } } })
  return { rules: json(path).__smithed__.rules, leftovers }
}

describe('Weld rules', () => {
  const table = {
    pools: [{ conditions: [{ condition: 'survives_explosion' }, { condition: 'killed_by_player' }] }],
  }

  it('keep a reference whose path did not move', () => {
    const rule = { type: 'append', target: 'pools', source: { type: 'reference', path: 'pools[0]' } }
    expect(upgradeRule('loot_table', '26.3', table, rule).rules).toEqual([rule])
  })

  it('follow a list of conditions, and carry what they referred to in the new grammar', () => {
    const rule = {
      type: 'weld:append',
      target: 'pools[0].conditions',
      source: { type: 'reference', path: 'pools[0].conditions[1]' },
    }
    expect(upgradeRule('loot_table', '26.3', table, rule).rules).toEqual([
      { type: 'weld:append', target: 'pools[0].condition', source: value({ type: 'killed_by_player' }) },
    ])
  })

  it('have their values and filters upgraded', () => {
    const rule = {
      type: 'replace',
      target: 'pools[0].entries[{"type":"item","name":"chain"}]',
      source: value({ type: 'item', name: 'chain' }),
    }
    expect(upgradeRule('loot_table', '1.21.9', {}, rule).rules).toEqual([
      {
        type: 'replace',
        target: 'pools[0].entries[{"type":"item","name":"iron_chain"}]',
        source: value({ type: 'item', name: 'iron_chain' }),
      },
    ])
  })

  it('find a renamed item by its name alone', () => {
    const rule = { type: 'remove', target: 'pools[0].entries[{"name":"chain"}]' }
    expect(upgradeRule('loot_table', '1.21.9', {}, rule).rules).toEqual([
      { type: 'remove', target: 'pools[0].entries[{"name":"iron_chain"}]' },
    ])
  })

  it('are split when they merge members that now lie apart', () => {
    const rule = { type: 'merge', target: 'effects', source: value({ sky_color: 1, water_color: 2 }) }
    expect(upgradeRule('worldgen/biome', '1.21.11', {}, rule).rules).toEqual([
      { type: 'merge', target: 'attributes.minecraft:visual/sky_color', source: value(1) },
      { type: 'merge', target: 'effects.water_color', source: value(2) },
    ])
  })

  it('follow the modifier of filtered, and not that of another function', () => {
    const targetIn = (type: string) =>
      upgradeRule(
        'item_modifier',
        '1.21.11',
        { function: type, modifier: [] },
        { type: 'append', target: 'modifier', source: value({}) },
      ).rules[0].target
    expect(['filtered', 'modify_contents'].map(targetIn)).toEqual(['on_pass', 'modifier'])
  })

  it("follow a biome's mobs", () => {
    const rule = {
      type: 'append',
      target: 'spawners.monster',
      source: value({ type: 'husk', minCount: 2, maxCount: 2 }),
    }
    expect(upgradeRule('worldgen/biome', '26.3', {}, rule).rules).toEqual([
      {
        type: 'append',
        target: 'attributes.minecraft:gameplay/natural_mob_spawns.argument.spawns_by_category.monster',
        source: value({ type: 'husk', count: 2 }),
      },
    ])
  })

  it('are listed and left when they count on a position among conditions', () => {
    const rule = { type: 'remove', target: 'pools[0].conditions[1]' }
    expect(upgradeRule('loot_table', '26.3', table, rule)).toMatchObject({
      rules: [rule],
      leftovers: [{ step: 'loot-grammar', harm: 'does-nothing' }],
    })
  })
})

describeWithData('published Weld rules', () => {
  it('give the same loot whether packs are merged and then upgraded to 26.3, or upgraded and then merged', () => {
    const PATH = 'data/minecraft/loot_table/blocks/yellow_shulker_box.json'
    const game = release('26.3')
    const packs = ['mechanization', 'simplenergy-26.2-dp'].map(publishedPack)
    const merge = (list: typeof packs, version: string) =>
      outputFiles(planMerge({ packs: list, game: release(version), vanilla: vanillaOf(version) })).data
    const upgraded = packs.map(({ name, data }) => packOf(name, upgradePack(data!.files, 'data', game).files))
    const [first, second] = [
      merge(upgraded, '26.3'),
      upgradePack(merge(packs, '26.2'), 'data', game).files,
    ].map((files) => JSON.parse(readText(files.get(PATH)!)).pools)
    expect(first[0].condition).toBeDefined()
    expect(first).toEqual(second)
  })
})
