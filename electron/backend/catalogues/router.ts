import { z } from 'zod'
import { job, quick, reading, router, type Context } from '#backend/api/trpc.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { openWorld, worldRecord } from '#backend/worlds/world.ts'
import { CATALOGUE_IDS, PROJECT_PATTERN, SEARCH_KINDS, SEARCH_SORTS } from '#shared/catalogues.ts'
import { Catalogues } from './catalogues.ts'
import { install } from './install.ts'
import { readList } from './lists/list-file.ts'
import { openList, previewList } from './lists/open-list.ts'
import { saveSetup, worldSetup } from './lists/world-setup.ts'
import { setPinned } from './origins.ts'
import { planDownload } from './plan-download.ts'
import { switchVersion } from './previous-versions.ts'
import { checkForUpdates, packVersions } from './updates.ts'
import { listingView, planView, projectView } from './views.ts'

const ofPack = inWorld.extend({ key: z.string() })
const project = z.string().regex(PROJECT_PATTERN)
const listFile = z.object({ fileName: z.string(), text: z.string() })

/** Browsing can do with an answer from minutes ago. Whatever leads to a download asks afresh. */
const cataloguesFor = (context: Context, fresh = false): Catalogues =>
  new Catalogues(context.backend, { signal: context.job.signal, fresh })

async function worldGame({ backend }: Context, worldId: string): Promise<{ id: string; game: string }> {
  const { id, game } = await openWorld(backend, worldId)
  return { id, game: game.id }
}

export const cataloguesRouter = router({
  status: quick.query(({ ctx }) => ({ offline: ctx.backend.offline })),

  /** One catalogue a call, so that a slow or failing one never holds up the other. */
  search: reading
    .input(
      z.object({
        catalogue: z.enum(CATALOGUE_IDS),
        words: z.string().default(''),
        game: z.string().optional(),
        kind: z.enum(SEARCH_KINDS).default('data'),
        sort: z.enum(SEARCH_SORTS).default('best'),
        page: z.int().min(1).default(1),
      }),
    )
    .query(async ({ ctx, input }) => {
      const page = await cataloguesFor(ctx).search(input.catalogue, input)
      return { ...page, hits: page.hits.map(listingView) }
    }),

  project: reading
    .input(z.object({ project }))
    .query(({ ctx, input }) => projectView(cataloguesFor(ctx), input.project)),

  plan: reading
    .input(inWorld.extend({ wanted: z.array(z.object({ project, releaseId: z.string().optional() })) }))
    .query(async ({ ctx, input }) => {
      const catalogues = cataloguesFor(ctx, true)
      const world = await worldGame(ctx, input.worldId)
      return planView(catalogues, await planDownload(ctx.backend, catalogues, world, input.wanted))
    }),

  install: job('Downloading packs')
    .input(
      inWorld.extend({
        releases: z.array(z.object({ project, releaseId: z.string() })),
        switchOn: z.array(z.string()).default([]),
      }),
    )
    .mutation(({ ctx, input }) =>
      install(
        ctx.backend,
        cataloguesFor(ctx, true),
        worldRecord(ctx.backend, input.worldId).id,
        input,
        ctx.job,
      ),
    ),

  /** Uses no network. */
  versions: reading
    .input(inWorld)
    .query(async ({ ctx, input }) => packVersions(ctx.backend, await worldGame(ctx, input.worldId))),

  checkForUpdates: job('Checking for updates')
    .input(inWorld)
    .mutation(async ({ ctx, input }) =>
      checkForUpdates(ctx.backend, cataloguesFor(ctx, true), await worldGame(ctx, input.worldId), ctx.job),
    ),

  setPinned: quick.input(ofPack.extend({ pinned: z.boolean() })).mutation(({ ctx: { backend }, input }) => {
    setPinned(backend, worldRecord(backend, input.worldId).id, input.key, input.pinned)
  }),

  switchVersion: quick
    .input(ofPack.extend({ packId: z.string() }))
    .mutation(({ ctx, input }) => switchVersion(ctx.backend, input.worldId, input.key, input.packId)),

  /** Uses no network. */
  previewList: reading.input(listFile).query(({ ctx, input }) => {
    const list = readList(input)
    const { name, game, choices, rules } = list
    return { name, game, packs: previewList(ctx.backend, list), decisions: choices.length + rules.length }
  }),

  openList: job('Opening a shared list')
    .input(inWorld.extend(listFile.shape))
    .mutation(async ({ ctx, input }) => {
      const world = await openWorld(ctx.backend, input.worldId)
      return openList(ctx.backend, cataloguesFor(ctx, true), world, readList(input), ctx.job)
    }),

  /** Undoes `openList`, given its `before`. */
  restoreSetup: quick.input(inWorld.extend({ setup: worldSetup })).mutation(({ ctx: { backend }, input }) => {
    saveSetup(backend, worldRecord(backend, input.worldId).id, input.setup)
  }),
})
