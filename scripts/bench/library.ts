import path from 'node:path'
import { playersHome, THE_SET } from './inputs.ts'
import { repeated, timed, type Measurement } from './measure.ts'
import { firstWorldId, whileServing, type Served } from './served.ts'

async function importTheSet({ api }: Served, worldId?: string): Promise<void> {
  const { inputs } = await api.library.import.mutate({ paths: THE_SET, worldId })
  const refused = inputs.find((input) => input.refusal)
  if (refused) throw new Error(refused.refusal?.message)
}

/** Each run has an empty library and a new process, and pays for starting the worker. */
export function measureImport(scratch: string): Promise<Measurement> {
  return repeated((run) =>
    whileServing(path.join(scratch, `import-${run}`), async (served) => ({
      ms: await timed(() => importTheSet(served)),
      peakMb: served.peakMb(),
    })),
  )
}

/** In an app that has exported the set once. Every run moves the lowest pack to the top, so no order comes twice. */
export async function measureReordering(
  scratch: string,
): Promise<Record<'exporting' | 'refreshing', Measurement>> {
  return whileServing(await playersHome(path.join(scratch, 'reorder'), 1), async (served) => {
    const { api, peakMb } = served
    const world = { worldId: await firstWorldId(served) }
    const refresh = (): Promise<unknown> =>
      Promise.all([api.conflicts.list.query(world), api.priority.graph.query(world)])
    async function exportNow(): Promise<void> {
      // Some of the set is for other versions, so the checks are overruled; they still run.
      const result = await api.exports.run.mutate({ ...world, force: true })
      if (!('outcome' in result)) throw new Error('Nothing was exported')
    }
    async function afterReorder(work: () => Promise<unknown>): Promise<Measurement> {
      const keys = (await api.worlds.packs.query(world)).map(({ key }) => key)
      await api.worlds.reorder.mutate({ ...world, keys: [...keys.slice(1), ...keys.slice(0, 1)] })
      return { ms: await timed(work), peakMb: peakMb() }
    }

    await importTheSet(served, world.worldId)
    await refresh()
    await exportNow()
    return {
      exporting: await repeated(() => afterReorder(exportNow)),
      refreshing: await repeated(() => afterReorder(refresh)),
    }
  })
}
