import { z } from 'zod'
import { job, quick, reading, router } from '#backend/api/trpc.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { openWorld, worldRecord } from '#backend/worlds/world.ts'
import { adopt, folderView, keepOnTop, release } from './adopt.ts'
import { backUp, deleteBackup, findBackup } from './backups.ts'
import { siteOf } from './change-world.ts'
import { keepEarlierMerge } from './earlier-merge.ts'
import { exportToWorld } from './export-world.ts'
import { ExportBlocked } from './hindrances.ts'
import { historyView } from './history-view.ts'
import { holdWorld } from './hold-world.ts'
import { restoreBackup } from './restore-backup.ts'
import { saveZips } from './save-zips.ts'
import { serverPackOf } from './server-pack.ts'
import { isWorldOpen } from './session-lock.ts'
import { statusOf } from './status.ts'
import { removeFromWorld, undoExport } from './undo.ts'

const change = inWorld.extend({ withoutBackup: z.boolean().optional() })
const backup = { backupId: z.string() }

export const exportsRouter = router({
  status: reading
    .input(inWorld)
    .query(async ({ ctx, input }) => statusOf(ctx.backend, await openWorld(ctx.backend, input.worldId))),
  isOpen: quick
    .input(inWorld)
    .query(({ ctx, input }) => isWorldOpen(worldRecord(ctx.backend, input.worldId).folder)),

  run: job('Exporting to the world')
    .input(change.extend({ force: z.boolean().optional() }))
    .mutation(async ({ ctx, input }) => {
      try {
        return { outcome: await exportToWorld(ctx.backend, input.worldId, { ...input, job: ctx.job }) }
      } catch (error) {
        if (error instanceof ExportBlocked) return { blockers: error.blockers }
        throw error
      }
    }),
  undo: job('Undoing the export')
    .input(change.extend({ entry: z.int().optional() }))
    .mutation(({ ctx, input }) => undoExport(ctx.backend, input.worldId, { ...input, job: ctx.job })),
  remove: job('Removing Packwright from the world')
    .input(change)
    .mutation(({ ctx, input }) => removeFromWorld(ctx.backend, input.worldId, { ...input, job: ctx.job })),
  finishInterrupted: job('Finishing an interrupted change')
    .input(inWorld)
    .mutation(({ ctx, input }) => holdWorld(siteOf(ctx.backend, input.worldId), () => undefined)),
  saveZips: job('Making the zips')
    .input(inWorld.extend({ version: z.string().optional() }))
    .mutation(({ ctx, input }) => saveZips(ctx.backend, input.worldId, input.version, ctx.job)),

  history: reading.input(inWorld).query(({ ctx, input }) => historyView(siteOf(ctx.backend, input.worldId))),
  backUp: job('Backing up the world')
    .input(inWorld)
    .mutation(({ ctx, input }) => {
      const site = siteOf(ctx.backend, input.worldId)
      return holdWorld(site, () => ({ backupId: backUp(site, 'asked', ctx.job).id }))
    }),
  restore: job('Restoring the backup')
    .input(change.extend(backup))
    .mutation(({ ctx, input }) =>
      restoreBackup(ctx.backend, input.worldId, input.backupId, { ...input, job: ctx.job }),
    ),
  deleteBackup: job('Deleting the backup')
    .input(inWorld.extend(backup))
    .mutation(({ ctx, input }) => {
      const site = siteOf(ctx.backend, input.worldId)
      deleteBackup(site, findBackup(site, input.backupId))
    }),

  folder: reading
    .input(inWorld)
    .query(async ({ ctx, input }) => folderView(ctx.backend, await openWorld(ctx.backend, input.worldId))),
  adopt: job('Taking over the world’s packs')
    .input(inWorld.extend({ names: z.array(z.string()) }))
    .mutation(async ({ ctx, input }) =>
      adopt(ctx.backend, await openWorld(ctx.backend, input.worldId), input.names, ctx.job),
    ),
  keepEarlierMerge: job('Adding the world’s packs to its list')
    .input(inWorld)
    .mutation(async ({ ctx, input }) =>
      keepEarlierMerge(ctx.backend, await openWorld(ctx.backend, input.worldId), ctx.job),
    ),
  release: quick
    .input(inWorld.extend({ name: z.string() }))
    .mutation(({ ctx, input }) => release(ctx.backend, input.worldId, input.name)),
  keepOnTop: quick
    .input(inWorld.extend({ onTop: z.boolean() }))
    .mutation(({ ctx, input }) =>
      keepOnTop(ctx.backend, worldRecord(ctx.backend, input.worldId).id, input.onTop),
    ),

  serverPack: reading
    .input(inWorld)
    .query(async ({ ctx, input }) => serverPackOf(await openWorld(ctx.backend, input.worldId))),
})
