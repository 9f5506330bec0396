import { z } from 'zod'
import { checking, quick, reading, router } from '#backend/api/trpc.ts'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { openWorld, worldRecord } from '#backend/worlds/world.ts'
import { previewRepair } from '#shared/check/repair-preview.ts'
import { Refusal } from '#shared/problem.ts'
import { setRepairs } from './repairs.ts'
import { openWorldFor, prepareFor, versionStatus } from './versions.ts'
import { checkWorld } from './world-report.ts'

/** A later version than the world last ran. */
const forVersion = inWorld.extend({ version: z.string().optional() })

export const checksRouter = router({
  report: checking
    .input(forVersion)
    .query(async ({ ctx: { backend, job }, input }) =>
      checkWorld(backend, await openWorldFor(backend, input.worldId, input.version), job),
    ),

  repairPreview: checking
    .input(forVersion.extend({ key: z.string() }))
    .query(async ({ ctx: { backend }, input }) => {
      const world = await openWorldFor(backend, input.worldId, input.version)
      const pack = enabledPacks(backend, world).find(({ key }) => key === input.key)
      if (pack) return previewRepair(pack, world)
      throw new Refusal(
        'unknown-pack',
        'That pack is no longer switched on in this world.',
        'Switch it on under Packs.',
      )
    }),

  setRepair: quick
    .input(inWorld.extend({ keys: z.array(z.string()), on: z.boolean() }))
    .mutation(({ ctx: { backend }, input }) => {
      setRepairs(backend, worldRecord(backend, input.worldId).id, input.keys, input.on)
    }),

  versions: reading
    .input(inWorld)
    .query(async ({ ctx: { backend }, input }) =>
      versionStatus(backend, await openWorld(backend, input.worldId)),
    ),

  prepareFor: reading
    .input(forVersion)
    .mutation(({ ctx, input }) => prepareFor(ctx.backend, input.worldId, input.version)),
})
