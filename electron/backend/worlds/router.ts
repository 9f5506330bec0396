import { router } from '#backend/api/trpc.ts'

export const worldsRouter = router({})
