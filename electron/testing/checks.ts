import { checkPacks, type CheckInput, type PackReport } from '#shared/check/check-packs.ts'
import { release } from '#shared/game/versions.ts'
import { formatFields } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { testPack, type Contents } from './packs.ts'

/** A pack that says it is made for `version`. */
export function packFor(version: string, contents: Contents, name = 'Test'): Pack {
  const kind = Object.keys(contents).some((path) => path.includes('data/')) ? 'data' : 'resource'
  const pack = { description: name, ...formatFields(kind, release(version)) }
  return testPack(name, { 'pack.mcmeta': { pack }, ...contents })
}

export function reportOn(pack: Pack, version: string, more: Partial<CheckInput> = {}): PackReport {
  return checkPacks({ game: release(version), packs: [pack], ...more })[0]!
}

/** Checks a pack against the version that it says it is made for. */
export function check(version: string, contents: Contents, more: Partial<CheckInput> = {}): PackReport {
  return reportOn(packFor(version, contents), version, more)
}

/** Everything but the notes. */
export function reasonsOf({ repairable, needs, remaining }: PackReport) {
  return [...repairable, ...needs, ...remaining].filter(({ severity }) => severity !== 'note')
}

export const codesOf = (report: PackReport) => reasonsOf(report).map(({ code }) => code)

export const lootTable = (entry: object, pool: object = {}) =>
  JSON.stringify(
    { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'stone', ...entry }], ...pool }] },
    null,
    2,
  )

export const enchantment = (fields: object = {}) =>
  JSON.stringify(
    {
      description: 'Keen',
      supported_items: 'minecraft:iron_sword',
      weight: 1,
      max_level: 1,
      min_cost: { base: 1, per_level_above_first: 1 },
      max_cost: { base: 1, per_level_above_first: 1 },
      anvil_cost: 1,
      slots: ['mainhand'],
      ...fields,
    },
    null,
    2,
  )
