import { z } from 'zod'
import { quick, reading, router } from '#backend/api/trpc.ts'
import { inWorld } from '#backend/worlds/inputs.ts'
import { worldRecord } from '#backend/worlds/world.ts'
import { textDiff } from '#shared/merge/conflicts/preview/text-diff.ts'
import { standings } from '#shared/merge/conflicts/standings.ts'
import { versionsOf } from '#shared/merge/conflicts/versions.ts'
import { replaceChoices, savedChoices } from './choices.ts'
import { choicesView, fileEntry, fileView, findingView, packViews } from './views.ts'
import {
  choose,
  confirmChoices,
  conflictGone,
  needsAttention,
  pathsOf,
  requireFinding,
  selectedFinding,
  worldConflicts,
} from './world-conflicts.ts'

const selection = inWorld.extend({ conflict: z.string().optional(), file: z.string().optional() })
const choice = z.discriminatedUnion('use', [
  z.object({ use: z.literal('both') }),
  z.object({ use: z.literal('pack'), pack: z.string() }),
  z.object({ use: z.literal('vanilla') }),
])

const withConflicts = reading
  .input(inWorld)
  .use(async ({ ctx, input, next }) =>
    next({ ctx: { conflicts: await worldConflicts(ctx.backend, input.worldId) } }),
  )

export const conflictsRouter = router({
  list: withConflicts.query(({ ctx: { backend, conflicts } }) => ({
    packs: packViews(backend, conflicts),
    findings: conflicts.findings.map((finding) => findingView(conflicts, finding)),
    choices: conflicts.chosen.size,
    game: conflicts.plan.game.id,
    jarWouldHelp: conflicts.plan.problems.some(({ code }) => code === 'jar-would-help'),
  })),

  standings: withConflicts.query(({ ctx: { conflicts } }) => ({
    needAttention: conflicts.findings.filter((finding) => needsAttention(conflicts, finding)).length,
    packs: standings(conflicts.plan),
  })),

  /** Null once the packs no longer clash there. */
  detail: withConflicts.input(selection).query(({ ctx: { conflicts }, input }) => {
    const finding = selectedFinding(conflicts, input)
    if (!finding) return null
    const path = input.file ?? finding.paths[0]
    return {
      finding: findingView(conflicts, finding),
      choices: choicesView(conflicts, finding),
      files: finding.paths.map((each) => fileEntry(conflicts, each)),
      file: path === undefined ? undefined : fileView(conflicts, finding, path),
    }
  }),

  /** `before` and `after` are positions among the detail's versions. */
  diff: withConflicts
    .input(selection.extend({ file: z.string(), before: z.int().min(0), after: z.int().min(0) }))
    .query(({ ctx: { conflicts }, input }) => {
      const versions = versionsOf(conflicts.plan, requireFinding(conflicts, input), input.file)
      const [before, after] = [versions[input.before], versions[input.after]]
      if (!before || !after) throw conflictGone()
      return textDiff(before, after)
    }),

  choose: withConflicts
    .input(selection.extend({ choice }))
    .mutation(({ ctx, input }) => choose(ctx.backend, ctx.conflicts, input, input.choice)),

  confirm: withConflicts
    .input(selection)
    .mutation(({ ctx, input }) => confirmChoices(ctx.backend, ctx.conflicts, input)),

  reset: withConflicts.input(selection).mutation(({ ctx, input }) => {
    replaceChoices(ctx.backend, input.worldId, pathsOf(requireFinding(ctx.conflicts, input), input.file))
  }),

  /** Returns what `restore` takes to undo it. */
  resetAll: quick.input(inWorld).mutation(({ ctx: { backend }, input: { worldId } }) =>
    replaceChoices(
      backend,
      worldId,
      savedChoices(backend, worldId).map(({ path }) => path),
    ),
  ),

  restore: quick
    .input(inWorld.extend({ choices: z.array(z.object({ path: z.string(), choice, basis: z.string() })) }))
    .mutation(({ ctx: { backend }, input }) => {
      replaceChoices(backend, worldRecord(backend, input.worldId).id, [], input.choices)
    }),
})
