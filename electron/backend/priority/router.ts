import { z } from 'zod'
import { quick, reading, router } from '#backend/api/trpc.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { openWorld, worldRecord } from '#backend/worlds/world.ts'
import { changePriorityRules } from './rules.ts'
import { graphView, suggestionView } from './views.ts'

const rules = z.array(
  z
    .object({ winner: z.string(), loser: z.string() })
    .refine(({ winner, loser }) => winner !== loser, 'A pack cannot win over itself.'),
)

export const priorityRouter = router({
  graph: reading
    .input(inWorld)
    .query(async ({ ctx: { backend }, input }) =>
      graphView(backend, await openWorld(backend, input.worldId)),
    ),

  /** Changes nothing. `worlds.reorder` applies it. */
  suggestion: reading
    .input(inWorld)
    .query(async ({ ctx: { backend }, input }) =>
      suggestionView(backend, await openWorld(backend, input.worldId)),
    ),

  /** Returns the change that undoes it. */
  changeRules: quick
    .input(inWorld.extend({ remove: rules, add: rules }))
    .mutation(({ ctx: { backend }, input }) =>
      changePriorityRules(backend, worldRecord(backend, input.worldId).id, input),
    ),
})
