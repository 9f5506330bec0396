import { expect } from 'vitest'
import { release, type PackKind } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { formatFields } from '#shared/pack/mcmeta.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { upgradePack } from '../upgrade-pack.ts'

/** Upgrades a pack that declares `from`, and checks on the way that a second upgrade finds nothing more to change. */
export function upgrading(from: string, to: string, contents: Contents, kind: PackKind = 'data') {
  const label = { pack: { description: '', ...formatFields(kind, release(from)) } }
  const given = filesOf({ 'pack.mcmeta': label, ...contents })
  const upgrade = upgradePack(given, kind, release(to))
  expect(upgradePack(upgrade.files, kind, release(to)).changes).toEqual([])
  const text = (path: string) => readText(upgrade.files.get(path)!)
  return {
    ...upgrade,
    given,
    text,
    json: (path: string) => JSON.parse(text(path)),
    /** The changes to content, without that to pack.mcmeta. */
    repairs: upgrade.changes.filter(({ step }) => step !== 'format-fields'),
  }
}

export const FUNCTION = 'data/t/function/f.mcfunction'

export function upgradingFunction(from: string, to: string, source: string) {
  const result = upgrading(from, to, { [FUNCTION]: source })
  return { ...result, source: result.text(FUNCTION) }
}
