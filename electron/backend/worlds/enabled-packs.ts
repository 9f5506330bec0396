import type { Backend } from '#backend/backend.ts'
import { withWrittenDefaults } from '#shared/check/written-defaults.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { providerOf } from './add-packs.ts'
import { listedPacks } from './pack-list.ts'
import type { World } from './world.ts'

/** The packs that are switched on, lowest first, without the repairs that the user chose. */
export function enabledPacks(backend: Backend, world: World): Pack[] {
  return listedPacks(backend, world.id)
    .filter((listed) => listed.enabled)
    .map(({ key, source }) => ({ ...providerOf(source).open(backend, source.id, world.game), key }))
    .map((pack) => withWrittenDefaults(pack, world.game))
}
