import { z } from 'zod'
import { quick, reading, router } from '#backend/api/trpc.ts'
import { requireItem } from '#backend/items/store.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { openWorld } from '#backend/worlds/world.ts'
import { findRelease, LATEST_RELEASE } from '#shared/game/versions.ts'
import { exportDatabase } from '#shared/workshop/database/export.ts'
import { withEntryName } from '#shared/workshop/problems.ts'
import { savingSchema } from '#shared/workshop/saving/changes.ts'
import { gameSkyFor } from './game-sky.ts'
import { copyItem, patchItem } from './copy-item.ts'
import { externalItemOf } from './external-items.ts'
import { importProject } from './import-database.ts'
import { deletedProjects, deleteProject, forgetOldWork, restoreProject } from './removal.ts'
import { readWork, saveAndCatchUp, startProject } from './store.ts'
import { previewOf, problemsInWorld, projectSummaries } from './views.ts'

const project = z.object({ id: z.string() })
const upload = z.object({ name: z.string(), hash: z.string() })
const libraryItem = z.object({ itemId: z.string() })

export const workshopRouter = router({
  list: quick.query(({ ctx }) => ({
    projects: projectSummaries(ctx.backend),
    deleted: deletedProjects(ctx.backend),
  })),

  create: quick.input(z.object({ name: z.string() })).mutation(({ ctx: { backend }, input }) => {
    forgetOldWork(backend)
    return { id: startProject(backend, input.name) }
  }),

  save: quick
    .input(savingSchema.extend({ revision: z.string().optional() }))
    .mutation(({ ctx, input }) => saveAndCatchUp(ctx.backend, input, input.revision)),

  delete: quick.input(project).mutation(({ ctx, input }) => {
    forgetOldWork(ctx.backend)
    return { worlds: deleteProject(ctx.backend, input.id) }
  }),

  restore: quick.input(project).mutation(({ ctx, input }) => restoreProject(ctx.backend, input.id)),

  /** `revision` only tells one answer from the next. */
  preview: reading
    .input(project.extend({ game: z.string(), revision: z.string().optional() }))
    .query(({ ctx, input }) => previewOf(ctx.backend, input.id, findRelease(input.game) ?? LATEST_RELEASE)),

  gameSky: reading
    .input(z.object({ game: z.string() }))
    .query(({ ctx, input }) => gameSkyFor(ctx.backend, findRelease(input.game) ?? LATEST_RELEASE)),

  worldProblems: reading
    .input(inWorld)
    .query(async ({ ctx, input }) =>
      problemsInWorld(ctx.backend, await openWorld(ctx.backend, input.worldId)),
    ),

  /** The files have been sent to `/files/workshop/uploads`. */
  importDatabase: reading
    .input(
      z.object({ database: upload, external: upload.optional(), assets: z.record(z.string(), z.string()) }),
    )
    .mutation(({ ctx, input }) => importProject(ctx.backend, input)),

  /** What an item database has no place for. */
  leftOutOfDatabase: reading
    .input(project)
    .query(({ ctx, input }) =>
      exportDatabase(readWork(ctx.backend, input.id).project).problems.map(withEntryName),
    ),

  copyItem: reading
    .input(project.extend({ ...libraryItem.shape, withRecipes: z.boolean() }))
    .mutation(({ ctx, input }) => copyItem(ctx.backend, input.id, input.itemId, input.withRecipes)),

  patchItem: reading
    .input(project.extend(libraryItem.shape))
    .mutation(({ ctx, input }) => patchItem(ctx.backend, input.id, input.itemId)),

  /** An `ExternalItem` as JSON text. */
  externalItem: quick
    .input(libraryItem)
    .query(({ ctx, input }) => JSON.stringify(externalItemOf(requireItem(ctx.backend, input.itemId)))),
})
