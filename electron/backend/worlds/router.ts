import { z } from 'zod'
import { job, quick, reading, router } from '#backend/api/trpc.ts'
import { resolveTypedPath } from '#backend/typed-path.ts'
import { addedFolders, addFolder, forgetFolder } from './added-folders.ts'
import { addPacks, cardOf, providerOf } from './add-packs.ts'
import { browseWorld } from './browse.ts'
import { copyPackList } from './copy-pack-list.ts'
import { worldId } from './identity.ts'
import { inWorld, listedPack, packSource } from './inputs.ts'
import { listWorlds, summaryOf } from './list-worlds.ts'
import { editPackList, listedPacks, putBack, reorderPacks, type ListedPack } from './pack-list.ts'
import { practise } from './practice.ts'
import { PRACTICE_LAUNCHER } from './practice-place.ts'
import { openWorld, worldRecord } from './world.ts'

export const worldsRouter = router({
  list: reading.query(({ ctx }) => listWorlds(ctx.backend)),

  get: reading.input(inWorld).query(async ({ ctx, input }) => {
    const world = await openWorld(ctx.backend, input.worldId)
    return {
      ...summaryOf(ctx.backend, world, world.level),
      /** The version that its packs are merged for. */
      game: world.game.id,
      jar: world.vanilla?.path,
      problems: world.problems,
      readFromSpareCopy: world.level.fromBackup,
      isPractice: world.launcher === PRACTICE_LAUNCHER,
    }
  }),

  practise: job('Setting up the practice world').mutation(async ({ ctx }) => ({
    worldId: await practise(ctx.backend, ctx.job),
  })),

  browse: reading
    .input(inWorld.extend({ path: z.array(z.string()) }))
    .query(({ ctx, input }) => browseWorld(worldRecord(ctx.backend, input.worldId).folder, input.path)),

  addedFolders: quick.query(({ ctx }) => addedFolders(ctx.backend)),

  addFolder: reading
    .input(z.object({ path: z.string().min(1) }))
    .mutation(async ({ ctx: { backend }, input }) => {
      const ids = addFolder(backend, resolveTypedPath(input.path, backend.machine)).map(({ folder }) =>
        worldId(folder),
      )
      return (await listWorlds(backend)).filter((world) => ids.includes(world.id))
    }),

  forgetFolder: quick
    .input(z.object({ path: z.string() }))
    .mutation(({ ctx, input }) => forgetFolder(ctx.backend, input.path)),

  /** Lowest priority first. */
  packs: quick.input(inWorld).query(({ ctx, input }) =>
    listedPacks(ctx.backend, input.worldId).map((listed) => ({
      ...listed,
      card: cardOf(ctx.backend, listed.source),
    })),
  ),

  availablePacks: reading.query(({ ctx }) =>
    packSource.shape.type.options.flatMap((type) =>
      providerOf({ type })
        .cards(ctx.backend)
        .map((card) => ({ source: { type, id: card.id }, card })),
    ),
  ),

  addPacks: quick.input(inWorld.extend({ sources: z.array(packSource) })).mutation(({ ctx, input }) => {
    addPacks(ctx.backend, worldRecord(ctx.backend, input.worldId).id, input.sources)
  }),

  reorder: quick
    .input(inWorld.extend({ keys: z.array(z.string()) }))
    .mutation(({ ctx, input }) => reorderPacks(ctx.backend, input.worldId, input.keys)),

  setEnabled: quick
    .input(inWorld.extend({ key: z.string(), enabled: z.boolean() }))
    .mutation(({ ctx, input }) => {
      const toggle = (pack: ListedPack): ListedPack =>
        pack.key === input.key ? { ...pack, enabled: input.enabled } : pack
      editPackList(ctx.backend, input.worldId, (list) => list.map(toggle))
    }),

  removePack: quick.input(inWorld.extend({ key: z.string() })).mutation(({ ctx, input }) => {
    editPackList(ctx.backend, input.worldId, (list) => list.filter((pack) => pack.key !== input.key))
  }),

  /** Undoes a removal. */
  restorePack: quick
    .input(inWorld.extend({ pack: listedPack, position: z.int().min(0) }))
    .mutation(({ ctx, input }) => putBack(ctx.backend, input.worldId, input.pack, input.position)),

  copyPacks: quick
    .input(z.object({ from: z.string(), to: z.string() }))
    .mutation(({ ctx, input }) =>
      copyPackList(ctx.backend, input.from, worldRecord(ctx.backend, input.to).id),
    ),
})
