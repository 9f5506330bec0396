import { remembered } from '#shared/caching.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'
import type { Upgrade } from './upgrade/result.ts'
import { UPGRADE_REVISION, writeOutDefaults } from './upgrade/upgrade-pack.ts'

const resultsOf = remembered((_files: PackFiles) => new Map<number, Upgrade>())

/**
 * Spells out values that older versions took for granted and `game` insists on. Without them the world would
 * not open, and with them the pack means just what it did, so unlike a repair this waits for nobody's choice.
 */
export function withWrittenDefaults(pack: Pack, game: GameVersion): Pack {
  if (!pack.data) return pack
  const results = resultsOf(pack.data.files)
  const result = results.get(game.dataVersion) ?? writeOutDefaults(pack.data.files, game)
  results.set(game.dataVersion, result)
  if (result.changes.length === 0) return pack

  const notes = result.changes.map(({ path }): Problem => ({
    code: 'default-written-out',
    severity: 'note',
    message: `${pack.name} leaves out a setting that Minecraft ${game.id} insists on. Packwright filled in the value that earlier versions used, so the pack works as before.`,
    pack: pack.key,
    path,
  }))
  const hash = [pack.data.hash, 'defaults', game.dataVersion, UPGRADE_REVISION].join('-')
  return { ...pack, data: { hash, files: result.files }, problems: [...(pack.problems ?? []), ...notes] }
}
