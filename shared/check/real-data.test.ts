import { expect, test } from 'vitest'
import { openZip } from '#backend/zip/read.ts'
import { appliesTo, release } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { codesOf, reasonsOf, reportOn } from '#testing/checks.ts'
import { describeWithData, publishedPack, vanillaOf } from '#testing/real-data.ts'
import { vanillaJarPath } from '#testing/shared-data.ts'
import { spanOfName, type NameKind } from './names.ts'
import { repairedPack } from './repair.ts'
import { COMMAND_NAMES } from './scan/command-faults.ts'

const VERSIONS = ['1.20.4', '1.21.1', '1.21.4', '1.21.8', '1.21.10', '1.21.11', '26.1.2', '26.2', '26.3']
const SLOW = 60_000

const withJar = (version: string) => ({
  vanilla: VERSIONS.includes(version) ? vanillaOf(version) : undefined,
})

describeWithData("the game's own data", () => {
  test.each(VERSIONS)('of %s has no fault in that version', { timeout: SLOW }, (version) => {
    const pack = { key: 'vanilla', name: 'Vanilla', data: { hash: version, files: vanillaOf(version).files } }
    expect(reasonsOf(reportOn(pack, version, withJar(version)))).toEqual([])
  })

  const REGISTRIES: Partial<Record<NameKind, string[]>> = {
    item_or_block: ['item', 'block'],
    entity_type: ['entity_type'],
    component: ['data_component_type'],
    loot_function: ['loot_function_type'],
    loot_condition: ['loot_condition_type'],
    loot_entry: ['loot_pool_entry_type'],
    recipe_type: ['recipe_serializer'],
    trigger: ['trigger_type'],
    feature_type: ['worldgen/feature', 'worldgen/feature_type'],
    placement_type: ['worldgen/placement_modifier_type'],
  }

  function namesIn(version: string): Set<string> {
    const reports = openZip(vanillaJarPath(version).replace('.jar', '-reports.zip')).files
    const [registries, commands] = ['registries', 'commands'].map((name) =>
      JSON.parse(readText(reports.get(`reports/${name}.json`)!)),
    )
    const ofRegistries = Object.entries(REGISTRIES).flatMap(([kind, names]) =>
      names
        .flatMap((name) => Object.keys(registries[`minecraft:${name}`]?.entries ?? {}))
        .map((id) => `${kind} ${id.replace('minecraft:', '')}`),
    )
    return new Set([...ofRegistries, ...Object.keys(commands.children).map((name) => `command ${name}`)])
  }

  test('has exactly the names that the table of changes gives each version', () => {
    const byVersion = VERSIONS.map(namesIn)
    const everyName = [...byVersion.reduce((all, names) => all.union(names))]
    expect(everyName.length).toBeGreaterThan(2000)
    for (const [index, version] of VERSIONS.entries()) {
      const wrong = everyName.filter((key) => {
        const [kind, name] = key.split(' ') as [NameKind, string]
        const isKnown = kind !== 'command' || COMMAND_NAMES.has(name)
        return (isKnown && appliesTo(spanOfName(kind, name), release(version))) !== byVersion[index]!.has(key)
      })
      expect(wrong, version).toEqual([])
    }
  })
})

describeWithData('published packs', () => {
  test.each<[string, string, string[]]>([
    ['bacap-ed-hardcore', '1.21.8', ["BlazeandCave's Advancements Pack", 'BACAP Enhanced Discoveries']],
    ['bacap-ed-language-rp', '26.2', []],
    ['bacap-enhanced-discoveries', '1.21.8', ["BlazeandCave's Advancements Pack", 'resource-pack']],
    ['datapack-utilities', '1.18', []],
    ['mob-heads', '1.21.1', []],
    ['racoonia-core', '1.21.1', []],
    ['simplenergy-1.21.11-dp', '1.21.11', ['resource-pack']],
    ['simplenergy-26.2-dp', '26.2', ['resource-pack']],
    ['simplenergy-rp', '26.1.2', []],
    ['skyvoid-additions', '1.21.11', []],
    ['skyvoid-standard-skyblock', '1.21.11', []],
    ['spellcrafter-dp', '1.21.10', ['resource-pack']],
    ['spellcrafter-rp', '1.21.10', []],
    ['stardust-fragment-dp', '26.1.2', ['Datapack Energy', 'SimplEnergy', 'resource-pack']],
    ['stardust-fragment-rp', '26.1.2', []],
    [
      'mechanization',
      '26.1.2',
      ['Datapack Energy', 'Smithed Actionbar', 'Datapack Fluids', 'NBT Smelting', 'resource-pack'],
    ],
  ])('%s works in %s, and needs %j', { timeout: SLOW }, (name, version, needs) => {
    const report = reportOn(publishedPack(name), version, withJar(version))
    expect(report.verdict).toBe('works')
    expect(report.needs.map((need) => (need.kind === 'resource-pack' ? need.kind : need.name))).toEqual(needs)
  })

  test.each([
    ['spellcrafter', '1.21.10'],
    ['stardust-fragment', '26.1.2'],
  ])('%s has its looks once its resource pack is in the list', { timeout: SLOW }, (name, version) => {
    const { needs } = reportOn(publishedPack(`${name}-dp`), version, {
      others: [publishedPack(`${name}-rp`)],
    })
    expect(needs.map(({ kind }) => kind)).not.toContain('resource-pack')
  })

  test('SimplEnergy for 26.1, whose folders are plural, is caught and repaired', { timeout: SLOW }, () => {
    const pack = {
      ...publishedPack('simplenergy-26.1-dp'),
      resource: publishedPack('simplenergy-rp').resource,
    }
    const vanilla = vanillaOf('26.1.2')
    expect(reportOn(pack, '26.1.2', { vanilla }).verdict).toBe('can-be-repaired')
    const repaired = reportOn(repairedPack(pack, vanilla), '26.1.2', { vanilla })
    expect([repaired.verdict, ...codesOf(repaired)]).toEqual(['works'])
  })
})
