import type { Backend } from '#backend/backend.ts'
import { withRepairs } from '#backend/checks/repairs.ts'
import { storedChoices } from '#backend/conflicts/choices.ts'
import { packsInFolder } from '#backend/export/packs-in-folder.ts'
import { storedPriorityRules } from '#backend/priority/rules.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Plan, PlanInput } from '#shared/merge/plan-types.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { providerOf } from './add-packs.ts'
import { listedPacks } from './pack-list.ts'
import type { World } from './world.ts'

/** The packs that are switched on, lowest first, as they are stored: without repairs. */
export function enabledPacks(backend: Backend, world: World): Pack[] {
  return listedPacks(backend, world.id)
    .filter((listed) => listed.enabled)
    .map(({ key, source }) => ({ ...providerOf(source).open(backend, source.id, world.game), key }))
}

export function planInputOf(backend: Backend, world: World): PlanInput {
  const listed = enabledPacks(backend, world).map((pack) => withRepairs(backend, world, pack))
  const { base, neighbours } = packsInFolder(backend, world)
  return {
    packs: [...base, ...listed],
    game: world.game,
    vanilla: world.vanilla,
    choices: storedChoices(backend, world.id),
    priorityRules: storedPriorityRules(backend, world.id),
    neighbours,
  }
}

let last: { signature: string; vanilla: unknown; plan: Plan } | undefined

/** The one plan that a world's conflicts, graph and export all read. */
export function planWorld(backend: Backend, world: World): Plan {
  const input = planInputOf(backend, world)
  const signature = `${backend.home} ${world.id} ${signatureOf(input)}`
  if (last?.signature !== signature || last.vanilla !== input.vanilla) {
    last = { signature, vanilla: input.vanilla, plan: planMerge(input) }
  }
  return last.plan
}

function signatureOf({ packs, game, choices, priorityRules, neighbours }: PlanInput): string {
  const identify = (list: readonly Pack[] = []): unknown[] =>
    list.map(({ key, name, data, resource }) => [key, name, data?.hash, resource?.hash])
  const around = [identify(neighbours?.below), identify(neighbours?.above)]
  return JSON.stringify([identify(packs), game, [...(choices ?? [])], priorityRules, around])
}
