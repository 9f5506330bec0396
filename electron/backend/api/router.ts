import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server'
import { cataloguesRouter } from '#backend/catalogues/router.ts'
import { checksRouter } from '#backend/checks/router.ts'
import { conflictsRouter } from '#backend/conflicts/router.ts'
import { exportsRouter } from '#backend/export/router.ts'
import { itemsRouter } from '#backend/items/router.ts'
import { libraryRouter } from '#backend/library/router.ts'
import { priorityRouter } from '#backend/priority/router.ts'
import { settingsRouter } from '#backend/settings/router.ts'
import { workshopRouter } from '#backend/workshop/router.ts'
import { worldsRouter } from '#backend/worlds/router.ts'
import { router } from './trpc.ts'

export const apiRouter = router({
  catalogues: cataloguesRouter,
  checks: checksRouter,
  conflicts: conflictsRouter,
  exports: exportsRouter,
  items: itemsRouter,
  library: libraryRouter,
  priority: priorityRouter,
  settings: settingsRouter,
  workshop: workshopRouter,
  worlds: worldsRouter,
})

export type ApiRouter = typeof apiRouter
export type ApiInputs = inferRouterInputs<ApiRouter>
export type ApiOutputs = inferRouterOutputs<ApiRouter>
