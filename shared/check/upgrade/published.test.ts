import path from 'node:path'
import { expect, it } from 'vitest'
import { writeZip } from '#backend/zip/write.ts'
import { release } from '#shared/game/versions.ts'
import { tempFolder } from '#testing/folders.ts'
import { describeWithData, publishedPack } from '#testing/real-data.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { spyglass } from '#testing/spyglass.ts'
import { upgradePack, writeOutDefaults } from './upgrade-pack.ts'

/** Each pack's own version, and the steps that find something its author left behind. None of that costs a file. */
const PACKS: [name: string, version: string, stale: string[]][] = [
  ['bacap-ed-hardcore', '1.21.6', []],
  ['bacap-ed-language-rp', '26.1', []],
  ['bacap-enhanced-discoveries', '1.21.6', ['field-names', 'format-fields', 'tooltips']],
  ['datapack-utilities', '1.18', []],
  [
    'mechanization',
    '26.1',
    [
      'advancement-backgrounds',
      'custom-model-data',
      'equipment',
      'item-nbt',
      'text-as-data',
      'text-events',
      'tooltips',
    ],
  ],
  ['mob-heads', '1.21.1', []],
  ['racoonia-core', '1.21.1', ['singular-folders']],
  ['simplenergy-1.21.11-dp', '1.21.11', []],
  ['simplenergy-26.1-dp', '26.1', ['singular-folders']],
  ['simplenergy-26.2-dp', '26.2', []],
  ['simplenergy-rp', '26.1', []],
  ['skyvoid-additions', '1.21.11', ['attribute-prefixes']],
  ['skyvoid-standard-skyblock', '1.21.11', []],
  ['spellcrafter-dp', '1.21.10', []],
  ['spellcrafter-rp', '1.21.10', []],
  ['stardust-fragment-dp', '26.1', ['enchanting-options']],
  ['stardust-fragment-rp', '26.1', []],
]

function upgradeTo(name: string, version: string, times = 1) {
  const kind = name.endsWith('-rp') ? 'resource' : 'data'
  const once = upgradePack(publishedPack(name)[kind]!.files, kind, release(version))
  return times === 1 ? once : upgradePack(once.files, kind, release(version))
}

describeWithData('published packs', () => {
  it.each(PACKS)('%s on %s has only what is really old found', (name, version, stale) => {
    const { changes, leftovers } = upgradeTo(name, version)
    const findings = [...changes, ...leftovers]
    expect([...new Set(findings.map(({ step }) => step))].sort()).toEqual(stale)
    expect(findings.filter(({ harm }) => harm !== 'none' && harm !== 'does-nothing')).toEqual([])
  })

  it.each(PACKS)('%s changes no more when it is upgraded to 26.3 a second time', (name) => {
    expect(upgradeTo(name, '26.3', 2).changes).toEqual([])
  })

  it("writes out the default of Stardust's glow lichen from 26.2, and touches nothing else", () => {
    const given = publishedPack('stardust-fragment-dp').data!.files
    expect(writeOutDefaults(given, release('26.1')).files).toBe(given)
    const { files } = writeOutDefaults(given, release('26.2'))
    expect([...files.keys()].filter((file) => files.get(file) !== given.get(file))).toEqual([
      'data/stardust/worldgen/configured_feature/glow_lichen.json',
    ])
    expect(writeOutDefaults(files, release('26.2')).files).toBe(files)
  })

  it('gives SimplEnergy for 26.1, which has plural folders, folders that the game reads', () => {
    const { files, leftovers } = upgradeTo('simplenergy-26.1-dp', '26.1')
    expect(files.size).toBe(1455)
    expect(files.has('data/minecraft/tags/function/load.json')).toBe(true)
    expect(
      [...files.keys()].filter((file) =>
        /^data\/[^/]+\/(tags\/)?(functions|recipes|loot_tables|blocks|items)\//.test(file),
      ),
    ).toEqual([])
    expect(leftovers).toEqual([])
  })

  it(
    'leaves SpellCrafter with no Spyglass error on 1.21.11 that it did not have on 1.21.10',
    { timeout: 600_000 },
    async () => {
      const upgraded = path.join(tempFolder(), 'spellcrafter-dp.zip')
      const { files, changes } = upgradeTo('spellcrafter-dp', '1.21.11')
      expect(changes.map(({ step }) => step)).toContain('game-rule-names')
      writeZip(upgraded, files)
      const before = await spyglass('1.21.10', publishedPackPath('spellcrafter-dp'))
      const after = await spyglass('1.21.11', upgraded)
      expect(after.errors.filter((error) => !before.errors.includes(error))).toEqual([])
    },
  )
})
