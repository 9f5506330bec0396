import type { Backend } from '#backend/backend.ts'
import { withRepairs } from '#backend/checks/repairs.ts'
import { storedChoices } from '#backend/conflicts/choices.ts'
import { packsInFolder } from '#backend/export/packs-in-folder.ts'
import { storedPriorityRules } from '#backend/priority/rules.ts'
import { withoutMetNeeds } from '#backend/workshop/needs.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Plan, PlanInput } from '#shared/merge/plan-types.ts'
import { enabledPacks } from './enabled-packs.ts'
import type { World } from './world.ts'

export function planInputOf(backend: Backend, world: World): PlanInput {
  const listed = enabledPacks(backend, world).map((pack) => withRepairs(backend, world, pack))
  const { base, neighbours } = packsInFolder(backend, world)
  const present = [...base, ...listed, ...(neighbours?.below ?? []), ...(neighbours?.above ?? [])]
  return {
    packs: [...base, ...listed.map((pack) => withoutMetNeeds(pack, present))],
    game: world.game,
    vanilla: world.vanilla,
    choices: storedChoices(backend, world.id),
    priorityRules: storedPriorityRules(backend, world.id),
    neighbours,
  }
}

let last: { basis: unknown[]; plan: Plan } | undefined

/** The one plan that a world's conflicts, graph and export all read. */
export function planWorld(backend: Backend, world: World): Plan {
  const input = planInputOf(backend, world)
  const basis = basisOf(input)
  if (last?.basis.length !== basis.length || last.basis.some((part, index) => part !== basis[index])) {
    last = { basis, plan: planMerge(input) }
  }
  return last.plan
}

/** Archives count by identity: a plan cannot read from a file that has been replaced, even by an equal one. */
function basisOf({ packs, game, vanilla, choices, priorityRules, neighbours }: PlanInput): unknown[] {
  const lists = [packs, neighbours?.below ?? [], neighbours?.above ?? []]
  const labels = lists.map((list) => list.map(({ data, resource, ...rest }) => rest))
  const archives = lists.flat().flatMap(({ data, resource }) => [data?.files, resource?.files])
  return [JSON.stringify([labels, game, [...(choices ?? [])], priorityRules]), vanilla, ...archives]
}
