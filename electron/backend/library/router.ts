import { z } from 'zod'
import { checking, job, quick, reading, router } from '#backend/api/trpc.ts'
import { packNeeds } from '#shared/check/pack-needs.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import { contentsOf } from '#shared/pack/contents.ts'
import { importPaths } from './import-paths.ts'
import { addImportedToWorld } from './import-to-world.ts'
import { pairHalves, renamePack, separateVersion, unpairHalves } from './organise.ts'
import { libraryProvider } from './provider.ts'
import { packId } from './record.ts'
import { dismissRecovery, lastRecovery } from './recovery-note.ts'
import { removePack, restorePack } from './removal.ts'
import { discardUpload, uploadPath } from './uploads.ts'
import { libraryRows, packDetails, pairingChoices } from './views.ts'

const pack = z.object({ id: z.string() })

export const libraryRouter = router({
  /** `uploads` come from `POST /files/library/uploads`. With `worldId`, the packs are also added to that world. */
  import: job('Adding packs')
    .input(
      z.object({
        paths: z.array(z.string().min(1)).default([]),
        uploads: z.array(z.object({ id: z.uuid(), name: z.string().min(1).max(1000) })).default([]),
        worldId: z.string().optional(),
      }),
    )
    .mutation(async ({ ctx: { backend, job }, input: { paths, uploads, worldId } }) => {
      try {
        const uploaded = uploads.map(({ id, name }) => ({ path: uploadPath(backend, id), fileName: name }))
        const report = await importPaths(backend, [...paths, ...uploaded], job)
        return { ...report, world: worldId ? addImportedToWorld(backend, worldId, report) : undefined }
      } finally {
        for (const { id } of uploads) discardUpload(backend, id)
      }
    }),

  list: quick.query(({ ctx }) => libraryRows(ctx.backend)),

  details: quick.input(pack).query(({ ctx, input }) => packDetails(ctx.backend, input.id)),

  contents: reading
    .input(pack)
    .query(({ ctx, input }) => contentsOf(libraryProvider.open(ctx.backend, input.id, LATEST_RELEASE))),

  /** The other packs and mods that it cannot do without. */
  needs: checking
    .input(pack)
    .query(({ ctx, input }) =>
      packNeeds({ ...libraryProvider.open(ctx.backend, input.id, LATEST_RELEASE), key: input.id }),
    ),

  rename: reading
    .input(pack.extend({ name: z.string().trim().min(1).max(100) }))
    .mutation(({ ctx, input }) => renamePack(ctx.backend, input.id, input.name)),

  pairingChoices: quick.input(pack).query(({ ctx, input }) => pairingChoices(ctx.backend, input.id)),

  pair: reading
    .input(z.object({ id: packId, otherId: packId }))
    .mutation(({ ctx, input }) => pairHalves(ctx.backend, input.id, input.otherId)),

  unpair: reading.input(pack).mutation(({ ctx, input }) => unpairHalves(ctx.backend, input.id)),

  separate: reading.input(pack).mutation(({ ctx, input }) => separateVersion(ctx.backend, input.id)),

  /** A job, so that it waits for an export that is reading the pack. `restore` takes the token. */
  remove: job('Removing a pack')
    .input(pack)
    .mutation(({ ctx, input }) => ({ token: removePack(ctx.backend, input.id) })),

  restore: job('Bringing a pack back')
    .input(z.object({ token: z.uuid() }))
    .mutation(({ ctx, input }) => restorePack(ctx.backend, input.token)),

  /** What happened when a damaged database was rebuilt, until the user has seen it. */
  recovery: quick.query(({ ctx }) => lastRecovery(ctx.backend) ?? null),

  dismissRecovery: quick.mutation(({ ctx }) => dismissRecovery(ctx.backend)),
})
