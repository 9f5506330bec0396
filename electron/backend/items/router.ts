import { z } from 'zod'
import { quick, reading, router } from '#backend/api/trpc.ts'
import { ITEM_KINDS } from '#shared/pack/items/types.ts'
import { itemDetail } from './detail.ts'
import { indexItems } from './index-items.ts'
import { itemsOverview, searchItems } from './search.ts'
import { vanillaIds } from './vanilla-ids.ts'

const search = z.object({
  words: z.string().max(200).optional(),
  packId: z.string().optional(),
  kind: z.enum(ITEM_KINDS).optional(),
  offset: z.int().min(0).default(0),
  limit: z.int().min(0).max(500).default(100),
})

export const itemsRouter = router({
  /** Ask for this before searching: it first indexes whatever is out of date. */
  overview: reading.query(({ ctx }) => {
    indexItems(ctx.backend)
    return itemsOverview(ctx.backend)
  }),
  search: quick.input(search).query(({ ctx, input }) => searchItems(ctx.backend, input)),
  detail: reading
    .input(z.object({ id: z.string() }))
    .query(({ ctx, input }) => itemDetail(ctx.backend, input.id)),
  vanillaIds: reading
    .input(z.object({ game: z.string().optional() }))
    .query(({ ctx, input }) => vanillaIds(ctx.backend, input.game)),
})
